namespace PaymentFunctional;

/// <summary>
/// The best choice of a product that loses money at every one. The solver's proof holds only for a profit, so this halves
/// ranges of cycles or orders, and drops those whose bound is under the best found.
/// </summary>
/// <param name="capitalRate">μ.</param>
internal sealed class LossSearch(double capitalRate)
{
    /// <summary>A free cycle is searched until no other could be worth more by this share of the product's sales.</summary>
    public const double Precision = 2e-5;

    private const double ShortestDays = 1e-6;

    private double value = double.NegativeInfinity;

    public Choice Best { get; private set; }

    /// <summary>Tries every whole number from 1 up.</summary>
    /// <param name="over">The offer at the first of two numbers, with a bound on all from that to the second.</param>
    public void OverCounts(Func<double, double, Offer> over)
    {
        for (double from = 1; from < Steps.MostCounted && over(from, double.PositiveInfinity).Bound > value; from *= 4)
        {
            Halve(from, (4 * from) - 1);
        }

        void Halve(double from, double to)
        {
            Offer offer = over(from, to);
            if (from == to)
            {
                Keep(offer.Best);
            }
            else if (offer.Bound > value)
            {
                double middle = Math.Floor((from + to) / 2);
                Keep(over(middle, middle).Best);
                Halve(from, middle);
                Halve(middle + 1, to);
            }
        }
    }

    /// <summary>The same over every cycle within some limits.</summary>
    public void OverDays(Bounds limits, Func<double, double, Offer> over)
    {
        PriorityQueue<Bounds, double> open = new();
        for (
            double from = Math.Max(limits.Min, ShortestDays);
            from <= limits.Max && over(from, double.PositiveInfinity).Bound > value;
            from *= 16
        )
        {
            double to = Math.Min(16 * from, limits.Max);
            Keep(over(to, to).Best);
            Open(from, to, tried: from);
        }

        while (
            open.TryDequeue(out Bounds days, out double loss) && -loss > value + (Precision * Best.Demand * Best.Price)
        )
        {
            double middle = Math.Sqrt(days.Min * days.Max);
            Open(days.Min, middle, tried: null);
            Open(middle, days.Max, tried: middle);
        }

        void Open(double from, double to, double? tried)
        {
            Keep(tried is { } cycle ? over(cycle, cycle).Best : default);
            if (to > from * (1 + 1e-9) && over(from, to).Bound is var bound && bound > value)
            {
                open.Enqueue(new(from, to), -bound);
            }
        }
    }

    private void Keep(in Choice choice)
    {
        if (choice.IsStocked && choice.ValueAt(capitalRate) > value)
        {
            Best = choice;
            value = choice.ValueAt(capitalRate);
        }
    }
}
