namespace PaymentFunctional.Tables;

/// <summary>
/// How far the values of each row reach. The library counts cells that only have a format, and one of those in the last
/// corner makes a sheet of 17 billion cells.
/// </summary>
internal sealed class SheetExtent
{
    private const int MostRows = 1 << 24;

    private readonly List<short> widths = [];

    public int Rows => widths.Count;

    public int WidthOf(int row) => widths[row];

    public void Include(int row, int column)
    {
        if (row is < 0 or > MostRows)
        {
            throw new InvalidDataException("A row lies outside any sheet.");
        }

        while (widths.Count <= row)
        {
            widths.Add(0);
        }

        widths[row] = (short)Math.Max(widths[row], column + 1);
    }
}
