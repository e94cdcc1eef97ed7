using System.Text;
using System.Xml;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using SheetCell = SpreadCheetah.Cell;

namespace PaymentFunctional.Cli;

/// <summary>One sheet with a frozen header. Text is always written as text, so no cell can be a formula.</summary>
internal sealed class XlsxTableWriter : ITableWriter
{
    public const int MaxRows = 1_048_576;

    private const int MaxCellLength = 32_767;

    private readonly Spreadsheet sheet;
    private readonly IReadOnlyList<Column> columns;
    private readonly SheetCell[] cells;
    private readonly StyleId money,
        count,
        percent;

    public XlsxTableWriter(Stream stream, IReadOnlyList<Column> columns)
    {
        this.columns =
            columns.Count <= ReadLimits.Columns
                ? columns
                : throw new UsageException(
                    $"a sheet holds {ReadLimits.Columns:N0} columns, and the results have more; write a .csv file instead"
                );
        cells = new SheetCell[columns.Count];
        sheet = Spreadsheet
            .CreateNewAsync(stream, new() { PreserveStringWhitespace = true, WriteCellReferenceAttributes = true })
            .AsTask()
            .GetAwaiter()
            .GetResult();
        (money, count, percent) = (Styled("#,##0.00"), Styled("#,##0.0"), Styled("0.00%"));
        WorksheetOptions options = new() { FrozenRows = 1 };
        for (int column = 0; column < columns.Count; column++)
        {
            options.Column(column + 1).Width = columns[column].Name switch
            {
                "note" or "fit_note" => 100,
                "id" or "binding_limits" => 28,
                var name => Math.Clamp(name.Length + 3, 15, 40),
            };
        }

        Wait(sheet.StartWorksheetAsync("Results", options));
        (StyleId left, StyleId right) = (Heading(HorizontalAlignment.Left), Heading(HorizontalAlignment.Right));
        Wait(
            sheet.AddRowAsync(
                columns
                    .Select(column => new SheetCell(Escaped(column.Name), column.HoldsNumbers ? right : left))
                    .ToArray()
            )
        );

        StyleId Heading(HorizontalAlignment side) =>
            sheet.AddStyle(new() { Font = { Bold = true }, Alignment = { Horizontal = side } });

        StyleId Styled(string format) => sheet.AddStyle(new() { Format = NumberFormat.Custom(format) });
    }

    public void Write(ReadOnlySpan<Cell> row)
    {
        if (sheet.NextRowNumber > MaxRows)
        {
            throw new UsageException(
                $"a sheet holds {MaxRows - 1:N0} rows under its header, and the results have more; write a .csv file instead"
            );
        }

        for (int column = 0; column < row.Length; column++)
        {
            cells[column] = Converted(row[column], columns[column].Style);
        }

        Wait(sheet.AddRowAsync(cells));
    }

    public void Complete()
    {
        Wait(sheet.FinishAsync());
        sheet.Dispose();
    }

    private static void Wait(ValueTask task) => task.AsTask().GetAwaiter().GetResult();

    /// <summary>Only text that the number would give back unchanged, so that 007, 1.10 and long codes stay text.</summary>
    private static bool IsJustANumber(string text, out double number) =>
        NumberText.IsPlain(text, out number)
        && Math.Abs(number) < 1e11
        && ((Cell)number).Text is var shown
        && (text == shown || text == shown + ".0");

    /// <summary>The format's _xHHHH_ escapes, for characters that XML cannot carry and for text that looks like one.</summary>
    private static string Escaped(string text)
    {
        if (text.Length > MaxCellLength)
        {
            throw new UsageException(
                $"a sheet's cell holds {MaxCellLength:N0} characters, and {Display.Quoted(text)} has more; write a .csv or .json file instead"
            );
        }

        StringBuilder escaped = new();
        for (int at = 0; at < text.Length; at++)
        {
            char c = text[at];
            bool needsEscape =
                c == '\r'
                || !(XmlConvert.IsXmlChar(c) || char.IsSurrogate(c))
                || text.AsSpan(at) is ['_', 'x' or 'X', var digit, ..] && char.IsAsciiHexDigit(digit);
            _ = needsEscape ? escaped.Append($"_x{(int)c:X4}_".AsSpan()) : escaped.Append(c);
        }

        return escaped.ToString();
    }

    private SheetCell Converted(Cell cell, Style style) =>
        cell switch
        {
            { Kind: CellKind.Empty } => default,
            { Kind: CellKind.Boolean } => new(cell.Number != 0),
            { Kind: CellKind.Percent } => new(cell.Number, percent),
            { Kind: CellKind.Number, Spelling: null } => new(
                cell.Number,
                style switch
                {
                    Style.Share => percent,
                    _ when Math.Abs(cell.Number) is (> 0 and < 0.1) or >= 1e10 => null,
                    Style.Money => money,
                    Style.Count => count,
                    _ => null,
                }
            ),
            _ when style == Style.Foreign && IsJustANumber(cell.Text, out double number) => new(number),
            _ => new(Escaped(cell.Text)),
        };
}
