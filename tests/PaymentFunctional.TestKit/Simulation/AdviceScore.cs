namespace PaymentFunctional.TestKit;

/// <summary>
/// Simulated businesses, fitted and planned by the command, with the advice priced on the truth. Gains and widths are
/// shares of today's profit.
/// </summary>
/// <param name="Best">What full knowledge would gain.</param>
/// <param name="Promised">The plan's gain.</param>
/// <param name="True">What the advice does gain.</param>
/// <param name="Width">That of the range of the odds.</param>
/// <param name="Covered">The share of plans whose range holds the true gain.</param>
/// <param name="Misled">The share that lose, at a stated chance of 90% or more.</param>
public sealed record AdviceScore(double Best, double Promised, double True, double Width, double Covered, double Misled)
{
    /// <summary>A miss of under this share of the profit is none.</summary>
    private const double Slack = 5e-4;

    /// <summary>What a trial loses, once.</summary>
    public double Cost { get; init; }

    public static AdviceScore Of(BusinessKind kind, int businesses, string flags = "--min-chance 70%") =>
        Mean([.. SimulatedBusiness.Several(kind, businesses).Select(business => Of(business, kind.HasATrial, flags))]);

    public static AdviceScore Mean(IReadOnlyList<AdviceScore> scores) =>
        new(
            scores.Average(one => one.Best),
            scores.Average(one => one.Promised),
            scores.Average(one => one.True),
            scores.Average(one => one.Width),
            scores.Average(one => one.Covered),
            scores.Average(one => one.Misled)
        )
        {
            Cost = scores.Average(one => one.Cost),
        };

    private static AdviceScore Of(SimulatedBusiness business, bool hasATrial, string flags)
    {
        using Seller seller = new(business);
        string fitted = seller.Fit().Output;
        double cost = hasATrial ? -business.Trade(12, seller.DesignTrial(fitted)) : 0;
        fitted = hasATrial ? seller.FitWithTrial().Output : fitted;
        string plan = $"plan - {TrueProduct.Costs} {flags} --format json";
        Run summary = Payterms.Call($"{plan} --view summary", fitted);
        double profit = business.Products.Values.Sum(product => product.Profit(product.Price, 30));
        double gain = TrueGain(business, Payterms.Call(plan, fitted)) / profit;
        double low = Share("gain_low");
        double high = Share("gain_high");
        bool isCovered = gain >= low - Slack && gain <= high + Slack;
        bool isMisled = summary.Numbers("chance_of_gain")[0] >= 0.9 && gain < -Slack;
        return new(BestGain(business) / profit, Share("gain"), gain, high - low, isCovered ? 1 : 0, isMisled ? 1 : 0)
        {
            Cost = cost / profit,
        };

        double Share(string column) => summary.Numbers(column)[0] / profit ?? double.NaN;
    }

    private static double TrueGain(SimulatedBusiness business, Run plan) =>
        plan.Rows.Sum(row =>
        {
            TrueProduct product = business.Products[row.GetProperty("id").GetString()!];
            return row.GetProperty("status").GetString() switch
            {
                "optimal" => product.Gain(Number("price"), Number("payment_days"), Number("cycle_days")),
                "invalid" => 0,
                _ => -product.Profit(product.Price, 30),
            };

            double Number(string column) => row.GetProperty(column).GetDouble();
        });

    private static double BestGain(SimulatedBusiness business)
    {
        return Math.Max(At(30), At(60));

        double At(int days) =>
            business.Products.Values.Sum(product =>
                Enumerable.Range(-50, 101).Max(step => product.Gain(product.Price * (1 + (step / 500.0)), days))
            );
    }
}
