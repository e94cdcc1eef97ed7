using System.Diagnostics;
using DuckDB.NET.Data;

namespace PaymentFunctional.Benchmarks;

/// <summary>
/// payterms solve, CSV to CSV, against DuckDB reading the same file and writing as many full-length numbers.
/// </summary>
internal static class Streaming
{
    private const int Million = 1_000_000;

    public static int Run()
    {
        using Tool tool = new();
        Catalogues.Write(tool.Scratch["catalogue.csv"], Million, Families.Retail);
        string native = tool.Native();
        Child[] runs = Child.Compare(
            () => tool.Run("solve", "catalogue.csv"),
            () => DuckDb(tool.Scratch["catalogue.csv"], tool.Scratch["peer.csv"]),
            () => tool.Run("solve", "catalogue.csv", program: native)
        );
        Console.WriteLine($"1,000,000 rows, native: {runs[2]}");
        Console.WriteLine($"1,000,000 rows: {runs[0]}; DuckDB, already loaded, takes {runs[1].Seconds:F2} s");

        Catalogues.Write(tool.Scratch["catalogue.csv"], 5 * Million, Families.Retail);
        Console.WriteLine($"5,000,000 rows: {tool.Run("solve", "catalogue.csv")}");
        Console.WriteLine(
            $"stream: {runs[0].Seconds / runs[1].Seconds:F2}; native: {runs[2].Seconds / runs[1].Seconds:F2}"
        );
        return 0;
    }

    /// <summary>A catalogue with packs, price points and a quantity break, against the same one without.</summary>
    public static int Steps()
    {
        using Tool tool = new();
        Catalogues.Write(tool.Scratch["catalogue.csv"], Million / 2, Families.Retail);
        Catalogues.AddColumn(tool.Scratch["catalogue.csv"], "breaks", cells =>
            $"200:{0.98 * double.Parse(cells[1], System.Globalization.CultureInfo.InvariantCulture):G6}"
        );
        const string steps = "--order-multiple 12 --price-step 0.1 --price-ending 0.09 --column quantity_breaks=breaks";
        Child[] runs = Child.Compare(
            () => tool.Run("solve", "catalogue.csv", steps),
            () => tool.Run("solve", "catalogue.csv")
        );
        Console.WriteLine($"500,000 rows with steps: {runs[0]}; without: {runs[1]}");
        Console.WriteLine($"steps: {runs[0].Seconds / runs[1].Seconds:F2}");
        return 0;
    }

    private static Child DuckDb(string source, string to)
    {
        File.Delete(to);
        string numbers = string.Join(
            ", ",
            from divisor in (int[])[3, 7, 11, 13, 17, 19, 23, 29, 31]
            select $"unit_cost / {divisor}"
        );
        Stopwatch clock = Stopwatch.StartNew();
        using DuckDBConnection connection = new("Data Source=:memory:");
        connection.Open();
        using DuckDBCommand command = connection.CreateCommand();
        command.CommandText =
            $"COPY (SELECT *, 'optimal', 'credit', 90, {numbers}, NULL, "
            + $"'max_credit_days', NULL FROM read_csv('{source}')) TO '{to}'";
        command.ExecuteNonQuery();
        return new(clock.Elapsed.TotalSeconds, 0);
    }
}
