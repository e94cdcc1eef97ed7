namespace PaymentFunctional;

/// <summary>How far a saved result is from today's.</summary>
internal static class Drift
{
    /// <summary>
    /// The difference relative to the larger value. A term and a gain can be near zero, where rounding is large beside them,
    /// so a term is measured against at least one day, and a gain against at least a thousandth of the profit.
    /// </summary>
    public static double Between(string result, double saved, double now, in Solution solution)
    {
        double least =
            result == Input.PaymentDays.Name ? 1
            : result == "gain" ? solution.Supremum / 1000
            : 0;
        return saved == now ? 0 : Math.Abs(now - saved) / Math.Max(least, Math.Max(Math.Abs(saved), Math.Abs(now)));
    }
}
