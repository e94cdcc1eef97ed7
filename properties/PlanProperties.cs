using static PaymentFunctional.TestKit.WrittenOut;

namespace PaymentFunctional.Properties;

public sealed class PlanProperties(ITestOutputHelper output)
{
    private const int LongestCycle = 24;

    [Fact]
    public void TryingEveryChoiceBeatsNoPlanAndTheRowsSumToTheTotal() =>
        ForCatalogues(120, ["all stocked", "some dropped"], (catalogue, _) =>
        {
            BusinessPlan plan = PlanOf(catalogue);
            double tried = catalogue[0]
                .AllowedPaymentTerms!.Max(terms =>
                    catalogue
                        .GroupBy(product => product.Supplier)
                        .Sum(supplier =>
                            Enumerable
                                .Range(1, LongestCycle)
                                .Max(days =>
                                    Math.Max(
                                        0,
                                        supplier.Sum(product =>
                                            Choices(product, terms, days).Max(choice => choice.Profit)
                                        ) - Deliveries(supplier.First(), days)
                                    )
                                )
                        )
                );
            Assert.True(tried <= plan.Best.Profit * (1 + 1e-10), $"{tried} beats {plan.Best.Profit}");
            AssertIsWhatItSays(catalogue, plan);
            return plan.Products.All(product => product.Plan is not null) ? "all stocked" : "some dropped";
        });

    [Fact]
    public void UnderACapNothingBeatsTheBoundAndALooserCapNeverLowersIt() =>
        ForCatalogues(80, ["within 1%"], (whole, random) =>
        {
            ScenarioInputs[] pair =
            [
                whole[0],
                whole[1] with
                {
                    Supplier = whole[0].Supplier,
                    SupplierOrderCost = whole[0].SupplierOrderCost,
                },
            ];
            double cap = Math.Abs(PlanOf(pair).Best.WorkingCapital) * random.NextDouble();
            BusinessPlan plan = PlanOf(pair, cap);
            IEnumerable<double> profits =
                from terms in pair[0].AllowedPaymentTerms!
                from days in Enumerable.Range(1, LongestCycle)
                let others = Choices(pair[1], terms, days).ToArray()
                from one in Choices(pair[0], terms, days)
                select others
                    .Where(other => one.Capital + other.Capital <= cap)
                    .Select(other => one.Profit + other.Profit)
                    .DefaultIfEmpty()
                    .Max() - Deliveries(pair[0], days);
            double tried = profits.Max();
            Assert.InRange(plan.ProfitBound * (1 + 1e-10), Math.Max(tried, plan.Best.Profit), double.MaxValue);
            Assert.True(plan.Best.Profit > 0 || tried <= 0, $"Nothing is stocked, though {tried} fits the cap.");
            Assert.True(plan.Best.WorkingCapital <= cap);
            Assert.True(PlanOf(pair, 1.1 * cap).ProfitBound >= plan.ProfitBound * (1 - 1e-8));
            AssertIsWhatItSays(pair, plan);
            return plan switch
            {
                _ when tried <= 0 => "nothing fits",
                _ when plan.Best.Profit < 0.99 * tried => "short",
                { CapitalWorth: > 0 } => "within 1%",
                _ => "slack",
            };
        });

    [Fact]
    public void WithNoSuppliersThePlanIsTheSumOfSolveAtItsTerm() => ForCatalogues(200, ["planned"], (catalogue, _) =>
        {
            ScenarioInputs[] alone = [.. catalogue.Select(product => product with { Supplier = null })];
            BusinessPlan plan = PlanOf(alone);
            Assert.All(plan.CompareTerms(), term => Close(Sum(term.Terms), term.Profit, 1e-10));
            Close(alone[0].AllowedPaymentTerms!.Max(Sum), plan.Best.Profit, 1e-10);
            return "planned";

            double Sum(PaymentTerms terms) =>
                alone.Sum(product =>
                    GeneralSolver.Solve((product with { AllowedPaymentTerms = [terms] }).Build()).Supremum
                );
        });

    /// <summary>A limit on demand that never binds takes a product off the vectors.</summary>
    [Fact]
    public void VectorsAndTheScalarSearchFindOneSchedule() => ForCatalogues(100, ["planned"], (catalogue, random) =>
        {
            ScenarioInputs[] free =
            [
                .. catalogue.Select(product =>
                    product with
                    {
                        MinCycleDays = random.OneOf<double?>(null, 10),
                        MaxCycleDays = random.OneOf<double?>(null, 60),
                    }
                ),
            ];
            double rate = random.OneOf(0, 0.1, 2);
            Draft onVectors = DraftOf(free);
            Draft scalar = DraftOf(free.Select(product => product with { MaxDemand = 1e20 }));
            Close(scalar.Profit, onVectors.Profit, 1e-10);
            Close(scalar.Capital, onVectors.Capital, 1e-10);
            return "planned";

            Draft DraftOf(IEnumerable<ScenarioInputs> products)
            {
                Group[] groups = Group.Of([.. products.Select(Examples.Build)], Enumerable.Range(0, free.Length));
                return Draft.Best(groups, free[0].AllowedPaymentTerms![0], rate, new());
            }
        });

