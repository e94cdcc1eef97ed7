namespace PaymentFunctional.Tables;

/// <summary>
/// A row to be written, in two parts, so that an input's cells need not be copied to stand before its results.
/// </summary>
public readonly record struct OutputRow(Cell[] First, Cell[] Rest)
{
    public int Length => First.Length + Rest.Length;

    public ref readonly Cell this[int column] =>
        ref column < First.Length ? ref First[column] : ref Rest[column - First.Length];

    public static implicit operator OutputRow(Cell[] cells) => new(cells, []);

    public Cell[] ToArray() => [.. First, .. Rest];
}
