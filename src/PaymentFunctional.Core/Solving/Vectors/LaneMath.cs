using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>The two special functions that the solver needs, without a branch.</summary>
internal static class LaneMath
{
    /// <summary>exp(−1/2): the q at which τ reaches 1 and the profit 0.</summary>
    public const double BreakEven = 0.6065306597126334;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double Lane<T>(ref T vector, int lane) =>
        ref Unsafe.Add(ref Unsafe.As<T, double>(ref vector), lane);

    /// <summary>
    /// exp(x) within 2 ulp, with x held to ±700. Vector.Exp will not do: one extreme lane sends all the others down
    /// a scalar path with other last bits.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Exp<T>(T x)
        where T : struct, ILanes<T>
    {
        // Adding 1.5·2^52 rounds to a whole number n, and leaves n + 1023 in the lowest bits.
        const double rounder = 6755399441055744.0 + 1023;
        x = T.Max(T.Min(x, 700), -700);
        T rounded = T.Fma(x, 1.4426950408889634, rounder);
        T n = rounded - rounder;
        T r = T.Fma(n, -2.3190468138462996e-17, T.Fma(n, -0.6931471805599453, x));
        T r2 = r * r;
        T r4 = r2 * r2;

        // Taylor's series from the second degree to the thirteenth, grouped for a short chain of dependencies.
        T low = T.Fma(T.Fma(r, 1.0 / 120, 1.0 / 24), r2, T.Fma(r, 1.0 / 6, 0.5));
        T middle = T.Fma(T.Fma(r, 1.0 / 362880, 1.0 / 40320), r2, T.Fma(r, 1.0 / 5040, 1.0 / 720));
        T high = T.Fma(T.Fma(r, 1.0 / 6227020800, 1.0 / 479001600), r2, T.Fma(r, 1.0 / 39916800, 1.0 / 3628800));
        T scale = T.ShiftToExponent(rounded);
        return T.Fma(T.Fma(T.Fma(T.Fma(high, r4, middle), r4, low), r2, r), scale, scale);
    }

    /// <summary>The same, but 0 below −700, and infinite above 700 or for NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T UnboundedExp<T>(T x)
        where T : struct, ILanes<T> =>
        T.Select(T.Less(T.Abs(x), 700), Exp(x), T.Select(T.Less(x, 0), 0, double.PositiveInfinity));

    /// <summary>
    /// τ = −2·W0(−q/2), the root of τ = q·exp(τ/2), for q up to <see cref="BreakEven"/>. A rational function within
    /// 1e-16 of τ/q; in powers of the distance from break-even its coefficients are positive, so nothing cancels.
    /// It interpolates τ/q at 17 Chebyshev nodes in ln(2/e − q), which were solved at 60 digits.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Lambert<T>(T q)
        where T : struct, ILanes<T>
    {
        T v = (T)BreakEven - q;
        T v2 = v * v;
        T v4 = v2 * v2;
        T above = T.Fma(
            T.Fma(
                v4,
                1.8698664639707834,
                T.Fma(
                    T.Fma(v, 167.2074659415335, 1214.7069346349217),
                    v2,
                    T.Fma(v, 2753.41178157357, 2674.2444668802154)
                )
            ),
            v4,
            T.Fma(T.Fma(v, 1269.9734870381546, 307.49683441725205), v2, T.Fma(v, 36.281635622140605, 1.648721270700128))
        );
        T below = T.Fma(
            T.Fma(
                v4,
                40.88029134134072,
                T.Fma(
                    T.Fma(v, 564.6638329758217, 2147.708365739205),
                    v2,
                    T.Fma(v, 3362.961315822462, 2564.6382853270934)
                )
            ),
            v4,
            T.Fma(T.Fma(v, 1028.4136614325407, 220.0696116323683), v2, T.Fma(v, 23.65464566005034, 1))
        );
        return q * above / below;
    }
}
