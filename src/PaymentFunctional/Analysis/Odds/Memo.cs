using System.Collections.Concurrent;

namespace PaymentFunctional;

/// <summary>
/// Recent results of a pure function, for any thread. It forgets them when it is full, so a stream of rows needs no
/// more memory than a few.
/// </summary>
internal sealed class Memo<TKey, TValue>
    where TKey : notnull
{
    private const int Capacity = 256;

    private readonly ConcurrentDictionary<TKey, TValue> known = [];

    public TValue Of(TKey key, Func<TValue> workOut)
    {
        if (known.TryGetValue(key, out TValue? value))
        {
            return value;
        }

        if (known.Count >= Capacity)
        {
            known.Clear();
        }

        return known[key] = workOut();
    }
}
