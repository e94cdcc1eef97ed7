namespace PaymentFunctional;

/// <summary>
/// One product of a plan, under every limit and step. On its supplier's schedule it is ordered every k deliveries or, if
/// it comes in packs and that earns more, in the same packs whenever needed. Each quantity break is a product of its own.
/// </summary>
internal sealed class ScheduledProduct
{
    private readonly Scenario charged;
    private readonly TermRange range;
    private readonly Steps? packs;
    private readonly double rate;
    private readonly Stocking[] tiers;
    private readonly Region[] regions;
    private (double CycleDays, double Value)[]? summits;

    public ScheduledProduct(Scenario scenario, PaymentTerms terms, double capitalRate)
    {
        charged =
            capitalRate == 0
                ? scenario
                : scenario with
                {
                    Financing = scenario.Financing with { CapitalRate = capitalRate },
                };
        range = TermRange.Only(scenario, terms, isWritten: true);
        packs = scenario.LimitsInPlace.Packs;
        rate = capitalRate;
        Blend blend = Blend.Of(scenario, terms);
        tiers =
        [
            .. Enumerable.Range(0, scenario.Tiers).Select(tier => new Stocking(scenario, blend, capitalRate, tier)),
        ];
        regions = Array.ConvertAll(tiers, tier => tier.Region());
    }

    /// <summary>Whether it must be stocked, even at a loss. Its price then has a ceiling.</summary>
    public bool IsForced { get; init; }

    private Rhythm OnACycle => Rhythm.OnACycle(packs);

    /// <summary>The best with a free cycle, as solve finds it.</summary>
    public Choice Alone()
    {
        Peak peak = Peak.Of(charged, new(charged), range);
        Plan plan = peak.Plan;
        Choice best =
            peak.Score.Status == Status.Optimal
                ? tiers[charged.TierOf(plan.OrderQuantity)]
                    .Selling(plan.Policy.Price, plan.Policy.CycleDays, plan.Demand, default)
                : default;
        return best.ValueAt(rate) > 0 ? best : AtALoss(deliveryDays: 0);
    }

    /// <summary>Its best with deliveries so many days apart, and the most that it could be worth with those or any rarer.</summary>
    public Offer Every(double deliveryDays)
    {
        summits ??= [.. Enumerable.Range(0, tiers.Length).Select(Summit)];
        Choice best = default;
        double bound = 0;
        for (int at = 0; at < tiers.Length; at++)
        {
            int tier = at;
            (double cycleDays, double value) = summits[tier];
            if (value > 0)
            {
                bound = Math.Max(bound, cycleDays >= deliveryDays ? value : OnCycle(tier, deliveryDays).Bound);
                best = Walk(best, cycleDays / deliveryDays, multiple => OnCycle(tier, multiple * deliveryDays));
            }

            // Rarer deliveries only make this way dearer, so its summit bounds them too.
            Rhythm whenNeeded = Rhythm.WhenNeeded(deliveryDays);
            if (packs is not null && Smooth(tier, whenNeeded, 0) is { Score.Attained: { } most } summit)
            {
                bound = Math.Max(bound, most);
                best = Walk(best, packs.IndexOf(summit.Plan.OrderQuantity), count =>
                    tiers[tier].OfOrder(regions[tier], whenNeeded, packs.At(count))
                );
            }
        }

        return best.IsStocked || !IsForced
            ? new(best, bound)
            : new(AtALoss(deliveryDays), bound > 0 ? bound : MostFrom(deliveryDays));
    }

    private Offer OnCycle(int tier, double days) => tiers[tier].OnCycle(regions[tier], OnACycle, days);

    /// <summary>The best off the price points and the packs, with the safety stock of some cycle.</summary>
    private Peak Smooth(int tier, Rhythm rhythm, double cycleYears)
    {
        Region region = regions[tier] with
        {
            CycleDays = regions[tier].CycleDays.Within(new(rhythm.DeliveryDays, double.PositiveInfinity)),
            Costs = tiers[tier].Cost.CurveOf(rhythm, cycleYears),
        };
        return Allowance.Exceeds(region.CycleDays.Min, region.CycleDays.Max)
            ? Peak.Nothing
            : Peak.Smooth(charged, new(charged, region), range);
    }

    /// <summary>The fixed cycle at which a tier does best off its price points, and that value; at most 0 if it never pays.</summary>
    private (double CycleDays, double Value) Summit(int tier)
    {
        SupplyCost cost = tiers[tier].Cost;
        Peak peak = Smooth(tier, OnACycle, 0);
        double days = peak.Plan.Policy.CycleDays;
        bool isExact = cost.Safety.Growth == 0 && (packs is null || regions[tier].Costs.Spoilage == 0);
        return isExact || peak.Score.Attained is null
            ? (days, (peak.Score.Attained ?? 0) - (cost.ChargedHolding * OnACycle.LeftoverUnits))
            : Climb(tier, Math.Round(days));
    }

    /// <summary>
    /// Safety stock grows with the cycle, and leftovers spoil, which the solver's costs leave out. The value still has one
    /// peak over whole days, and it is near the solver's.
    /// </summary>
    private (double CycleDays, double Value) Climb(int tier, double near)
    {
        // An order is now larger than the solver took it to be, so a limit on it may hold only at a shorter cycle.
        double days = Math.Max(1, near + 1);
        double value = OnCycle(tier, days).Bound;
        while (double.IsNegativeInfinity(value) && days > 1 && near < 1e5)
        {
            value = OnCycle(tier, --days).Bound;
        }

        for (double stride = Math.Ceiling(days / 8); stride >= 1; )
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

        return (days, value);
    }

    /// <summary>
    /// Off the price points, profit falls on both sides of its summit, so the walk ends where that is below the best
    /// found.
    /// </summary>
    private Choice Walk(Choice best, double summit, Func<double, Offer> at)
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

    /// <summary>The least bad way to stock a product that must be; not to stock it if it need not, or cannot, be.</summary>
    /// <param name="deliveryDays">0 for a free cycle.</param>
    private Choice AtALoss(double deliveryDays)
    {
        LossSearch search = new(rate);
        for (int at = 0; IsForced && at < tiers.Length; at++)
        {
            (Stocking stocking, Region region) = (tiers[at], regions[at]);
            if (deliveryDays > 0)
            {
                search.OverCounts(
                    (from, to) => stocking.OnCycle(region, OnACycle, from * deliveryDays, to * deliveryDays)
                );
            }

            if (packs is not null)
            {
                search.OverCounts(
                    (from, to) =>
                        stocking.OfOrder(region, Rhythm.WhenNeeded(deliveryDays), packs.At(from), packs.At(to))
                );
            }
            else if (deliveryDays == 0)
            {
                search.OverDays(region.CycleDays, (from, to) => stocking.OnCycle(region, default, from, to));
            }
        }

        return search.Best;
    }

    /// <summary>No way of ordering at least so many days apart is worth more.</summary>
    private double MostFrom(double days)
    {
        double most = double.NegativeInfinity;
        for (int tier = 0; tier < tiers.Length; tier++)
        {
            Region anyOrder = regions[tier] with { Order = Bounds.Positive };
            most = Math.Max(
                most,
                tiers[tier].OnCycle(anyOrder, Rhythm.OnACycle(null), days, double.PositiveInfinity).Bound
            );
        }

        return Math.Min(0, most);
    }
}
