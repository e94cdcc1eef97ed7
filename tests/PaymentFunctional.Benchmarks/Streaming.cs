using CsvHelper;
using PaymentFunctional.Cli;

namespace PaymentFunctional.Benchmarks;

/// <summary>payterms solve, CSV to CSV, against reading and writing the same columns with no solving.</summary>
internal static class Streaming
{
    private const int Million = 1_000_000;

    public static int Run()
    {
        using Scratch scratch = new();
        string input = scratch["catalogue.csv"],
            output = scratch["results.csv"];
        WriteCatalogue(input, Million);
        (Child Solve, Child Copy)[] rounds =
        [
            .. Enumerable
                .Range(0, 3)
                .Select(_ => (Solve(), Child.RunAsTool("PaymentFunctional.Benchmarks.dll", "copy", input, output))),
        ];
        double solve = Timing.Median(rounds.Select(round => round.Solve.Seconds)),
            copy = Timing.Median(rounds.Select(round => round.Copy.Seconds));
        Console.WriteLine(
            $"1,000,000 rows: {solve:F2} s and {rounds.Max(round => round.Solve.Megabytes):F0} MB at the peak; with no solving, {copy:F2} s"
        );
        WriteCatalogue(input, 10 * Million);
        File.Delete(output);
        Child large = Solve();
        Console.WriteLine($"10,000,000 rows: {large.Seconds:F2} s and {large.Megabytes:F0} MB at the peak");
        Console.WriteLine($"stream: {solve / copy:F2}");
        return 0;

        Child Solve() => Child.RunAsTool("payterms.dll", "solve", input, "--output", output);
    }

    /// <summary>The command's own reader and writer, on a thread each, with as many full-length numbers in place of the results. Nothing is checked or solved.</summary>
    public static int Copy(string from, string to)
    {
        Terminal terminal = Terminal.OfProcess();
        using InputTable table = new(
            new(from, new Dictionary<Input, string>(), new Dictionary<Input, string>()),
            CommandSpec.ProductInputs,
            [],
            terminal
        );
        using Destination destination = new(to, terminal);
        ITableWriter writer = ITableWriter.For(
            Format.Csv,
            destination.Stream,
            [.. table.Columns, .. SolveCommand.Columns],
            toScreen: false
        );
        foreach (InputRow row in table.Rows().Chunk(256).Ahead(_ => true).SelectMany(batch => batch))
        {
            double x = row.Cells[1].Number;
            writer.Write([
                .. row.Cells,
                "optimal",
                "credit",
                90.0,
                x / 3,
                x / 7,
                x / 11,
                x / 13,
                x / 17,
                x / 19,
                x / 23,
                x / 29,
                x / 31,
                default,
                "max_credit_days",
                default,
            ]);
        }

        writer.Complete();
        destination.Commit();
        return 0;
    }

    private static void WriteCatalogue(string path, int rows)
    {
        Random random = new(1);
        Input[] inputs = [.. Input.OfScenario.Where(input => Families.Retail(random)[input] is not null)];
        using CsvWriter csv = CsvWriter.ToFile(path);
        csv.WriteRecord(["id", .. inputs.Select(input => input.Name)]);
        for (int row = 0; row < rows; row++)
        {
            ScenarioInputs product = Families.Retail(random);
            csv.WriteField($"SKU-{row}");
            Array.ForEach(inputs, input => csv.WriteField(product[input], "G6"));
            csv.EndRecord();
        }
    }
}
