namespace PaymentFunctional;

/// <summary>
/// Today's prices as evidence. A price is best at one elasticity, e0, and some sellers have found theirs, so a group's
/// elasticities lie around a line a + b·e0. The group decides b: near 1, estimates are drawn towards leaving prices alone.
/// Four unknowns are shared: a, b, the bias of every history, and an error of every trial.
/// </summary>
internal sealed class MarkupLine
{
    private const double SteepestImplied = 8;
    private const int Unknowns = 4;
    private const int Tilt = 1;

    private readonly double betweenDeviation;
    private readonly double centre;
    private readonly double usualTilt;

    /// <summary>How far the unknowns are from what was believed, and their covariance.</summary>
    private readonly double[] shifts;
    private readonly double[,] covariance;
    private readonly double logLikelihood;

    private MarkupLine(OwnElasticity[] measured, double betweenDeviation, CommonErrors common, PoolingPriors priors)
    {
        this.betweenDeviation = betweenDeviation;
        usualTilt = priors.MarkupSlope.Value;
        centre = measured.Sum(one => Weight(one) * one.Implied!.Value) / measured.Sum(Weight);

        double[,] information = new double[Unknowns, Unknowns];
        double[] moments = new double[Unknowns];
        double deviance = 0;
        foreach (OwnElasticity one in measured)
        {
            double offset = one.Implied!.Value - centre;
            Observe([1, offset, one.HistoryShare, 1 - one.HistoryShare], one.Mean - Believed(offset), Weight(one));
            if (one.Disagreement is { } gap)
            {
                Observe([0, 0, 1, -1], gap.Value, 1 / (gap.StandardError * gap.StandardError));
            }
        }

        Gaussian[] cases =
        [
            .. from level in priors.MarkupLevels
            from bias in priors.Biases
            let biasVariance = (bias.Deviation * bias.Deviation) + (common.Moved * common.Moved) + common.OfHistory
            select Gaussian.Of(
                level.Chance * bias.Chance,
                [
                    Math.Pow(level.Deviation, 2),
                    Math.Pow(priors.MarkupSlope.StandardError, 2),
                    biasVariance,
                    common.OfTrial,
                ],
                information,
                moments
            ),
        ];
        Gaussian mixed = Gaussian.Mix(cases);
        shifts = mixed.Mean.ToArray();
        covariance = mixed.Covariance.ToArray();
        logLikelihood = mixed.LogWeight - (deviance / 2);

        void Observe(ReadOnlySpan<double> row, double value, double precision)
        {
            deviance += (precision * value * value) - Math.Log(precision);
            for (int one = 0; one < Unknowns; one++)
            {
                moments[one] += precision * row[one] * value;
                for (int other = 0; other < Unknowns; other++)
                {
                    information[one, other] += precision * row[one] * row[other];
                }
            }
        }
    }

    /// <summary>The elasticity at which a price is best. It is given after discounts and tax.</summary>
    public static double? Implied(double price, double? cost) =>
        cost is { } known ? 1 / Math.Max(1 / SteepestImplied, 1 - (known / price)) : null;

    /// <summary>Whether all of a group's estimates together say less of its level than was believed before them.</summary>
    public static bool IsAGuess(OwnElasticity[] group, CommonErrors common, PoolingPriors priors)
    {
        double ofHistory = 1 / (common.OfHistory + (1 / group.Sum(one => one.HistoryPrecision)));
        double ofTrial = 1 / (common.OfTrial + (1 / group.Sum(one => one.TrialPrecision)));
        return 1 / (ofHistory + ofTrial) > Math.Pow(priors.MarkupLevels[0].Deviation, 2);
    }

    /// <summary>
    /// The size of each product's elasticity. It is a mean over the deviations around the line, since the one likeliest
    /// deviation can be 0, and would then claim that all products are alike.
    /// </summary>
    /// <param name="group">What each product's own periods and its markup say. One at least has an estimate.</param>
    /// <param name="common">The errors that all estimates share.</param>
    /// <param name="priors">What is believed beforehand.</param>
    public static Posterior[] Shrink(OwnElasticity[] group, CommonErrors common, PoolingPriors priors)
    {
        double usual = group.Average(one => one.Implied) ?? priors.Price.Mean;
        OwnElasticity[] all = Array.ConvertAll(group, one => one with { Implied = one.Implied ?? usual });
        OwnElasticity[] measured = Array.FindAll(all, one => one.Precision > 0);
        MarkupLine[] lines =
        [
            .. Enumerable.Range(0, 40).Select(step => new MarkupLine(measured, 0.075 * (step + 0.5), common, priors)),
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
        return Array.ConvertAll(all, one =>
            Posterior.Mix(Array.ConvertAll(lines, line => line.Shrink(one)), weights, standardised)
        );
    }

    /// <summary>That of its deviation, up to a factor. It peaks at the usual one, and no two products are just alike.</summary>
    private double PriorDensity(double usual) => betweenDeviation / (1 + Math.Pow(betweenDeviation / usual, 2));

    private double Believed(double offset) => centre + (usualTilt * offset);

    private double Weight(OwnElasticity own) => 1 / ((1 / own.Precision) + (betweenDeviation * betweenDeviation));

    private Posterior Shrink(OwnElasticity own)
    {
        double ownWeight = betweenDeviation * betweenDeviation * Weight(own);
        double shrinkage = 1 - ownWeight;
        double offset = own.Implied!.Value - centre;
        ReadOnlySpan<double> loadings =
        [
            shrinkage,
            shrinkage * offset,
            -ownWeight * own.HistoryShare,
            -ownWeight * (1 - own.HistoryShare),
        ];
        double value = (shrinkage * Believed(offset)) + (ownWeight * own.Mean);
        double shared = 0;
        double withTilt = 0;
        for (int one = 0; one < Unknowns; one++)
        {
            value += loadings[one] * shifts[one];
            withTilt += loadings[one] * covariance[one, Tilt];
            for (int other = 0; other < Unknowns; other++)
            {
                shared += loadings[one] * covariance[one, other] * loadings[other];
            }
        }

        double ofTilt = withTilt / Math.Sqrt(covariance[Tilt, Tilt]);
        return new(
            value,
            OwnVariance: shrinkage * betweenDeviation * betweenDeviation,
            new(Math.Sqrt(Math.Max(0, shared - (ofTilt * ofTilt))), ofTilt)
        );
    }
}
