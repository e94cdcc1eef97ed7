using System.Diagnostics;

namespace PaymentFunctional.Benchmarks;

/// <summary>The wall time and the peak working set of another process.</summary>
internal readonly record struct Child(double Seconds, double Megabytes)
{
    public static Child Run(string program, params string[] arguments)
    {
        Stopwatch clock = Stopwatch.StartNew();
        using Process process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
        )!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        long peak = 0;
        while (!process.WaitForExit(20))
        {
            peak = Math.Max(peak, PeakOf(process));
        }

        double seconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode == 0
            ? new(seconds, peak / 1e6)
            : throw new InvalidOperationException($"{program} failed: {error.Result}{output.Result}");
    }

    /// <summary>The median time and the greatest memory of each run. Rounds take the runs in turn.</summary>
    public static Child[] Compare(params Func<Child>[] runs)
    {
        Child[][] rounds = [.. Enumerable.Range(0, 5).Select(_ => Array.ConvertAll(runs, run => run()))];
        return
        [
            .. runs.Select(
                (_, at) =>
                    new Child(
                        Timing.Median(rounds.Select(round => round[at].Seconds)),
                        rounds.Max(round => round[at].Megabytes)
                    )
            ),
        ];
    }

    public override string ToString() => $"{Seconds:F2} s and {Megabytes:F0} MB at the peak";

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }
}
