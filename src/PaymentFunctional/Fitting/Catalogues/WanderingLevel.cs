namespace PaymentFunctional;

/// <summary>
/// One product's own level of demand, an autoregression over the places of the index, given the weight of its sales at
/// each. Its precision is tridiagonal, so it is smoothed in one pass each way, as by Kalman's smoother.
/// </summary>
internal sealed class WanderingLevel
{
    private static readonly int First = SharedSystem.OfIndex(0);

    private readonly double[] weights;
    private readonly double persistence;

    /// <summary>Given all sales, a level is its gain times the one before, plus an error of its variance.</summary>
    private readonly double[] gains;
    private readonly double[] variances;

    /// <param name="weights">For each place of the <see cref="SharedSystem"/>.</param>
    /// <param name="persistence">The share of a level that is left at the next place.</param>
    /// <param name="deviation">That of a level, above 0.</param>
    public WanderingLevel(double[] weights, double persistence, double deviation)
    {
        this.weights = weights;
        this.persistence = persistence;
        gains = new double[weights.Length];
        variances = new double[weights.Length];
        double ofAShock = 1 / (deviation * deviation * (1 - (persistence * persistence)));
        double fromLater = 0;
        for (int at = weights.Length - 1; at >= First; at--)
        {
            double seen = weights[at] + fromLater;
            variances[at] = 1 / (seen + (at == First ? 1 / (deviation * deviation) : ofAShock));
            gains[at] = at == First ? 0 : persistence * ofAShock * variances[at];
            fromLater = persistence * gains[at] * seen;
        }
    }

    /// <summary>The effective degrees of freedom that it would take, were it all that is fitted.</summary>
    public double Degrees
    {
        get
        {
            double degrees = 0;
            double variance = 0;
            for (int at = First; at < weights.Length; at++)
            {
                variance = (gains[at] * gains[at] * variance) + variances[at];
                degrees += weights[at] * variance;
            }

            return degrees;
        }
    }

    /// <summary>The levels that best explain some weighted sums, one for each place.</summary>
    public double[] Smooth(double[] moments)
    {
        double[] levels = [.. moments];
        for (int at = levels.Length - 1; at > First; at--)
        {
            levels[at - 1] += gains[at] * levels[at];
        }

        for (int at = First; at < levels.Length; at++)
        {
            levels[at] = (gains[at] * levels[at - 1]) + (variances[at] * levels[at]);
        }

        return levels;
    }

    /// <summary>What is left of those sums once their levels are taken out.</summary>
    public double[] Unexplained(double[] moments, double[] levels)
    {
        double[] left = new double[moments.Length];
        for (int at = First; at < left.Length; at++)
        {
            left[at] = moments[at] - (weights[at] * levels[at]);
        }

        return left;
    }

    /// <summary>The sum of squares of the shocks behind some levels, in units of a level.</summary>
    public double Squares(double[] levels)
    {
        double shocks = 0;
        for (int at = First + 1; at < levels.Length; at++)
        {
            double shock = levels[at] - (persistence * levels[at - 1]);
            shocks += shock * shock;
        }

        return (levels[First] * levels[First]) + (shocks / (1 - (persistence * persistence)));
    }

    /// <summary>Adds what a product's sales say of the index, less what its own level could explain.</summary>
    /// <param name="system">The index.</param>
    /// <param name="moments">The weighted sums of its responses.</param>
    public void AddTo(SharedSystem system, double[] moments)
    {
        double[] left = Unexplained(moments, Smooth(moments));

        // The covariance of the level here with that at each earlier place, times that place's weight.
        double[] withEarlier = new double[weights.Length];
        double variance = 0;
        for (int at = First; at < weights.Length; at++)
        {
            variance = (gains[at] * gains[at] * variance) + variances[at];
            Arrays.Scale(withEarlier.AsSpan(0, at), gains[at]);
            withEarlier[at] = (variance * weights[at]) - 1;
            system.AddRow(at, -weights[at], withEarlier, left[at]);
            withEarlier[at] = variance * weights[at];
        }
    }
}
