using System.Globalization;

namespace PaymentFunctional.TestKit;

/// <summary>One row of the independently computed optima in Reference/.</summary>
public sealed class ReferenceRow(Dictionary<string, string> cells)
{
    public static IReadOnlyList<ReferenceRow> Optima { get; } = Load("optima");

    public static IReadOnlyList<ReferenceRow> Limited { get; } = Load("limited-optima");

    public string Id => cells["id"];

    public string Family => Id.Split('-')[0];

    public Status Status => Enum.Parse<Status>(cells["expected_status"], ignoreCase: true);

    public Regime Regime => Enum.Parse<Regime>(cells["expected_regime"], ignoreCase: true);

    public ScenarioInputs Inputs =>
        new()
        {
            UnitCost = this["unit_cost"],
            OrderCost = this["order_cost"],
            HoldingCost = this["holding_cost"],
            InterestRate = this["interest_rate"],
            MarketSize = this["market_size"],
            PriceSensitivity = this["price_sensitivity"],
            AdvanceSensitivity = this["advance_sensitivity"],
            CreditSensitivity = this["credit_sensitivity"],
            AdvanceDiscount = this["advance_discount"],
            DefaultRisk = this["default_risk"],
            MaxAdvanceDays = this["max_advance_days"],
            MaxCreditDays = this["max_credit_days"],
            MinPrice = this["min_price"],
            MaxPrice = this["max_price"],
            MinOrderQuantity = this["min_order_quantity"],
            MaxOrderQuantity = this["max_order_quantity"],
            MinCycleDays = this["min_cycle_days"],
            MaxCycleDays = this["max_cycle_days"],
            MaxDemand = this["max_demand"],
            AllowedPaymentDays = cells.GetValueOrDefault("allowed_payment_days") is { Length: > 0 } menu
                ? [.. menu.Split(' ').Select(Parse)]
                : null,
        };

    public double? this[string column] => cells.GetValueOrDefault(column) is { Length: > 0 } text ? Parse(text) : null;

    public double Expected(string result) => Parse(cells["expected_" + result]);

    public override string ToString() => Id;

    public static string Text(string name)
    {
        using StreamReader reader = new(typeof(ReferenceRow).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static ReferenceRow[] Load(string name)
    {
        string[][] lines =
        [
            .. Text(name).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(',')),
        ];
        return [.. lines.Skip(1).Select(line => new ReferenceRow(lines[0].Zip(line).ToDictionary()))];
    }
}
