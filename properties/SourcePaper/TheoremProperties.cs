using static PaymentFunctional.Paper.Theorems;

namespace PaymentFunctional.Properties;

public sealed class TheoremProperties(ITestOutputHelper output) : ClaimProperties(output)
{
    [Fact]
    public void Theorem1GivesTheBestAdvancePriceAndCycleWhereTheyPay() => AssertHoldsOnlyIf("bT < 1", Theorem1);

    [Fact]
    public void Theorem2sPositiveRootIsNeverTheBestAdvanceTerm() => AssertNeverHolds(Theorem2);

    [Fact]
    public void Theorem2HoldsOfZeroOrANegativeRoot() => AssertHolds(Theorem2Corrected);

    [Fact]
    public void Theorem3GivesTheBestCreditPriceAndCycleWhereTheyPay() => AssertHoldsOnlyIf("bT < 1", Theorem3);

    [Fact]
    public void Theorem4GivesTheBestCreditTermWhereCreditCostsSomething() => AssertHoldsOnlyIf("r + d2 > 0", Theorem4);
}
