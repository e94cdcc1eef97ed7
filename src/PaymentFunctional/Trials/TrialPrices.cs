namespace PaymentFunctional;

/// <summary>The two prices between which a trial moves a product.</summary>
internal sealed record TrialPrices(PriceResponse Product, double Low, double High)
{
    /// <summary>Two prices that are nearer than this share of today's would show nothing.</summary>
    private const double LeastGap = 0.01;

    /// <summary>A coarse price point may lie this many steps away.</summary>
    private const double FurthestPoint = 2;

    /// <summary>Those of each product; null for one that has no price today, or whose limits leave no room.</summary>
    public static TrialPrices?[] Of(IReadOnlyList<Scenario> products, double step)
    {
        bool areWhole = products.All(product =>
            product.CurrentPrice is not { } price || (double.IsInteger(price) && price >= 100)
        );
        return [.. products.Select(product => product.CurrentPrice is null ? null : Of(new(product), step, areWhole))];
    }

    /// <summary>What it loses in a year that is spent half at each price.</summary>
    public double YearlyCost => -(Product.Gain(Low) + Product.Gain(High)) / 2;

    private static TrialPrices? Of(PriceResponse product, double step, bool isWhole)
    {
        double today = product.Today;
        Limits limits = product.Product.Limits;
        Steps points = limits.PriceSteps ?? new(isWhole ? 1 : Coin(today), 0);
        Bounds reach = Limits.Band(today, limits.PriceSteps is null ? step : FurthestPoint * step);
        Bounds notAtALoss = Bounds.Positive with { Min = Math.Min(today, product.AtCost) };
        Bounds allowed = points.Within(limits.Price.Within(limits.PriceBand).Within(reach).Within(notAtALoss));
        if (allowed.Min > allowed.Max)
        {
            return null;
        }

        double low = allowed.Clamp(points.Nearest(today * (1 - step)));
        double high = allowed.Clamp(points.Nearest(today * (1 + step)));
        return high - low >= LeastGap * today && double.IsFinite(product.Gain(low) + product.Gain(high))
            ? new(product, low, high)
            : null;
    }

    /// <summary>A cent, unless today's price has finer digits.</summary>
    private static double Coin(double price) => Math.Round(price, 2) == price || price >= 1 ? 0.01 : 0.0001;
}
