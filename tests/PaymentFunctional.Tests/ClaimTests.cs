using PaymentFunctional.Paper;

namespace PaymentFunctional.Tests;

public sealed class ClaimTests
{
    [Fact]
    public void TheVerdictsAreThoseOfTheErrata()
    {
        ILookup<Verdict, string> verdicts = SourcePaper.Claims.ToLookup(
            claim => claim.Judge().Verdict,
            claim => claim.Id
        );
        Assert.Equal(
            [
                "example-lambda",
                "example-assumption",
                "table-3-discount",
                "table-4-credit-cycle",
                "theorem-2",
                "theorem-2-special-case",
            ],
            verdicts[Verdict.Refuted]
        );
        Assert.Equal(
            [
                "table-2-advance",
                "table-2-advance-price",
                "table-3-advance-price",
                "table-5-advance",
                "table-5-advance-price",
                "theorem-1",
                "theorem-3",
                "theorem-4",
                "P1-lambda-joint",
                "P1-L-held",
                "P1-L-joint",
                "T1-L-held",
                "T1-L-joint",
                "P2-L-joint",
                "P2-lambda-joint",
                "T2-L-joint",
            ],
            verdicts[Verdict.HoldsIf]
        );
    }

    [Fact]
    public void AWrongConditionLeavesAClaimRefuted()
    {
        Claim claim = Corollary2.Trends[^1].Joint;
        Assert.Equal(
            Verdict.Refuted,
            (claim with { Correction = new("L < 9", @case => @case.Policy.PaymentYears < 9) }).Judge().Verdict
        );
    }
}
