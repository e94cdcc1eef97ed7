using PaymentFunctional.Cli;
using PaymentFunctional.Jobs;

namespace PaymentFunctional.Benchmarks;

/// <summary>payterms fit demand against only reading its file.</summary>
internal static class Fitting
{
    private const string LineHeadings = "id,date,price,quantity,unit_cost";

    public static int Periods()
    {
        Random random = new(1);
        IEnumerable<string> rows =
            from product in Enumerable.Range(0, 10_000)
            from week in Histories.Sales(random, 100)
            select $"SKU-{product},{week.Price:F2},{week.Quantity},{week.PaymentDays},7.5";
        return Run("fit", "id,price,quantity,payment_days,unit_cost", [.. rows], "--period-days", "7");
    }

    public static int Lines() => Run("lines", LineHeadings, OrderLines(), "--period", "week");

    /// <summary>The same lines, fitted with pooling and without.</summary>
    public static int Pool()
    {
        using Scratch scratch = new();
        string path = Write(scratch, LineHeadings, OrderLines());
        double[] times = Timing.Compare(
            () => Fit(path, "--period", "week", "--pool"),
            () => Fit(path, "--period", "week")
        );
        Console.WriteLine($"1,000,000 shuffled rows: pooled in {times[0]:F2} s, alone in {times[1]:F2} s");
        Console.WriteLine($"pool: {times[0] / times[1]:F2}");
        return 0;
    }

    /// <summary>
    /// Two years of 1,000 products, whose prices change every month, with a return in every fifty lines.
    /// </summary>
    private static string[] OrderLines()
    {
        Random random = new(1);
        return [.. Enumerable.Range(0, 1_000_000).Select(Line)];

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
        string path = Write(scratch, headings, lines);
        double[] times = Timing.Compare(() => Fit(path, flags), Read);
        Console.WriteLine($"1,000,000 shuffled rows: fitted in {times[0]:F2} s, read in {times[1]:F2} s");
        Console.WriteLine($"{name}: {times[0] / times[1]:F2}");
        return 0;

        void Read()
        {
            using InputTable table = new(
                new([new(path, () => File.OpenRead(path))], [.. FitDemandJob.Inputs, FitDemandJob.Date])
            );
            ArgumentOutOfRangeException.ThrowIfNotEqual(
                table.Rows().Select(table.Read).Count(row => row.IsReadable),
                1_000_000
            );
        }
    }

    private static string Write(Scratch scratch, string headings, string[] lines)
    {
        new Random(2).Shuffle(lines);
        File.WriteAllLines(scratch["history.csv"], lines.Prepend(headings));
        Array.Clear(lines);
        return scratch["history.csv"];
    }

    private static void Fit(string path, params string[] flags)
    {
        Terminal silent = new(() => Stream.Null, Stream.Null, Stream.Null);
        ArgumentOutOfRangeException.ThrowIfNotEqual(
            App.Run(["fit", "demand", path, .. flags, "--format", "csv"], silent),
            0
        );
    }
}
