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
        Cell[] cells = new Cell[reader.FieldCount];
        for (int row = 0; reader.Read(); row++)
        {
            for (int column = 0; column < cells.Length; column++)
            {
                cells[column] = unseen.At(sheet, row, column) ?? CellAt(column, row + 1);
            }

            merged.RemoveAll(one => one.Range.ToRow < row);
            merged.AddRange(starting[row].Select(range => (range, cells.ElementAtOrDefault(range.FromColumn))));
            merged.ForEach(one => Spread(one.Range, one.Value, row, cells));
            yield return new(row + 1, cells[..(Array.FindLastIndex(cells, cell => cell.Kind != CellKind.Empty) + 1)]);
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
            DateTime moment => Moment(moment),
            TimeSpan span => Duration(span),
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

        return Moment(DateTime.FromOADate(number + (unseen.DatesFrom1904 && number >= 1 ? Days1900To1904 : 0)));
    }
}
