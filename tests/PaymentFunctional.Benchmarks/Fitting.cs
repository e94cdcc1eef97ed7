using PaymentFunctional.Cli;

namespace PaymentFunctional.Benchmarks;

/// <summary>payterms fit demand against only reading its file.</summary>
internal static class Fitting
{
    public static int Periods()
    {
        Random random = new(1);
        IEnumerable<string> rows =
            from product in Enumerable.Range(0, 10_000)
            from week in Histories.Sales(random, 100)
            select $"SKU-{product},{week.Price:F2},{week.Quantity},{week.PaymentDays},7.5";
        return Run("fit", "id,price,quantity,payment_days,unit_cost", [.. rows], "--period-days", "7");
    }

    /// <summary>
    /// Two years of 1,000 products, whose prices change every month, with a return in every fifty lines.
    /// </summary>
    public static int Lines()
    {
        Random random = new(1);
        return Run(
            "lines",
            "id,date,price,quantity,unit_cost",
            [.. Enumerable.Range(0, 1_000_000).Select(Line)],
            "--period",
            "week"
        );

        string Line(int at)
        {
            DateOnly date = new DateOnly(2024, 1, 1).AddDays(random.Next(730));
            int price = 10 + ((at + date.Month) % 4);
            int quantity = random.Next(50) == 0 ? -1 : random.Next(1, 40 - (2 * price));
            return $"SKU-{at % 1000},{date:O},{price}.50,{quantity},7.5";
        }
    }

    private static int Run(string name, string headings, string[] lines, params string[] flags)
    {
        using Scratch scratch = new();
        string path = scratch["history.csv"];
        new Random(2).Shuffle(lines);
        File.WriteAllLines(path, lines.Prepend(headings));
        Array.Clear(lines);

        Terminal silent = new(() => Stream.Null, Stream.Null, Stream.Null);
        double[] times = Timing.Compare(Fit, Read);
        Console.WriteLine($"1,000,000 shuffled rows: fitted in {times[0]:F2} s, read in {times[1]:F2} s");
        Console.WriteLine($"{name}: {times[0] / times[1]:F2}");
        return 0;

        void Fit() =>
            ArgumentOutOfRangeException.ThrowIfNotEqual(
                App.Run(["fit", "demand", path, .. flags, "--format", "csv"], silent),
                0
            );

        void Read()
        {
            using InputTable table = new(
                new(path, [.. FitDemandCommand.Spec.Inputs, .. FitDemandCommand.Spec.ColumnsOnly])
            );
            ArgumentOutOfRangeException.ThrowIfNotEqual(
                table.Rows().Select(table.Read).Count(row => row.IsReadable),
                1_000_000
            );
        }
    }
}
