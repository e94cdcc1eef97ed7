using PaymentFunctional.Paper;

namespace PaymentFunctional.Properties;

/// <summary>Tries a claim of the source paper on random products, as the paper command declares it.</summary>
public abstract class ClaimProperties(ITestOutputHelper output)
{
    private protected void AssertHolds(Claim claim) =>
        Run(claim, ["holds"], (seen, _) => Assert.True(seen.Holds, seen.Evidence.ToString(null)));

    private protected void AssertNeverHolds(Claim claim) =>
        Run(claim, ["fails"], (seen, _) => Assert.False(seen.Holds));

    /// <summary>It fails at its pinned counterexample, and elsewhere exactly where its condition is not met.</summary>
    private protected void AssertHoldsOnlyIf(string condition, Claim claim)
    {
        ClaimCase pinned = Assert.Single(claim.Cases);
        Assert.Equal(
            (condition, false, false),
            (claim.Correction?.Condition, claim.Observe(pinned)?.Holds, claim.Correction?.IsMet(pinned))
        );
        Run(claim, ["holds", "fails"], (seen, @case) => Assert.NotEqual(!seen.Holds, claim.Correction!.IsMet(@case)));
    }

    /// <summary>A statement of a corollary, under both readings. One without a condition must always hold.</summary>
    private protected void AssertTrend(
        IReadOnlyList<Trend> corollary,
        Trend statement,
        string? heldIf = null,
        string? jointIf = null
    )
    {
        Trend trend = corollary.Single(one => one.ToString() == statement.ToString());
        foreach ((Claim claim, string? condition) in new[] { (trend.Held, heldIf), (trend.Joint, jointIf) })
        {
            if (condition is null)
            {
                AssertHolds(claim);
            }
            else
            {
                AssertHoldsOnlyIf(condition, claim);
            }
        }
    }

    /// <summary>
    /// The paper's own setting: both regimes, no limits. One product in ten has neither interest nor default risk.
    /// </summary>
    private static ScenarioInputs Unlimited(Random random)
    {
        ScenarioInputs given = random.OneOf(Families.Retail, Families.Thin, Families.Wide, Families.Zeros)(random);
        double costly = random.Next(10) == 0 ? 0 : 1;
        return given with
        {
            MaxAdvanceDays = null,
            MaxCreditDays = null,
            AdvanceSensitivity = given.AdvanceSensitivity ?? 0,
            CreditSensitivity = given.CreditSensitivity ?? 0,
            InterestRate = costly * given.InterestRate,
            DefaultRisk = costly * given.DefaultRisk,
        };
    }

    private void Run(Claim claim, string[] needed, Action<Observation, ClaimCase> check) =>
        Census.Run(output, Sample.Of(Unlimited), 600, needed, sample =>
        {
            ClaimCase @case = new(sample.Inputs, sample.AnyPolicy(new(sample.Seed), claim.Over!.Value));
            if (claim.Observe(@case) is not { } seen)
            {
                return Census.Skipped;
            }

            check(seen, @case);
            return seen.Holds ? "holds" : "fails";
        });
}
