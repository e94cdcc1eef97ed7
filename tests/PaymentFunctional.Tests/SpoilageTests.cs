using System.Numerics;
using static PaymentFunctional.Tests.PlanTests;
using static PaymentFunctional.Tests.SupplyTests;

namespace PaymentFunctional.Tests;

public sealed class SpoilageTests
{
    /// <summary>Yang, Chi, Zhou, Fan and Piramuthu (2020), Decision Support Systems, Table 5.</summary>
    [Theory]
    [InlineData(90, 8.926757, 81.675, 0.733, 0.339, 510.4)]
    [InlineData(70, 8.865332, 81.45, 0.742, 0.301, 447.9)]
    public void AFixedPriceGivesThePublishedCycleAndCost(
        double order,
        double holding,
        double demand,
        double rate,
        double years,
        double cost
    )
    {
        Plan plan = (AtAFixedPrice(order, holding, demand) with { SpoilageRate = rate }).Solve().Plan();
        Close(years, plan.Policy.CycleDays / 365, 0, 5e-4);
        Close(cost, (10 * demand) - plan.Profit, 0, 0.05);
    }

    /// <summary>The shelf loses its share and its sales in small steps, and must end the cycle at the safety stock.</summary>
    [Theory]
    [InlineData(0.002, 0, null, null)]
    [InlineData(0.05, 0, null, null)]
    [InlineData(0.02, 4, null, null)]
    [InlineData(0.02, 4, "A", null)]
    [InlineData(0.02, 4, "A", 5.0)]
    public void SteppingTheStockThroughTimeGivesTheOrderTheWasteAndTheProfit(
        double daily,
        double safetyDays,
        string? supplier,
        double? pack
    )
    {
        const int steps = 200_000;
        PlannedProduct product = PlanOf(
            CashShop with
            {
                DailySpoilage = daily,
                SafetyDays = safetyDays,
                Supplier = supplier,
                SupplierOrderCost = 100,
                OrderMultiple = pack,
                MinCycleDays = supplier is null ? null : 14,
                MaxCycleDays = supplier is null ? null : 14,
            }
        ).Products[0];
        Plan plan = product.Plan!.Value;
        double stepDays = plan.Policy.CycleDays / steps;
        double cycles = 365 / plan.Policy.CycleDays;
        double reserve = (plan.Demand * safetyDays / 365) + (pack / 2 ?? 0);
        (double stock, double lost, double held) = (reserve + plan.OrderQuantity, 0, 0);
        for (int step = 0; step < steps; step++)
        {
            double spoiled = stock * (1 - Math.Pow(1 - daily, stepDays));
            held += stock / steps;
            lost += spoiled;
            stock -= spoiled + (plan.Demand * stepDays / 365);
        }

        Assert.False(product.Orders!.IsWhenNeeded);
        Close(reserve, stock, 0, 1e-5 * plan.OrderQuantity);
        Close(lost * cycles, product.Replenishment!.Spoiled, 1e-4);
        Close(
            (plan.Demand * plan.Policy.Price) - (cycles * (50 + (10 * plan.OrderQuantity))) - (2.5 * held),
            plan.Profit,
            1e-6
        );
    }

    /// <summary>Orders are placed by the rule and spoil only once they are here. Each delivery should find just the safety stock.</summary>
    [Theory]
    [InlineData(3, null)]
    [InlineData(21, null)]
    [InlineData(3, "A")]
    [InlineData(40, "A")]
    public void OrderingByTheRuleThrowsAwayWhatWasSaid(int leadDays, string? supplier)
    {
        const int stepsADay = 200;
        PlannedProduct product = PlanOf(
            CashShop with
            {
                CurrentDemand = 5000,
                DailySpoilage = 0.03,
                SafetyDays = 1,
                LeadDays = leadDays,
                Supplier = supplier,
                SupplierOrderCost = 20,
            }
        ).Products[0];
        (Plan plan, Replenishment advice) = (product.Plan!.Value, product.Replenishment!);
        int review = supplier is null ? 1 : (int)plan.Policy.CycleDays * stepsADay;
        Queue<(int Step, double Units)> due = [];
        (double onHand, double lost) = (plan.Demand / 2, 0);
        for (int step = -730 * stepsADay; step < 1460 * stepsADay; step++)
        {
            onHand += due.TryPeek(out (int Step, double) next) && next.Step == step ? due.Dequeue().Units : 0;
            double position = onHand + due.Sum(order => order.Units);
            double order = advice.OrderUpTo - position ?? (position <= advice.ReorderPoint ? plan.OrderQuantity : 0);
            if (step % review == 0 && order > 0)
            {
                due.Enqueue((step + (leadDays * stepsADay), order));
            }

            double spoiled = Math.Max(0, onHand) * (1 - Math.Pow(0.97, 1.0 / stepsADay));
            lost += step >= 0 ? spoiled / 4 : 0;
            onHand -= spoiled + (plan.Demand / 365 / stepsADay);
        }

        Close(advice.Spoiled, lost, 0.01);
    }

