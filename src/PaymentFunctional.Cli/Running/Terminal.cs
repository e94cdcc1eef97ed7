using System.Runtime.InteropServices;

namespace PaymentFunctional.Cli;

/// <summary>
/// The three standard streams. Data goes to the output; summaries, progress and errors go to the other.
/// </summary>
internal sealed partial class Terminal(Func<Stream> input, Stream output, Stream error)
{
    private readonly long started = Environment.TickCount64;
    private readonly Lock speaking = new();
    private long shown;

    public static Terminal Silent => new(() => Stream.Null, Stream.Null, Stream.Null);

    public Stream Output => output;

    public bool OutputIsScreen { get; init; }

    public bool ErrorIsScreen { get; init; }

    /// <summary>The characters in a line of the output, if they are known.</summary>
    public int? Width { get; init; }

    public Func<bool> OutputIsClosed { get; init; } = () => false;

    public static Terminal OfProcess()
    {
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = Utf8Text.Encoding;
        }

        return new(Console.OpenStandardInput, Console.OpenStandardOutput(), Console.OpenStandardError())
        {
            OutputIsScreen = !Console.IsOutputRedirected,
            ErrorIsScreen = !Console.IsErrorRedirected,
            Width = WidthOfScreen(),
            OutputIsClosed = () => !OperatingSystem.IsWindows() && PipeIsClosed(),
        };
    }

    public Stream OpenInput() => input();

    public void Say(Notice notice) => Say(notice.ToString());

    /// <summary>Writes one line of message. It may quote a user's text, so it is made harmless first.</summary>
    public void Say(string message)
    {
        ClearProgress();
        Write(Display.Harmless(message) + "\n");
    }

    /// <summary>Shows a count on a screen, once the work has taken a second.</summary>
    public void Progress(long count, string things)
    {
        long now = Environment.TickCount64;
        if (ErrorIsScreen && now - started > 1000 && now - shown > 200)
        {
            shown = now;
            Write($"\r{$"working: {count:N0} {things}", -40}");
        }
    }

    public void ClearProgress()
    {
        if (shown != 0)
        {
            shown = 0;
            Write($"\r{"", 40}\r");
        }
    }

    private static int? WidthOfScreen()
    {
        const int narrowest = 20;
        bool isSet = int.TryParse(Environment.GetEnvironmentVariable("COLUMNS"), out int width);
        width = isSet || Console.IsOutputRedirected ? width : Console.WindowWidth;
        return width >= narrowest ? width : null;
    }

    /// <summary>The runtime hides a broken pipe, which would leave a long run working for nobody.</summary>
    private static bool PipeIsClosed()
    {
        const short errorOrHangUp = 0x8 | 0x10;
        PollRequest request = new(1, 0, 0);
        return Poll(ref request, 1, 0) > 0 && (request.Returned & errorOrHangUp) != 0;
    }

    [LibraryImport("libc", EntryPoint = "poll")]
    private static partial int Poll(ref PollRequest request, nuint count, int timeout);

    /// <summary>Any thread may speak.</summary>
    private void Write(string text)
    {
        lock (speaking)
        {
            try
            {
                error.Write(Utf8Text.Encoding.GetBytes(text));
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                // There is nowhere left to say so, and the data may still be written.
            }
        }
    }

    private readonly record struct PollRequest(int Descriptor, short Wanted, short Returned);
}
