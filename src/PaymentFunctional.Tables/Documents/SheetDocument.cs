using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using SheetCell = SpreadCheetah.Cell;

namespace PaymentFunctional.Tables;

/// <summary>Blocks as one sheet. Its paragraphs span the tables' columns, and its figures stay numbers.</summary>
internal sealed class SheetDocument(Spreadsheet sheet, XlsxTableWriter rows)
{
    public const string SheetName = "advice";

    private const int Columns = 7;
    private const int FirstWidth = 44;
    private const int OtherWidth = 16;
    private const int Letters = FirstWidth + ((Columns - 1) * OtherWidth);
    private const int PlainSize = 11;
    private const int LeadSize = 15;

    /// <summary>A spreadsheet does not always fit a row to its text, and allows no row to be higher than this.</summary>
    private const double HighestRow = 409;

    public static WorksheetOptions Options
    {
        get
        {
            WorksheetOptions options = new() { ShowGridlines = false, DefaultColumnWidth = OtherWidth };
            options.Column(1).Width = FirstWidth;
            return options;
        }
    }

    public void Write(IEnumerable<Block> blocks)
    {
        Block? before = null;
        foreach (Block block in blocks.Where(block => block is not Paragraph { Tone: Tone.Command }))
        {
            if (block is Heading || (before is Listing) || (block is Listing && before is not Heading))
            {
                rows.Append([]);
            }

            before = block;
            switch (block)
            {
                case Heading heading:
                    Write(heading.Text, PlainSize + 2, isBold: true);
                    break;
                case Paragraph paragraph:
                    bool leads = paragraph.Tone == Tone.Lead;
                    Write(paragraph.Text, leads ? LeadSize : PlainSize, leads, paragraph.Tone == Tone.Warning);
                    break;
                case Listing listing:
                    Write(listing.Table);
                    break;
            }
        }
    }

    private void Write(string text, int size, bool isBold, bool isWarning = false)
    {
        SpreadCheetah.Styling.Style style = new()
        {
            Font = { Size = size, Bold = isBold },
            Alignment = { WrapText = true, Vertical = VerticalAlignment.Top },
            Fill = { Color = isWarning ? System.Drawing.Color.FromArgb(0xFD, 0xF6, 0xE7) : null },
        };
        int lines = TextWidth.Wrapped(text, Letters * PlainSize / size).Count;
        sheet.MergeCells($"A{sheet.NextRowNumber}:{SpreadsheetUtility.GetColumnName(Columns)}{sheet.NextRowNumber}");

        rows.Append([new(XlsxTableWriter.Escaped(text), sheet.AddStyle(style))], HeightOf(lines, size));
    }

    private static RowOptions HeightOf(int lines, int size) =>
        new() { Height = Math.Min(HighestRow, 1.45 * size * lines) };

    private void Write(SmallTable table)
    {
        Append([.. table.Columns.Select(column => (Cell)column.Name)], StylesOf(table, isHeading: true));
        StyleId[] styles = StylesOf(table, isHeading: false);
        foreach (Cell[] row in table.Rows)
        {
            Append(row, styles);
        }
    }

    private void Append(Cell[] row, StyleId[] styles)
    {
        IEnumerable<int> lines = row.Select(
            (cell, at) => cell.IsNumber ? 1 : TextWidth.Wrapped(cell.Text, at == 0 ? FirstWidth : OtherWidth).Count
        );
        rows.Append([.. row.Zip(styles, Converted)], HeightOf(lines.Max(), PlainSize));

        static SheetCell Converted(Cell cell, StyleId style) =>
            cell.IsNumber ? new(cell.Number, style) : new(XlsxTableWriter.Escaped(cell.Text), style);
    }

    private StyleId[] StylesOf(SmallTable table, bool isHeading) =>
        [.. table.Columns.Select((column, at) => StyleOf(column, isHeading, isFirst: at == 0))];

    private StyleId StyleOf(Column column, bool isHeading, bool isFirst) =>
        sheet.AddStyle(
            new()
            {
                Font = { Bold = isHeading },
                Format = column.Pattern is { } pattern ? NumberFormat.Custom(pattern) : null,
                Border = { Bottom = { BorderStyle = isHeading ? BorderStyle.Thin : BorderStyle.None } },
                Alignment =
                {
                    Horizontal = column.HoldsNumbers ? HorizontalAlignment.Right : HorizontalAlignment.Left,
                    Vertical = VerticalAlignment.Top,
                    Indent = column.HoldsNumbers || isFirst ? 0 : 1,
                    WrapText = true,
                },
            }
        );
}
