using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PaymentFunctional;

/// <summary>A column holds one number for each draw. It is worked on in pairs, which is the width that a browser has too.</summary>
internal static class DrawColumn
{
    /// <summary>One value in every draw.</summary>
    public static double[] Of(double value)
    {
        double[] column = new double[Draws.Count];
        Array.Fill(column, value);
        return column;
    }

    public static Span<Vector128<double>> Pairs(this double[] column) =>
        MemoryMarshal.Cast<double, Vector128<double>>(column.AsSpan());

    /// <summary>Adds a multiple of another column, in place.</summary>
    public static void Add(this double[] column, double[] other, double times = 1)
    {
        Span<Vector128<double>> sums = column.Pairs();
        Span<Vector128<double>> added = other.Pairs();
        Vector128<double> factor = Vector128.Create(times);
        for (int pair = 0; pair < sums.Length; pair++)
        {
            sums[pair] += factor * added[pair];
        }
    }
}
