namespace PaymentFunctional.Cli;

internal static class Prefetch
{
    /// <summary>Makes the next item on another thread while the caller uses this one. A short sequence starts no thread.</summary>
    public static IEnumerable<T> OneAhead<T>(this IEnumerable<T> items, Func<T, bool> hasMore)
    {
        using IEnumerator<T> source = items.GetEnumerator();
        Task<bool>? ahead = null;
        try
        {
            while (ahead?.GetAwaiter().GetResult() ?? source.MoveNext())
            {
                T item = source.Current;
                ahead = hasMore(item) ? Task.Run(source.MoveNext) : null;
                yield return item;
            }
        }
        finally
        {
            // The source must be idle before it is disposed; a failure of its own no longer matters.
            Task.WaitAny(ahead ?? Task.CompletedTask);
        }
    }
}
