using MathNet.Numerics.Distributions;

namespace PaymentFunctional;

/// <summary>
/// A Latin hypercube: every input takes the same evenly spaced percentiles of the normal, each in an order of its own.
/// So one uncertain input gives its percentiles exactly, and the order depends on nothing but its seed.
/// </summary>
internal static class Draws
{
    /// <summary>Even, since columns are worked on in pairs.</summary>
    public const int Count = 500;

    private static readonly double[] Percentiles =
    [
        .. Enumerable.Range(0, Count).Select(at => Normal.InvCDF(0, 1, (at + 0.5) / Count)),
    ];

    private static readonly Memo<ulong, double[]> Orders = new();
    private static readonly Memo<(Uncertainty, int Stream), double[]> Values = new();

    /// <summary>κ in each draw, for all products: evenly from −0.5, past a constant elasticity, to 1.2, past a line.</summary>
    public static double[] Curvatures { get; } =
        Shuffled([.. Enumerable.Range(0, Count).Select(at => -0.5 + (1.7 * (at + 0.5) / Count))], Hash(0, "bend"));

    /// <summary>
    /// An input in every draw, as a column that nothing may write to. What is shared has one seed for all rows, and a
    /// row's own error has one for each stream.
    /// </summary>
    /// <param name="uncertainty">The input.</param>
    /// <param name="stream">0 for a row by itself. The rows of a sum each take another, and so err independently.</param>
    public static double[] Of(Uncertainty uncertainty, int stream)
    {
        int counted = uncertainty.OwnShare == 0 ? 0 : stream;
        return Values.Of((uncertainty, counted), () => Draw(uncertainty, counted));
    }

    /// <summary>A fair coin, which falls the same way for the same seed and name.</summary>
    public static bool Toss(int seed, string name) => Mix(Hash(Mix((ulong)seed), name)) >> 63 == 1;

    private static double[] Draw(Uncertainty uncertainty, int stream)
    {
        ulong shared = Hash(0, uncertainty.Input.Name);
        double[] deviations = new double[Count];
        Add(uncertainty.Shares.Level, shared);
        Add(uncertainty.Shares.Tilt, Hash(shared, "tilt"));
        Add(uncertainty.Shares.Spread, Hash(shared, "spread"));
        Add(uncertainty.OwnShare, Mix(Hash(shared, "own") ^ (ulong)stream));
        return Array.ConvertAll(deviations, uncertainty.At);

        void Add(double share, ulong seed)
        {
            if (share != 0)
            {
                deviations.Add(Orders.Of(seed, () => Shuffled([.. Percentiles], seed)), share);
            }
        }
    }

    private static double[] Shuffled(double[] values, ulong seed)
    {
        ulong state = seed;
        for (int at = Count - 1; at > 0; at--)
        {
            state = Mix(state);
            int other = (int)Math.BigMul(state, (ulong)(at + 1), out _);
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
