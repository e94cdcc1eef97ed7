using MathNet.Numerics.Distributions;
using static PaymentFunctional.Tests.PlanTests;
using static PaymentFunctional.Tests.SupplyTests;

namespace PaymentFunctional.Tests;

/// <summary>Years of random sales, with orders placed as advised.</summary>
public sealed class ServiceLevelTests
{
    [Theory]
    [InlineData(null, null, 0.9)]
    [InlineData(null, null, 0.98)]
    [InlineData("A", null, 0.9)]
    [InlineData("A", null, 0.75)]
    [InlineData("A", 500.0, 0.9)]
    [InlineData("A", 20_000.0, 0.9)]
    public void OrderingAsAdvisedMeetsTheServiceLevel(string? supplier, double? pack, double level)
    {
        PlannedProduct product = PlanOf(
            Textbook with
            {
                Supplier = supplier,
                SupplierOrderCost = 300,
                OrderCost = 100,
                OrderMultiple = pack,
                ServiceLevel = level,
            }
        ).Products[0];
        Assert.Equal(pack > 1000, product.Orders!.IsWhenNeeded);
        Assert.InRange(SimulatedService(product, pack), level - 0.02, pack is null ? level + 0.02 : 1);
    }

    /// <summary>The share of deliveries that find stock left, with a hundred independent sales a day.</summary>
    private static double SimulatedService(PlannedProduct product, double? pack)
    {
        const int stepsADay = 100;
        Random random = new(7);
        Plan plan = product.Plan!.Value;
        Replenishment advice = product.Replenishment!;
        double mean = 2500.0 / 7 / stepsADay;
        double deviation = 500 / Math.Sqrt(7.0 * stepsADay);
        int review = (advice.OrderUpTo is null ? product.DeliveryDays : (int)plan.Policy.CycleDays) * stepsADay ?? 1;
        Queue<(int Step, double Units)> due = [];
        (double onHand, double onOrder, int deliveries, int inTime) = (20_000, 0, 0, 0);
        for (int step = 0; deliveries < 2500; step++)
        {
            if (due.TryPeek(out (int Step, double Units) next) && next.Step == step)
            {
                deliveries++;
                inTime += onHand >= 0 ? 1 : 0;
                onHand += due.Dequeue().Units;
                onOrder -= next.Units;
            }

            double order =
                advice.OrderUpTo - onHand - onOrder
                ?? (onHand + onOrder <= advice.ReorderPoint ? plan.OrderQuantity : 0);
            if (step % review == 0 && order > 0)
            {
                double placed = pack is { } size ? Math.Ceiling(order / size) * size : order;
                due.Enqueue((step + (14 * stepsADay), placed));
                onOrder += placed;
            }

            onHand -= Normal.Sample(random, mean, deviation);
        }

        return (double)inTime / deliveries;
    }
}
