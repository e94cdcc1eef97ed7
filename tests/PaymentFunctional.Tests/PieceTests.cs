namespace PaymentFunctional.Tests;

/// <summary>A certificate covers every step only if the steps are counted and cut rightly.</summary>
public sealed class PieceTests
{
    private static Piece Some => new(0, Prices: new(2, 8), Packs: new(3, 9));

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, true)]
    [InlineData(2.5, false)]
    [InlineData(7, true)]
    [InlineData(8, false)]
    public void APieceIsCutOnlyBetweenTwoOfItsSteps(double below, bool isCut) =>
        Assert.Equal(isCut, Some.Split(new(IsOfPrice: true, below)).HasValue);

    [Fact]
    public void TwoPartsHoldEveryStepOnce()
    {
        Assert.Equal((Some with { Prices = new(2, 5) }, Some with { Prices = new(6, 8) }), Some.Split(new(true, 5)));
        Assert.Equal((Some with { Packs = new(3, 5) }, Some with { Packs = new(6, 9) }), Some.Split(new(false, 5)));
    }

    [Theory]
    [InlineData(1, 0.99, 0.5, 0.99)]
    [InlineData(1, 0, 0.2, 1)]
    [InlineData(0.1, 0, 0.31, 0.3)]
    [InlineData(1e-15, 0, 3.1e-15, 3e-15)]
    public void TheNearestStepIsAboveZeroAndHasItsOwnDigits(double size, double offset, double value, double nearest) =>
        Assert.Equal(nearest, new Steps(size, offset).Nearest(value));

    /// <summary>In doubles, 1.1 × 19 is 20.900000000000002.</summary>
    [Theory]
    [InlineData(19, 0.1, 20.9)]
    [InlineData(Math.PI, 0, Math.PI)]
    [InlineData(1e-40, 1, 2e-40)]
    [InlineData(1e40, 1, 2e40)]
    public void ABandEndsWhereAPersonWouldWriteIt(double price, double change, double highest) =>
        Assert.Equal(highest, Limits.Of(new() { CurrentPrice = price, MaxPriceChange = change }).PriceBand.Max);

    [Fact]
    public void APriceAndAnOrderOnStepsAreExactlyThere() => Assert.All(Enumerable.Range(1, 40), cents =>
        {
            Plan plan = (CashShop with { PriceStep = cents / 100.0, OrderMultiple = cents }).Solve().Plan();
            Assert.Equal((Math.Round(plan.Policy.Price, 2), 0), (plan.NetPrice, plan.OrderQuantity % cents));
        });

    /// <summary>The economic order is 200, and 210 is cheaper than 180.</summary>
    [Fact]
    public void TodaysOrderIsTheCheaperPackOnEitherSide() =>
        Assert.Equal(210, CheapestSupply.Of((CashShop with { OrderMultiple = 30 }).Build(), 1000).Order);
}
