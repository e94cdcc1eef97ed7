namespace PaymentFunctional;

// At a held price, the best free cycle is explicit. The value then peaks only at a few prices: the ends of their range,
// the best along each limit of the cycle or the order, the corners of those limits, and the root of (16) and (17).
internal readonly partial struct Stocking
{
    /// <summary>Each round cuts the error of the price to a share τ/2 of itself, and the value is flat where that is near 1.</summary>
    private const int MaxRounds = 200;

    /// <summary>The best with orders of any size, even where that loses money.</summary>
    public Choice OnAFreeCycle(in Region region)
    {
        Bounds covers = cost.Curve.CoverOf(region.CycleDays);
        Bounds demands = new(region.Order.Min / covers.Max, Math.Min(region.MaxDemand, region.Order.Max / covers.Min));
        Bounds prices = region.Price.Within(PricesFor(demands));
        Steps? points = scenario.LimitsInPlace.PriceSteps;
        Choice best = default;
        foreach (double peak in Peaks(region, covers, prices).Where(double.IsFinite))
        {
            double below = Math.Floor(points?.IndexOf(peak) ?? 0);
            ReadOnlySpan<double> nearest = points is null ? [peak] : [points.At(below), points.At(below + 1)];
            foreach (double price in nearest)
            {
                best = price >= prices.Min && price <= prices.Max ? Better(best, AtPrice(price, region, covers)) : best;
            }
        }

        return best;
    }

    private List<double> Peaks(in Region region, Bounds covers, Bounds prices)
    {
        Bounds corners = PricesFor(new(region.Order.Min / covers.Min, region.Order.Max / covers.Max));
        List<double> peaks = [prices.Min, prices.Max, corners.Min, corners.Max];
        if (Kept <= 0)
        {
            return peaks;
        }

        foreach (double days in Ends(region.CycleDays))
        {
            peaks.Add(BestWithin(prices, new(cost, default, days, Order: null)));
        }

        foreach (double order in Ends(region.Order))
        {
            peaks.Add(BestWithin(prices, new(cost, default, 0, order)));
        }

        return cost.GainsByWasting ? peaks : [.. peaks, UnlimitedPeak(prices)];

        static IEnumerable<double> Ends(Bounds limits) =>
            ((double[])[limits.Min, limits.Max]).Where(end => end > 0 && double.IsFinite(end));
    }

    /// <summary>Equations (16) and (17) in turn. From below, the price rises to the root that is a peak.</summary>
    private double UnlimitedPeak(Bounds prices)
    {
        CostCurve curve = cost.Curve;
        double price = prices.Min;
        for (int round = 0; round < MaxRounds; round++)
        {
            double cycle = curve.BestCycle(blend.Demand(scenario, price));
            double next = prices.Clamp(Markup + (curve.OfAUnit(cycle) / Kept));
            if (!(next > price * (1 + Ties.Rounding)))
            {
                break;
            }

            price = next;
        }

        return price;
    }

    private Choice AtPrice(double price, in Region region, Bounds covers)
    {
        CostCurve curve = cost.Curve;
        double demand = blend.Demand(scenario, price);
        Bounds orders = region.Order.Within(covers.Times(demand));
        double order = cost.GainsByWasting ? orders.Max : orders.Clamp(demand * curve.CoverOf(curve.BestCycle(demand)));
        Choice choice = Selling(price, Year.Days * curve.CycleOf(order / demand), demand, default);
        return double.IsFinite(choice.Profit) ? choice : default;
    }
}
