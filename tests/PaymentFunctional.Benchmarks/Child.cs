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
        Task<string> output = process.StandardOutput.ReadToEndAsync(),
            error = process.StandardError.ReadToEndAsync();
        long peak = 0;
        while (!process.WaitForExit(100))
        {
            peak = Math.Max(peak, PeakOf(process));
        }

        double seconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode == 0
            ? new(seconds, peak / 1e6)
            : throw new InvalidOperationException($"{program} failed: {error.Result}{output.Result}");
    }

    /// <summary>Runs an assembly from this folder under the command's own runtime settings.</summary>
    public static Child RunAsTool(string assembly, params string[] arguments) =>
        Run(
            "dotnet",
            [
                "exec",
                "--runtimeconfig",
                Path.Join(AppContext.BaseDirectory, "payterms.runtimeconfig.json"),
                Path.Join(AppContext.BaseDirectory, assembly),
                .. arguments,
            ]
        );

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
