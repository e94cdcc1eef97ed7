namespace PaymentFunctional;

/// <summary>Long work on all threads, in batches between which the caller's thread can say how far it is.</summary>
internal static class Batches
{
    private const int Size = 256;

    public static ParallelOptions Threads(int? maxThreads, CancellationToken cancellation)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(maxThreads ?? 1, 1, nameof(maxThreads));
        return new()
        {
            MaxDegreeOfParallelism = maxThreads is null or int.MaxValue ? -1 : maxThreads.Value,
            CancellationToken = cancellation,
        };
    }

    /// <summary>The result for each number from 0 up to a count, a batch at a time and in order.</summary>
    public static IEnumerable<T[]> Map<T>(int count, Func<int, T> work, ParallelOptions threads, Action<int>? progress)
    {
        for (int done = 0; done < count; done += Size)
        {
            int first = done;
            T[] results = new T[Math.Min(Size, count - first)];
            Parallel.For(0, results.Length, threads, at => results[at] = work(first + at));
            progress?.Invoke(first + results.Length);
            yield return results;
        }
    }

    public static T[] All<T>(int count, Func<int, T> work, ParallelOptions threads, Action<int>? progress) =>
        [.. Map(count, work, threads, progress).SelectMany(batch => batch)];
}
