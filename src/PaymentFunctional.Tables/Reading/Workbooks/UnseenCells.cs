using System.Globalization;
using System.Xml;
using OpenMcdf;

namespace PaymentFunctional.Tables;

/// <summary>
/// Finds what the library would give as empty or as 0: error values, and formulas that were never calculated.
/// </summary>
internal sealed class UnseenCells
{
    public const string Uncalculated = "#FORMULA WITHOUT A SAVED VALUE";
    public const string Error = "#ERROR!";

    private readonly Dictionary<(int Sheet, int Row, int Column), string> cells = [];
    private readonly Dictionary<int, SheetExtent> extents = [];

    private int sharedStrings;

    public bool DatesFrom1904 { get; set; }

    /// <summary>Whether the writer left the formulas to be calculated on opening, with zeros in their place.</summary>
    public bool HasPlaceholders { get; set; }

    public string? At(int sheet, int row, int column) =>
        cells.Count == 0 ? null : cells.GetValueOrDefault((sheet, row, column));

    /// <summary>Null for a sheet that is not XML.</summary>
    public SheetExtent? ExtentOf(int sheet) => extents.GetValueOrDefault(sheet);

    public void CountStrings(XmlReader xml)
    {
        while (xml.Read())
        {
            sharedStrings += xml is { NodeType: XmlNodeType.Element, LocalName: "si" } ? 1 : 0;
        }
    }

    public void ScanXlsx(int sheet, XmlReader xml)
    {
        SheetExtent extent = extents[sheet] = new();
        int row = -1;
        int column = -1;
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                row = xml.GetAttribute("r") is { } number
                    ? int.Parse(number, CultureInfo.InvariantCulture) - 1
                    : row + 1;
                column = -1;
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                column = xml.GetAttribute("r") is { } reference ? ColumnOf(reference) : column + 1;
                ReadLimits.CheckColumns(column + 1, row + 1);
                if (xml.IsEmptyElement)
                {
                    continue;
                }

                if (Unseen(xml, out bool hasValue) is { } text)
                {
                    cells[(sheet, row, column)] = text;
                    hasValue = true;
                }

                if (hasValue)
                {
                    extent.Include(row, column);
                }
            }
        }
    }

    /// <summary>The records are those of [MS-XLS].</summary>
    public void ScanXls(Stream file)
    {
        const int formula = 0x06;
        const int dateMode = 0x22;
        const int sheetEntry = 0x85;
        const int booleanOrError = 0x205;
        using RootStorage root = RootStorage.Open(new StreamView(file));
        string name = root.EnumerateEntries()
            .First(entry => entry.Name.ToUpperInvariant() is "WORKBOOK" or "BOOK")
            .Name;
        using BinaryReader reader = new(new BufferedStream(root.OpenStream(name)));
        Dictionary<long, int> starts = [];
        int sheet = -1;
        for (long at = 0, end = reader.BaseStream.Length; at + 4 <= end; )
        {
            sheet = starts.GetValueOrDefault(at, sheet);
            int type = reader.ReadUInt16();
            byte[] data = reader.ReadBytes(reader.ReadUInt16());
            at += 4 + data.Length;
            switch (type, data)
            {
                case (dateMode, [1, ..]):
                    DatesFrom1904 = true;
                    break;
                case (sheetEntry, [_, _, _, _, _, 0, ..]):
                    starts[BitConverter.ToUInt32(data)] = starts.Count;
                    break;
                case (booleanOrError, [_, _, _, _, _, _, var error, 1, ..]):
                    Note(data, error);
                    break;
                case (formula, [_, _, _, _, _, _, 2, _, var error, _, _, _, 0xFF, 0xFF, ..]):
                    Note(data, error);
                    break;
            }
        }

        void Note(byte[] data, byte error) =>
            cells[(sheet, BitConverter.ToUInt16(data), BitConverter.ToUInt16(data, 2))] = ErrorOf(error);
    }

    public static string ErrorOf(byte code) =>
        code switch
        {
            0x07 => "#DIV/0!",
            0x0F => "#VALUE!",
            0x17 => "#REF!",
            0x2A => "#N/A",
            _ => Error,
        };

    private static int ColumnOf(string reference) =>
        reference
            .TakeWhile(char.IsAsciiLetterUpper)
            .Take(4)
            .Aggregate(0, (column, letter) => (26 * column) + letter - 'A' + 1) - 1;

    private string? Unseen(XmlReader cell, out bool hasValue)
    {
        string? type = cell.GetAttribute("t");
        string? value = null;
        string element = "";
        bool isFormula = false;
        for (int depth = cell.Depth; cell.Read() && cell.Depth > depth; )
        {
            if (cell.NodeType == XmlNodeType.Element)
            {
                element = cell.LocalName;
                isFormula |= element == "f";
                value = element is "v" or "is" ? "" : value;
            }
            else if (cell.NodeType == XmlNodeType.Text && element is "v" or "t" && (isFormula || type is "e" or "s"))
            {
                value = cell.Value;
            }
        }

        hasValue = value is not null;
        if (type == "s" && value is { Length: > 0 } && uint.Parse(value, CultureInfo.InvariantCulture) >= sharedStrings)
        {
            throw new InvalidDataException("A cell refers to text that is not there.");
        }

        bool lacksValue = value is null || (value == "" && type != "str") || (HasPlaceholders && value is "" or "0");
        if (isFormula && lacksValue)
        {
            return Uncalculated;
        }

        return type == "e" ? value ?? Error : null;
    }
}
