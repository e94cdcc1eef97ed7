using System.Diagnostics;
using System.Text;

namespace PaymentFunctional.TestKit;

/// <summary>A published build of the command, which the variable PAYTERMS_EXECUTABLE puts under the command's tests.</summary>
public static class Executable
{
    public static string? Path { get; } = Environment.GetEnvironmentVariable("PAYTERMS_EXECUTABLE");

    public static Run Call(string command, byte[] input)
    {
        ProcessStartInfo start = new(Path!, Payterms.Words(command))
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment.Remove("COLUMNS");
        using Process process = Process.Start(start)!;
        Task<string> output = OnItsOwnThread(process.StandardOutput.BaseStream);
        Task<string> error = OnItsOwnThread(process.StandardError.BaseStream);
        try
        {
            using Stream pipe = process.StandardInput.BaseStream;
            pipe.Write(input);
        }
        catch (IOException)
        {
            // It ended without reading all of its input.
        }

        process.WaitForExit();
        return new(process.ExitCode, output.Result, error.Result);
    }

    /// <summary>The tests block the pool's threads, and a reader of text would drop a byte-order mark.</summary>
    private static Task<string> OnItsOwnThread(Stream stream) =>
        Task.Factory.StartNew(
            () =>
            {
                using MemoryStream bytes = new();
                stream.CopyTo(bytes);
                return Encoding.UTF8.GetString(bytes.ToArray());
            },
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
}
