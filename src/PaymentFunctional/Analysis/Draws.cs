using MathNet.Numerics.Distributions;

namespace PaymentFunctional;

/// <summary>
/// A Latin hypercube: every input takes the same evenly spaced percentiles of the normal, each in an order of its own.
/// So one uncertain input gives its percentiles exactly, and the order depends on nothing but its seed.
/// </summary>
internal static class Draws
{
    public const int Count = 500;

    private static readonly double[] Percentiles =
    [
        .. Enumerable.Range(0, Count).Select(at => Normal.InvCDF(0, 1, (at + 0.5) / Count)),
    ];

    public static double[] Of(Uncertainty uncertainty, Scenario product)
    {
        ulong state = Hash(0, uncertainty.Input.Name);
        if (!uncertainty.IsShared)
        {
            state = Mix(
                Mix(Hash(state, product.Id ?? "") ^ BitConverter.DoubleToUInt64Bits(product.UnitCost))
                    ^ BitConverter.DoubleToUInt64Bits(product.CurrentPrice ?? 0)
            );
            state ^= BitConverter.DoubleToUInt64Bits(uncertainty.At(1));
        }

        double[] values = Array.ConvertAll(Percentiles, uncertainty.At);
        for (int at = Count - 1; at > 0; at--)
        {
            int other = (int)((state = Mix(state)) % (ulong)(at + 1));
            (values[at], values[other]) = (values[other], values[at]);
        }

        return values;
    }

    private static ulong Hash(ulong seed, string text) => text.Aggregate(seed, (state, c) => Mix(state ^ c));

    /// <summary>SplitMix64. The runtime's generator may change between versions, and a saved result must not.</summary>
    private static ulong Mix(ulong state)
    {
        state += 0x9E3779B97F4A7C15;
        state = (state ^ (state >> 30)) * 0xBF58476D1CE4E5B9;
        state = (state ^ (state >> 27)) * 0x94D049BB133111EB;
        return state ^ (state >> 31);
    }
}
