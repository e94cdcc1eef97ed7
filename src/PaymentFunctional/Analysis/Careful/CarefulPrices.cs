namespace PaymentFunctional;

/// <summary>Weighs every price of a plan.</summary>
internal static class CarefulPrices
{
    private const int BetweenReports = 256;

    /// <summary>How far each price may move at the start's terms, and at those that are best at face value.</summary>
    public static (PriceMove?[] AtStart, PriceMove?[] AtWanted) Weigh(
        BusinessPlan face,
        PaymentTerms start,
        IReadOnlyList<IReadOnlyList<Uncertainty>> uncertainties,
        double minChance,
        PlanOptions options
    )
    {
        bool wantsOtherTerms = !face.Best.Terms.Match(start);
        double worthAtStart = CapitalWorth(face, start);
        double worthAtWanted = wantsOtherTerms ? CapitalWorth(face, face.Best.Terms) : worthAtStart;
        PriceMove?[] atStart = new PriceMove?[face.Products.Count];
        PriceMove?[] atWanted = new PriceMove?[face.Products.Count];
        foreach (int[] some in Enumerable.Range(0, face.Products.Count).Chunk(BetweenReports))
        {
            Parallel.ForEach(some.Where(at => face.Products[at].Error is null), options.Threads, WeighOne);
            options.Weighed?.Invoke(some[^1] + 1);
        }

        return (atStart, atWanted);

        void WeighOne(int at)
        {
            Scenario product = face.Products[at].Scenario;

            // On another schedule, today's price could miss a smallest order, and any price would seem to beat it.
            int? days = face.Products[at].CurrentDeliveryDays ?? face.Products[at].DeliveryDays;
            DrawnProduct drawn = new(product, uncertainties[at], bends: true);
            atStart[at] = PriceMove.Of(product, drawn, start, minChance, days, worthAtStart);
            atWanted[at] = wantsOtherTerms
                ? PriceMove.Of(product, drawn, face.Best.Terms, minChance, days, worthAtWanted)
                : atStart[at];
        }
    }

    /// <summary>Careful prices lie between today's and the best, and so, roughly, does what capital is worth at them.</summary>
    private static double CapitalWorth(BusinessPlan face, PaymentTerms terms)
    {
        (double atBestPrices, double atTodaysPrices) = face.CapitalWorthAt(terms);
        return (atBestPrices + atTodaysPrices) / 2;
    }
}
