namespace PaymentFunctional.Tables;

/// <summary>Works through a long sequence on all cores, in order, with only a few chunks in memory.</summary>
public static class Chunks
{
    /// <summary>Small, because every garbage collection copies the chunks that are in flight.</summary>
    private const int MostItems = 256;
    private const int MostCharacters = 1 << 20;

    /// <summary>The first two items of a sequence that can be read only once, and then all of it.</summary>
    public static (List<T> First, IEnumerable<T> All) Peek<T>(IEnumerable<T> items)
    {
        IEnumerator<T> rest = items.GetEnumerator();
        List<T> first = [];
        while (first.Count < 2 && rest.MoveNext())
        {
            first.Add(rest.Current);
        }

        return (first, first.Concat(Remaining()));

        IEnumerable<T> Remaining()
        {
            using (rest)
            {
                while (rest.MoveNext())
                {
                    yield return rest.Current;
                }
            }
        }
    }

    /// <summary>The caller's thread reads the items and takes the results. A single chunk starts no thread.</summary>
    /// <param name="items">The sequence.</param>
    /// <param name="work">Works on one chunk, on any thread.</param>
    /// <param name="mostItems">The size of a chunk. The more that the work allocates, the smaller it should be.</param>
    public static IEnumerable<TResult> Map<T, TResult>(
        IEnumerable<T> items,
        Func<List<T>, TResult> work,
        int mostItems = MostItems
    )
    {
        using Crew<TResult> crew = new();
        List<T> chunk = [];
        long characters = 0;
        foreach (T item in items)
        {
            chunk.Add(item);
            characters += (item as Row)?.Size ?? 0;
            if (chunk.Count < mostItems && characters < MostCharacters)
            {
                continue;
            }

            crew.Add(JobOf(chunk, work));
            chunk = new(mostItems);
            characters = 0;
            if (crew.IsBusy)
            {
                yield return crew.Next();
            }
        }

        TResult last = work(chunk);
        while (crew.HasWork)
        {
            yield return crew.Next();
        }

        yield return last;
    }

    /// <summary>A lambda inside the loop would allocate its closure for every item.</summary>
    private static Func<TResult> JobOf<T, TResult>(List<T> chunk, Func<List<T>, TResult> work) => () => work(chunk);
}
