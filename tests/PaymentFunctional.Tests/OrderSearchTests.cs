namespace PaymentFunctional.Tests;

public sealed class OrderSearchTests
{
    private const double Rate = 0.5;

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(37)]
    [InlineData(1e9)]
    public void TheLeastLossOverCountsIsFound(double best)
    {
        OrderSearch search = new(Rate, mayDrop: false);
        search.OverCounts((from, to) => LosingLeastAt(best, from, to));

        Assert.Equal(best, search.Best.CycleDays);
        Assert.Equal(double.NegativeInfinity, search.Unsearched);
    }

    [Fact]
    public void AProductThatMayBeDroppedIsNotStockedAtALoss()
    {
        OrderSearch search = new(Rate, mayDrop: true);
        search.OverCounts((from, to) => LosingLeastAt(3, from, to));

        Assert.False(search.Best.IsStocked);
    }

    [Fact]
    public void ABoundThatNeverClosesEndsTheSearchAndIsReported()
    {
        OrderSearch search = new(Rate, mayDrop: true);
        search.OverCounts(
            (from, to) => new(Price: 2, from, Demand: 5, Tier: 0, Profit: from == to ? 10 : 11, Capital: 0)
        );

        Assert.Equal((10, 11), (search.Best.Profit, search.Unsearched));
    }

    private static Choice LosingLeastAt(double best, double from, double to)
    {
        double profit = -1 - Math.Abs(Math.Log(Math.Clamp(best, from, to) / best));
        return new(Price: 2, from, Demand: 5, Tier: 0, profit, Capital: 4);
    }
}
