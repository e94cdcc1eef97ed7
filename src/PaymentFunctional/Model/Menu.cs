using System.Collections;

namespace PaymentFunctional;

/// <summary>Payment terms in days, in rising order and without repeats, compared by value.</summary>
internal sealed class Menu(IEnumerable<double> terms) : IReadOnlyList<double>
{
    // Adding 0 turns -0 into 0.
    private readonly double[] days = [.. terms.Select(term => term + 0.0).Distinct().Order()];

    public ReadOnlySpan<double> Days => days;

    public int Count => days.Length;

    public double this[int index] => days[index];

    /// <summary>The listed term that these days stand for, if there is one.</summary>
    public double? Find(double wanted) =>
        Array.FindIndex(days, term => Allowance.Matches(wanted, term)) is >= 0 and int at ? days[at] : null;

    public IEnumerator<double> GetEnumerator() => days.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override bool Equals(object? obj) => obj is Menu other && Days.SequenceEqual(other.Days);

    public override int GetHashCode() => days.Aggregate(0, HashCode.Combine);
}
