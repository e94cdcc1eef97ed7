namespace PaymentFunctional.TestKit;

/// <summary>Written terms and steps worked out plainly, part by part, sharing no code with the product.</summary>
public static class WrittenOut
{
    private static readonly System.Collections.Concurrent.ConcurrentDictionary<string, PaymentTerms> Read = [];

    /// <summary>Each form with its parts: a share (null for the uptake and the rest), a day and a discount.</summary>
    public static IReadOnlyDictionary<string, (double? Share, double Days, double Discount)[]> PartsOf { get; } =
        new Dictionary<string, (double?, double, double)[]>
        {
            ["cash"] = [(1, 0, 0)],
            ["net 30"] = [(1, 30, 0)],
            ["net 45 EOM"] = [(1, 60, 0)],
            ["20 days in advance"] = [(1, -20, 0)],
            ["2/10 net 30"] = [(null, 10, 0.02), (null, 30, 0)],
            ["1.5/15 net 60"] = [(null, 15, 0.015), (null, 60, 0)],
            ["30% now, balance 60 days"] = [(0.3, 0, 0), (0.7, 60, 0)],
            ["50% 30 days in advance, balance 30 days"] = [(0.5, -30, 0), (0.5, 30, 0)],
        };

    public static PaymentTerms Terms(string text) => PaymentTerms.Parse(text).Value();

    public static PaymentTerms AnyTerms(Random random) => Terms(random.OneOf([.. PartsOf.Keys]));

    public static string NameOf(PaymentTerms terms) =>
        PartsOf.Keys.Single(name => Read.GetOrAdd(name, Terms).Match(terms));

    /// <summary>A retail product with today's terms, a written menu, late payers, tax and an average discount.</summary>
    public static ScenarioInputs WithTerms(Random random, ScenarioInputs given) =>
        given with
        {
            CurrentPaymentTerms = AnyTerms(random),
            AllowedPaymentDays = null,
            AllowedPaymentTerms = [.. random.GetItems([.. PartsOf.Keys], 3).Select(Terms)],
            DiscountUptake = random.OneOf(0, 1, random.NextDouble(), random.NextDouble()),
            DaysLate = random.OneOf(0, 12.5),
            IncludedTaxRate = random.OneOf(0, 0.2),
            AverageDiscount = random.OneOf(0, 0, 0.15, -0.1),
        };

    /// <summary>Any mix of packs, price points and breaks, each of a size that matters.</summary>
    public static ScenarioInputs WithSteps(Random random, ScenarioInputs given)
    {
        double price = given.UnitCost + (1 / given.PriceSensitivity) ?? 0;
        double order = new Printed(given).Demand(0, price) * new Printed(given).Eq17(0, price);
        double? step = random.OneOf<double?>(null, Math.Pow(10, Math.Round(Math.Log10(price / 20))));
        bool holdsByRate = random.Next(2) == 0;
        return given with
        {
            OrderMultiple = random.OneOf<double?>(null, Math.Ceiling(order * random.LogBetween(0.1, 2))),
            PriceStep = step,
            PriceEnding = step * random.OneOf(0, 0.5),
            QuantityBreaks =
                random.Next(2) == 0
                    ? null
                    :
                    [
                        new(Math.Ceiling(order), given.UnitCost * 0.99 ?? 0),
                        new(Math.Ceiling(3 * order) + 1, given.UnitCost * random.Between(0.9, 0.99) ?? 0),
                    ],
            HoldingRate = holdsByRate ? given.HoldingCost / given.UnitCost : null,
            HoldingCost = holdsByRate ? null : given.HoldingCost,
        };
    }

    /// <summary>Any mix of supplier terms, safety stock, spoilage and backorders that the model has.</summary>
    public static ScenarioInputs WithSupply(Random random, ScenarioInputs given)
    {
        ScenarioInputs bought = given with
        {
            SupplierPaymentTerms = random.Next(3) == 0 ? null : AnyTerms(random),
            LeadDays = random.OneOf<double?>(null, 3, 30),
        };
        ScenarioInputs guarded = random.OneOf(
            bought with
            {
                ServiceLevel = random.Between(0.5, 0.99),
                DemandVariability = random.Between(0.1, 1.5),
            },
            bought with
            {
                SafetyDays = random.Between(0, 20),
            }
        );
        double spoilage = random.LogBetween(0.01, 30);
        double holding = given.HoldingCost ?? given.HoldingRate * given.UnitCost ?? 0;
        return random.OneOf(
            guarded,
            guarded with
            {
                SpoilageRate = spoilage,
            },
            bought with
            {
                SpoilageRate = spoilage,
            },
            bought with
            {
                BackorderCost = holding * random.LogBetween(0.3, 30),
            }
        );
    }

    /// <summary>
    /// What a unit brings in after every deduction, the yearly demand, and the receivables, at a list price.
    /// </summary>
    public static (double Kept, double Demand, double Owed) Sales(ScenarioInputs given, string terms, double price)
    {
        double rate = given.InterestRate * (given.InterestBasis == InterestBasis.Full ? 1 : 0.5) ?? 0;
        double paid = 0;
        double kept = 0;
        double owed = 0;
        foreach ((double share, double years, double discount) in Parts(given, terms))
        {
            double pays = share * price * (1 - discount) * (1 + (Math.Min(years, 0) * given.AdvanceDiscount ?? 0));
            double wait = years + (years > 0 && discount == 0 ? given.DaysLate / 365 ?? 0 : 0);
            paid += pays;
            owed += pays * wait;
            kept += pays * (Math.Exp(-Math.Max(years, 0) * given.DefaultRisk ?? 0) - (rate * wait));
        }

        double shift = Shift(given, terms) - Shift(given, NameOf(given.CurrentPaymentTerms.GetValueOrDefault()));
        double demand = given.MarketSize * Math.Exp(shift - (given.PriceSensitivity * paid) ?? 0) ?? 0;
        double invoiced = 1 - given.AverageDiscount ?? 1;
        return (invoiced * kept / (1 + given.IncludedTaxRate ?? 1), demand, demand * invoiced * owed);
    }

    public static double Shift(ScenarioInputs given, string terms) =>
        Parts(given, terms)
            .Sum(part =>
                part.Share * part.Years * (part.Years < 0 ? given.AdvanceSensitivity : given.CreditSensitivity) ?? 0
            );

    public static double UnitCost(ScenarioInputs given, double order) =>
        (given.QuantityBreaks ?? [])
            .Where(one => order >= one.From * (1 - 1e-11))
            .Select(one => one.UnitCost)
            .Append(given.UnitCost ?? 0)
            .Min();

    public static double Profit(ScenarioInputs given, string terms, double price, double order) =>
        Profit(given, Sales(given, terms, price), order);

    public static double Profit(ScenarioInputs given, (double Kept, double Demand, double Owed) sales, double order)
    {
        (double kept, double demand, _) = sales;
        double cost = UnitCost(given, order);
        double holding = given.HoldingCost ?? given.HoldingRate * cost ?? 0;
        return (demand * (kept - cost)) - (holding * order / 2) - (given.OrderCost * demand / order ?? 0);
    }

    private static IEnumerable<(double Share, double Years, double Discount)> Parts(
        ScenarioInputs given,
        string terms
    ) =>
        PartsOf[terms]
            .Select(part =>
                (
                    part.Share ?? (part.Discount > 0 ? given.DiscountUptake : 1 - given.DiscountUptake) ?? 0,
                    part.Days / 365,
                    part.Discount
                )
            );
}
