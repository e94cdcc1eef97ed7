namespace PaymentFunctional;

/// <summary>
/// A term, and the weights that put the line of Certificate.v highest there for a profit z. The certificate's own
/// <see cref="Hints"/> will not do: where a regime does not pay, they lean on a price of at least 0.
/// </summary>
/// <param name="Days">L₀.</param>
/// <param name="Buying">w_c = λc/m.</param>
/// <param name="Ordering">w_o, which solves w_o²/(1 − w_o) = λho/2mz.</param>
internal readonly record struct ProofHint(double Days, double Buying, double Ordering)
{
    /// <summary>The inequality needs w_o between 0 and 1, by more than rounding.</summary>
    private static readonly Bounds Orderings = new(1e-20, 1 - 1e-12);

    /// <summary>W.</summary>
    public double AllWeights => 1 + Buying + Ordering;

    /// <summary>The highest line's height is convex in L, with the slope W·s − α. This is where it is least.</summary>
    public static ProofHint Best(Scenario scenario, Regime regime, double profit)
    {
        TermCurve curve = TermCurve.Of(scenario, regime);
        int outwards = (int)regime;
        double far = scenario.Offers(regime) ? Math.Abs(TermRange.Whole(scenario, regime).Far) : 0;
        return At(
            !Falls(0) ? 0
            : Falls(far) ? far
            : LastWhere(Falls, far)
        );

        ProofHint At(double distance)
        {
            double perKept = scenario.PriceSensitivity / curve.Kept(outwards * distance / Year.Days).Share;
            double stocking = perKept * scenario.HoldingCost * scenario.OrderCost / (2 * profit);
            double ordering = 2 / (1 + Math.Sqrt(1 + (4 / stocking)));
            return new(outwards * distance, perKept * scenario.UnitCost, Orderings.Clamp(ordering));
        }

        bool Falls(double distance)
        {
            (double kept, double shrinkage) = curve.Kept(outwards * distance / Year.Days);
            return kept > 0 && outwards * ((At(distance).AllWeights * shrinkage) - curve.Sensitivity) < 0;
        }
    }

    /// <summary>Doubles from 0 up are in the order of their bits, so halving those ends in 63 steps at any scale.</summary>
    private static double LastWhere(Func<double, bool> holds, double far)
    {
        long inside = 0;
        long outside = BitConverter.DoubleToInt64Bits(far);
        while (outside - inside > 1)
        {
            long middle = inside + ((outside - inside) / 2);
            (inside, outside) = holds(BitConverter.Int64BitsToDouble(middle)) ? (middle, outside) : (inside, middle);
        }

        return BitConverter.Int64BitsToDouble(inside);
    }
}
