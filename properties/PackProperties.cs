using static PaymentFunctional.Properties.Business;
using static PaymentFunctional.TestKit.WrittenOut;

namespace PaymentFunctional.Properties;

/// <summary>Whole packs on a supplier's schedule.</summary>
public sealed class PackProperties(ITestOutputHelper output)
{
    /// <summary>Each plan is followed from so many evenly spread opening stocks, whose mean stands for the long run.</summary>
    private const int Openings = 40;

    private const int Days = 2000;

    [Fact]
    public void OrdersPlacedDayByDayInWholePacksDoWhatWasPrinted() =>
        Census.Run(output, Business.Any, 100, ["alternating", "when needed"], business =>
        {
            Random random = new(business.Seed);
            ScenarioInputs[] catalogue = [.. business.Products.Select(product => InPacks(random, product))];
            double? cap = random.OneOf<double?>(null, 0.7 * Math.Abs(PlanOf(catalogue).Best.WorkingCapital));
            BusinessPlan plan = PlanOf(catalogue, cap);
            PlannedProduct[] stocked = [.. plan.Products.Where(product => product.Plan is not null)];

            Assert.All(Enumerable.Zip(catalogue, plan.Products).Where(one => one.Second.Plan is not null), one =>
                Follow(one.First, one.Second, plan.Best.Terms)
            );
            return stocked switch
            {
                [] => Census.Skipped,
                _ when stocked.Any(product => product.Orders!.IsWhenNeeded) => "when needed",
                _ => "alternating",
            };
        });

    [Fact]
    public void APlanOfOneProductNeverEarnsMoreThanSolveAtItsTerm() =>
        Census.Run(output, Business.Any, 300, ["stocked"], business =>
        {
            ScenarioInputs product = InPacks(new(business.Seed), business.Products[0]) with { SupplierOrderCost = 0 };
            BusinessPlan plan = PlanOf([product]);
            Solution alone = Solver.SolutionOf((product with { AllowedPaymentTerms = [plan.Best.Terms] }).Build());

            Assert.InRange(plan.Best.Profit, 0, alone.Supremum * (1 + 1e-10));
            return plan.Best.Profit > 0 ? "stocked" : "dropped";
        });

    /// <summary>Packs from a twentieth of an order to several, and limits on orders that fall between packs.</summary>
    private static ScenarioInputs InPacks(Random random, ScenarioInputs given)
    {
        double order = (given with { MaxCycleDays = null }).Solve() is Outcome.Optimal best
            ? best.Plan.OrderQuantity
            : 10;
        return given with
        {
            MaxCycleDays = null,
            OrderMultiple = Math.Ceiling(order * random.LogBetween(0.05, 3)),
            MinOrderQuantity = random.OneOf<double?>(null, order * random.Between(0.5, 1.2)),
            MaxOrderQuantity = random.OneOf<double?>(null, order * random.Between(1.2, 4)),
        };
    }

    private static void Follow(ScenarioInputs given, PlannedProduct product, PaymentTerms terms)
    {
        Plan printed = product.Plan!.Value;
        PlannedOrders orders = product.Orders!;
        (double kept, double demand, double owed) = Sales(given, NameOf(terms), printed.Policy.Price);
        double pack = given.OrderMultiple ?? 0;
        double daily = demand / 365;
        int interval = orders.IsWhenNeeded ? product.DeliveryDays ?? 0 : (int)printed.Policy.CycleDays;
        int days = interval * ((Days / interval) + 1);
        double spread = orders.IsWhenNeeded ? orders.Smallest : pack;
        double held = 0;
        double placed = 0;
        for (int opening = 0; opening < Openings; opening++)
        {
            double stock = spread * (opening + 0.5) / Openings;
            for (int day = 0; day < days; day++)
            {
                double lacking = (daily * interval) - stock;
                if (day % interval == 0 && lacking > 0)
                {
                    double order = orders.IsWhenNeeded ? orders.Smallest : Math.Ceiling((lacking / pack) - 1e-9) * pack;
                    Assert.Equal(0, order % pack);
                    Assert.Contains(order, new[] { orders.Smallest, orders.Largest });
                    Assert.InRange(order, given.MinOrderQuantity ?? 0, given.MaxOrderQuantity ?? double.MaxValue);
                    Assert.True(UnitCost(given, order) <= orders.UnitCost);
                    stock += order;
                    placed++;
                }

                held += stock - (daily / 2);
                stock -= daily;
                Assert.True(stock >= -1e-8 * pack, "out of stock");
            }
        }

        // The openings are a grid, so their mean is right to half of its step.
        double meanStock = (held / days / Openings) - (spread / Openings / 2);
        double ordersAYear = ((placed / Openings) - (1.0 / Openings)) * 365 / days;
        double holding = given.HoldingCost ?? given.HoldingRate * orders.UnitCost ?? 0;
        double profit =
            (demand * (kept - orders.UnitCost)) - (holding * meanStock) - (given.OrderCost * ordersAYear ?? 0);
        double rounding = 1e-9 * demand * printed.Policy.Price;
        Assert.True(owed + (orders.UnitCost * meanStock) <= product.WorkingCapital + rounding, "more stock");
        Assert.True(profit >= printed.Profit - rounding, "more cost");
    }
}
