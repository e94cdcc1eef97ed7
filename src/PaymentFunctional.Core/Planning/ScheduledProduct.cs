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

    /// <summary>Null where the solver's peak cannot be relied on.</summary>
    private readonly PeakWalk? walk;

    /// <summary>Each tier's best on a free cycle with no smallest order, once a bound has needed it.</summary>
    private readonly Peak?[] freePeaks;

    /// <summary>Whether a search ran out of steps before it found any allowed order.</summary>
    private bool mayHaveUnseenOrders;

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
        freePeaks = new Peak?[tiers.Length];

        // What spoils of the stock that a schedule adds enlarges the order, which may be what reaches a break or a limit.
        bool scheduleEnlargesOrders = scenario.Costs.Spoilage > 0 && (packs is not null || Cost.Safety.Growth > 0);
        walk = Cost.GainsByBuying || scheduleEnlargesOrders ? null : new(charged, range, tiers, regions);
    }

    /// <summary>Whether it must be stocked, even at a loss. Its price then has a ceiling.</summary>
    public bool IsForced { get; init; }

    /// <summary>The most by which a choice that it gave could fall short of the best.</summary>
    public double Missed { get; private set; }

    private SupplyCost Cost => tiers[0].Cost;

    /// <summary>Whether a choice that it gave shows that it cannot be stocked as it must.</summary>
    public bool RulesOut(in Choice choice) => IsForced && !choice.IsStocked && !mayHaveUnseenOrders;

    /// <summary>The best with a free cycle, as solve finds it.</summary>
    public Choice Alone()
    {
        if (Cost.GainsByBuying)
        {
            return Searched(deliveryDays: 0);
        }

        Peak peak = Peak.Of(charged, new(charged), range);
        Plan plan = peak.Plan;
        Choice best =
            peak.Score.Status == Status.Optimal
                ? tiers[charged.TierOf(plan.OrderQuantity)]
                    .Selling(plan.Policy.Price, plan.Policy.CycleDays, plan.Demand, default)
                : default;
        if (best.ValueAt(rate) > 0)
        {
            return best;
        }

        // The solver's proof holds only for a profit.
        return IsForced || peak.Score.Status == Status.OutOfRange ? Searched(deliveryDays: 0) : default;
    }

    /// <summary>Its best with deliveries so many days apart, and the most that it could be worth with those or any rarer.</summary>
    public Offer Every(double deliveryDays)
    {
        Offer? walked = walk?.Every(deliveryDays);
        if (walked is { } paying && (paying.Best.IsStocked || !IsForced))
        {
            return paying;
        }

        double bound = Math.Min(walked?.Bound ?? double.PositiveInfinity, MostFrom(deliveryDays));
        return new(Searched(deliveryDays), IsForced ? bound : Math.Max(0, bound));
    }

    /// <summary>The best of every way to order, with no help from the solver.</summary>
    /// <param name="deliveryDays">0 for a free cycle.</param>
    private Choice Searched(double deliveryDays)
    {
        OrderSearch search = new(rate, mayDrop: !IsForced);

        // The cheapest tier is likeliest to rule the others out.
        foreach (int tier in Enumerable.Range(0, tiers.Length).Reverse().Where(HasOrders))
        {
            Search(search, tiers[tier], regions[tier], deliveryDays);
        }

        Missed = Math.Max(Missed, search.Unsearched - search.Best.ValueAt(rate));
        mayHaveUnseenOrders |= !search.Best.IsStocked && double.IsFinite(search.Unsearched);
        return search.Best;
    }

    private void Search(OrderSearch search, Stocking tier, Region region, double deliveryDays)
    {
        if (deliveryDays > 0)
        {
            Rhythm onACycle = Rhythm.OnACycle(packs);
            search.OverCounts(
                (from, to) => tier.OnCycle(region, onACycle, from * deliveryDays, to * deliveryDays).Best
            );
        }

        if (packs is not null)
        {
            Rhythm whenNeeded = Rhythm.WhenNeeded(deliveryDays);
            search.OverCounts((from, to) => tier.OfOrder(region, whenNeeded, packs.At(from), packs.At(to)).Best);
        }
        else if (deliveryDays == 0)
        {
            search.Keep(tier.OnAFreeCycle(region));
        }
    }

    /// <summary>No way of ordering at least so many days apart is worth more.</summary>
    private double MostFrom(double days) =>
        Enumerable
            .Range(0, tiers.Length)
            .Where(HasOrders)
            .Select(tier => MostFrom(days, tier))
            .DefaultIfEmpty(double.NegativeInfinity)
            .Max();

    /// <summary>A free cycle holds less stock than any schedule, and with no smallest order it need not reach one.</summary>
    private double MostFrom(double days, int tier)
    {
        Region region = regions[tier] with { Order = regions[tier].Order with { Min = 0 } };
        Rhythm cheapest = tiers[tier].Cost.GainsByWasting ? Rhythm.OnACycle(packs) : default;
        Choice relaxed = tiers[tier].OnCycle(region, cheapest, days, double.PositiveInfinity).Best;
        double most = relaxed.IsStocked ? relaxed.ValueAt(rate) : double.NegativeInfinity;
        if (most <= 0 || Cost.GainsByBuying)
        {
            return most;
        }

        // That leaves out the cost of ordering, which the solver can count where there is a profit.
        Peak peak = freePeaks[tier] ??= Peak.Smooth(charged, new(charged, region), range);
        double ifItPays = peak.Score.Status switch
        {
            Status.Optimal when peak.Plan.Policy.CycleDays >= days => peak.Score.Rank,
            Status.Optimal => tiers[tier].OnCycle(region, default, days).Bound,
            Status.Unprofitable => 0,
            _ => most,
        };
        return Math.Clamp(ifItPays, 0, most);
    }

    private bool HasOrders(int tier) => !Allowance.Exceeds(regions[tier].Order.Min, regions[tier].Order.Max);
}
