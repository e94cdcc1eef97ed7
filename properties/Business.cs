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

    /// <summary>The same with any supply, with a supplier or none, and with breaks and limits at orders that are in reach.</summary>
    public static Arbitrary<Business> Mixed =>
        Arb.From(Gen.Choose(0, int.MaxValue - 2).Select(seed => new Business(Supplied(new(seed + 1)), seed + 2)));

    /// <summary>Two to thirty everyday products of up to four suppliers, half of them with a smallest order.</summary>
    public static Arbitrary<Business> Small =>
        Arb.From(Gen.Choose(0, int.MaxValue - 2).Select(seed => new Business(Wholesaler(new(seed + 1)), seed + 2)));

    public static BusinessPlan PlanOf(ScenarioInputs[] catalogue, double? cap = null) =>
        PlanChecks.Verified(
            Planner.Plan([.. catalogue.Select(Examples.Build)], new() { MaxWorkingCapital = cap }).Value()
        );

    public override string ToString() => string.Join('\n', Products.Select(product => new Sample(product, Seed)));

    private static ScenarioInputs[] Wholesaler(Random random)
    {
        double[] costs = random.GetItems<double>([25, 60, 150], random.Next(1, 5));
        return [.. Enumerable.Range(0, random.Next(2, 31)).Select(_ => Product(random.Next(costs.Length)))];

        ScenarioInputs Product(int supplier)
        {
            double cost = random.LogBetween(2, 80);
            double demand = random.LogBetween(3000, 80_000) / cost;
            return new()
            {
                Supplier = $"S{supplier}",
                SupplierOrderCost = costs[supplier],
                UnitCost = cost,
                OrderCost = random.OneOf(5, 10),
                HoldingRate = 0.25,
                CurrentPrice = cost * random.Between(1.3, 1.9),
                CurrentDemand = demand,
                Elasticity = -random.Between(2, 4),
                CurrentPaymentTerms = Terms("net 30"),
                AllowedPaymentTerms = [Terms("cash"), Terms("net 30")],
                InterestRate = 0.09,
                CreditLift30d = 0.05,
                BadDebt30d = 0.005,
                DaysLate = 10,
                MaxPriceChange = 0.05,
                MaxCycleDays = 365,
                MinOrderQuantity = random.OneOf<double?>(null, Math.Ceiling(demand * random.Between(0.03, 0.25))),
            };
        }
    }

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

    private static ScenarioInputs[] Supplied(Random random)
    {
        ScenarioInputs[] plain = Catalogue(random);
        bool hasSuppliers = random.Next(3) > 0;
        PaymentTerms? credit = random.OneOf<PaymentTerms?>(null, Terms("net 45 EOM"), AnyTerms(random));
        return random.Next(5) == 0 ? plain : Array.ConvertAll(plain, Product);

        ScenarioInputs Product(ScenarioInputs given)
        {
            double price = given.MinPrice * random.Between(1, 1.3) ?? 0;
            ScenarioInputs supplied = random.OneOf(given, WithSupply(random, given), Perishable(random, given)) with
            {
                SupplierPaymentTerms = credit,
                Supplier = hasSuppliers ? given.Supplier : null,
                SupplierOrderCost = hasSuppliers ? given.SupplierOrderCost : null,
                MaxCycleDays = random.OneOf<double?>(null, 7, LongestCycle),
            };
            ScenarioInputs priced = random.OneOf(
                supplied,
                supplied with
                {
                    MinPrice = null,
                    MaxPrice = null,
                },
                supplied with
                {
                    MinPrice = price,
                    MaxPrice = price,
                    PriceStep = null,
                    PriceEnding = null,
                }
            );
            return WithOrdersInReach(random, priced, price);
        }
    }

    private static ScenarioInputs Perishable(Random random, ScenarioInputs given) =>
        given with
        {
            SpoilageRate = random.LogBetween(1, 30),
            LeadDays = random.OneOf(1, 7),
            ServiceLevel = 0.95,
            DemandVariability = random.Between(0.2, 1),
        };

    private static ScenarioInputs WithOrdersInReach(Random random, ScenarioInputs given, double price)
    {
        WrittenPlan written = new(given, given.AllowedPaymentTerms![0]);
        QuantityBreak[] deep = [new(AnOrder(), given.UnitCost * random.Between(0.7, 0.98) ?? 0)];
        return random.OneOf(
            given,
            given with
            {
                QuantityBreaks = deep,
            },
            given with
            {
                QuantityBreaks = deep,
            },
            given with
            {
                MinOrderQuantity = AnOrder(),
            },
            given with
            {
                QuantityBreaks = deep,
                MaxOrderQuantity = AnOrder(),
            }
        );

        double AnOrder()
        {
            double days = random.OneOf(given.MaxCycleDays ?? LongestCycle, random.LogBetween(0.3, LongestCycle));
            return written.OrderEvery(days, price) * random.Between(0.9, 1.02);
        }
    }
}
