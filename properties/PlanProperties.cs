using static PaymentFunctional.Properties.Business;
using static PaymentFunctional.TestKit.WrittenOut;

namespace PaymentFunctional.Properties;

public sealed class PlanProperties(ITestOutputHelper output)
{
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
    public void UnderACapTryingEveryChoiceBeatsNoPlanByMoreThanItsGap() =>
        ForCatalogues(80, ["binds", "nothing fits"], (whole, random) =>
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
            Assert.True(plan.Best.Profit >= 0.999 * tried, $"{tried} beats {plan.Best.Profit}");
            Assert.True(plan.Best.WorkingCapital <= cap);
            Assert.True(PlanOf(pair, 1.1 * cap).ProfitBound >= plan.Best.Profit * (1 - 1e-10));
            AssertIsWhatItSays(pair, plan);
            return plan switch
            {
                _ when tried <= 0 => "nothing fits",
                { CapitalWorth: > 0 } => "binds",
                _ => "slack",
            };
        });

    [Fact]
    public void SmallBusinessesUnderTightCapsAreProvedBest()
    {
        List<bool> proved = [];
        Census.Run(output, Business.Small, 40, ["proved"], business =>
        {
            double cap =
                PlanOf(business.Products).CurrentWorkingCapital * new Random(business.Seed).Between(0.2, 1) ?? 0;
            BusinessPlan plan = PlanOf(business.Products, cap);
            Assert.InRange(plan.Best.WorkingCapital, double.MinValue, cap);
            Assert.InRange(plan.Best.Profit, 0.98 * plan.ProfitBound, plan.ProfitBound);
            proved.Add(plan.IsProvedBest);
            return plan.IsProvedBest ? "proved" : "within 2%";
        });
        Assert.InRange(proved.Average(isProved => isProved ? 1 : 0), 0.95, 1);
    }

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

    private static double Deliveries(ScenarioInputs product, int days) => 365 * product.SupplierOrderCost / days ?? 0;

    /// <summary>
    /// Not stocking, and every multiple and every number of packs at every price point, or on a grid where there are no points.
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
            double pack = given.OrderMultiple ?? 0;
            for (int cycle = days; cycle <= LongestCycle; cycle += days)
            {
                double order = sales.Demand * cycle / 365;
                if (order >= pack)
                {
                    yield return Figures(
                        given,
                        sales,
                        order,
                        pack > 0 ? Math.Floor(order / pack) * pack : order,
                        pack / 2
                    );
                }
            }

            double daily = sales.Demand / 365;
            for (double order = pack; pack > 0 && order <= daily * LongestCycle; order += pack)
            {
                if (order >= daily * days)
                {
                    yield return Figures(given, sales, order, order, daily * days / 2);
                }
            }
        }
    }

    /// <summary>The smallest order sets the cost, and the stock that packs leave over is held and financed.</summary>
    private static (double Profit, double Capital) Figures(
        ScenarioInputs given,
        (double Kept, double Demand, double Owed) sales,
        double order,
        double smallest,
        double leftover
    )
    {
        double cost = UnitCost(given, smallest);
        double stock = (order / 2) + leftover;
        double holding = (given.HoldingCost ?? given.HoldingRate * cost ?? 0) * stock;
        double ordering = given.OrderCost * sales.Demand / order ?? 0;
        return ((sales.Demand * (sales.Kept - cost)) - holding - ordering, sales.Owed + (cost * stock));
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
                PlannedOrders orders = product.Orders!;
                double? leftover = orders.IsWhenNeeded
                    ? row.Demand * product.DeliveryDays / 730
                    : catalogue[at].OrderMultiple / 2;
                (double earned, double tiedUp) = Figures(
                    catalogue[at],
                    sales,
                    row.OrderQuantity,
                    orders.Smallest,
                    leftover ?? 0
                );
                profit += earned;
                capital += tiedUp;
                scale += row.Demand * policy.Price;
                Assert.True(orders.IsWhenNeeded || policy.CycleDays % product.DeliveryDays == 0);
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

    private void ForCatalogues(int count, string[] needed, Func<ScenarioInputs[], Random, string> property) =>
        Census.Run(output, Business.Any, count, needed, business => property(business.Products, new(business.Seed)));
}
