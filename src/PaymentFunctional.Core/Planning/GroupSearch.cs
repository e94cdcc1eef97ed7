using System.Buffers;
using System.Runtime.CompilerServices;
using static PaymentFunctional.LaneMath;

namespace PaymentFunctional;

/// <summary>
/// The best schedule of one group at a rate for capital, at one term after another. Most products go through it on
/// vectors, and their costs are read once for all terms.
/// </summary>
internal sealed class GroupSearch : IDisposable
{
    private readonly Group group;
    private readonly double rate;
    private readonly int onVectors;
    private readonly int vectors;
    private readonly Laned[] laned;
    private readonly Block[] blocks;
    private readonly List<(int Member, ScheduledProduct Product)> others = [];

    /// <param name="group">The products.</param>
    /// <param name="capitalRate">μ.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public GroupSearch(Group group, double capitalRate)
    {
        this.group = group;
        rate = capitalRate;
        onVectors = group.OnVectors;
        vectors = (onVectors + Lanes.Count - 1) / Lanes.Count;
        laned = ArrayPool<Laned>.Shared.Rent(onVectors);
        blocks = ArrayPool<Block>.Shared.Rent(vectors);

        // Spare lanes keep nothing of their price, so they never pay.
        Array.Clear(blocks, 0, vectors);
        for (int at = 0; at < onVectors; at++)
        {
            laned[at].IsInItsLane = IsSettledToStock(at) is null && TryReadCosts(at);
        }
    }

    /// <summary>Null if a product that must be stocked cannot be.</summary>
    /// <param name="terms">Null for those that each product has today.</param>
    public Schedule? Best(PaymentTerms? terms)
    {
        Offer(terms);
        int days = group.Supplier is null ? 0 : BestInterval();
        Choice[] choices = new Choice[group.Products.Length];
        if (days > 0 || group.Supplier is null)
        {
            Choose(days, choices);
        }

        return others.Exists(one => one.Product.RulesOut(choices[one.Member]))
            ? null
            : new(group.DeliveryCost, days, choices) { Missed = others.Sum(one => one.Product.Missed) };
    }

    public void Dispose()
    {
        ArrayPool<Laned>.Shared.Return(laned);
        ArrayPool<Block>.Shared.Return(blocks);
    }

    /// <summary>Puts every product on some terms, and finds the best that each can do on any cycle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void Offer(PaymentTerms? terms)
    {
        others.Clear();
        for (int at = 0; at < group.Products.Length; at++)
        {
            Scenario product = group.Products[at];
            PaymentTerms own = terms ?? product.CurrentPaymentTerms.GetValueOrDefault();
            if (at < onVectors && laned[at].IsInItsLane)
            {
                ReadTerms(at, own);
            }
            else if (IsSettledToStock(at) is var isStocked and not false)
            {
                others.Add((at, new(product, own, rate) { IsForced = isStocked == true }));
            }
        }

        foreach (ref Block block in blocks.AsSpan(0, vectors))
        {
            block.FindPeak();
        }
    }

    private bool? IsSettledToStock(int member) =>
        !group.Stocks.IsEmpty && group.Stocks.TryGetValue(member, out bool settled) ? settled : null;

