namespace PaymentFunctional;

/// <summary>
/// The best term of a range, under any limits. The slope from <see cref="FixedTerm"/> changes sign once, so a bracket
/// cannot lose the optimum, whether it is smooth, a kink between two limits, or the edge of a plateau.
/// </summary>
internal static class RangeSearch
{
    /// <summary>Beyond this λp, the exponent of demand has lost the digits that an answer needs.</summary>
    public const double LargestExponent = 1e6;

    private const double Precision = 1e-14;

    /// <summary>Halving alone would close a bracket in fifty.</summary>
    private const int MaxTrials = 1000;

    /// <summary>The first step from a likely term, as a share of the usual.</summary>
    private const double ShortStride = 1.0 / 128;

    /// <summary>The best point of a feasible range, and whether the range's open end is better still.</summary>
    /// <param name="model">The product.</param>
    /// <param name="curve">Its regime.</param>
    /// <param name="range">The terms.</param>
    /// <param name="likely">A term that the best is probably near. It saves time, and cannot mislead.</param>
    public static (TermPoint Point, bool IsOpen) Best(
        in LogModel model,
        in TermCurve curve,
        TermRange range,
        double? likely = null
    )
    {
        double outward = (int)range.Regime;
        double scale = Math.Min(NaturalDays(curve), Math.Abs(range.Far - range.Near));
        double stride = likely is null ? scale : ShortStride * scale;
        TermPoint near = FixedTerm.Best(model, curve, range.Days.Clamp(likely ?? range.Near));
        if (!(outward * near.Slope > 0))
        {
            return (Inwards(model, curve, range, near, scale), false);
        }

        // Nothing holds such a term back, so once it pays it pays ever more.
        bool endless =
            double.IsInfinity(range.Far)
            && (range.Regime == Regime.Advance ? curve.Sensitivity == 0 : curve.DefaultRisk + curve.InterestShare == 0);
        for (; near.Days != range.Far; stride *= 4)
        {
            if (endless && near.Pays)
            {
                return (near with { Margin = double.PositiveInfinity }, true);
            }

            double days = outward * Math.Min(outward * range.Far, (outward * near.Days) + stride);
            if (double.IsInfinity(days))
            {
                return (near with { Slope = double.NaN }, false);
            }

            TermPoint far = FixedTerm.Best(model, curve, days);
            if (!(outward * far.Slope > 0))
            {
                return (Bracketed(model, curve, near, far, outward, scale), false);
            }

            near = far;
        }

        return (near, range.FarIsOpen && range.Far != range.Near);
    }

    /// <summary>The change of term that moves the model by about a factor of e.</summary>
    public static double NaturalDays(TermCurve curve) =>
        Math.Clamp(
            Year.Days / (curve.Sensitivity + curve.DefaultRisk + curve.InterestShare + curve.Discount),
            1e-300,
            1e300
        );

    /// <summary>
    /// Of two terms too close for their profits to differ reliably, the one that pays or else the flatter.
    /// </summary>
    public static TermPoint Better(in TermPoint one, in TermPoint other) =>
        (one.Pays == other.Pays ? Math.Abs(one.Slope) < Math.Abs(other.Slope) : one.Pays) ? one : other;

    /// <summary>The best point between the near end and one past which the profit does not rise.</summary>
    private static TermPoint Inwards(
        in LogModel model,
        in TermCurve curve,
        in TermRange range,
        TermPoint far,
        double scale
    )
    {
        double outward = (int)range.Regime;
        for (double stride = ShortStride * scale; far.Days != range.Near; stride *= 4)
        {
            TermPoint near = FixedTerm.Best(model, curve, range.Days.Clamp(far.Days - (outward * stride)));
            if (outward * near.Slope > 0)
            {
                return Bracketed(model, curve, near, far, outward, scale);
            }

            far = near;
        }

        return far;
    }

    /// <summary>
    /// Math.NET's root finders would allocate, and stop at a small slope, which on a plateau is not the nearest best
    /// term.
    /// </summary>
    private static TermPoint Bracketed(
        in LogModel model,
        TermCurve curve,
        TermPoint near,
        TermPoint far,
        double outward,
        double scale
    )
    {
        double a = far.Days;
        double fa = far.Slope;
        double b = near.Days;
        double fb = near.Slope;
        double share = Chandrupatla.First(fa, fb);
        for (int trials = 0; !double.IsNaN(far.Slope); trials++)
        {
            double least = Precision * (Math.Abs(a) + scale) / Math.Abs(b - a);
            if (least > 0.5 || trials == MaxTrials)
            {
                return Better(near, far);
            }

            TermPoint trial = FixedTerm.Best(model, curve, a + (Math.Clamp(share, least, 1 - least) * (b - a)));
            bool rises = outward * trial.Slope > 0;
            double c = a;
            double fc = fa;
            if (rises != outward * fa > 0)
            {
                c = b;
                fc = fb;
                b = a;
                fb = fa;
            }

            a = trial.Days;
            fa = trial.Slope;
            (rises ? ref near : ref far) = trial;
            share = Chandrupatla.Next((a, fa), (b, fb), (c, fc));
        }

        return far;
    }
}
