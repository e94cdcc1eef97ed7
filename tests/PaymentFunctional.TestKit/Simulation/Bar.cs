namespace PaymentFunctional.TestKit;

/// <summary>The least that careful advice must achieve on one kind of business.</summary>
/// <param name="ShareOfBest">Its true gain is at least this share of the best, less the loss.</param>
/// <param name="Loss">A share of today's profit.</param>
/// <param name="Covered">The least share of plans whose range holds the truth.</param>
/// <param name="Misled">The largest share that lose at a stated chance of 90%.</param>
public sealed record Bar(double ShareOfBest, double Loss, double Covered, double Misled)
{
    /// <summary>A trial may cost this share of a year's profit.</summary>
    private const double TrialCost = 0.005;

    /// <summary>A true 90% falls under 80% in forty plans about one time in sixty.</summary>
    public static Bar Usual => new(ShareOfBest: 0.5, Loss: 0, Covered: 0.8, Misled: 0.1);

    public static Bar NoHarm => Usual with { ShareOfBest = 0, Loss = 0.0015 };

    public static Bar Blind => new(ShareOfBest: 0, Loss: 0.025, Covered: 0, Misled: 1);

    public bool IsMetBy(AdviceScore score) =>
        score.True >= (ShareOfBest * score.Best) - Loss
        && Math.Round(score.Covered, 9) >= Covered
        && Math.Round(score.Misled, 9) <= Misled
        && score.Cost <= TrialCost;
}