    [Fact]
    public void TheOrderOfRowsAndTheNumberOfThreadsChangeNothing() => ForCatalogues(40, ["planned"], (few, random) =>
        {
            ScenarioInputs[] catalogue =
            [
                .. Enumerable.Range(0, 30).Select(at => few[at % few.Length] with { Id = $"{at}" }),
            ];
            double cap = Math.Abs(PlanOf(catalogue).Best.WorkingCapital) * random.Between(0.3, 1.2);
            BusinessPlan plan = PlanOf(catalogue, cap);
            random.Shuffle(catalogue);
            BusinessPlan shuffled = Planner
                .Plan([.. catalogue.Select(Examples.Build)], new() { MaxWorkingCapital = cap, MaxThreads = 1 })
                .Value();
            Assert.Equal((plan.Best, plan.ProfitBound), (shuffled.Best, shuffled.ProfitBound));
            Assert.Equal(
                plan.Products.OrderBy(product => product.Scenario.Id),
                shuffled.Products.OrderBy(product => product.Scenario.Id)
            );
            return "planned";
        });

    private static BusinessPlan PlanOf(ScenarioInputs[] catalogue, double? cap = null) =>
        Planner.Plan([.. catalogue.Select(Examples.Build)], new() { MaxWorkingCapital = cap }).Value();

    private static double Deliveries(ScenarioInputs product, int days) => 365 * product.SupplierOrderCost / days ?? 0;

    /// <summary>
    /// Not stocking, and every multiple at every price point, or on a grid where there are no points.
    /// </summary>
    private static IEnumerable<(double Profit, double Capital)> Choices(
        ScenarioInputs given,
        PaymentTerms terms,
        int days
    )
    {
        double step = given.PriceStep ?? (given.MaxPrice - given.MinPrice) / 9 ?? 0;
        double first = given.PriceStep is null
            ? given.MinPrice ?? 0
            : given.PriceEnding + (Math.Ceiling((given.MinPrice - given.PriceEnding) / step ?? 0) * step) ?? 0;
        yield return (0, 0);
        for (double price = first; price <= given.MaxPrice; price += step)
        {
            (double Kept, double Demand, double Owed) sales = Sales(given, NameOf(terms), price);
            for (int cycle = days; cycle <= LongestCycle; cycle += days)
            {
                double order = sales.Demand * cycle / 365;
                if (!(order < given.OrderMultiple))
                {
                    yield return (Profit(given, sales, order), sales.Owed + (UnitCost(given, order) * order / 2));
                }
            }
        }
    }

    /// <summary>Each row keeps its limits and schedule, and earns what the parts written out give.</summary>
    private static void AssertIsWhatItSays(ScenarioInputs[] catalogue, BusinessPlan plan)
    {
        double profit = 0;
        double capital = 0;
        double scale = 1;
        foreach ((int at, PlannedProduct product) in plan.Products.Index())
        {
            if (product.Plan is { Policy: var policy } row)
            {
                (double Kept, double Demand, double Owed) sales = Sales(
                    catalogue[at],
                    NameOf(plan.Best.Terms),
                    policy.Price
                );
                profit += Profit(catalogue[at], sales, row.OrderQuantity);
                capital += sales.Owed + (UnitCost(catalogue[at], row.OrderQuantity) * row.OrderQuantity / 2);
                scale += row.Demand * policy.Price;
                Assert.Equal(0, policy.CycleDays % product.DeliveryDays);
                Assert.False(row.OrderQuantity < catalogue[at].OrderMultiple);
                Assert.Empty(
                    ProfitModel.Evaluate(product.Scenario, policy).Value().BrokenLimits.Except([Input.OrderMultiple])
                );
            }
        }

        double deliveries = plan.Suppliers.Sum(supplier =>
            supplier.DeliveryDays is { } days
                ? Deliveries(catalogue.First(product => product.Supplier == supplier.Name), days)
                : 0
        );
        Close(profit - deliveries, plan.Best.Profit, 0, 1e-12 * scale);
        Close(capital, plan.Best.WorkingCapital, 0, 1e-12 * scale);
        Close(plan.Products.Sum(product => product.Plan?.Profit ?? 0) - deliveries, plan.Best.Profit, 0, 1e-12 * scale);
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

    private void ForCatalogues(int count, string[] needed, Func<ScenarioInputs[], Random, string> property) =>
        Census.Run(output, Sample.Of(_ => PaperInputs), count, needed, sample =>
            property(Catalogue(new(sample.Seed)), new(sample.Seed + 1))
        );
}
