namespace PaymentFunctional;

/// <summary>Finds the rate at which one term's best draft just keeps the cap on working capital.</summary>
/// <param name="draftAt">The best draft at a rate.</param>
/// <param name="cap">The cap.</param>
internal sealed class CapSearch(Func<double, Draft> draftAt, double cap)
{
    /// <summary>The search ends when another rate could lower the bound by less than this share.</summary>
    private const double Precision = 1e-9;

    private const int MaxRounds = 60;

    /// <summary>The drafts nearest to the cap on each side, and the least bound that any draft gave.</summary>
    /// <param name="uncapped">The draft at a rate of 0, which is over the cap.</param>
    /// <param name="guess">A rate to try first.</param>
    public (Draft Over, Draft Within, double Bound) Run(Draft uncapped, double guess)
    {
        Draft over = uncapped;
        Draft within = draftAt(guess);
        double bound = Math.Min(over.BoundWithin(cap), within.BoundWithin(cap));
        while (within.Capital > cap)
        {
            over = within;
            within = draftAt(2 * within.CapitalRate);
            bound = Math.Min(bound, within.BoundWithin(cap));
        }

        // The secant is quick where capital falls smoothly. The crossing of the two drafts' bounds finds a jump.
        for (int round = 0; round < MaxRounds; round++)
        {
            double crossing = (over.Profit - within.Profit) / (over.Capital - within.Capital);
            double least = within.Profit + (crossing * (cap - within.Capital));
            if (bound - least <= Precision * Math.Abs(bound))
            {
                break;
            }

            double share = (over.Capital - cap) / (over.Capital - within.Capital);
            double secant = over.CapitalRate + (Overshot(share) * (within.CapitalRate - over.CapitalRate));
            Draft next = draftAt(round % 3 == 2 ? Math.Clamp(crossing, over.CapitalRate, within.CapitalRate) : secant);
            bound = Math.Min(bound, next.BoundWithin(cap));
            (next.Capital > cap ? ref over : ref within) = next;
        }

        return (over, within, bound);
    }

    /// <summary>A step a little towards the farther end, so that it is that end which moves.</summary>
    private static double Overshot(double share) => share < 0.5 ? share * 1.2 : 1 - ((1 - share) * 1.2);
}
