namespace PaymentFunctional.Tests;

public sealed class AuditTests
{
    [Fact]
    public void AssumptionsShowBothSides()
    {
        Assert.Equal(
            [
                ("holding_covers_interest", 2, 0.6, true),
                ("advance_lowers_demand", 0.0153, 0.15, false),
                ("credit_outweighs_default", 0.2153, 0.125, true),
                ("discount_below_100", 0.1, 1, true),
                ("theorem_1", 1.01, 0.025, true),
                ("theorem_2", 0.002, -0.012392, true),
                ("theorem_4", 2.709, 2.6683, true),
            ],
            At(PaperInputs, -365)
        );
        Assert.Contains(("theorem_3", 0.872497, 0.025, true), At(PaperInputs, 365));
        Assert.Equal(
            ["theorem_1", "theorem_3"],
            At(PaperInputs with { InterestRate = null, AdvanceSensitivity = null, CreditSensitivity = null }, 0)
                .Select(row => row.Name)
        );

        static (string Name, double, double, bool)[] At(ScenarioInputs inputs, double days) =>
            [
                .. Assumption
                    .At(inputs.Build(), new(days, 30, 365))
                    .Value()
                    .Select(one => (one.Name, Math.Round(one.Left, 6), Math.Round(one.Right, 6), one.Holds)),
            ];
    }

    [Fact]
    public void TheBestOfALosingRegimeOrAPolicyOutsideTheLimitsIsRefused()
    {
        Certificate advance = Certificate
            .ForPolicy(PaperInputs.Build(), Solver.BestIn(PaperInputs.Build(), Regime.Advance).Plan().Policy)
            .Value();
        Assert.False(advance.IsCertified);
        Close(1253.0423947829331, advance.ProfitBound, 1e-12);

        Certificate outside = Certificate
            .ForPolicy((PaperInputs with { AllowedPaymentDays = [0] }).Build(), PaperInputs.Solve().Plan().Policy)
            .Value();
        Assert.Equal((false, 1249.91), (outside.IsCertified, Math.Round(outside.ProfitBound ?? 0, 4)));
        Assert.NotEmpty(Certificate.ForPolicy(PaperInputs.Build(), new(0, -1, 1)).Errors());
    }

    /// <summary>A price off by a share e loses (λp·e)²/2 of the margin, and λp is 1.576.</summary>
    [Theory]
    [InlineData(2.7e-5, true)]
    [InlineData(3.0e-5, false)]
    public void TheToleranceIsABillionthOfTheMargin(double off, bool certified)
    {
        Policy best = PaperInputs.Solve().Plan().Policy;
        Assert.Equal(
            certified,
            Certificate.ForPolicy(PaperInputs.Build(), best with { Price = best.Price * (1 + off) }).Value().IsCertified
        );
    }

    [Fact]
    public void AnOpenEndHasABoundOnlyIfItsProfitIsFinite()
    {
        Certificate endless = Certificate.ForOptimum((PaperInputs with { InterestRate = 0, DefaultRisk = 0 }).Build());
        Assert.Equal((false, null), (endless.IsCertified, endless.ProfitBound));

        ScenarioInputs open = PaperInputs with { AdvanceSensitivity = 0.01 };
        Assert.False(Certificate.ForOptimum(open.Build()).IsCertified);
        Close(
            (open with { AdvanceDiscount = 0, MaxAdvanceDays = 3650 }).Solve().Plan().Profit,
            Certificate.ForOptimum(open.Build()).ProfitBound,
            1e-12
        );
    }

    [Fact]
    public void ABoundThatIsTooLowOrProvesNothingIsNeitherRepairedNorShown()
    {
        Scenario scenario = PaperInputs.Build();
        Solution best = Solver.SolutionOf(scenario);
        Assert.All([double.NegativeInfinity, 1253, 1e29, double.NaN], bound =>
        {
            Certificate certificate = Certificate.WithPolicy(scenario, best, PaperInputs.Solve().Plan().Policy, bound);
            Assert.Equal((false, null), (certificate.IsCertified, certificate.ProfitBound));
        });
    }

    [Theory]
    [InlineData(0, 0, true)]
    [InlineData(1e-7, 1000, true)]
    [InlineData(1e-7, 0, false)]
    [InlineData(1e-5, 1000, false)]
    [InlineData(double.NegativeInfinity, 0, false)]
    public void UnprofitableNeedsABoundOfZeroOrOfABreakEvensRounding(double bound, double revenue, bool certified)
    {
        Solution losing = Solver.SolutionOf((PaperInputs with { MarketSize = 0.5 }).Build());
        Assert.Equal(certified, Certificate.WithoutPolicy(losing, bound, revenue).IsCertified);
    }

    [Fact]
    public void ATermAtWhichNothingIsKeptIsBoundedByZeroWithoutAHint() =>
        Assert.Equal(
            0,
            new BoundChecker((PaperInputs with { AllowedPaymentDays = [20_000] }).Build()).Bound(
                new Advisor((_, _) => null)
            )
        );

    [Fact]
    public void WithoutATangentNothingIsProved()
    {
        BoundChecker checker = new((PaperInputs with { AllowedPaymentDays = [30] }).Build());
        Assert.All(
            [
                [],
                [new(30, 0, 0, 0, 0, 0)],
                [new(30, -0.5, 0, 0, 1, 0)],
                [new(-30, 0.5, 0, 0, 1, 0)],
                [new(20_000, 0.5, 0, 0, 1, 0)],
            ],
            (Tangent[] tangents) =>
                Assert.Equal(double.PositiveInfinity, checker.Bound(new Advisor((_, _) => new(30, tangents))))
        );

        // Weights that ignore holding and ordering give the profit without them, (K/λ)·exp(−1 − λc).
        Close(
            6000 * Math.Exp(-1.5),
            new BoundChecker((PaperInputs with { AllowedPaymentDays = [0] }).Build()).Bound(
                new Advisor((_, _) => new(0, [new(0, 0.5, 0, 0, 1, 0)]))
            ),
            1e-13
        );
    }

    /// <summary>
    /// The constants are e and ln 2 to 17 digits; neither is a double, so each must lie strictly inside.
    /// </summary>
    [Fact]
    public void ExpAndLogAreWidenedByTwiceTheTrustedError()
    {
        Assert.Equal(
            new(2.7182818284590451 - (4 * Math.ScaleB(1, -51)), 2.7182818284590451 + (4 * Math.ScaleB(1, -51))),
            Interval.Exp(1)
        );
        Assert.Equal(
            new(0.69314718055994529 - (4 * Math.ScaleB(1, -53)), 0.69314718055994529 + (4 * Math.ScaleB(1, -53))),
            Interval.Log(2)
        );
    }

    [Fact]
    public void AProductThatUnderflowsIsStillEnclosed() =>
        Assert.Equal(new(-double.Epsilon, double.Epsilon), (Interval)1e-200 * 1e-200);

    [Fact]
    public void ExactOperationsStayExact()
    {
        Assert.Equal(new(3.5, 3.5), (Interval)1.25 + 2.25);
        Assert.Equal(new(-6, 8), new Interval(-1.5, 2) * 4);
        Assert.Equal(0, 0 * new Interval(double.NegativeInfinity, double.PositiveInfinity));
        Assert.Equal(new(double.NegativeInfinity, double.PositiveInfinity), 1 / new Interval(0, 1));
    }
}
