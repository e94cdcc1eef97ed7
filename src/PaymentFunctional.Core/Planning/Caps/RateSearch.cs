namespace PaymentFunctional;

/// <summary>The drafts nearest to a cap on each side, and the least bound that any draft gave.</summary>
/// <param name="Over">Null if the best with no charge keeps the cap.</param>
/// <param name="Within">Null if none was found that does.</param>
/// <param name="Bound">No plan that keeps the cap earns more.</param>
internal sealed record Bracket(Draft? Over, Draft? Within, double Bound)
{
    /// <summary>What one more unit of capital would earn.</summary>
    public double Rate =>
        (Over, Within) is ({ } over, { } within)
            ? Math.Clamp(
                (over.Profit - within.Profit) / (over.Capital - within.Capital),
                over.CapitalRate,
                within.CapitalRate
            )
            : Over?.CapitalRate ?? 0;
}

/// <summary>Finds the rate for capital at which the best draft just keeps the cap.</summary>
/// <param name="draftAt">The best draft at a rate.</param>
/// <param name="cap">The cap.</param>
/// <param name="highest">The highest rate that may be tried.</param>
/// <param name="precision">The search ends when another rate could lower the bound by less than this share.</param>
internal sealed class RateSearch(Func<double, Draft> draftAt, double cap, double highest, double precision)
{
    private const int MaxRounds = 60;
    private const int FillingRounds = 6;

    private Draft? over;
    private Draft? within;
    private double bound = double.PositiveInfinity;

    /// <param name="guess">A rate above 0 to try first.</param>
    /// <param name="incumbent">A profit that is already reached, so that a bound under it ends the search.</param>
    public Bracket Run(double guess, double incumbent = double.NegativeInfinity)
    {
        Try(Math.Min(guess, highest));
        for (int round = 0; within is null && over!.CapitalRate < highest && bound > incumbent; round++)
        {
            Try(round < MaxRounds ? Math.Min(2 * over.CapitalRate, highest) : highest);
        }

        for (int round = 0; over is null && within!.CapitalRate > 0 && bound > incumbent; round++)
        {
            Try(round < 2 ? within.CapitalRate / 2 : 0);
        }

        // The secant is quick where capital falls smoothly. The crossing of the two drafts' bounds finds a jump.
        for (int round = 0; round < MaxRounds && over is not null && within is not null && bound > incumbent; round++)
        {
            double crossing = (over.Profit - within.Profit) / (over.Capital - within.Capital);
            double least = within.Profit + (crossing * (cap - within.Capital));
            if (bound - least <= precision * Math.Abs(bound))
            {
                break;
            }

            Try(round % 3 == 2 ? Math.Clamp(crossing, over.CapitalRate, within.CapitalRate) : Secant(over, within));
        }

        return new(over, within, bound);
    }

    /// <summary>
    /// The draft that just keeps the cap. The bound settles once either side is near the cap, which may leave room unused,
    /// and how much would depend on the path of the search.
    /// </summary>
    /// <param name="guess">A rate above 0 to try first.</param>
    public Draft? Fill(double guess)
    {
        Run(guess);
        for (int round = 0; round < FillingRounds && over is not null && within is not null; round++)
        {
            if (bound - within.Profit <= precision * Math.Abs(bound))
            {
                break;
            }

            Try(Secant(over, within));
        }

        return within;
    }

    /// <summary>A step a little towards the farther end, so that it is that end which moves.</summary>
    private static double Overshot(double share) => share < 0.5 ? share * 1.2 : 1 - ((1 - share) * 1.2);

    private double Secant(Draft one, Draft other)
    {
        double share = (one.Capital - cap) / (one.Capital - other.Capital);
        return one.CapitalRate + (Overshot(share) * (other.CapitalRate - one.CapitalRate));
    }

    private void Try(double rate)
    {
        Draft draft = draftAt(rate);
        bound = Math.Min(bound, draft.BoundWithin(cap));
        (draft.Capital > cap ? ref over : ref within) = draft;
    }
}
