using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PaymentFunctional;

/// <summary>Arithmetic on arrays, in vectors of a fixed width, so that no processor changes a bit.</summary>
internal static class Arrays
{
    /// <summary>As far as the sum reaches.</summary>
    public static void AddTimes(Span<double> sum, double factor, ReadOnlySpan<double> values)
    {
        Span<Vector256<double>> sums = MemoryMarshal.Cast<double, Vector256<double>>(sum);
        ReadOnlySpan<Vector256<double>> added = MemoryMarshal.Cast<double, Vector256<double>>(values)[..sums.Length];
        for (int at = 0; at < sums.Length; at++)
        {
            sums[at] += factor * added[at];
        }

        for (int at = sums.Length * Vector256<double>.Count; at < sum.Length; at++)
        {
            sum[at] += factor * values[at];
        }
    }

    public static void Scale(Span<double> values, double factor)
    {
        Span<Vector256<double>> vectors = MemoryMarshal.Cast<double, Vector256<double>>(values);
        foreach (ref Vector256<double> vector in vectors)
        {
            vector *= factor;
        }

        foreach (ref double value in values[(vectors.Length * Vector256<double>.Count)..])
        {
            value *= factor;
        }
    }

    public static double Dot(ReadOnlySpan<double> one, ReadOnlySpan<double> other)
    {
        ReadOnlySpan<Vector256<double>> left = MemoryMarshal.Cast<double, Vector256<double>>(one);
        ReadOnlySpan<Vector256<double>> right = MemoryMarshal.Cast<double, Vector256<double>>(other);
        Vector256<double> sums = Vector256<double>.Zero;
        for (int at = 0; at < left.Length; at++)
        {
            sums += left[at] * right[at];
        }

        double sum = sums[0] + sums[1] + sums[2] + sums[3];
        for (int at = left.Length * Vector256<double>.Count; at < one.Length; at++)
        {
            sum += one[at] * other[at];
        }

        return sum;
    }
}
