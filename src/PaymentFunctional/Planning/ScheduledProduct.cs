namespace PaymentFunctional;

/// <summary>
/// A product with steps or limits on its orders, ordered every k deliveries. Each quantity break is a product of its
/// own.
/// </summary>
internal sealed class ScheduledProduct
{
    private readonly Stocking stocking;
    private readonly double rate;
    private readonly (double CycleDays, double Value)[] summits;

    public ScheduledProduct(Scenario scenario, PaymentTerms terms, double capitalRate)
    {
        stocking = new(scenario, terms, capitalRate);
        rate = capitalRate;
        summits = new (double, double)[scenario.Tiers];
        for (int tier = 0; tier < summits.Length; tier++)
        {
            summits[tier] = stocking.Summit(tier);
        }
    }

    public Choice Alone() => stocking.Alone();

    /// <summary>
    /// Its best with deliveries so many days apart, and the most that it could be worth with those or any rarer.
    /// </summary>
    public (Choice Best, double Bound) Every(double deliveryDays)
    {
        Choice best = default;
        double bound = 0;
        for (int tier = 0; tier < summits.Length; tier++)
        {
            (double cycleDays, double value) = summits[tier];
            if (value > 0)
            {
                bound = Math.Max(bound, cycleDays >= deliveryDays ? value : stocking.At(deliveryDays, tier).Bound);
                double below = Math.Floor(cycleDays / deliveryDays);
                best = Walk(best, tier, deliveryDays, below, direction: -1);
                best = Walk(best, tier, deliveryDays, below + 1, direction: 1);
            }
        }

        return (best, bound);
    }

    /// <summary>
    /// Off the price points, profit falls on both sides of its summit, so the walk ends where that is below the best
    /// found.
    /// </summary>
    private Choice Walk(Choice best, int tier, double deliveryDays, double multiple, int direction)
    {
        for (; multiple is >= 1 and < Steps.MostCounted; multiple += direction)
        {
            (Choice choice, double bound) = stocking.At(multiple * deliveryDays, tier);
            best = choice.ValueAt(rate) > best.ValueAt(rate) ? choice : best;
            if (!StepSearch.Beats(bound, best.ValueAt(rate)))
            {
                break;
            }
        }

        return best;
    }
}
