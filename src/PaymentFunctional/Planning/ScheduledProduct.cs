namespace PaymentFunctional;

/// <summary>
/// A product with steps or limits on its orders, on its supplier's schedule. It is ordered every k deliveries or, if it
/// comes in packs and that earns more, in the same number of packs each time. Each quantity break is a product of its
/// own.
/// </summary>
internal sealed class ScheduledProduct
{
    private readonly Stocking stocking;
    private readonly Steps? packs;
    private readonly double rate;
    private readonly (double CycleDays, double Value)[] summits;

    public ScheduledProduct(Scenario scenario, PaymentTerms terms, double capitalRate)
    {
        stocking = new(scenario, terms, capitalRate);
        packs = scenario.LimitsInPlace.Packs;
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
                best = Walk(best, cycleDays / deliveryDays, multiple => stocking.At(multiple * deliveryDays, tier));
            }

            // Rarer deliveries only make this way dearer, so its summit bounds them too.
            if (packs is not null && stocking.SummitOfTheSameOrder(deliveryDays, tier) is (var order, > 0 and var most))
            {
                bound = Math.Max(bound, most);
                best = Walk(best, packs.IndexOf(order), count =>
                    stocking.Ordering(packs.At(count), deliveryDays, tier)
                );
            }
        }

        return (best, bound);
    }

    /// <summary>
    /// Off the price points, profit falls on both sides of its summit, so the walk ends where that is below the best
    /// found.
    /// </summary>
    private Choice Walk(Choice best, double summit, Func<double, (Choice Best, double Bound)> at)
    {
        foreach (int direction in (ReadOnlySpan<int>)[-1, 1])
        {
            double first = Math.Floor(summit) + (direction > 0 ? 1 : 0);
            for (double count = first; count is >= 1 and < Steps.MostCounted; count += direction)
            {
                (Choice choice, double bound) = at(count);
                best = choice.ValueAt(rate) > best.ValueAt(rate) ? choice : best;
                if (!StepSearch.Beats(bound, best.ValueAt(rate)))
                {
                    break;
                }
            }
        }

        return best;
    }
}
