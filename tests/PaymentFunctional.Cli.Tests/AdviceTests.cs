namespace PaymentFunctional.Cli.Tests;

/// <summary>Careful advice on businesses whose truth is known. The benchmark `advice` tries many more.</summary>
public sealed class AdviceTests
{
    [Fact]
    public void AdviceEarnsAboutWhatItPromisesAndItsRangeHoldsTheTruth()
    {
        string[] kinds = ["seasonal", "growing", "tried terms", "turnover", "one price list"];
        AdviceScore score = AdviceScore.Mean([
            .. kinds.Select(kind => AdviceScore.Of(BusinessKind.Named(kind), businesses: 6)),
        ]);

        Assert.InRange(score.True, 0.55 * score.Best, score.Best);
        Assert.InRange(score.Promised, 0, 1.4 * score.True);
        Assert.InRange(score.Covered, 0.85, 1);

        // The range allows for a bias of the history, which these businesses happen not to have.
        Assert.InRange(score.Width, 0, 1.5 * score.Best);

        // A true chance of 90% would lose one time in ten. The bar that the manual sets is one in 25.
        Assert.InRange(score.Misled, 0, 0.04);
    }

    [Fact]
    public void PricesThatAreAlreadyRightComeToNoHarm() =>
        Assert.InRange(AdviceScore.Of(BusinessKind.Named("well priced"), businesses: 8).True, -0.001, 1);
}
