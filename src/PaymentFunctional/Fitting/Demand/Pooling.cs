using System.Diagnostics.CodeAnalysis;
using MathNet.Numerics.RootFinding;

namespace PaymentFunctional;

/// <summary>
/// Pooling for tables of periods, which have no calendar in common. It is empirical Bayes: each product's slope is
/// drawn towards its group's, the further the larger its own error.
/// </summary>
internal sealed record Pooling(double Mean, double MeanVariance, double BetweenVariance)
{
    /// <summary>The logarithm of a share that counts as none.</summary>
    private const double Negligible = -56;

    /// <summary>The group's value, with the deviation between its products in the error.</summary>
    private Estimate Typical => new(Mean, Math.Sqrt(BetweenVariance + MeanVariance));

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
            Warnings = product.IsAGuess ? [new(FitNoticeKind.MostlyAGuess), .. product.Warnings] : product.Warnings,
            Remarks =
            [
                .. product.Obstacle is null || product.IsAGuess
                    ? []
                    : new FitNotice[] { new(FitNoticeKind.BorrowsElasticity) { Cause = product.Obstacle } },
                .. borrowsTerms ? [new(FitNoticeKind.BorrowsTerms)] : Array.Empty<FitNotice>(),
                .. product.Remarks,
            ],
        };

    public static DemandEvidence Unpooled(DemandEvidence product) =>
        product.Periods == 0
            ? product
            : product with
            {
                Remarks = [.. product.Remarks, new(FitNoticeKind.TooFewToPool)],
            };

    [return: NotNullIfNotNull(nameof(estimate))]
    private static Estimate? Scaled(Estimate? estimate, double factor) =>
        estimate is { } one ? new(one.Value * factor, one.StandardError * factor) : null;

    /// <summary>
    /// Paule and Mandel's (1982) variance between products: the one at which the estimates scatter as much as their errors and it would have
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

        // The root is sought in logarithms, from the square of the estimates' range down to nothing beside that.
        double widest = Math.Pow(estimates[^1].Value - estimates[0].Value, 2);
        bool differ = Brent.TryFindRoot(Excess, Negligible, 0, 1e-13, 200, out double logShare);
        return At(widest * Math.Exp(differ ? logShare : Negligible));

        double Excess(double logOfShare)
        {
            Pooling at = At(widest * Math.Exp(logOfShare));
            double cochranQ = estimates.Sum(one => Weight(one, at.BetweenVariance) * Math.Pow(one.Value - at.Mean, 2));
            return cochranQ - (estimates.Length - 1);
        }

        Pooling At(double betweenVariance)
        {
            double total = estimates.Sum(one => Weight(one, betweenVariance));
            return new(
                estimates.Sum(one => Weight(one, betweenVariance) * one.Value) / total,
                1 / total,
                betweenVariance
            );
        }
    }

    private static double Weight(Estimate estimate, double betweenVariance) =>
        1 / Math.Max(1e-100, (estimate.StandardError * estimate.StandardError) + betweenVariance);

    private Estimate Shrink(Estimate? own)
    {
        if (own is not { } one)
        {
            return Typical;
        }

        double variance = one.StandardError * one.StandardError;
        double shrinkage = variance * Weight(one, BetweenVariance);
        return new(
            one.Value + (shrinkage * (Mean - one.Value)),
            Math.Sqrt(((1 - shrinkage) * variance) + (shrinkage * shrinkage * MeanVariance))
        );
    }
}
