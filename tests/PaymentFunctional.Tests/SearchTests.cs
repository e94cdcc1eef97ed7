namespace PaymentFunctional.Tests;

/// <summary>A bracket would hide a wrong step behind a right answer, so the steps are tested by themselves.</summary>
public sealed class SearchTests
{
    [Theory]
    [InlineData(1, -3, 0.25)]
    [InlineData(1, -99, 0.5)]
    [InlineData(-99, 1, 0.5)]
    public void TheFirstStepIsTheSecantsUnlessItHugsAnEnd(double fa, double fb, double share) =>
        Assert.Equal(share, Chandrupatla.First(fa, fb));

    /// <summary>
    /// The curve x = 70 + 10·f + bend·f² has its root at 70, and turns between f = −4 and 6 unless −10/12 &lt; bend
    /// &lt; 10/8.
    /// </summary>
    [Theory]
    [InlineData(0, true)]
    [InlineData(1.2, true)]
    [InlineData(1.3, false)]
    [InlineData(-0.8, true)]
    [InlineData(-0.9, false)]
    public void AnInverseQuadraticIsSolvedInOneStepWhileItIsMonotone(double bend, bool monotone)
    {
        double share = Chandrupatla.Next(At(1), At(-4), At(6));
        Close(monotone ? 70 : (At(1).X + At(-4).X) / 2, At(1).X + (share * (At(-4).X - At(1).X)), 1e-14);

        (double X, double F) At(double f) => (70 + (10 * f) + (bend * f * f), f);
    }

    [Fact]
    public void OfAClosedBracketsEndsTheOneThatPaysWinsAndThenTheFlatter()
    {
        TermPoint flat = new() { Margin = 1, Slope = -0.1 };
        TermPoint steep = flat with { Slope = 2 };
        TermPoint losing = new() { Margin = 0, Slope = 0.01 };
        Assert.Equal((flat, flat), (RangeSearch.Better(flat, steep), RangeSearch.Better(steep, flat)));
        Assert.Equal((steep, steep), (RangeSearch.Better(steep, losing), RangeSearch.Better(losing, steep)));
    }

    /// <summary>Each limit that an answer touches costs another solve when binding limits are listed.</summary>
    [Fact]
    public void AnAnswerTouchesOnlyTheLimitsThatItRestsOn()
    {
        Assert.Equal(LimitSet.None, PaperInputs.Build().PresentLimits);
        Assert.Equal(
            LimitSet.MaxPrice,
            Solver
                .SolutionOf((PaperInputs with { MaxPrice = 30, MaxDemand = 999, MaxCreditDays = 999 }).Build())
                .Touched
        );
        Assert.Equal(
            LimitSet.MaxCreditDays,
            Solver.SolutionOf((PaperInputs with { MaxCreditDays = 30, MaxAdvanceDays = 365 }).Build()).Touched
        );
    }

    /// <summary>The general solver would hide a broken Newton step behind a right answer.</summary>
    [Fact]
    public void OrdinaryProductsAreSettledOnVectors()
    {
        Scenario[] scenarios =
        [
            .. ReferenceRow.Optima.Where(row => row.Family is "retail" or "thin").Select(row => row.Inputs.Build()),
        ];
        Assert.All(scenarios.Chunk(50), block =>
            Assert.Equal(0, VectorSolver<Lanes>.Solve(block, new Solution[block.Length]))
        );
    }

    [Fact]
    public void OtherLimitsAndExtremeScalesGoToTheGeneralSolver() =>
        Assert.All(
            [
                Input.MaxPrice,
                Input.MarketSize,
                Input.InterestRate,
                Input.AdvanceSensitivity,
                Input.CreditSensitivity,
                Input.DefaultRisk,
            ],
            input =>
                Assert.Equal(
                    1,
                    VectorSolver<Lanes>.Solve(
                        [
                            PaperInputs.Build(),
                            (PaperInputs with { MaxAdvanceDays = 30, MaxCreditDays = 30 }).With(input, 1e-31).Build(),
                        ],
                        new Solution[2]
                    )
                )
        );
}
