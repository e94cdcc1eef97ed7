namespace PaymentFunctional.Tests;

/// <summary>How peaks are compared, and what an answer looks like at a limit.</summary>
public sealed class PeakTests
{
    [Theory]
    [InlineData(10, 1000, true)]
    [InlineData(10, 999.99999999999, true)]
    [InlineData(10, 999.9999, false)]
    [InlineData(-30, 1000, false)]
    [InlineData(60, 1000, false)]
    [InlineData(60, 1000.00000000001, false)]
    [InlineData(60, 1000.0001, true)]
    public void WithinRoundingTheShorterTermWins(double days, double profit, bool wins) =>
        Assert.Equal(wins ? days : 30, At(30, 1000).Or(At(days, profit)).Plan.Policy.PaymentDays);

    [Fact]
    public void AnExactTieGoesToTheShorterTermAndThenToAdvance()
    {
        Assert.Equal(At(10, 0), At(30, 0).Or(At(10, 0)));
        Assert.Equal(At(30, 0), At(30, 0).Or(At(60, 0)));
        Assert.Equal(Regime.Advance, Score.Winner(At(-30, 5).Score, true, At(30, 5).Score, true));
    }

    /// <summary>Credit gains the paper's example 3 a year, and 300 days of lateness cost it about 16.</summary>
    [Theory]
    [InlineData(0, Regime.Credit)]
    [InlineData(300, Regime.Cash)]
    public void LatenessCanLeaveCashAheadOfEveryCreditTerm(double late, Regime regime)
    {
        ScenarioInputs given = PaperInputs with { AdvanceSensitivity = null, DaysLate = late };
        Solution solution = GeneralSolver.Solve(given.Build());
        Assert.Equal(regime, solution.Plan?.Policy.Regime);
        Policy policy = solution.ToOutcome().Plan().Policy;
        Close(ProfitModel.Evaluate(given.Build(), policy).Value().Profit, solution.Supremum, 1e-12);
    }

    /// <summary>The gain of a term this short is lost in the rounding of the profit.</summary>
    [Theory]
    [InlineData(Regime.Advance, 0)]
    [InlineData(Regime.Advance, 9)]
    [InlineData(Regime.Credit, 0)]
    public void ARegimeThatRisesFromCashWinsHoweverLittle(Regime regime, double late)
    {
        ScenarioInputs given = PaperInputs with
        {
            MaxAdvanceDays = regime == Regime.Advance ? 1e-11 : 0,
            MaxCreditDays = regime == Regime.Credit ? 1e-11 : 0,
            DaysLate = late,
        };
        Assert.Equal(regime, GeneralSolver.Solve(given.Build()).Plan?.Policy.Regime);
    }

    [Fact]
    public void AValueAtALimitIsTheNumberThatWasGiven() => Assert.All(Enumerable.Range(11, 30), limit =>
        {
            Plan plan = (CashOnly with { MaxDemand = limit, MaxCycleDays = limit + 100 }).Solve().Plan();
            Assert.Equal((limit, limit + 100), (plan.Demand, plan.Policy.CycleDays));
        });

    /// <summary>An order of 100 and a demand of 1000 need a cycle of 36.5 days.</summary>
    [Theory]
    [InlineData(2e-11, true)]
    [InlineData(4e-11, false)]
    public void EachLimitMayBeMissedByTheAllowance(double miss, bool isFeasible)
    {
        ScenarioInputs tight = CashShop with
        {
            MinOrderQuantity = 100,
            MaxDemand = 1000,
            MaxCycleDays = 36.5 * (1 - miss),
        };
        Assert.Equal(isFeasible, tight.Solve() is Outcome.Optimal);
    }

    /// <summary>
    /// One cost after another is beyond a double, against a price that is held. Prepayment earns interest, which
    /// lessens the loss; it also loses sales, which spreads the cost of ordering over fewer units.
    /// </summary>
    [Theory]
    [InlineData(1e300, 1, 1, 0)]
    [InlineData(1, 1e300, 1, 0)]
    [InlineData(1, 1, 1e300, 0.0153)]
    public void TheSlopeOfAHopelessPolicyKeepsItsSign(
        double unitCost,
        double holdingCost,
        double orderCost,
        double spread
    )
    {
        ScenarioInputs hopeless = PaperInputs with
        {
            UnitCost = unitCost,
            HoldingCost = holdingCost,
            OrderCost = orderCost,
            PriceSensitivity = 1e20,
            MaxPrice = 1e-20,
            MinCycleDays = 365,
            MaxCycleDays = 365,
        };
        Scenario scenario = hopeless.Build();
        TermPoint point = FixedTerm.Best(new(scenario), TermCurve.Of(scenario, Regime.Advance), -30);
        Close(-Math.Exp(300), point.Margin, 1e-10);
        Close(Math.Exp(300) * (spread - (0.01 / (1 + (0.01 * 30 / 365)))), point.Slope, 1e-10);
    }

    [Fact]
    public void ATermsNaturalScaleIsAYearOverAllItsRates() =>
        Close(365 / 15.0, RangeSearch.NaturalDays(new(1, 2, 4, 8, Scale: 1)), 1e-15);

    [Theory]
    [InlineData(-5)]
    [InlineData(20)]
    [InlineData(211)]
    [InlineData(900)]
    public void ALikelyTermCannotMislead(double likely)
    {
        Scenario scenario = PaperInputs.Build();
        TermRange credit = TermRange.Whole(scenario, Regime.Credit);
        Close(1253.0423947829331, Peak.Smooth(scenario, new(scenario), credit, likely).Plan.Profit, 1e-12);
    }

    private static Peak At(double days, double profit) =>
        new(new(Status.Optimal, profit), new(new(days, 1, 1), 1, 1, 1, profit), LimitSet.None);
}
