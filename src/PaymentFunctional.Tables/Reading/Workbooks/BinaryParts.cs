using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace PaymentFunctional.Tables;

/// <summary>
/// Turns the parts of an xlsb file, whose records are those of [MS-XLSB], into those of an xlsx file, which the library
/// reads.
/// </summary>
internal static class BinaryParts
{
    private const int RowHeader = 0;
    private const int SharedString = 19;
    private const int NumberFormat = 44;
    private const int CellStyle = 47;
    private const int RichCell = 62;
    private const int Properties = 153;
    private const int SheetEntry = 156;
    private const int MergedRange = 176;
    private const int CellStylesStart = 617;

    private static readonly XNamespace Main = Package.Main;

    /// <summary>The types of the records of cells.</summary>
    private enum Stored
    {
        Packed = 2,
        Error,
        Truth,
        Number,
        Text,
        Shared,
        FormulaText,
        FormulaNumber,
        FormulaTruth,
        FormulaError,
    }

    public static XElement Workbook(Stream part)
    {
        (int Type, byte[] Data)[] records = [.. Records(part)];
        int from1904 = records.Where(record => record.Type == Properties).Sum(record => record.Data[0] & 1);
        return new(
            "workbook",
            new XElement("workbookPr", new XAttribute("date1904", from1904)),
            new XElement(
                "sheets",
                records.Where(record => record.Type == SheetEntry).Select(record => Sheet(record.Data))
            )
        );

        static XElement Sheet(byte[] data)
        {
            string id = Text(data, 8);
            return new(
                "sheet",
                new XAttribute("id", id),
                new XAttribute("name", Text(data, 12 + (2 * id.Length))),
                new XAttribute("state", data[0] == 0 ? "visible" : "hidden")
            );
        }
    }

    public static XStreamingElement SharedStrings(Stream part) =>
        new(
            Main + "sst",
            from record in Records(part)
            where record.Type == SharedString
            select new XElement(Main + "si", new XElement(Main + "t", Escaped(record.Data, 1)))
        );

    public static XStreamingElement Styles(Stream part)
    {
        (int Type, byte[] Data)[] records = [.. Records(part)];
        IEnumerable<XElement> formats =
            from record in records
            where record.Type == NumberFormat
            select new XElement(
                Main + "numFmt",
                FormatId(record.Data, 0),
                new XAttribute("formatCode", Text(record.Data, 2))
            );
        IEnumerable<XElement> styles =
            from record in records.SkipWhile(record => record.Type != CellStylesStart)
            where record.Type == CellStyle
            select new XElement(Main + "xf", FormatId(record.Data, 2), new XAttribute("applyNumberFormat", 1));
        return new(
            Main + "styleSheet",
            new XElement(Main + "numFmts", formats),
            new XElement(Main + "cellXfs", styles)
        );

        static XAttribute FormatId(byte[] data, int at) => new("numFmtId", BitConverter.ToUInt16(data, at));
    }

    public static XStreamingElement Sheet(Stream part)
    {
        // The merged ranges follow the rows, and are gathered as those are written.
        List<XElement> merged = [];
        return new(
            Main + "worksheet",
            new XStreamingElement(Main + "sheetData", Rows(part, merged)),
            new XStreamingElement(Main + "mergeCells", merged)
        );
    }

    private static IEnumerable<XElement> Rows(Stream part, List<XElement> merged)
    {
        XElement? row = null;
        int number = 0;
        int column = -1;
        foreach ((int type, byte[] data) in Records(part))
        {
            switch (type)
            {
                case RowHeader:
                    if (row is not null)
                    {
                        yield return row;
                    }

                    number = BitConverter.ToInt32(data);
                    column = -1;
                    row = new(Main + "row", new XAttribute("r", number + 1));
                    break;
                case <= 18:
                    // From type 12 on, a cell is in the next column and does not say so.
                    bool isShort = type >= 12;
                    column = isShort ? column + 1 : BitConverter.ToInt32(data);
                    Stored stored = (Stored)(isShort ? type - 11 : type);
                    row?.Add(Cell(stored, isShort ? data : data[4..], Reference(number, column)));
                    break;
                case RichCell:
                    // But for a byte of flags before its text, and the runs of formats after, it is a cell of text.
                    column = BitConverter.ToInt32(data);
                    row?.Add(Cell(Stored.Text, [.. data[4..8], .. data[9..]], Reference(number, column)));
                    break;
                case MergedRange:
                    int[] edges = [.. data.Chunk(4).Select(edge => BitConverter.ToInt32(edge))];
                    string range = $"{Reference(edges[0], edges[2])}:{Reference(edges[1], edges[3])}";
                    merged.Add(new(Main + "mergeCell", new XAttribute("ref", range)));
                    break;
            }
        }

        if (row is not null)
        {
            yield return row;
        }
    }

    private static XElement? Cell(Stored stored, byte[] data, string reference)
    {
        (string Kind, object Value)? content = stored switch
        {
            Stored.Packed => ("n", Unpacked(BitConverter.ToInt32(data, 4))),
            Stored.Number or Stored.FormulaNumber => ("n", BitConverter.ToDouble(data, 4)),
            Stored.Truth or Stored.FormulaTruth => ("b", data[4]),
            Stored.Text or Stored.FormulaText => ("str", Escaped(data, 4)),
            Stored.Error or Stored.FormulaError => ("str", UnseenCells.ErrorOf(data[4])),
            Stored.Shared => ("s", BitConverter.ToInt32(data, 4)),
            _ => null,
        };
        XAttribute style = new("s", BitConverter.ToInt32(data) & 0xFFFFFF);
        return content is var (kind, value)
            ? new(
                Main + "c",
                new XAttribute("r", reference),
                new XAttribute("t", kind),
                style,
                new XElement(Main + "v", value)
            )
            : null;
    }

    /// <summary>Thirty bits of an integer or of a double, which may stand for hundredths.</summary>
    private static double Unpacked(int bits)
    {
        double number = (bits & 2) != 0 ? bits >> 2 : BitConverter.Int64BitsToDouble((long)(bits & ~3) << 32);
        return (bits & 1) != 0 ? number / 100 : number;
    }

    private static string Reference(int row, int column) => Letters(column) + XmlConvert.ToString(row + 1);

    private static string Letters(int column) =>
        (column >= 26 ? Letters((column / 26) - 1) : "") + (char)('A' + (column % 26));

    private static string Text(byte[] data, int at) =>
        Encoding.Unicode.GetString(data, at + 4, 2 * BitConverter.ToInt32(data, at));

    private static string Escaped(byte[] data, int at) => XlsxTableWriter.Escaped(Text(data, at));

    private static IEnumerable<(int Type, byte[] Data)> Records(Stream part)
    {
        using BinaryReader reader = new(new BufferedStream(part));
        for (int first; (first = reader.BaseStream.ReadByte()) >= 0; )
        {
            int type = first < 0x80 ? first : (first & 0x7F) | (reader.ReadByte() << 7);
            yield return (type, reader.ReadBytes(Math.Min(reader.Read7BitEncodedInt(), ReadLimits.RecordBytes)));
        }
    }
}
