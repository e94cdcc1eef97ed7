using FsCheck;
using FsCheck.Fluent;
using static PaymentFunctional.TestKit.WrittenOut;

namespace PaymentFunctional.Properties;

/// <summary>A few products of two suppliers, with any mix of steps and terms, and a seed for whatever else is drawn.</summary>
internal sealed record Business(ScenarioInputs[] Products, int Seed)
{
    /// <summary>Short enough for every choice to be tried.</summary>
    public const int LongestCycle = 24;

    public static Arbitrary<Business> Any =>
        Arb.From(Gen.Choose(0, int.MaxValue - 2).Select(seed => new Business(Catalogue(new(seed + 1)), seed + 2)));

    public static BusinessPlan PlanOf(ScenarioInputs[] catalogue, double? cap = null) =>
        Planner.Plan([.. catalogue.Select(Examples.Build)], new() { MaxWorkingCapital = cap }).Value();

    public override string ToString() => string.Join('\n', Products.Select(product => new Sample(product, Seed)));

    private static ScenarioInputs[] Catalogue(Random random)
    {
        ScenarioInputs shared = WithTerms(random, new());
        double[] costs = [random.OneOf(0, random.LogBetween(1, 3000)), random.LogBetween(1, 3000)];
        return [.. Enumerable.Range(0, 4).Select(_ => Product(random.Next(2)))];

        ScenarioInputs Product(int supplier)
        {
            ScenarioInputs given = Families.Retail(random) with { OrderCost = random.LogBetween(0.5, 30) };
            given = WithTerms(random, random.Next(2) == 0 ? given : WithSteps(random, given));
            double price = given.UnitCost + (1 / given.PriceSensitivity) ?? 0;
            return given with
            {
                AllowedPaymentTerms = shared.AllowedPaymentTerms,
                MaxAdvanceDays = null,
                MaxCreditDays = null,
                MinPrice = 0.9 * price,
                MaxPrice = 1.25 * price,
                MaxCycleDays = LongestCycle,
                Supplier = $"S{supplier}",
                SupplierOrderCost = costs[supplier],
            };
        }
    }
}
