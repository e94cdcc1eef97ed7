using System.ComponentModel;

namespace PaymentFunctional;

/// <summary>How far a saved result is from today's, relative to the larger of the two.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Drift
{
    /// <summary>A drift that passes on another processor, and catches a millionth.</summary>
    public static double Tolerance => 1e-9;

    /// <summary>The drift of a price, a cycle, a quantity or a profit.</summary>
    /// <param name="saved">The saved value.</param>
    /// <param name="now">Today's.</param>
    public static double OfAmount(double saved, double now) => Relative(saved, now, least: 0);

    /// <summary>
    /// The drift of a term. It can be near zero, where rounding is large beside it, so it is measured against at least
    /// a day.
    /// </summary>
    /// <param name="savedDays">The saved term.</param>
    /// <param name="nowDays">Today's.</param>
    public static double OfTerm(double savedDays, double nowDays) => Relative(savedDays, nowDays, least: 1);

    /// <summary>
    /// The drift of a gain, which for the same reason is measured against at least a thousandth of the profit.
    /// </summary>
    /// <param name="saved">The saved gain.</param>
    /// <param name="now">Today's.</param>
    /// <param name="profit">Today's profit.</param>
    public static double OfGain(double saved, double now, double profit) => Relative(saved, now, least: profit / 1000);

    private static double Relative(double saved, double now, double least)
    {
        double scale = Math.Max(least, Math.Max(Math.Abs(saved), Math.Abs(now)));
        return saved == now ? 0 : Math.Abs(now - saved) / scale;
    }
}
