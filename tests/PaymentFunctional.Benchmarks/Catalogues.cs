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
}
