using PaymentFunctional.Paper;

namespace PaymentFunctional.Properties;

public sealed class ContinuityAtZeroProperties(ITestOutputHelper output) : ClaimProperties(output)
{
    [Fact]
    public void Equation7MeetsEquation12FromBelow() => AssertHolds(Theorems.ContinuityFromBelow);

    [Fact]
    public void Equation11MeetsEquation12FromAbove() => AssertHolds(Theorems.ContinuityFromAbove);
}
