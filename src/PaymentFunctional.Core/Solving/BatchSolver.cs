using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PaymentFunctional;

/// <summary>Deals a batch out to threads, and to the widest vectors that the processor accelerates.</summary>
internal static class BatchSolver
{
    /// <summary>A block's working state lives on the stack, and fits the first-level cache.</summary>
    private const int BlockSize = 64;

    /// <summary>Enough work to outweigh waking a thread.</summary>
    private const int Share = 8 * BlockSize;

    /// <summary>The doubles in one vector.</summary>
    public static int Width => Vector512.IsHardwareAccelerated ? WideLanes.Count : Lanes.Count;

    public static void Solve(
        ReadOnlySpan<Scenario> scenarios,
        Span<Solution> solutions,
        int maxThreads,
        CancellationToken cancellation
    )
    {
        if (maxThreads == 1 || scenarios.Length <= Share)
        {
            SolveHere(scenarios, solutions, cancellation);
        }
        else
        {
            SolveInParallel(scenarios, solutions, Batches.Threads(maxThreads, cancellation));
        }
    }

    private static unsafe void SolveInParallel(
        ReadOnlySpan<Scenario> scenarios,
        Span<Solution> solutions,
        ParallelOptions threads
    )
    {
        // A lambda cannot capture a span, so both are pinned until every thread is done.
#pragma warning disable CS8500
        fixed (Scenario* firstScenario = scenarios)
        fixed (Solution* firstSolution = solutions)
        {
            Scenario* source = firstScenario;
            Solution* target = firstSolution;
            int count = scenarios.Length;

            Parallel.For(0, ((count - 1) / Share) + 1, threads, part =>
            {
                int start = part * Share;
                int length = Math.Min(Share, count - start);
                SolveHere(
                    MemoryMarshal.CreateReadOnlySpan(ref source[start], length),
                    new(target + start, length),
                    CancellationToken.None
                );
            });
        }
#pragma warning restore CS8500
    }

    private static void SolveHere(
        ReadOnlySpan<Scenario> scenarios,
        Span<Solution> solutions,
        CancellationToken cancellation
    )
    {
        for (int start = 0; start < scenarios.Length; start += BlockSize)
        {
            cancellation.ThrowIfCancellationRequested();
            int length = Math.Min(BlockSize, scenarios.Length - start);
            if (Vector512.IsHardwareAccelerated)
            {
                VectorSolver<WideLanes>.Solve(scenarios.Slice(start, length), solutions.Slice(start, length));
            }
            else
            {
                VectorSolver<Lanes>.Solve(scenarios.Slice(start, length), solutions.Slice(start, length));
            }
        }
    }
}
