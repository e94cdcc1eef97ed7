using static PaymentFunctional.Interval;

namespace PaymentFunctional;

/// <summary>
/// The hints that Coq is given for one regime. They are tried here first, on the inequality of Certificate.v, so that no
/// theorem is written which Coq would refuse.
/// </summary>
/// <param name="Touching">L₀, in years.</param>
/// <param name="Buying">w_c.</param>
/// <param name="Ordering">w_o, which is also w_h.</param>
/// <param name="Bound">The least profit that they prove no policy to exceed; infinite if they prove none.</param>
internal sealed record ExactTangent(Exact Touching, Exact Buying, Exact Ordering, double Bound)
{
    /// <summary>At the best term the line is flat. These shares of W, added to w_c, tilt it so that its sign is sure.</summary>
    private static readonly double[] Tilts = [0, 1e-14, 1e-13, 1e-12, 1e-11, 1e-10, 1e-9, 1e-8, 1e-7];

    /// <summary>The tangent that best shows a regime to earn no more than a profit, tilted as little as will do.</summary>
    public static ExactTangent Of(Scenario scenario, ExactProduct product, Regime regime, double profit)
    {
        ProofHint hint = ProofHint.Best(scenario, regime, profit);
        Exact touching = Exact.YearsOf(hint.Days);
        double outwards = (int)regime * hint.AllWeights;
        return Tilts
            .Select(tilt => Tried(product, regime, touching, hint.Buying + (tilt * outwards), hint.Ordering))
            .MinBy(tangent => tangent.Bound)!;
    }

    private static ExactTangent Tried(ExactProduct product, Regime regime, Exact touching, Exact buying, Exact ordering)
    {
        Interval wc = buying.Value;
        Interval wo = ordering.Value;
        Interval wz = 1 - wo;
        Interval all = 1 + wc + wo;
        (Interval kept, Interval shrinkage) = product.KeptAt(regime, touching.Value);
        if (!(wc.Lo > 0 && wo.Lo > 0 && wz.Lo > 0 && kept.Lo > 0))
        {
            return new(touching, buying, ordering, double.PositiveInfinity);
        }

        Interval stocking = Log(product.HoldingCost.Value) + Log(product.OrderCost.Value) - Log(2 * wo * wo);
        Interval atCash =
            (all * (1 + Log(product.PriceSensitivity.Value) - Log(kept) - (shrinkage * touching.Value)))
            - Log(product.MarketSize.Value)
            + (wc * (Log(product.UnitCost.Value) - Log(wc)))
            + (wo * stocking);

        // The line, less its term w_z·ln(z/w_z).
        Line line = new(atCash, (all * shrinkage) - product.Sensitivity(regime).Value);
        double least = Math.Min(atCash.Lo, AtTheFarEnd(product, regime, line));
        double bound = (wz * Exp(-(Interval)least / wz)).Hi;
        return new(touching, buying, ordering, double.IsNaN(bound) ? double.PositiveInfinity : bound);
    }

    /// <summary>The most that the line is sure to be at an end of the regime; infinite if it never falls.</summary>
    private static double AtTheFarEnd(ExactProduct product, Regime regime, Line line)
    {
        int outwards = (int)regime;
        if ((outwards * line.Slope).Lo >= 0)
        {
            return double.PositiveInfinity;
        }

        double longest = product.LongestDays(regime);
        Interval discount = regime == Regime.Advance ? product.AdvanceDiscount.Value : 0;
        return Math.Max(
            double.IsFinite(longest) ? line.At(Exact.YearsOf(outwards * longest).Value).Lo : double.NegativeInfinity,
            discount.Lo > 0 ? line.At(-1 / discount).Lo : double.NegativeInfinity
        );
    }
}
