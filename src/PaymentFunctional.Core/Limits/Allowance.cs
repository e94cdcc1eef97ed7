using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>
/// The one meaning of "allowed": every limit is kept to within <see cref="Tolerance"/>. Policies are judged by it, the
/// solver looks for them within it, and the certificate bounds all that it admits.
/// </summary>
internal static class Allowance
{
    /// <summary>
    /// Relative. Above the rounding of demand, and far below what a certificate allows of the profit.
    /// </summary>
    public const double Tolerance = 1e-11;

    /// <summary>As a share of it.</summary>
    public const double RoundingOfRevenue = 1e-13;

    public static bool Exceeds(double value, double limit) => value > limit * (1 + Tolerance);

    public static bool Admits(Bounds limits, double value) =>
        !Exceeds(limits.Min, value) && !Exceeds(value, limits.Max);

    public static bool Matches(double value, double wanted) => Math.Abs(value - wanted) <= Tolerance * Math.Abs(wanted);

    /// <summary>How much more one profit is than another; 0 if that is only the rounding of their revenue.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Lead(double profit, double other, double revenue) =>
        Math.Abs(profit - other) <= RoundingOfRevenue * revenue ? 0 : profit - other;
}
