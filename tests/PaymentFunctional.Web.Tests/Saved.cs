using PaymentFunctional.Tables;

namespace PaymentFunctional.Web.Tests;

/// <summary>Compares tables of results.</summary>
internal static class Saved
{
    /// <summary>A browser's exponential may differ from the machine's in the last bit.</summary>
    private const int Digits = 8;

    public static void Agrees(string expected, string actual, string[] headings) =>
        Assert.All(headings, heading => Assert.Equal(Column(expected, heading), Column(actual, heading)));

    private static string[] Column(string path, string heading)
    {
        Field field = new(heading, FieldKind.Amount) { MayBeText = true };
        using InputTable table = new(new([new(path, () => File.OpenRead(path))], [field]));
        table.Require([field]);
        string[] cells = [.. table.Preview().Select(row => Shown(row[heading]))];
        Assert.NotEmpty(cells);
        return cells;
    }

    private static string Shown(Cell cell) => cell.IsNumber ? Display.Significant(cell.Number, Digits) : cell.Text;
}