    /// <summary>To first order, spoilage adds θ·c to the holding cost.</summary>
    [Theory]
    [InlineData(1e-7)]
    [InlineData(1e-11)]
    [InlineData(1e-200)]
    public void ARateNearZeroLosesNoDigits(double rate)
    {
        Plan plain = (CashShop with { HoldingRate = 0.25 + rate }).Solve().Plan();
        Scenario scenario = (CashShop with { SpoilageRate = rate }).Build();
        Plan plan = Solver.Solve(scenario).Plan();

        Close(plain.Profit, plan.Profit, 1e-14 + (rate * 1e-2));
        Close(plain.Policy.CycleDays, plan.Policy.CycleDays, 1e-13 + (rate / 10));
        Close(-10 * rate * plan.OrderQuantity / 2, ProfitModel.Evaluate(scenario, plan.Policy).Value().Waste, 1e-6);
        Assert.True(Certificate.ForOptimum(scenario).IsCertified);
    }

    /// <summary>A year on the shelf costs a thousand times what a unit does.</summary>
    [Fact]
    public void TheCheckerSaysWhereItsProofDoesNotReach()
    {
        ScenarioInputs hoard = AtAFixedPrice(order: 1000, holding: 1, demand: 1000) with
        {
            UnitCost = 0.001,
            SpoilageRate = 1,
            MinCycleDays = 730,
        };
        Certificate certificate = Certificate.ForOptimum(hoard.Build());
        Assert.Equal((false, null), (certificate.IsCertified, certificate.ProfitBound));
        Assert.Contains("spoilage", certificate.Reason, StringComparison.Ordinal);
    }

    /// <summary>The step of the proof in <see cref="SpoilageTangent"/> that is arithmetic. Past these, the term in 3ⁿ leads.</summary>
    [Fact]
    public void TheSeriesOfTheConvexityProofHasTheSignsThatItClaims()
    {
        int[] powers = [.. Enumerable.Range(0, 60)];
        Assert.All(powers, n => Assert.True((12 * Fixed(n)) + Shared(n, shift: 3) >= 0, $"a = t²/12, at {n}"));

        BigInteger[] eleventh = [.. powers.Select(n => (11 * Fixed(n)) + Shared(n, shift: 1))];
        Assert.Equal([7, 8, 9, 10], powers.Where(n => eleventh[n] < 0));
        Assert.All(Enumerable.Range(1, 4000).Select(step => step / 200.0), t =>
            Assert.True(
                powers
                    .Take(16)
                    .Sum(n => (double)eleventh[n] * Math.Pow(t, n) / MathNet.Numerics.SpecialFunctions.Factorial(n)) > 0
            )
        );

        // n! times the coefficient of tⁿ in P, for the part without a and the part with it.
        static BigInteger Fixed(int n) =>
            Of(n, 3, 0)
            - Of(n, 2, 3)
            + (2 * Of(n, 2, 2))
            - (3 * Of(n, 2, 1))
            - (3 * Of(n, 2, 0))
            - Of(n, 1, 2)
            + (6 * Of(n, 1, 1))
            + (3 * Of(n, 1, 0))
            - Of(n, 0, 2)
            - (3 * Of(n, 0, 1))
            - Of(n, 0, 0);

        static BigInteger Shared(int n, int shift) =>
            Of(n, 2, shift + 2)
            - (2 * Of(n, 2, shift + 1))
            + (2 * Of(n, 2, shift))
            + Of(n, 1, shift + 1)
            - (4 * Of(n, 1, shift))
            + Of(n, 0, shift + 1)
            + (2 * Of(n, 0, shift));

        // The same for tᵏ·exp(rate·t).
        static BigInteger Of(int n, int rate, int k) =>
            n < k
                ? 0
                : Enumerable
                    .Range(n - k + 1, k)
                    .Aggregate(BigInteger.Pow(rate, n - k), (product, factor) => product * factor);
    }
}
