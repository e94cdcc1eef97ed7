namespace PaymentFunctional;

/// <summary>
/// The best way to order on a schedule, for a product whose value has one peak in its cycle or its order. The solver
/// finds that peak off the steps, and the best whole number of deliveries or packs is near it.
/// </summary>
/// <param name="charged">The product, with its rate for capital.</param>
/// <param name="range">Its terms.</param>
/// <param name="tiers">Its quantity breaks.</param>
/// <param name="regions">The limits of each.</param>
internal sealed class PeakWalk(Scenario charged, TermRange range, Stocking[] tiers, Region[] regions)
{
    /// <summary>Most walks take two or three. Fine packs beside coarse price points could take millions.</summary>
    private const int MaxSteps = 64;

    private readonly Steps? packs = charged.LimitsInPlace.Packs;
    private readonly double rate = charged.Financing.CapitalRate;
    private (double CycleDays, double Value)?[]? peaks;

    private Rhythm OnACycle => Rhythm.OnACycle(packs);

    /// <summary>
    /// The best that pays with deliveries so many days apart, and a bound for those or any rarer. Null if the steps ran
    /// out.
    /// </summary>
    public Offer? Every(double deliveryDays)
    {
        peaks ??= [.. Enumerable.Range(0, tiers.Length).Select(PeakCycle)];
        Choice best = default;
        double bound = 0;
        for (int at = 0; at < tiers.Length; at++)
        {
            int tier = at;
            if (peaks[tier] is not (double cycleDays, double value))
            {
                return null;
            }

            if (value > 0)
            {
                bound = Math.Max(bound, cycleDays >= deliveryDays ? value : OnCycle(tier, deliveryDays).Bound);
                if (!TryWalk(ref best, cycleDays / deliveryDays, multiple => OnCycle(tier, multiple * deliveryDays)))
                {
                    return null;
                }
            }

            // Rarer deliveries only make this way dearer, so its peak bounds them too.
            Rhythm whenNeeded = Rhythm.WhenNeeded(deliveryDays);
            if (packs is not null && Smooth(tier, whenNeeded) is { Score.Attained: { } most } peak)
            {
                bound = Math.Max(bound, most);
                if (!TryWalk(ref best, packs.IndexOf(peak.Plan.OrderQuantity), InPacks))
                {
                    return null;
                }
            }

            Offer InPacks(double count) => tiers[tier].OfOrder(regions[tier], whenNeeded, packs.At(count));
        }

        return new(best, bound);
    }

    private Offer OnCycle(int tier, double days) => tiers[tier].OnCycle(regions[tier], OnACycle, days);

    /// <summary>The best off the price points and the packs, with no safety stock for the cycle's own length.</summary>
    private Peak Smooth(int tier, Rhythm rhythm)
    {
        Region region = regions[tier] with
        {
            CycleDays = regions[tier].CycleDays.Within(new(rhythm.DeliveryDays, double.PositiveInfinity)),
            Costs = tiers[tier].Cost.CurveOf(rhythm, cycleYears: 0),
        };
        return Allowance.Exceeds(region.CycleDays.Min, region.CycleDays.Max)
            ? Peak.Nothing
            : Peak.Smooth(charged, new(charged, region), range);
    }

    /// <summary>The fixed cycle at which a tier does best off its price points, and that value; at most 0 if it never pays.</summary>
    private (double CycleDays, double Value)? PeakCycle(int tier)
    {
        SupplyCost cost = tiers[tier].Cost;
        Peak peak = Smooth(tier, OnACycle);
        double days = peak.Plan.Policy.CycleDays;
        return cost.Safety.Growth == 0 || peak.Score.Attained is null
            ? (days, (peak.Score.Attained ?? 0) - (cost.ChargedHolding * OnACycle.LeftoverUnits))
            : PeakCycleWithSafetyStock(tier, days);
    }

    /// <summary>Safety stock grows with the cycle, which the solver leaves out. The peak over whole days is near the solver's.</summary>
    private (double CycleDays, double Value)? PeakCycleWithSafetyStock(int tier, double near)
    {
        // A limit may rule out the whole day on either side.
        double above = Math.Floor(near) + 1;
        double days = above == 1 || double.IsFinite(OnCycle(tier, above).Bound) ? above : above - 1;
        double value = OnCycle(tier, days).Bound;
        double stride = Math.Ceiling(days / 8);
        for (int steps = 0; steps < MaxSteps && stride >= 1; steps++)
        {
            double shorter = days > stride ? OnCycle(tier, days - stride).Bound : double.NegativeInfinity;
            double longer =
                shorter > value || !(value > 0 || days < 2 * near)
                    ? double.NegativeInfinity
                    : OnCycle(tier, days + stride).Bound;
            double best = Math.Max(shorter, longer);
            (days, value, stride) =
                best > value
                    ? (days + (shorter > value ? -stride : stride), best, stride)
                    : (days, value, Math.Floor(stride / 2));
        }

        return stride < 1 ? (days, value) : null;
    }

    /// <summary>
    /// Off the price points, profit falls on both sides of its peak, so the walk ends where that is below the best
    /// found.
    /// </summary>
    private bool TryWalk(ref Choice best, double peak, Func<double, Offer> at)
    {
        foreach (int direction in (ReadOnlySpan<int>)[-1, 1])
        {
            double first = Math.Floor(peak) + (direction > 0 ? 1 : 0);
            for (int steps = 0; first + (direction * steps) is >= 1 and < Steps.MostCounted and var count; steps++)
            {
                (Choice choice, double bound) = at(count);
                best = choice.ValueAt(rate) > best.ValueAt(rate) ? choice : best;
                if (!StepSearch.Beats(bound, best.ValueAt(rate)))
                {
                    break;
                }

                if (steps == MaxSteps)
                {
                    return false;
                }
            }
        }

        return true;
    }
}
