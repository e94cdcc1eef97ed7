namespace PaymentFunctional;

/// <summary>
/// Today's prices as evidence. A price is best at one elasticity, e0, and some sellers have found theirs, so a group's
/// elasticities lie around a line a + b·e0. The group decides b: near 1, estimates are drawn towards leaving prices alone.
/// </summary>
internal sealed class MarkupLine
{
    private const double SteepestImplied = 8;

    private readonly double betweenDeviation;
    private readonly double centre;
    private readonly Estimate level;
    private readonly Estimate tilt;

    /// <summary>The error that every product's own estimate has in common.</summary>
    private readonly Estimate bias;
    private readonly double logLikelihood;

    private MarkupLine(
        (Estimate Own, double Implied)[] products,
        double betweenDeviation,
        double commonVariance,
        PoolingPriors priors
    )
    {
        this.betweenDeviation = betweenDeviation;
        double usualTilt = priors.MarkupSlope.Value;
        double tiltVariance = Math.Pow(priors.MarkupSlope.StandardError, 2);
        double total = Sum(_ => 1);
        double mean = Sum(one => one.Own.Value) / total;
        centre = Sum(one => one.Implied) / total;
        double ofImplied = Sum(one => Math.Pow(one.Implied - centre, 2));
        double ofBoth = Sum(one => (one.Implied - centre) * (one.Own.Value - mean));
        double tiltPrecision = ofImplied + (1 / tiltVariance);
        tilt = new((ofBoth + (usualTilt / tiltVariance)) / tiltPrecision, Math.Sqrt(1 / tiltPrecision));

        // The mean's distance from the centre is shared out among its three causes.
        double variance = priors.MarkupLevelVariance + commonVariance + (1 / total);
        level = Cause(centre, priors.MarkupLevelVariance);
        bias = Cause(0, commonVariance);

        double residualSquares = Sum(one => Math.Pow(one.Own.Value - mean - (tilt.Value * (one.Implied - centre)), 2));
        double priorSquares =
            (Math.Pow(mean - centre, 2) / variance) + (Math.Pow(tilt.Value - usualTilt, 2) / tiltVariance);
        double logDeterminant =
            Math.Log(total * variance * tiltPrecision) - products.Sum(one => Math.Log(Weight(one.Own)));
        logLikelihood = -(residualSquares + priorSquares + logDeterminant) / 2;

        double Sum(Func<(Estimate Own, double Implied), double> term) =>
            products.Sum(one => Weight(one.Own) * term(one));

        Estimate Cause(double usual, double own) =>
            new(usual + (own / variance * (mean - centre)), Math.Sqrt(own * (1 - (own / variance))));
    }

    /// <summary>The elasticity at which a price is best. It is given after discounts and tax.</summary>
    public static double? Implied(double price, double? cost) =>
        cost is { } known ? 1 / Math.Max(1 / SteepestImplied, 1 - (known / price)) : null;

    /// <summary>Whether all of a group's estimates together say less of its level than was believed before them.</summary>
    public static bool IsAGuess((Estimate? Own, double? Implied)[] group, double commonVariance, PoolingPriors priors)
    {
        double precision = group.Sum(one => one.Own is { } own ? 1 / (own.StandardError * own.StandardError) : 0);
        return commonVariance + (1 / precision) > priors.MarkupLevelVariance;
    }

    /// <summary>
    /// The size of each product's elasticity. It is a mean over the deviations around the line, since the one likeliest
    /// deviation can be 0, and would then claim that all products are alike.
    /// </summary>
    /// <param name="group">What each product's own periods and its markup say. Two at least have an estimate.</param>
    /// <param name="commonVariance">That of an error which all estimates share.</param>
    /// <param name="priors">What is believed beforehand.</param>
    public static Posterior[] Shrink(
        (Estimate? Own, double? Implied)[] group,
        double commonVariance,
        PoolingPriors priors
    )
    {
        double usual = group.Average(one => one.Implied) ?? priors.Price.Mean;
        (Estimate, double)[] measured =
        [
            .. group.Where(one => one.Own.HasValue).Select(one => (one.Own!.Value, one.Implied ?? usual)),
        ];
        MarkupLine[] lines =
        [
            .. Enumerable
                .Range(0, 40)
                .Select(step => new MarkupLine(measured, 0.075 * (step + 0.5), commonVariance, priors)),
        ];
        double likeliest = lines.Max(line => line.logLikelihood);
        double[] posteriors = Array.ConvertAll(lines, line =>
            Math.Exp(line.logLikelihood - likeliest) * line.PriorDensity(priors.Price.BetweenDeviation)
        );
        double[] weights = Array.ConvertAll(posteriors, posterior => posterior / posteriors.Sum());
        double mean = lines.Select((line, at) => weights[at] * line.betweenDeviation).Sum();
        double error = Math.Sqrt(
            lines.Select((line, at) => weights[at] * Math.Pow(line.betweenDeviation - mean, 2)).Sum()
        );
        double[] standardised = Array.ConvertAll(lines, line =>
            error > 1e-6 ? (line.betweenDeviation - mean) / error : 0
        );
        return Array.ConvertAll(group, one =>
            Posterior.Mix(
                Array.ConvertAll(lines, line => line.Shrink(one.Own, one.Implied ?? usual)),
                weights,
                standardised
            )
        );
    }

    /// <summary>That of its deviation, up to a factor. It peaks at the usual one, and no two products are just alike.</summary>
    private double PriorDensity(double usual) => betweenDeviation / (1 + Math.Pow(betweenDeviation / usual, 2));

    private double Weight(Estimate own) =>
        1 / ((own.StandardError * own.StandardError) + (betweenDeviation * betweenDeviation));

    private Posterior Shrink(Estimate? own, double implied)
    {
        double ownWeight = own is { } measured ? betweenDeviation * betweenDeviation * Weight(measured) : 0;
        double shrinkage = 1 - ownWeight;
        double onTheLine = level.Value + (tilt.Value * (implied - centre));
        double ofLevel = Math.Sqrt(
            Math.Pow(shrinkage * level.StandardError, 2)
                + ((1 - (shrinkage * shrinkage)) * Math.Pow(bias.StandardError, 2))
        );
        return new(
            (shrinkage * onTheLine) + (ownWeight * (own.GetValueOrDefault().Value - bias.Value)),
            OwnVariance: shrinkage * betweenDeviation * betweenDeviation,
            new(ofLevel, shrinkage * (implied - centre) * tilt.StandardError)
        );
    }
}
