using System.Collections;

namespace PaymentFunctional;

/// <summary>
/// An immutable list that is compared by its items, so that a record that holds one is still a value.
/// </summary>
internal sealed class ValueList<T>(IEnumerable<T> source) : IReadOnlyList<T>
{
    private readonly T[] items = [.. source];

    public ReadOnlySpan<T> Span => items;

    public int Count => items.Length;

    public T this[int index] => items[index];

    public IEnumerator<T> GetEnumerator() => items.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override bool Equals(object? obj) => obj is ValueList<T> other && Span.SequenceEqual(other.Span);

    public override int GetHashCode() => items.Aggregate(0, HashCode.Combine);
}
