namespace PaymentFunctional;

/// <summary>
/// Today's prices as evidence. A price is best at one elasticity, e0, and some sellers have found theirs, so a group's
/// elasticities lie around a line a + b·e0. The group decides b: near 1, estimates are drawn towards leaving prices alone.
/// </summary>
internal sealed class MarkupLine
{
    private const double SteepestImplied = 8;

    /// <summary>Before any data, the line passes near e0, and b is anywhere from 0 to 1.</summary>
    private const double LevelVariance = 1;
    private const double UsualTilt = 0.5;
    private const double TiltVariance = 0.25;

    private readonly double spread;
    private readonly double centre;
    private readonly Estimate level;
    private readonly Estimate tilt;

    /// <summary>The error that every product's own estimate has in common.</summary>
    private readonly Estimate bias;
    private readonly double logLikelihood;

    private MarkupLine((Estimate Own, double Implied)[] products, double spread, double hiddenVariance)
    {
        this.spread = spread;
        double total = Sum(_ => 1);
        double mean = Sum(one => one.Own.Value) / total;
        centre = Sum(one => one.Implied) / total;
        double ofImplied = Sum(one => Math.Pow(one.Implied - centre, 2));
        double ofBoth = Sum(one => (one.Implied - centre) * (one.Own.Value - mean));
        double tiltPrecision = ofImplied + (1 / TiltVariance);
        tilt = new((ofBoth + (UsualTilt / TiltVariance)) / tiltPrecision, Math.Sqrt(1 / tiltPrecision));

        // The mean's distance from the centre is shared out among its three causes.
        double variance = LevelVariance + hiddenVariance + (1 / total);
        level = Cause(centre, LevelVariance);
        bias = Cause(0, hiddenVariance);

        double misfit = Sum(one => Math.Pow(one.Own.Value - mean - (tilt.Value * (one.Implied - centre)), 2));
        double surprise =
            (Math.Pow(mean - centre, 2) / variance) + (Math.Pow(tilt.Value - UsualTilt, 2) / TiltVariance);
        double volume = Math.Log(total * variance * tiltPrecision) - products.Sum(one => Math.Log(Weight(one.Own)));
        logLikelihood = -(misfit + surprise + volume) / 2;

        double Sum(Func<(Estimate Own, double Implied), double> term) =>
            products.Sum(one => Weight(one.Own) * term(one));

        Estimate Cause(double usual, double own) =>
            new(usual + (own / variance * (mean - centre)), Math.Sqrt(own * (1 - (own / variance))));
    }

    /// <summary>The elasticity at which a price is best. It is given after discounts and tax.</summary>
    public static double? Implied(double price, double? cost) =>
        cost is { } known ? 1 / Math.Max(1 / SteepestImplied, 1 - (known / price)) : null;

    /// <summary>Whether all of a group's estimates together say less of its level than was believed before them.</summary>
    public static bool IsAGuess((Estimate? Own, double? Implied)[] group, double hiddenVariance)
    {
        double precision = group.Sum(one => one.Own is { } own ? 1 / (own.StandardError * own.StandardError) : 0);
        return hiddenVariance + (1 / precision) > LevelVariance;
    }

    /// <summary>
    /// The size of each product's elasticity. It is a mean over the spreads around the line, since the one likeliest
    /// spread can be 0, and would then claim that all products are alike.
    /// </summary>
    /// <param name="group">What each product's own periods and its markup say. Two at least have an estimate.</param>
    /// <param name="hiddenVariance">That of an error which all estimates share.</param>
    public static Posterior[] Shrink((Estimate? Own, double? Implied)[] group, double hiddenVariance)
    {
        double usual = group.Average(one => one.Implied) ?? Effect.Price.Mean;
        (Estimate, double)[] measured =
        [
            .. group.Where(one => one.Own.HasValue).Select(one => (one.Own!.Value, one.Implied ?? usual)),
        ];
        MarkupLine[] lines =
        [
            .. Enumerable.Range(0, 40).Select(step => new MarkupLine(measured, 0.075 * (step + 0.5), hiddenVariance)),
        ];
        double likeliest = lines.Max(line => line.logLikelihood);
        double[] beliefs = Array.ConvertAll(lines, line =>
            Math.Exp(line.logLikelihood - likeliest) * line.Plausibility
        );
        double[] weights = Array.ConvertAll(beliefs, belief => belief / beliefs.Sum());
        double mean = lines.Select((line, at) => weights[at] * line.spread).Sum();
        double error = Math.Sqrt(lines.Select((line, at) => weights[at] * Math.Pow(line.spread - mean, 2)).Sum());
        double[] deviations = Array.ConvertAll(lines, line => error > 1e-6 ? (line.spread - mean) / error : 0);
        return Array.ConvertAll(group, one =>
            Posterior.Mix(
                Array.ConvertAll(lines, line => line.Shrink(one.Own, one.Implied ?? usual)),
                weights,
                deviations
            )
        );
    }

    /// <summary>The belief in a spread before any data. It peaks at the usual one, and no two products are just alike.</summary>
    private double Plausibility => spread / (1 + Math.Pow(spread / Effect.Price.Spread, 2));

    private double Weight(Estimate own) => 1 / ((own.StandardError * own.StandardError) + (spread * spread));

    private Posterior Shrink(Estimate? own, double implied)
    {
        double kept = own is { } measured ? spread * spread * Weight(measured) : 0;
        double pull = 1 - kept;
        double onTheLine = level.Value + (tilt.Value * (implied - centre));
        double ofLevel = Math.Sqrt(
            Math.Pow(pull * level.StandardError, 2) + ((1 - (pull * pull)) * Math.Pow(bias.StandardError, 2))
        );
        return new(
            (pull * onTheLine) + (kept * (own.GetValueOrDefault().Value - bias.Value)),
            OwnVariance: pull * spread * spread,
            new(ofLevel, pull * (implied - centre) * tilt.StandardError)
        );
    }
}
