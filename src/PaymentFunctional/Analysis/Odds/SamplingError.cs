using System.ComponentModel;

namespace PaymentFunctional;

/// <summary>How far apart two sets of draws can put the same odds. It is about four standard errors of their difference.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SamplingError
{
    /// <summary>For a chance of a gain.</summary>
    /// <param name="saved">One estimate of it.</param>
    /// <param name="now">Another.</param>
    public static double OfChance(double saved, double now)
    {
        double chance = Math.Clamp((saved + now) / 2, 0, 1);
        return 4 * Math.Sqrt(2 * chance * (1 - chance) / Draws.Count);
    }

    /// <summary>For either end of a gain's range. The 5th percentile of a normal sample has an error of 0.64/√n of that range.</summary>
    /// <param name="odds">One estimate of the range.</param>
    public static double OfRange(Odds odds)
    {
        ArgumentNullException.ThrowIfNull(odds);
        return 4 * 0.64 * Math.Sqrt(2.0 / Draws.Count) * (odds.GainHigh - odds.GainLow);
    }
}
