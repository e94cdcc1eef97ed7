namespace PaymentFunctional;

/// <summary>
/// Looks for the ranges of terms, the rates for capital and the weights that make a plan's bound least. The range with the
/// highest bound is always improved first. Nothing here has to be trusted.
/// </summary>
internal sealed class PlanHints
{
    /// <summary>The search ends when no range is more than this share above a single term that it has finished with.</summary>
    private const double NearEnough = 1e-4;

    /// <summary>The bounds that may be tried, times the products, which is about the work.</summary>
    private const int Effort = 3_000_000;

    private const int FewestTries = 100;
    private const int MostTries = 5000;
    private const int GoldenSteps = 16;
    private const double FirstRate = 0.25;
    private const double HighestRate = 1e6;

    private readonly AuditedCatalogue catalogue;
    private readonly ParallelOptions threads;
    private readonly double highestRate;
    private int triesLeft;

    private PlanHints(AuditedCatalogue catalogue, ParallelOptions threads)
    {
        this.catalogue = catalogue;
        this.threads = threads;
        highestRate = catalogue.Products.OfType<Scenario>().Select(HighestRateOf).Append(HighestRate).Min();
        triesLeft = Math.Clamp(Effort / catalogue.Products.Length, FewestTries, MostTries);
    }

    /// <param name="catalogue">The products.</param>
    /// <param name="likely">The place of the terms that probably earn most.</param>
    /// <param name="threads">The threads to work on.</param>
    public static PlanHint[] For(AuditedCatalogue catalogue, int likely, ParallelOptions threads) =>
        new PlanHints(catalogue, threads).Search(likely);

    /// <summary>Most of the rate at which its supplier's credit would be worth the goods, which the checker refuses.</summary>
    private static double HighestRateOf(Scenario product)
    {
        return 0.9 * Math.Min(RateOf(takesDiscount: true), RateOf(takesDiscount: false));

        double RateOf(bool takesDiscount) =>
            SupplierPayment.Of(product.SupplierPaymentTerms, takesDiscount) is { OwedYears: > 0 } payment
                ? (payment.Share / payment.OwedYears) - product.InterestShare
                : double.PositiveInfinity;
    }

    private static Trial Lower(Trial one, Trial other) => other.Bound < one.Bound ? other : one;

    private PlanHint[] Search(int likely)
    {
        Trial leader = WithBestRate(Try(likely, 1, new(1, 0, new double[catalogue.Products.Length])));
        List<Trial> trials =
        [
            leader,
            .. Ranges(0, likely, leader.Hint),
            .. Ranges(likely + 1, catalogue.Terms.Length - likely - 1, leader.Hint),
        ];
        while (
            triesLeft > 0
            && trials.MaxBy(trial => trial.Bound) is { } top
            && top.Bound > leader.Bound + (NearEnough * Math.Abs(leader.Bound))
        )
        {
            trials.Remove(top);
            if (top.Hint.Terms > 1)
            {
                trials.AddRange(
                    Halves(top.First, top.Hint.Terms, top.Hint with { CapitalRate = leader.Hint.CapitalRate })
                );
                continue;
            }

            Trial finished = WithBestRate(top, enough: leader.Bound);
            trials.Add(finished);
            leader = finished.Bound > leader.Bound ? finished : leader;
        }

        return [.. trials.OrderBy(trial => trial.First).Select(trial => trial.Hint)];
    }

    /// <summary>Some terms, in as few ranges as halving gives.</summary>
    private Trial[] Ranges(int first, int count, PlanHint start) =>
        count switch
        {
            0 => [],
            _ when catalogue.IsOneRange(first, count) => [Try(first, count, start)],
            _ => Halves(first, count, start),
        };

    private Trial[] Halves(int first, int count, PlanHint start)
    {
        // Cash parts advance from credit, so a range that holds it is cut there.
        int lower = Enumerable
            .Range(1, count - 1)
            .FirstOrDefault(size => !catalogue.IsOneRange(first + size - 1, 2), count / 2);
        return [.. Ranges(first, lower, start), .. Ranges(first + lower, count - lower, start)];
    }

    /// <summary>The bound is convex in the rate, so a golden section finds its least.</summary>
    private Trial WithBestRate(Trial start, double enough = double.NegativeInfinity)
    {
        if (catalogue.Cap is null)
        {
            return start;
        }

        Trial best = start;
        double low = 0;
        double high = Math.Min(highestRate, Math.Max(FirstRate, 2 * start.Hint.CapitalRate));
        while (high < highestRate && BoundAt(high) < BoundAt(high / 2) && best.Bound > enough)
        {
            (low, high) = (high / 2, Math.Min(highestRate, 4 * high));
        }

        double golden = (Math.Sqrt(5) - 1) / 2;
        double inner = low + (golden * (high - low));
        double atInner = BoundAt(inner);
        for (int step = 0; step < GoldenSteps && best.Bound > enough; step++)
        {
            double mirrored = low + high - inner;
            double atMirrored = BoundAt(mirrored);
            (inner, atInner, double worse) =
                atMirrored < atInner ? (mirrored, atMirrored, inner) : (inner, atInner, mirrored);
            (worse < inner ? ref low : ref high) = worse;
        }

        BoundAt(low);
        return best;

        double BoundAt(double rate)
        {
            Trial trial = Try(start.First, start.Hint.Terms, best.Hint with { CapitalRate = rate });
            best = Lower(best, trial);
            return trial.Bound;
        }
    }

    /// <summary>The bound in ordinary arithmetic at a hint's rate, with the best weights that are found from its own.</summary>
    private Trial Try(int first, int count, PlanHint start)
    {
        triesLeft--;
        Func<Scenario, TermRange> range = catalogue.RangeOf(first, count);
        double[] weights = new double[start.Weights.Length];
        double[] values = new double[catalogue.Suppliers.Length];
        Parallel.For(0, values.Length, threads, at =>
        {
            AuditedSupplier supplier = catalogue.Suppliers[at];
            Relaxation[] products = Array.ConvertAll(supplier.Members, place =>
                catalogue.Relaxed(place, start.CapitalRate, start.Weights[place])
            );
            (double[] shares, values[at]) = DeliveryShares.Best(
                products,
                range,
                supplier.DeliveryCost.GetValueOrDefault()
            );
            foreach ((int member, int place) in supplier.Members.Index())
            {
                weights[place] = shares[member];
            }
        });
        return new(
            first,
            new(count, start.CapitalRate, weights),
            values.Sum() + (start.CapitalRate * catalogue.Cap.GetValueOrDefault())
        );
    }

    private sealed record Trial(int First, PlanHint Hint, double Bound);
}
