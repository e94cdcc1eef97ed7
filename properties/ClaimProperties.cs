namespace PaymentFunctional.Properties;

/// <summary>One property for each of the paper's general claims, from the declarations that the paper command uses.</summary>
public sealed class ClaimProperties(ITestOutputHelper output)
{
    /// <summary>The claims that do not follow from the paper's equations. Every other one must hold in every case.</summary>
    private static readonly string[] Conditional =
    [
        "P1-lambda-joint",
        "P1-L-held",
        "P1-L-joint",
        "T1-L-held",
        "T1-L-joint",
        "P2-L-joint",
        "P2-lambda-joint",
        "T2-L-joint",
        "theorem-1",
        "theorem-3",
        "theorem-4",
    ];

    public static TheoryData<string> TrueClaims =>
        [
            .. SourcePaper
                .Claims.Where(claim => claim.Over is not null)
                .Select(claim => claim.Id)
                .Except([.. Conditional, "theorem-2"]),
        ];

    public static TheoryData<string> ConditionalClaims => [.. Conditional];

    [Theory]
    [MemberData(nameof(TrueClaims))]
    public void ATrueClaimHoldsOverTheWholeRange(string id) =>
        Run(id, ["holds"], (_, seen, _) => Assert.True(seen.Holds, seen.Evidence.ToString(null)));

    [Theory]
    [MemberData(nameof(ConditionalClaims))]
    public void AFalseClaimFailsAtItsPinnedCounterexample(string id)
    {
        Claim claim = Named(id);
        ClaimCase pinned = Assert.Single(claim.Cases);
        Assert.False(claim.Observe(pinned)?.Holds);
        Assert.False(claim.Correction?.IsMet(pinned));
    }

    [Theory]
    [MemberData(nameof(ConditionalClaims))]
    public void AFalseClaimHoldsExactlyUnderItsCondition(string id) =>
        Run(id, ["holds", "fails"], (claim, seen, @case) =>
            Assert.NotEqual(!seen.Holds, claim.Correction!.IsMet(@case))
        );

    [Fact]
    public void TheBestAdvanceTermIsNeverThePositiveRootOfTheorem2() =>
        Run("theorem-2", ["fails"], (_, seen, _) => Assert.False(seen.Holds));

    [Fact]
    public void AStarvedPropertyFails() =>
        Assert.Contains(
            "Starved of 'Credit'",
            Assert
                .ThrowsAny<Exception>(() => Census.Run(output, Sample.Of(Families.Retail), 10, ["Credit"], _ => "Cash"))
                .Message,
            StringComparison.Ordinal
        );

    private static Claim Named(string id) => SourcePaper.Claims.Single(claim => claim.Id == id);

    /// <summary>The paper's own setting: both regimes, no limits. One product in ten has neither interest nor default risk.</summary>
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

    private void Run(string id, string[] needed, Action<Claim, Observation, ClaimCase> check)
    {
        Claim claim = Named(id);
        Census.Run(output, Sample.Of(Unlimited), 600, needed, sample =>
        {
            ClaimCase @case = new(sample.Inputs, sample.AnyPolicy(new(sample.Seed), claim.Over!.Value));
            if (claim.Observe(@case) is not { } seen)
            {
                return Census.Skipped;
            }

            check(claim, seen, @case);
            return seen.Holds ? "holds" : "fails";
        });
    }
}
