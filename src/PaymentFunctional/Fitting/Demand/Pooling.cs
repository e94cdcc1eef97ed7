using System.Diagnostics.CodeAnalysis;

namespace PaymentFunctional;

/// <summary>
/// Pooling for tables of periods, which have no calendar in common. It is empirical Bayes: each product's slope is
/// drawn towards its group's, the further the larger its own error.
/// </summary>
internal sealed record Pooling(double Mean, double MeanVariance, double Spread)
{
    private const string Guess =
        "the elasticity is mostly a built-in guess, since the prices of its whole group moved too little to show one";

    /// <summary>The group's value, with its spread as the error.</summary>
    private Estimate Typical => new(Mean, Math.Sqrt(Spread + MeanVariance));

    public static DemandEvidence[] Pool(DemandEvidence[] all, IReadOnlyList<string> groups)
    {
        DemandEvidence[] pooled = new DemandEvidence[all.Length];
        foreach (
            IGrouping<string, int> group in Enumerable
                .Range(0, all.Length)
                .GroupBy(at => groups[at], StringComparer.OrdinalIgnoreCase)
        )
        {
            DemandEvidence[] members = Pool([.. group.Select(at => all[at])]);
            foreach ((int member, int at) in group.Index())
            {
                pooled[at] = members[member];
            }
        }

        return pooled;
    }

    private static DemandEvidence[] Pool(DemandEvidence[] group)
    {
        // Slopes of the wrong sign count too: leaving them out would bias the group.
        Pooling? elasticity = Of(group.Select(product => Scaled(product.Price, product.Centre.Price)));
        Pooling? advance = Of(group.Select(product => product.Advance));
        Pooling? credit = Of(group.Select(product => product.Credit));
        double[] terms = [.. group.SelectMany(product => product.Terms).Distinct().Order()];
        return Array.ConvertAll(group, product =>
            elasticity is null || product.Centre.Price == 0 ? Unpooled(product) : Pooled(product)
        );

        DemandEvidence Pooled(DemandEvidence product)
        {
            Estimate shrunk = elasticity.Shrink(Scaled(product.Price, product.Centre.Price));
            Estimate slope = Scaled(shrunk, 1 / product.Centre.Price).Value;
            if (!(slope.Value > 0 && product.MeanDemand > 0))
            {
                return product;
            }

            bool borrowsTerms =
                (product.Advance is null && advance?.Mean > 0) || (product.Credit is null && credit?.Mean > 0);
            return Borrowing(product, borrowsTerms) with
            {
                Price = slope,
                Advance = Response(advance, product.Advance),
                Credit = Response(credit, product.Credit),
                Level = product.Obstacle is null ? product.Level : product.MeanDemand,
                Terms = borrowsTerms ? terms : product.Terms,
            };
        }

        static Estimate? Response(Pooling? pooling, Estimate? own) =>
            pooling is null || (own is null && pooling.Mean <= 0) ? own : pooling.Shrink(own);
    }

    /// <summary>A product that is about to get its group's slopes, with a remark on each that it had none of.</summary>
    public static DemandEvidence Borrowing(DemandEvidence product, bool borrowsTerms) =>
        product with
        {
            Borrows = (product.Obstacle is not null, borrowsTerms),
            Obstacle = null,
            ErrorOfMarket = null,
            Doubts = [.. product.IsAGuess ? [Guess] : Array.Empty<string>(), .. product.Doubts],
            Remarks =
            [
                .. product.Obstacle is null || product.IsAGuess
                    ? []
                    : new[] { $"the elasticity is its group's, because {product.Obstacle.Split(';')[0]}" },
                .. borrowsTerms ? ["the response to terms is its group's"] : Array.Empty<string>(),
                .. product.Remarks,
            ],
        };

    public static DemandEvidence Unpooled(DemandEvidence product) =>
        product.Periods == 0
            ? product
            : product with
            {
                Remarks = [.. product.Remarks, "its group has fewer than two estimates, so nothing is pooled"],
            };

    [return: NotNullIfNotNull(nameof(estimate))]
    private static Estimate? Scaled(Estimate? estimate, double factor) =>
        estimate is { } one ? new(one.Value * factor, one.StandardError * factor) : null;

    /// <summary>
    /// Paule and Mandel's spread: the one at which the estimates scatter as much as their errors and it would have
    /// them.
    /// </summary>
    private static Pooling? Of(IEnumerable<Estimate?> slopes)
    {
        Estimate[] estimates =
        [
            .. slopes
                .OfType<Estimate>()
                .Where(one => double.IsFinite(one.Value + one.StandardError))
                .OrderBy(one => one.Value),
        ];
        if (estimates.Length < 2)
        {
            return null;
        }

        double low = 0;
        double high = Math.Pow(estimates[^1].Value - estimates[0].Value, 2);
        for (int halving = 0; halving < 80; halving++)
        {
            double middle = (low + high) / 2;
            double mean = At(middle).Mean;
            double scatter = estimates.Sum(one => Weight(one, middle) * Math.Pow(one.Value - mean, 2));
            if (scatter > estimates.Length - 1)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return At(high);

        Pooling At(double spread)
        {
            double total = estimates.Sum(one => Weight(one, spread));
            return new(estimates.Sum(one => Weight(one, spread) * one.Value) / total, 1 / total, spread);
        }
    }

    private static double Weight(Estimate estimate, double spread) =>
        1 / Math.Max(1e-100, (estimate.StandardError * estimate.StandardError) + spread);

    private Estimate Shrink(Estimate? own)
    {
        if (own is not { } one)
        {
            return Typical;
        }

        double variance = one.StandardError * one.StandardError;
        double pull = variance * Weight(one, Spread);
        return new(
            one.Value + (pull * (Mean - one.Value)),
            Math.Sqrt(((1 - pull) * variance) + (pull * pull * MeanVariance))
        );
    }
}
