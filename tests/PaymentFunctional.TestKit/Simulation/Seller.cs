using System.Text.Json;

namespace PaymentFunctional.TestKit;

/// <summary>The owner of a simulated business, who runs the command on its books and charges what it says.</summary>
public sealed class Seller(SimulatedBusiness business) : IDisposable
{
    private readonly Scratch scratch = new();

    public string TrialFile => $"\"{scratch["trial.json"]}\"";

    public string PlanFile => $"\"{scratch["plan.json"]}\"";

    public void Dispose() => scratch.Dispose();

    public Run Fit(string flags = "--format csv") =>
        Payterms.Call($"fit demand - --period week --pool {flags}", business.Csv);

    public Run FitWithTrial(string flags = "--format csv") => Fit($"--trial {TrialFile} {flags}");

    /// <summary>Saves a trial that starts next Monday, and gives its price for a product on a day.</summary>
    public Func<string, DateOnly, double?> DesignTrial(string fitted, string flags = "")
    {
        var spells = Saved("trial.json", $"trial - --start {business.NextMonday:O} {flags}", fitted)
            .ToLookup(IdOf, row => new
            {
                From = row.GetProperty("first_day").Deserialize<DateOnly>(),
                Price = PriceOf(row),
            });
        return (id, day) => spells[id].LastOrDefault(spell => spell.From <= day)?.Price;
    }

    /// <summary>Saves a plan on today's terms, and gives its prices to the cent.</summary>
    public Dictionary<string, double> Plan(string fitted, string flags) =>
        Saved("plan.json", $"plan - --set allowed_payment_days=30 {flags}", fitted)
            .Where(row => row.GetProperty("status").GetString() == "optimal")
            .ToDictionary(IdOf, row => Math.Round(PriceOf(row), 2));

    public Run Review(string flags = "--view summary --format json") =>
        Payterms.Call($"review {PlanFile} - {flags}", business.Csv);

    private static string IdOf(JsonElement row) => row.GetProperty("id").GetString()!;

    private static double PriceOf(JsonElement row) => row.GetProperty("price").GetDouble();

    private JsonElement[] Saved(string name, string command, string fitted)
    {
        Run run = Payterms.Call($"{command} {TrueProduct.Costs} --format json", fitted);
        File.WriteAllText(scratch[name], run.Output);
        return run.Rows;
    }
}
