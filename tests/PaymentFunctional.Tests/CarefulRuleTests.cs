namespace PaymentFunctional.Tests;

public sealed class CarefulRuleTests
{
    private const double MinChance = 0.7;

    [Fact]
    public void OfTheLikelyCandidatesTheHighestMeanWins() =>
        Assert.Equal(
            2,
            CarefulRule.Choose([Evenly(-1, 9), Evenly(-40, 60), Evenly(-5, 25)], MinChance, isForced: false)
        );

    [Fact]
    public void WithNoLikelyCandidateTodayStays() =>
        Assert.Null(CarefulRule.Choose([Evenly(-4, 6), Evenly(0, 0)], MinChance, isForced: false));

    /// <summary>Their 30th percentiles are −10, −7 and −8.</summary>
    [Fact]
    public void AForcedChangeTakesTheHighestGainAtTheMinimumChance() =>
        Assert.Equal(
            1,
            CarefulRule.Choose([Evenly(-40, 60), Evenly(-10, 0), Evenly(-8, -8)], MinChance, isForced: true)
        );

    /// <summary>New terms that gain from −10 to 90 beat a sure 25 in 65% of the draws, and a sure 15 in 75%.</summary>
    [Theory]
    [InlineData(25, 0)]
    [InlineData(15, 1)]
    [InlineData(-1, 1)]
    public void NewTermsMustAlsoBeatTheCarefulChoiceAtTodays(double onTodaysTerms, int chosen) =>
        Assert.Equal(
            chosen,
            CarefulRule.ChooseTerms([Evenly(onTodaysTerms, onTodaysTerms), Evenly(-10, 90)], MinChance, isForced: false)
        );

    [Fact]
    public void AChangeWithoutOddsIsNeverLikelyAndCountsAsALoss()
    {
        GainSample loose = GainSample.Sure(50) with { ImpreciseInput = Input.Elasticity, ImpreciseShift = 100 };

        Assert.Null(CarefulRule.Choose([loose], MinChance, isForced: false));
        Assert.Equal(1, CarefulRule.Choose([loose, Evenly(-49, -49)], MinChance, isForced: true));
    }

    /// <summary>An elasticity under its own error leaves the sign of a discount's effect unknown.</summary>
    [Fact]
    public void ACustomersEstimateIsTooLooseWhereAProductsIs()
    {
        ScenarioInputs terms = Customer.Defaults with
        {
            CurrentPaymentTerms = PaymentTerms.Net(30),
            AllowedPaymentTerms = [WrittenOut.Terms("2/10 net 30")],
            DiscountUptake = 1,
            Elasticity = -9,
            InterestRate = 0.09,
            CreditLift30d = 0,
            BadDebt30d = 0.01,
        };
        Uncertainty[] doubts = [Uncertainty.Of(Input.Elasticity, new(-9, 10)).Value()];
        CreditPlan plan = CreditPlan
            .Of([Customer.Create(1e4, 0.3, terms).Value()], new() { Uncertainties = [doubts] })
            .Value();

        Assert.Equal(Input.Elasticity, plan.ObstacleToOdds?.Input);
    }

    private static GainSample Evenly(double low, double high) =>
        new(
            [.. Enumerable.Range(0, Draws.Count).Select(at => low + ((high - low) * (at + 0.5) / Draws.Count))],
            [],
            (low + high) / 2
        );
}
