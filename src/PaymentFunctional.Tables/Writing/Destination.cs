using System.Runtime.InteropServices;

namespace PaymentFunctional.Tables;

/// <summary>
/// Standard output, or a file that is written beside its target and takes its place only when it is whole.
/// </summary>
public sealed class Destination : IDisposable
{
    private static readonly PosixSignal[] Endings =
    [
        PosixSignal.SIGINT,
        PosixSignal.SIGTERM,
        PosixSignal.SIGHUP,
        PosixSignal.SIGQUIT,
    ];

    /// <summary>SIGXFSZ, which would end the program in silence at a limit on the size of files.</summary>
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    private readonly string? target;
    private readonly string? draft;
    private readonly PosixSignalRegistration[] signals = [];
    private readonly bool ownsStream;
    private readonly bool canRename = true;

    public Destination(string? path, Stream standardOutput)
    {
        target = path is null ? null : RealPath.Of(path);
        if (target is null || (RealPath.IsOpenStream(target) && Path.GetFileName(target) == "1"))
        {
            Stream = standardOutput;
            return;
        }

        if (Directory.Exists(target))
        {
            throw new UsageException($"cannot write {path}: it is a folder; name a file", TableOptions.Output);
        }

        if (!Directory.Exists(Path.GetDirectoryName(target)))
        {
            throw new UsageException(
                $"cannot write {path}: its folder does not exist; create it first",
                TableOptions.Output
            );
        }

        // Opening proves that the file may be written.
        ownsStream = true;
        FileStream? existing = File.Exists(target) ? Open(target, FileMode.Open) : null;
        if (existing is not null && IsWrittenDirectly(target, existing))
        {
            if (existing.CanSeek)
            {
                existing.Seek(0, SeekOrigin.End);
            }
            Stream = existing;
            return;
        }

        existing?.Dispose();
        draft = Path.Join(Path.GetDirectoryName(target), $".payterms-{Path.GetRandomFileName()}.tmp");
        signals = [.. Endings.Select(signal => PosixSignalRegistration.Create(signal, _ => File.Delete(draft)))];
        if (!OperatingSystem.IsWindows())
        {
            signals = [.. signals, PosixSignalRegistration.Create(FileTooLarge, signal => signal.Cancel = true)];
        }

        FileStream file = new(draft, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete, 0);
        Stream = file;
        if (existing is not null && !OperatingSystem.IsWindows())
        {
            canRename =
                FileFacts.Of(target) is not { } facts
                || (facts.Names == 1 && facts.TryGiveOwnerTo(file.SafeFileHandle));
            File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
        }
    }

    public Stream Stream { get; }

    public void Commit()
    {
        Stream.Flush();
        if (draft is null || Stream is not FileStream file)
        {
            return;
        }

        if (canRename)
        {
            file.Flush(flushToDisk: true);
            file.Dispose();
            File.Move(draft, target!, overwrite: true);
            return;
        }

        // A rename would change the file's owner, or part it from its other names.
        using FileStream old = Open(target!, FileMode.Open);
        file.Position = 0;
        try
        {
            file.CopyTo(old);
            old.SetLength(file.Length);
        }
        catch (IOException failure)
        {
            throw new UsageException(
                $"{target} is only partly written ({failure.Message}); free some space, and run it again"
            );
        }
    }

    public void Dispose()
    {
        if (ownsStream)
        {
            Stream.Dispose();
        }

        if (draft is not null)
        {
            File.Delete(draft);
        }

        Array.ForEach(signals, signal => signal.Dispose());
    }

    private static FileStream Open(string path, FileMode mode) =>
        new(path, mode, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, 0);

    /// <summary>A device, a pipe or a stream that is already open cannot be replaced.</summary>
    private static bool IsWrittenDirectly(string path, FileStream file) =>
        !file.CanSeek
        || RealPath.IsOpenStream(path)
        || !(FileFacts.Of(path)?.IsRegular ?? Path.GetDirectoryName(path) != "/dev");
}
