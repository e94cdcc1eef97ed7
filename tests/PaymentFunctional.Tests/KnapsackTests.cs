namespace PaymentFunctional.Tests;

public sealed class KnapsackTests
{
    /// <summary>The best return alone earns 70, and leaves no room for the two that together earn 100.</summary>
    [Fact]
    public void TwoProductsCanBeatTheOneWithTheBestReturn() =>
        Assert.Equal(100, Packed(100, Delivered(0, (70, 60), (50, 50), (50, 50))).Profit);

    [Theory]
    [InlineData(5, 55)]
    [InlineData(15, 50)]
    public void ASupplierMustCoverItsDeliveries(double deliveries, double profit) =>
        Assert.Equal(profit, Packed(100, Delivered(0, (50, 80)), Delivered(deliveries, (60, 80))).Profit);

    /// <summary>Prepayment can bring in more than the stock ties up.</summary>
    [Theory]
    [InlineData(0, 30)]
    [InlineData(10, 30)]
    public void AProductThatTiesUpNothingAlwaysFits(double cap, double profit) =>
        Assert.Equal(profit, Packed(cap, Delivered(0, (10, -50), (20, 0), (99, 70))).Profit);

    /// <summary>Each band is then wider than a product, so the order in which they come decides.</summary>
    [Fact]
    public void ALargeCatalogueIsTakenByItsReturn()
    {
        (double, double)[] products = [.. Enumerable.Range(0, 2000).Select(at => at % 2 == 0 ? (3.0, 2.0) : (2, 1))];
        Assert.Equal(2000, Packed(1000, Delivered(0, products)).Profit);
    }

    private static Schedule Delivered(double yearlyCost, params (double Profit, double Capital)[] products) =>
        new(yearlyCost, 365, Array.ConvertAll(products, one => new Choice(1, 365, 1, 0, one.Profit, one.Capital)));

    private static Draft Packed(double cap, params Schedule[] schedules)
    {
        Scenario any = CashShop.Build();
        Group[] groups = Array.ConvertAll(schedules, schedule => new Group(
            "A",
            schedule.DeliveryCost,
            [],
            Array.ConvertAll(schedule.Choices, _ => any)
        ));
        return new(new Knapsack(groups, cap).Best([new(schedules, 0)]), 0);
    }
}
