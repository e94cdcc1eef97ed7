using System.Collections.Concurrent;

namespace PaymentFunctional.Cli;

internal static class Prefetch
{
    /// <summary>Enough that neither thread waits out the other's slow item.</summary>
    private const int Depth = 2;

    /// <summary>Makes the next items on another thread while the caller uses this one. A short sequence starts no thread.</summary>
    public static IEnumerable<T> Ahead<T>(this IEnumerable<T> items, Func<T, bool> hasMore)
    {
        using IEnumerator<T> source = items.GetEnumerator();
        while (source.MoveNext())
        {
            yield return source.Current;
            if (hasMore(source.Current))
            {
                foreach (T item in InBackground(source))
                {
                    yield return item;
                }
            }
        }
    }

    private static IEnumerable<T> InBackground<T>(IEnumerator<T> source)
    {
        using BlockingCollection<T> ready = new(Depth);
        using CancellationTokenSource stop = new();
        Task making = Task.Factory.StartNew(Make, stop.Token, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            foreach (T item in ready.GetConsumingEnumerable())
            {
                yield return item;
            }

            making.GetAwaiter().GetResult();
        }
        finally
        {
            // The source must be idle before it is disposed; a failure of its own no longer matters.
            stop.Cancel();
            Task.WaitAny(making);
        }

        void Make()
        {
            try
            {
                while (source.MoveNext())
                {
                    ready.Add(source.Current, stop.Token);
                }
            }
            finally
            {
                ready.CompleteAdding();
            }
        }
    }
}
