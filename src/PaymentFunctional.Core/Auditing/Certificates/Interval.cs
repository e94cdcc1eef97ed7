namespace PaymentFunctional;

/// <summary>
/// Holds a real number between two doubles. Every operation rounds outwards, and only when it was inexact, so an exact
/// zero stays one. It trusts IEEE 754 arithmetic, and Math.Exp and Math.Log to within <see cref="TrustedUlps"/>.
/// </summary>
internal readonly record struct Interval(double Lo, double Hi)
{
    public const int TrustedUlps = 2;

    /// <summary>Below this, the rounding error of a product may itself be lost to underflow.</summary>
    private const double Tiny = 1e-290;

    public double Middle => (Lo / 2) + (Hi / 2);

    public static implicit operator Interval(double value) => new(value, value);

    public static Interval operator -(Interval a) => new(-a.Hi, -a.Lo);

    public static Interval operator +(Interval a, Interval b) => new(Sum(a.Lo, b.Lo).Lo, Sum(a.Hi, b.Hi).Hi);

    public static Interval operator -(Interval a, Interval b) => a + -b;

    public static Interval operator *(Interval a, Interval b) =>
        Hull(Hull(Product(a.Lo, b.Lo), Product(a.Lo, b.Hi)), Hull(Product(a.Hi, b.Lo), Product(a.Hi, b.Hi)));

    /// <summary>The whole line unless the divisor is surely positive.</summary>
    public static Interval operator /(Interval a, Interval b) =>
        b.Lo > 0
            ? a * new Interval(Math.BitDecrement(1 / b.Hi), Math.BitIncrement(1 / b.Lo))
            : new(double.NegativeInfinity, double.PositiveInfinity);

    public static Interval Exp(Interval a) => Widened(Math.Exp(a.Lo), Math.Exp(a.Hi));

    public static Interval Log(Interval a) => Widened(Math.Log(a.Lo), Math.Log(a.Hi));

    private static Interval Widened(double lo, double hi)
    {
        // Twice the trusted error, because an ulp halves just under a power of two.
        for (int ulp = 0; ulp < 2 * TrustedUlps; ulp++)
        {
            lo = Math.BitDecrement(lo);
            hi = Math.BitIncrement(hi);
        }

        return new(lo, hi);
    }

    private static Interval Hull(Interval a, Interval b) => new(Math.Min(a.Lo, b.Lo), Math.Max(a.Hi, b.Hi));

    /// <summary>Knuth's error-free sum.</summary>
    private static Interval Sum(double a, double b)
    {
        double sum = a + b;
        double part = sum - a;
        return Around(sum, a - (sum - part) + (b - part));
    }

    private static Interval Product(double a, double b) =>
        a == 0 || b == 0
            ? 0
            : Around(a * b, Math.Abs(a * b) < Tiny ? double.NaN : Math.FusedMultiplyAdd(a, b, -(a * b)));

    /// <summary>Encloses rounded + error. An unknown error is NaN, and widens both sides.</summary>
    private static Interval Around(double rounded, double error) =>
        new(error >= 0 ? rounded : Math.BitDecrement(rounded), error <= 0 ? rounded : Math.BitIncrement(rounded));
}
