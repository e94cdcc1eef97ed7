using System.Collections.Concurrent;

namespace PaymentFunctional.Tables;

/// <summary>
/// Runs jobs on one thread for each core, and gives their results in order. The caller is one of those threads: it
/// takes a job rather than wait for one, so that no thread has to be put to sleep and woken for every job.
/// </summary>
internal sealed class Crew<T> : IDisposable
{
    private static readonly int Size = Math.Min(Environment.ProcessorCount, 8);

    private readonly Queue<Task<T>> inOrder = [];
    private readonly BlockingCollection<Task<T>> unclaimed = [];
    private Task[]? helpers;

    public bool HasWork => inOrder.Count > 0;

    /// <summary>Whether there are enough jobs to keep every thread going.</summary>
    public bool IsBusy => inOrder.Count > 2 * Size;

    public void Add(Func<T> job)
    {
        helpers ??=
        [
            .. Enumerable.Range(1, Size - 1).Select(_ => Task.Factory.StartNew(Help, TaskCreationOptions.LongRunning)),
        ];
        Task<T> task = new(job);
        inOrder.Enqueue(task);
        unclaimed.Add(task);
    }

    public T Next()
    {
        Task<T> oldest = inOrder.Dequeue();
        while (!oldest.IsCompleted && unclaimed.TryTake(out Task<T>? task))
        {
            task.RunSynchronously();
        }

        return oldest.GetAwaiter().GetResult();
    }

    public void Dispose()
    {
        unclaimed.CompleteAdding();
        Task.WaitAll(helpers ?? []);
        unclaimed.Dispose();
    }

    private void Help()
    {
        foreach (Task<T> task in unclaimed.GetConsumingEnumerable())
        {
            task.RunSynchronously();
        }
    }
}
