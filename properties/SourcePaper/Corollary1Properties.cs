using static PaymentFunctional.Paper.Corollary1;
using static PaymentFunctional.Paper.Symbol;

namespace PaymentFunctional.Properties;

/// <summary>Corollary 1: the best price and cycle under advance payment.</summary>
public sealed class Corollary1Properties(ITestOutputHelper output) : ClaimProperties(output)
{
    [Fact]
    public void PriceRisesWithUnitCost() => AssertTrend(Trends, Price.RisesWith(UnitCost));

    [Fact]
    public void PriceRisesWithAdvanceDiscount() => AssertTrend(Trends, Price.RisesWith(AdvanceDiscount));

    [Fact]
    public void PriceRisesWithHoldingCost() => AssertTrend(Trends, Price.RisesWith(HoldingCost));

    [Fact]
    public void PriceFallsWithInterestRate() => AssertTrend(Trends, Price.FallsWith(InterestRate));

    [Fact]
    public void PriceFallsWithPriceSensitivityUnderACondition() =>
        AssertTrend(Trends, Price.FallsWith(PriceSensitivity), jointIf: "bT·λp < 2");

    [Fact]
    public void PriceRisesWithTermUnderACondition() =>
        AssertTrend(
            Trends,
            Price.RisesWith(Term),
            heldIf: "s·(λp − 1) > λ·d1·P",
            jointIf: "2s·(λp − 1) − α1·bT > (2 − bT)·λ·d1·P"
        );

    [Fact]
    public void CycleRisesWithOrderCost() => AssertTrend(Trends, Cycle.RisesWith(OrderCost));

    [Fact]
    public void CycleRisesWithListPrice() => AssertTrend(Trends, Cycle.RisesWith(ListPrice));

    [Fact]
    public void CycleFallsWithHoldingCost() => AssertTrend(Trends, Cycle.FallsWith(HoldingCost));

    [Fact]
    public void CycleFallsWithTermUnderACondition() =>
        AssertTrend(Trends, Cycle.FallsWith(Term), heldIf: "α1 > λ·d1·P", jointIf: "α1 > s·(λp − 1)");
}
