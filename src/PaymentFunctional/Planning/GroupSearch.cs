using System.Buffers;
using System.Runtime.CompilerServices;
using static PaymentFunctional.LaneMath;

namespace PaymentFunctional;

/// <summary>
/// The best schedule of one group at fixed terms and a rate for capital. Most products go through it on vectors.
/// </summary>
internal sealed class GroupSearch : IDisposable
{
    /// <summary>A hundred years.</summary>
    private const int RarestDelivery = 36_500;

    private readonly Group group;
    private readonly double rate;
    private readonly int onVectors;
    private readonly int vectors;
    private readonly Stocking[] stockings;
    private readonly Block[] blocks;
    private readonly ScheduledProduct[] others;

    /// <param name="group">The products.</param>
    /// <param name="terms">Their terms; null for those that each has today.</param>
    /// <param name="capitalRate">μ.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public GroupSearch(Group group, PaymentTerms? terms, double capitalRate)
    {
        this.group = group;
        rate = capitalRate;
        onVectors = group.OnVectors;
        vectors = (onVectors + Lanes.Count - 1) / Lanes.Count;
        stockings = ArrayPool<Stocking>.Shared.Rent(onVectors);
        blocks = ArrayPool<Block>.Shared.Rent(vectors);

        // Spare lanes keep nothing of their price, so they never pay.
        Array.Clear(blocks, 0, vectors);
        for (int at = 0; at < onVectors; at++)
        {
            Scenario product = group.Products[at];
            stockings[at] = new(product, TermsOf(product), rate);
            Read(ref blocks[at / Lanes.Count].Offers, at % Lanes.Count, product, stockings[at].Blend);
        }

        foreach (ref Block block in blocks.AsSpan(0, vectors))
        {
            block.Summit = block.Offers.Best();
        }

        Scenario[] rest = group.Products[onVectors..];
        others = Array.ConvertAll(rest, product => new ScheduledProduct(product, TermsOf(product), rate));

        PaymentTerms TermsOf(Scenario product) => terms ?? product.CurrentPaymentTerms.GetValueOrDefault();
    }

    public Schedule Best()
    {
        int days = group.Supplier is null ? 0 : BestInterval();
        Choice[] choices = new Choice[group.Products.Length];
        if (days > 0 || group.Supplier is null)
        {
            Choose(days, choices);
        }

        return new(group.DeliveryCost, days, choices);
    }

    public void Dispose()
    {
        ArrayPool<Stocking>.Shared.Return(stockings, clearArray: true);
        ArrayPool<Block>.Shared.Return(blocks);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Read(ref Offers<Lanes> offers, int lane, Scenario product, in Blend blend)
    {
        offers.Read(lane, product, product.CostAt(0, rate).Curve);
        Lane(ref offers.Shift, lane) = blend.Shift;
        Lane(ref offers.Sensitivity, lane) = product.PriceSensitivity * blend.Paid;
        Lane(ref offers.Kept, lane) = blend.KeptAfter(rate) * blend.Paid;
    }

    /// <summary>The days between deliveries; 0 if the supplier is not worth having.</summary>
    private int BestInterval()
    {
        // The sum has many peaks. A good first guess lets the bound rule most intervals out.
        double yearly = Year.Days * group.DeliveryCost;
        int guess = Guess();
        double guessed = Try(guess).Value - (yearly / guess);
        int bestDays = guessed > 0 ? guess : 0;
        double best = guessed > 0 ? guessed : 0;
        for (double days = 1; days <= RarestDelivery; )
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
            holding += Lanes.Less(0, block.Summit.Profit) & (block.Offers.HoldingCost * block.Summit.Demand);
        }

        return holding.Sum() > 0
            ? (int)Math.Clamp(Year.Days * Math.Sqrt(2 * group.DeliveryCost / holding.Sum()) * 1.5, 1, RarestDelivery)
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
            bounds += Lanes.Select(Lanes.Less(block.Summit.CycleDays, days), profit, block.Summit.Profit);
        }

        double value = values.Sum();
        double bound = bounds.Sum();
        foreach (ScheduledProduct product in others)
        {
            (Choice best, double most) = product.Every(days);
            value += best.ValueAt(rate);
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
                sales = days == 0 ? blocks[block].Summit : blocks[block].Every(days);
            }

            if (Lane(ref sales.Profit, lane) > 0)
            {
                double price = Lane(ref sales.Price, lane);
                double cycleDays = Lane(ref sales.CycleDays, lane);
                choices[at] = stockings[at].Selling(price, cycleDays, Lane(ref sales.Demand, lane), tier: 0);
            }
        }

        for (int at = 0; at < others.Length; at++)
        {
            choices[onVectors + at] = days == 0 ? others[at].Alone() : others[at].Every(days).Best;
        }
    }

    /// <summary>One vector of products, and their best with a free cycle.</summary>
    private struct Block
    {
        public Offers<Lanes> Offers;
        public Sales<Lanes> Summit;

        /// <summary>Profit has one peak in the cycle, so the best multiple is next to it.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly Sales<Lanes> Every(double days)
        {
            Lanes below = Lanes.Max((Summit.CycleDays / days).Floor(), 1) * days;
            Sales<Lanes> shorter = Offers.At(below);
            Sales<Lanes> longer = Offers.At(below + days);
            Lanes isLonger = Lanes.Less(shorter.Profit, longer.Profit);
            return new()
            {
                Price = Lanes.Select(isLonger, longer.Price, shorter.Price),
                CycleDays = Lanes.Select(isLonger, longer.CycleDays, shorter.CycleDays),
                Demand = Lanes.Select(isLonger, longer.Demand, shorter.Demand),
                Profit = Lanes.Select(isLonger, longer.Profit, shorter.Profit),
            };
        }
    }
}
