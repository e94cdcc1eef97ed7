using CsvHelper;

namespace PaymentFunctional.Benchmarks;

/// <summary>Files of distinct, random products.</summary>
internal static class Catalogues
{
    public static void Write(string path, int rows, Func<Random, ScenarioInputs> family)
    {
        Random random = new(1);
        Input[] inputs = [.. Input.OfScenario.Where(input => input.IsNumber && family(random)[input] is not null)];
        using CsvWriter csv = CsvWriter.ToFile(path);
        csv.WriteRecord(["id", .. inputs.Select(input => input.Name)]);
        for (int row = 0; row < rows; row++)
        {
            ScenarioInputs product = family(random);
            csv.WriteField($"SKU-{row}");
            Array.ForEach(inputs, input => csv.WriteField(product[input], "G6"));
            csv.EndRecord();
        }
    }

    public static void AddColumn(string path, string heading, Func<string[], string> cell) =>
        File.WriteAllLines(
            path,
            File.ReadAllLines(path).Select((line, at) => $"{line},{(at == 0 ? heading : cell(line.Split(',')))}")
        );

    /// <summary>
    /// Products whose sales and suppliers are as skewed as a real wholesaler's. Returns their yearly revenue.
    /// </summary>
    public static double WriteWholesaler(string path, int rows)
    {
        Random random = new(1);
        double revenue = 0;
        using StreamWriter file = new(path);
        file.WriteLine("id,supplier,unit_cost,current_price,current_demand");
        for (int row = 0; row < rows; row++)
        {
            double price = random.LogBetween(5, 80);
            double demand = Math.Ceiling(random.LogBetween(5, 20_000));
            revenue += price * demand;
            int supplier = (int)(rows / 80 * Math.Pow(random.NextDouble(), 3));
            file.WriteLine($"{row},S{supplier},{price * random.Between(0.62, 0.8):F2},{price:F2},{demand}");
        }

        return revenue;
    }

    /// <summary>Returns their yearly sales.</summary>
    public static double WriteCustomers(string path, int rows)
    {
        Random random = new(1);
        double[] sales = [.. Enumerable.Range(0, rows).Select(_ => random.LogBetween(1e3, 1e6))];
        IEnumerable<string> lines = sales.Select(
            (bought, row) =>
                $"{row},{bought:F2},{random.Between(0.15, 0.45):F3},{random.Between(0, 40):F1},{random.LogBetween(0.005, 0.3):F4}"
        );
        File.WriteAllLines(path, lines.Prepend("id,yearly_sales,margin,days_late,default_risk"));
        return sales.Sum();
    }
}
