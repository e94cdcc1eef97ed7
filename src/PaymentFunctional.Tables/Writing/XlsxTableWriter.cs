using System.Globalization;
using System.Text;
using System.Xml;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using SheetCell = SpreadCheetah.Cell;

namespace PaymentFunctional.Tables;

/// <summary>Sheets with a frozen header. Text is always written as text, so no cell can be a formula.</summary>
public sealed class XlsxTableWriter : ITableWriter
{
    public const int MaxRows = 1_048_576;

    private const int MaxCellLength = 32_767;

    private readonly Spreadsheet sheet;
    private readonly StyleId money;
    private readonly StyleId count;
    private readonly StyleId percent;
    private IReadOnlyList<Column> columns = [];

    public XlsxTableWriter(Stream stream, IReadOnlyList<Column> columns, string name = "Results")
    {
        SpreadCheetahOptions options = new() { PreserveStringWhitespace = true, WriteCellReferenceAttributes = true };
        sheet = Spreadsheet.CreateNewAsync(stream, options).AsTask().GetAwaiter().GetResult();
        money = Styled("#,##0.00");
        count = Styled("#,##0.0");
        percent = Styled("0.00%");
        StartSheet(name, columns);

        StyleId Styled(string format) => sheet.AddStyle(new() { Format = NumberFormat.Custom(format) });
    }

    public Provenance? MadeBy { get; init; }

    /// <summary>The rows that follow go to a new sheet.</summary>
    public void StartSheet(string name, IReadOnlyList<Column> columns)
    {
        if (columns.Count > ReadLimits.Columns)
        {
            throw new UsageException(
                $"a sheet holds {ReadLimits.Columns:N0} columns, and the results have more; write a .csv file instead"
            );
        }

        this.columns = columns;
        WorksheetOptions options = new() { FrozenRows = 1 };
        foreach ((int at, Column column) in columns.Index())
        {
            options.Column(at + 1).Width = column.Width ?? Math.Clamp(column.Name.Length + 3, 15, 40);
        }

        Wait(sheet.StartWorksheetAsync(name, options));
        StyleId left = Heading(HorizontalAlignment.Left);
        StyleId right = Heading(HorizontalAlignment.Right);
        Append([.. columns.Select(column => new SheetCell(Escaped(column.Name), column.HoldsNumbers ? right : left))]);

        StyleId Heading(HorizontalAlignment side) =>
            sheet.AddStyle(new() { Font = { Bold = true }, Alignment = { Horizontal = side } });
    }

    /// <summary>Adds a sheet for a person.</summary>
    public void WriteAdvice(IEnumerable<Block> blocks)
    {
        Wait(sheet.StartWorksheetAsync(SheetDocument.SheetName, SheetDocument.Options));
        new SheetDocument(sheet, this).Write(blocks);
    }

    /// <summary>Writes a workbook that opens on its sheet of advice.</summary>
    public static void OpenOnAdvice(Action<Stream> write, Stream stream)
    {
        using MemoryStream workbook = new();
        write(workbook);
        ActiveSheet.Set(workbook, SheetDocument.SheetName);
        workbook.WriteTo(stream);
    }

    public Action Prepare(IReadOnlyList<OutputRow> rows)
    {
        SheetCell[][] converted =
        [
            .. rows.Select(row => row.ToArray().Select((cell, at) => Converted(cell, columns[at])).ToArray()),
        ];
        return () => Array.ForEach(converted, row => Append(row));
    }

    public void Complete()
    {
        if (MadeBy?.Table is { } table)
        {
            StartSheet(Provenance.SheetName, table.Columns);
            ((ITableWriter)this).Write(table.Rows);
        }

        Wait(sheet.FinishAsync());
        sheet.Dispose();
    }

    private static void Wait(ValueTask task) => task.AsTask().GetAwaiter().GetResult();

    /// <summary>
    /// Only text that the number would give back unchanged, so that 007, 1.10 and long codes stay text.
    /// </summary>
    private static bool IsJustANumber(string text, out double number) =>
        NumberText.IsPlain(text, out number)
        && Math.Abs(number) < 1e11
        && ((Cell)number).Text is var shown
        && (text == shown || text == shown + ".0");

    /// <summary>
    /// The format's _xHHHH_ escapes, for characters that XML cannot carry and for text that looks like one.
    /// </summary>
    internal static string Escaped(string text)
    {
        if (text.Length > MaxCellLength)
        {
            throw new UsageException(
                $"a sheet's cell holds {MaxCellLength:N0} characters, and {Display.Quoted(text)} has more; "
                    + "write a .csv or .json file instead"
            );
        }

        StringBuilder escaped = new();
        for (int at = 0; at < text.Length; at++)
        {
            char c = text[at];
            if (IsUnwritable(c) || LooksEscaped(text.AsSpan(at)))
            {
                escaped.Append(CultureInfo.InvariantCulture, $"_x{(int)c:X4}_");
            }
            else
            {
                escaped.Append(c);
            }
        }

        return escaped.ToString();
    }

    private static bool IsUnwritable(char c) => c == '\r' || !(XmlConvert.IsXmlChar(c) || char.IsSurrogate(c));

    /// <summary>The closing underscore may be the start of the next character's own escape.</summary>
    private static bool LooksEscaped(ReadOnlySpan<char> text) =>
        text is ['_', 'x', _, _, _, _, var close, ..]
        && (close == '_' || IsUnwritable(close))
        && text[2..6].ToString().All(char.IsAsciiHexDigit);

    internal void Append(SheetCell[] row, RowOptions? options = null)
    {
        if (sheet.NextRowNumber > MaxRows)
        {
            throw new UsageException(
                $"a sheet holds {MaxRows - 1:N0} rows under its header, and the results have more; "
                    + "write a .csv file instead"
            );
        }

        Wait(sheet.AddRowAsync(row, options));
    }

    private StyleId? StyleOf(double number, Column column) =>
        column.Style switch
        {
            Style.Share => percent,
            _ when Math.Abs(number) is (> 0 and < 0.1) or >= 1e10 => null,
            Style.Money => money,
            Style.Count => count,
            _ => null,
        };

    private SheetCell Converted(Cell cell, Column column) =>
        cell switch
        {
            { Kind: CellKind.Empty } => default,
            { Kind: CellKind.Boolean } => new(cell.Number != 0),
            { Kind: CellKind.Percent } => new(cell.Number, percent),
            { Kind: CellKind.Number, Spelling: null } => new(cell.Number, StyleOf(cell.Number, column)),
            _ when column.Style == Style.Foreign
                    && IsJustANumber(cell.Text, out double number)
                    && !(column.PointMayGroup && cell.Text is [.., '.', _, _, _]) => new(number),
            _ => new(Escaped(cell.Text)),
        };
}
