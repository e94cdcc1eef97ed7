namespace PaymentFunctional.Cli.Tests;

/// <summary>Careful advice on businesses whose truth is known. The benchmark `advice` tries many more.</summary>
public sealed class TrialTests
{
    [Fact]
    public void AdviceEarnsAboutWhatItPromisesAndItsRangeHoldsTheTruth()
    {
        string[] kinds = ["seasonal", "growing", "tried terms", "turnover", "one price list"];
        Trial trial = Trial.Mean([.. kinds.Select(kind => Trial.Of(BusinessKind.Named(kind), businesses: 6))]);

        Assert.InRange(trial.True, 0.55 * trial.Best, trial.Best);
        Assert.InRange(trial.Promised, 0, 1.4 * trial.True);
        Assert.InRange(trial.Covered, 0.85, 1);
        Assert.InRange(trial.Width, 0, 1.25 * trial.Best);

        // A true chance of 90% would lose one time in ten. The bar that the manual sets is one in 25.
        Assert.InRange(trial.Misled, 0, 0.04);
    }

    [Fact]
    public void PricesThatAreAlreadyRightComeToNoHarm() =>
        Assert.InRange(Trial.Of(BusinessKind.Named("well priced"), businesses: 8).True, -0.001, 1);
}
