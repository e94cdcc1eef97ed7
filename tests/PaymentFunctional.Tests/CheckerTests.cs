namespace PaymentFunctional.Tests;

/// <summary>The parts of a proof, at the edges that a good hint never reaches.</summary>
public sealed class CheckerTests
{
    private static ScenarioInputs OnCash => PaperInputs with { AllowedPaymentDays = [0] };

    [Fact]
    public void ALineThatMayBeFlatOrZeroRulesNoYearOut()
    {
        Interval years = new(0, 4);
        Assert.Equal(years, new Line(0, 0).WhereNotNegative(years));
        Assert.Equal(years, new Line(1, new(-1, 1)).WhereNotNegative(years));
        Assert.Null(new Line(-1, 0).WhereNotNegative(years));
        Close(2, new Line(-2, 1).WhereNotNegative(years)?.Lo, 1e-14);
        Close(2, new Line(2, -1).WhereNotNegative(years)?.Hi, 1e-14);
    }

    [Fact]
    public void ThereIsNoTangentWhereNothingIsKept()
    {
        EnclosedCurve curve = new(default, default, Scale: 1, DefaultRisk: 0, Interest: new(0, 1));
        Assert.NotNull(curve.TangentOfLogKept(0.5));
        Assert.Null(curve.TangentOfLogKept(2));
        Assert.Null((curve with { Scale = 0 }).TangentOfLogKept(0.5));
    }

    /// <summary>Weights that ignore every cost give the greatest revenue, K/(λ·e).</summary>
    [Fact]
    public void AWeightOfZeroLeavesItsCostOut() => Close(6000 / Math.E, BoundBy(OnCash, new(0, 0, 0, 0, 1, 0)), 1e-13);

    [Fact]
    public void WeightsThatSumToAboutOneStillProveABound()
    {
        ScenarioInputs boxed = OnCash with
        {
            MaxPrice = 40,
            MinCycleDays = 1,
            MaxCycleDays = 999,
            MinOrderQuantity = 1,
            MaxOrderQuantity = 999,
        };
        Assert.True(double.IsFinite(BoundBy(boxed, new(0, 0.5, 0, 0, 0.5, 0))));

        // A sum just over 1 is enclosed from 1 up, and one just under it up to 1, so both have a sure direction.
        Assert.True(double.IsFinite(BoundBy(boxed, new(0, 0.5, 0, 0, 1, 1e-20))));
        Assert.True(double.IsFinite(BoundBy(boxed, new(0, 0.5, 0, 0, 1, -1e-20))));
    }

    [Fact]
    public void AnAdvisorThatNeverStopsCuttingIsCutShort()
    {
        int pieces = 0;
        Advisor endless = new(
            (_, _) =>
            {
                pieces++;
                return null;
            }
        )
        {
            Cuts = (_, piece) => piece.Packs.Min < 60_000 ? new(IsOfPrice: false, piece.Packs.Min) : null,
        };
        Assert.Equal(double.PositiveInfinity, new BoundChecker(OnCash.Build()).Bound(endless));
        Assert.Equal(50_001, pieces);
    }

    [Fact]
    public void TheGapIsFromThePolicyToTheBound()
    {
        Policy cash = OnCash.Solve().Plan().Policy;
        Close(1253.0424 - 1249.91, Certificate.ForPolicy(PaperInputs.Build(), cash).Value().Gap, 1e-3);

        ScenarioInputs endless = PaperInputs with { InterestRate = 0, DefaultRisk = 0 };
        Assert.Null(Certificate.ForPolicy(endless.Build(), cash).Value().Gap);
    }

    /// <summary>
    /// At break-even τ = 1, so λp = 2 + λc/m, and each of holding and ordering takes m/λ of a unit's price.
    /// </summary>
    [Theory]
    [InlineData(0)]
    [InlineData(0.25)]
    public void OnlyAProductThatBreaksEvenHasTheToleranceOfItsRevenue(double tax)
    {
        double kept = 1 / (1 + tax);
        double price = (2 / 0.05) + (10 / kept);
        double demand = 30 * 2 * 0.05 * 0.05 / (2 * kept * kept);
        ScenarioInputs even = OnCash with { IncludedTaxRate = tax, MarketSize = demand * Math.Exp(0.05 * price) };
        Close(demand * price * kept, RevenueOf(even), 1e-8);
        Assert.True(Certificate.ForOptimum(even.Build()).IsCertified);
        Assert.Equal(0, RevenueOf(even with { MarketSize = 0.999 * even.MarketSize }));

        static double RevenueOf(ScenarioInputs inputs)
        {
            Hints hints = new(inputs.Build());
            new BoundChecker(inputs.Build()).Bound(hints);
            return hints.BreakEvenRevenue;
        }
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(30, 2)]
    [InlineData(999, 3)]
    public void AHintHasATangentAtItsBestTermAndOnEachSideThatIsAllowed(double longest, int tangents)
    {
        Scenario scenario = (PaperInputs with { MaxCreditDays = longest }).Build();
        Hint hint = new Hints(scenario).For(TermRange.Whole(scenario, Regime.Credit), Piece.Whole(scenario, 0));
        Assert.Equal(tangents, hint.Tangents.Count);
    }

    [Fact]
    public void APieceThatCannotHoldTheBestIsNotCut()
    {
        Scenario scenario = (PaperInputs with { PriceStep = 0.01 }).Build();
        Hints hints = new(scenario);
        Assert.Null(hints.CutFor(TermRange.Only(0), Piece.Whole(scenario, 0)));
        Assert.NotNull(hints.CutFor(TermRange.Whole(scenario, Regime.Credit), Piece.Whole(scenario, 0)));
    }

    private static double BoundBy(ScenarioInputs inputs, Tangent tangent) =>
        new BoundChecker(inputs.Build()).Bound(new Advisor((_, _) => new(0, [tangent])));
}
