using static PaymentFunctional.Paper.Corollary2;
using static PaymentFunctional.Paper.Symbol;

namespace PaymentFunctional.Properties;

/// <summary>Corollary 2: the best price and cycle under credit.</summary>
public sealed class Corollary2Properties(ITestOutputHelper output) : ClaimProperties(output)
{
    [Fact]
    public void PriceRisesWithUnitCost() => AssertTrend(Trends, Price.RisesWith(UnitCost));

    [Fact]
    public void PriceRisesWithDefaultRisk() => AssertTrend(Trends, Price.RisesWith(DefaultRisk));

    [Fact]
    public void PriceRisesWithHoldingCost() => AssertTrend(Trends, Price.RisesWith(HoldingCost));

    [Fact]
    public void PriceRisesWithInterestRate() => AssertTrend(Trends, Price.RisesWith(InterestRate));

    [Fact]
    public void PriceRisesWithTermUnderACondition() =>
        AssertTrend(Trends, Price.RisesWith(Term), jointIf: "2s·(λp − 1) > α2·bT");

    [Fact]
    public void PriceFallsWithPriceSensitivityUnderACondition() =>
        AssertTrend(Trends, Price.FallsWith(PriceSensitivity), jointIf: "bT·λp < 2");

    [Fact]
    public void CycleRisesWithOrderCost() => AssertTrend(Trends, Cycle.RisesWith(OrderCost));

    [Fact]
    public void CycleRisesWithListPrice() => AssertTrend(Trends, Cycle.RisesWith(ListPrice));

    [Fact]
    public void CycleFallsWithHoldingCost() => AssertTrend(Trends, Cycle.FallsWith(HoldingCost));

    [Fact]
    public void CycleFallsWithTermUnderACondition() =>
        AssertTrend(Trends, Cycle.FallsWith(Term), jointIf: "α2 > s·(λp − 1)");
}