    /// <summary>Puts a product in its lane, unless the charge for capital has taken its costs out of the plain form.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryReadCosts(int member)
    {
        Scenario product = group.Products[member];
        ref SupplyCost cost = ref laned[member].Cost;
        cost = product.CostAt(tier: 0, product.Financing with { CapitalRate = rate });
        CostCurve curve = cost.Curve;
        if (!curve.IsPlain || cost.GainsByBuying)
        {
            return false;
        }

        ref Block block = ref blocks[member / Lanes.Count];
        int lane = member % Lanes.Count;
        block.Offers.Read(lane, product, curve);
        laned[member].Response = TermResponse.Of(product);
        if (group.Supplier is not null && cost.Safety.Growth > 0)
        {
            block.HasSafety = true;
            Lane(ref block.SafetyCost, lane) = cost.ChargedHolding * cost.Safety.Growth;
            Lane(ref block.LeadDays, lane) = cost.Safety.LeadDays;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReadTerms(int member, PaymentTerms terms)
    {
        Scenario product = group.Products[member];
        ref Laned one = ref laned[member];
        one.Blend = Blend.Of(product.Rates, one.Response, terms);
        ref Offers<Lanes> offers = ref blocks[member / Lanes.Count].Offers;
        int lane = member % Lanes.Count;
        Lane(ref offers.Shift, lane) = one.Blend.Shift;
        Lane(ref offers.Sensitivity, lane) = product.PriceSensitivity * one.Blend.Paid;
        Lane(ref offers.Kept, lane) = one.Blend.KeptAfter(rate) * one.Blend.Paid;
    }

    /// <summary>The days between deliveries; 0 if the supplier is not worth having.</summary>
    private int BestInterval()
    {
        // The sum has many peaks. A good first guess lets the bound rule most intervals out.
        double yearly = Year.Days * group.DeliveryCost;
        int guess = (int)group.Intervals.Clamp(Guess());
        double guessed = Try(guess).Value - (yearly / guess);
        double unused = group.MustBeUsed ? double.NegativeInfinity : 0;
        int bestDays = guessed > unused ? guess : 0;
        double best = guessed > unused ? guessed : unused;
        for (double days = group.Intervals.Min; days <= group.Intervals.Max; )
        {
            (double value, double bound) = Try(days);
            double net = value - (yearly / days);
            if (net > best)
            {
                bestDays = (int)days;
                best = net;
            }

            // No rarer delivery lets the products earn more than the bound, so the next must be rare enough to cost
            // under the difference.
            days = bound > best ? Math.Max(days + 1, Math.Floor(yearly / (bound - best))) : double.PositiveInfinity;
        }

        return bestDays;
    }

    /// <summary>Half as long again as the economic interval for the delivery cost alone.</summary>
    internal int Guess()
    {
        Lanes holding = 0;
        foreach (ref Block block in blocks.AsSpan(0, vectors))
        {
            holding += Lanes.Less(0, block.Peak.Profit) & (block.Offers.HoldingCost * block.Peak.Demand);
        }

        return holding.Sum() > 0
            ? (int)
                Math.Clamp(Year.Days * Math.Sqrt(2 * group.DeliveryCost / holding.Sum()) * 1.5, 1, group.Intervals.Max)
            : 30;
    }

    /// <summary>
    /// What the products are worth with deliveries so many days apart, and a bound for those or any rarer.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Value, double Bound) Try(double days)
    {
        Lanes values = 0;
        Lanes bounds = 0;
        foreach (ref Block block in blocks.AsSpan(0, vectors))
        {
            Lanes profit = block.Every(days).Profit;
            values += profit;
            bounds += Lanes.Select(Lanes.Less(block.Peak.CycleDays, days), profit, block.Peak.Profit);
        }

        double value = values.Sum();
        double bound = bounds.Sum();
        foreach ((_, ScheduledProduct product) in others)
        {
            (Choice best, double most) = product.Every(days);
            value += product.RulesOut(best) ? double.NegativeInfinity : best.ValueAt(rate);
            bound += most;
        }

        return (value, bound);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Choose(int days, Choice[] choices)
    {
        Sales<Lanes> sales = default;
        for (int at = 0; at < onVectors; at++)
        {
            (int block, int lane) = Math.DivRem(at, Lanes.Count);
            if (lane == 0)
            {
                sales = days == 0 ? blocks[block].Peak : blocks[block].Every(days);
            }

            if (Lane(ref sales.Profit, lane) > 0)
            {
                double price = Lane(ref sales.Price, lane);
                double cycleDays = Lane(ref sales.CycleDays, lane);
                double demand = Lane(ref sales.Demand, lane);
                Rhythm rhythm = days == 0 ? default : Rhythm.OnACycle(packs: null);
                choices[at] = Choice.Of(laned[at].Blend, laned[at].Cost, tier: 0, (price, cycleDays, demand), rhythm);
            }
        }

        foreach ((int member, ScheduledProduct product) in others)
        {
            choices[member] = days == 0 ? product.Alone() : product.Every(days).Best;
        }
    }

    /// <summary>What is kept beside the vectors of a product that suits them.</summary>
    private struct Laned
    {
        public bool IsInItsLane;
        public SupplyCost Cost;
        public TermResponse Response;
        public Blend Blend;
    }
}
