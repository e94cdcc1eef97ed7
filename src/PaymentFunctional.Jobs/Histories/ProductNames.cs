using System.Runtime.InteropServices;

namespace PaymentFunctional.Jobs;

/// <summary>What the rows of one id call it.</summary>
internal sealed class ProductNames
{
    /// <summary>Text that differs more than this is no name, and need not be held.</summary>
    private const int Most = 16;

    private readonly Dictionary<string, long> counts = [];

    /// <summary>The rows that give a name.</summary>
    public long Count { get; private set; }

    /// <summary>Those that give the commonest.</summary>
    public long Agreeing => counts.Values.DefaultIfEmpty().Max();

    /// <summary>The commonest, and the first by spelling of several; empty unless a third of the rows have it.</summary>
    public string Usual =>
        3 * Agreeing < Count
            ? ""
            : counts
                .Where(name => name.Value == Agreeing)
                .Select(name => name.Key)
                .Order(StringComparer.Ordinal)
                .FirstOrDefault("");

    public void Add(string name)
    {
        if (name.Length == 0)
        {
            return;
        }

        Count++;
        if (counts.Count < Most || counts.ContainsKey(name))
        {
            CollectionsMarshal.GetValueRefOrAddDefault(counts, name, out _)++;
        }
    }

    public void Clear() => counts.Clear();
}
