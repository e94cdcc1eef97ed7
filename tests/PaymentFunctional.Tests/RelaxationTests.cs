namespace PaymentFunctional.Tests;

/// <summary>Hints that would make a plan's bound unsound, and that random ones rarely hit on.</summary>
public sealed class RelaxationTests
{
    /// <summary>At this price and cycle the mean order is 150, which no whole number of packs gives.</summary>
    [Fact]
    public void OnAScheduleNoCutMayLoseTheOrdersBetweenTwoPacks()
    {
        Scenario product = (
            CashShop with
            {
                CurrentPrice = 20,
                MaxPriceChange = 0,
                MinCycleDays = 55,
                MaxCycleDays = 55,
                OrderMultiple = 100,
                Supplier = "A",
                SupplierOrderCost = 0,
            }
        ).Build();
        Relaxation relaxed = new(product) { IsScheduled = true };
        double profit = Planner.Plan([product]).Value().Best.Profit;

        double bound = new BoundChecker(relaxed).Bound(
            TermRange.Only(0),
            new Advisor(new(IsOfPrice: false, 1), new RelaxedHints(relaxed).For)
        );

        Assert.True(profit > 0);
        Assert.InRange(bound, profit, 1.1 * profit);
    }

    /// <summary>This tangent leaves out all costs, which is safe only while none is negative. Credit for 73 days is worth the goods at a rate of 5.</summary>
    [Theory]
    [InlineData(4, true)]
    [InlineData(6, false)]
    public void ARateAtWhichBuyingPaysIsRefused(double capitalRate, bool isBounded)
    {
        Scenario product = (CashShop with { InterestRate = 0, SupplierPaymentTerms = PaymentTerms.Net(73) }).Build();
        Hint ofRevenue = new(0, [new(Days: 0, Purchasing: 0, Holding: 0, Ordering: 0, Profit: 1, Balance: 0)]);

        double bound = new BoundChecker(new Relaxation(product) { CapitalRate = capitalRate }).Bound(
            TermRange.Only(0),
            new Advisor(null, (_, _) => ofRevenue)
        );

        Assert.Equal(isBounded, double.IsFinite(bound));
    }

    private sealed class Advisor(Cut? cut, Func<TermRange, Piece, Hint> hint) : IAdvisor
    {
        public Cut? CutFor(TermRange range, Piece piece) => cut;

        public Hint? For(TermRange range, Piece piece) => hint(range, piece);
    }
}
