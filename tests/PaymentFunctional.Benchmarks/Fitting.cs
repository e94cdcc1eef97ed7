using PaymentFunctional.Cli;

namespace PaymentFunctional.Benchmarks;

/// <summary>payterms fit demand against only reading its file.</summary>
internal static class Fitting
{
    public static int Run()
    {
        using Scratch scratch = new();
        Random random = new(1);
        string path = scratch["history.csv"];
        string[] lines =
        [
            .. from product in Enumerable.Range(0, 10_000)
            from week in Histories.Sales(random, 100)
            select $"SKU-{product},{week.Price:F2},{week.Quantity},{week.PaymentDays},7.5",
        ];
        random.Shuffle(lines);
        File.WriteAllLines(path, lines.Prepend("id,price,quantity,payment_days,unit_cost"));
        lines = [];

        Terminal silent = new(() => Stream.Null, Stream.Null, Stream.Null);
        double[] times = Timing.Compare(Fit, Read);
        Console.WriteLine(
            $"1,000,000 shuffled rows over 10,000 products: fitted in {times[0]:F2} s, read in {times[1]:F2} s"
        );
        Console.WriteLine($"fit: {times[0] / times[1]:F2}");
        return 0;

        void Fit() =>
            ArgumentOutOfRangeException.ThrowIfNotEqual(
                App.Run(["fit", "demand", path, "--period-days", "7", "--format", "csv"], silent),
                0
            );

        void Read()
        {
            using InputTable table = new(new(path, FitDemandCommand.Spec.Inputs));
            ArgumentOutOfRangeException.ThrowIfNotEqual(
                table.Rows().Select(table.Read).Count(row => row.IsReadable),
                1_000_000
            );
        }
    }
}
