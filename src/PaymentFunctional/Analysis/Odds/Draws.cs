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
        ulong state = SeedOf(uncertainty, product);
        double[] values = Array.ConvertAll(Percentiles, uncertainty.At);
        for (int at = Count - 1; at > 0; at--)
        {
            state = Mix(state);
            int other = (int)Math.BigMul(state, (ulong)(at + 1), out _);
            (values[at], values[other]) = (values[other], values[at]);
        }

        return values;
    }

    /// <summary>
    /// A guess has one seed for all products. An estimate's comes from its own row, and from no other.
    /// </summary>
    private static ulong SeedOf(Uncertainty uncertainty, Scenario product)
    {
        ulong seed = Hash(0, uncertainty.Input.Name);
        if (uncertainty.IsShared)
        {
            return seed;
        }

        double[] marks = [product.UnitCost, product.CurrentPrice ?? 0, uncertainty.At(1)];
        return marks
            .Select(BitConverter.DoubleToUInt64Bits)
            .Aggregate(Hash(seed, product.Id ?? ""), (state, bits) => Mix(state ^ bits));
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
