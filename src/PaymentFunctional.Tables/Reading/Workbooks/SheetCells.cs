using System.Globalization;
using ExcelDataReader;

namespace PaymentFunctional.Tables;

/// <summary>
/// The rows of the sheet at which a reader stands. Dates and times become text, so that none is taken for an amount.
/// </summary>
internal sealed class SheetCells(IExcelDataReader reader, int sheet, UnseenCells unseen)
{
    private const double Days1900To1904 = 1462;
    private const double LastDate = 2_950_000;

    private readonly Dictionary<int, CellFormat> formats = [];

    public IEnumerable<Row> Rows()
    {
        ReadLimits.CheckColumns(reader.FieldCount, 1);
        ILookup<int, CellRange> starting = (reader.MergeCells ?? []).ToLookup(range => range.FromRow);
        List<(CellRange Range, Cell Value)> merged = [];
        SheetExtent? extent = unseen.ExtentOf(sheet);
        for (int row = 0; row < (extent?.Rows ?? int.MaxValue) && reader.Read(); row++)
        {
            merged.RemoveAll(one => one.Range.ToRow < row);
            IEnumerable<CellRange> ranges = merged.Select(one => one.Range).Concat(starting[row]);
            int covered = ranges.Select(range => range.ToColumn + 1).DefaultIfEmpty().Max();
            int filled = Math.Min(extent?.WidthOf(row) ?? int.MaxValue, reader.FieldCount);
            Cell[] cells = new Cell[Math.Clamp(covered, filled, reader.FieldCount)];
            for (int column = 0; column < filled; column++)
            {
                cells[column] = unseen.At(sheet, row, column) ?? CellAt(column, row + 1);
            }

            merged.AddRange(starting[row].Select(range => (range, cells.ElementAtOrDefault(range.FromColumn))));
            merged.ForEach(one => Spread(one.Range, one.Value, row, cells));
            int width = Array.FindLastIndex(cells, cell => cell.Kind != CellKind.Empty) + 1;
            yield return new(row + 1, width == cells.Length ? cells : cells[..width]);
        }
    }

    private static void Spread(CellRange range, Cell value, int row, Cell[] cells)
    {
        for (int column = range.FromColumn; column <= Math.Min(range.ToColumn, cells.Length - 1); column++)
        {
            Merge down = row > range.FromRow ? Merge.Below : Merge.None;
            cells[column] = value with { Merge = column > range.FromColumn ? Merge.Beside : down };
        }
    }

    private static Cell DateOrTime(string text) => new(CellKind.Text, 0, text) { IsDateOrTime = true };

    private static string Moment(DateTime moment)
    {
        // A time of day alone falls on the day before the calendar starts.
        if (moment.Year < 1900)
        {
            return Duration(moment.TimeOfDay);
        }

        return moment.ToString(
            moment.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss",
            CultureInfo.InvariantCulture
        );
    }

    private static string Duration(TimeSpan span)
    {
        long seconds = (long)Math.Round(Math.Abs(span.TotalSeconds));
        string clock = $"{(span.Ticks < 0 ? "-" : "")}{seconds / 3600:00}:{seconds / 60 % 60:00}";
        return seconds % 60 == 0 ? clock : $"{clock}:{seconds % 60:00}";
    }

    private Cell CellAt(int column, long line) =>
        reader.GetValue(column) switch
        {
            null => default,
            string text => ReadLimits.Checked(text, line),
            bool truth => truth,
            DateTime moment => DateOrTime(Moment(moment)),
            TimeSpan span => DateOrTime(Duration(span)),
            var number => Formatted(Convert.ToDouble(number, CultureInfo.InvariantCulture), column),
        };

    private Cell Formatted(double number, int column)
    {
        if (!double.IsFinite(number))
        {
            return UnseenCells.Error;
        }

        int index = reader.GetNumberFormatIndex(column);
        if (!formats.TryGetValue(index, out CellFormat? format))
        {
            formats[index] = format = new(index, reader.GetNumberFormatString(column));
        }

        if (!format.IsEastAsianDate || number is < 0 or > LastDate)
        {
            return format.Apply(number);
        }

        double serial = number + (unseen.DatesFrom1904 && number >= 1 ? Days1900To1904 : 0);
        return DateOrTime(Moment(DateTime.FromOADate(serial)));
    }
}
