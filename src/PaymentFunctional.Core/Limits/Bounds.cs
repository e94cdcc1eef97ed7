using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>A least and a greatest value, either of which may be infinite.</summary>
internal readonly record struct Bounds(double Min, double Max)
{
    public static Bounds Positive => new(0, double.PositiveInfinity);

    /// <summary>What both allow; its ends cross if that is nothing.</summary>
    public Bounds Within(Bounds other) => new(Math.Max(Min, other.Min), Math.Min(Max, other.Max));

    /// <summary>Unlike Math.Clamp, this bears bounds that rounding has crossed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Clamp(double value)
    {
        if (value < Min)
        {
            return Min;
        }

        return value > Max ? Max : value;
    }

    /// <summary>Both ends moved outwards by an amount.</summary>
    public Bounds Widened(double by) => new(Min - by, Max + by);

    /// <summary>Both ends, which must not be negative, moved outwards by a share of themselves.</summary>
    public Bounds Stretched(double share) => new(Min * (1 - share), Max * (1 + share));

    public Bounds Times(double factor) => new(Min * factor, Max * factor);

    /// <summary>Most bounds are open, and the runtime is slow at the logarithm of 0.</summary>
    public Bounds Log() =>
        new(Min == 0 ? double.NegativeInfinity : Math.Log(Min), double.IsPositiveInfinity(Max) ? Max : Math.Log(Max));
}
