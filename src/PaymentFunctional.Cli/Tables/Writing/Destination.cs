using System.Runtime.InteropServices;

namespace PaymentFunctional.Cli;

/// <summary>Standard output, or a file that is written beside its target and takes its place only when it is whole.</summary>
internal sealed class Destination : IDisposable
{
    private readonly string? target,
        draft;
    private readonly PosixSignalRegistration[] signals = [];

    public Destination(string? path, Terminal terminal)
    {
        if (path is null)
        {
            (Stream, IsScreen) = (terminal.Output, terminal.OutputIsScreen);
            return;
        }

        target = Resolved(path).FullName;
        if (Directory.Exists(target) || !Directory.Exists(Path.GetDirectoryName(target)))
        {
            throw new UsageException(
                $"cannot write {path}: {(Directory.Exists(target) ? "it is a folder; name a file" : "its folder does not exist; create it first")}"
            );
        }

        // Opening proves that the file may be written. A device or a pipe cannot be replaced, and is written directly.
        FileStream? existing = File.Exists(path)
            ? new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, 0)
            : null;
        if (existing is not null && (!existing.CanSeek || Path.GetDirectoryName(target) == "/dev"))
        {
            Stream = existing;
            return;
        }

        existing?.Dispose();
        draft = Path.Join(Path.GetDirectoryName(target), $".payterms-{Path.GetRandomFileName()}.tmp");
        signals =
        [
            .. new[] { PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP }.Select(signal =>
                PosixSignalRegistration.Create(signal, _ => File.Delete(draft))
            ),
        ];
        Stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, 0);
        if (existing is not null && !OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
        }
    }

    public Stream Stream { get; }

    public bool IsScreen { get; }

    /// <summary>By name, size and time rather than by path, which a linked folder would disguise.</summary>
    public static bool AreSameFile(string? one, string? other) =>
        File.Exists(one)
        && File.Exists(other)
        && (Resolved(one), Resolved(other)) is ({ Exists: true } first, { Exists: true } second)
        && first.Name.Equals(second.Name, StringComparison.OrdinalIgnoreCase)
        && first.Length == second.Length
        && first.LastWriteTimeUtc == second.LastWriteTimeUtc;

    public void Commit()
    {
        Stream.Flush();
        if (draft is not null && Stream is FileStream file)
        {
            file.Flush(flushToDisk: true);
            file.Dispose();
            File.Move(draft, target!, overwrite: true);
        }
    }

    public void Dispose()
    {
        if (target is not null)
        {
            Stream.Dispose();
        }

        if (draft is not null)
        {
            File.Delete(draft);
        }

        Array.ForEach(signals, signal => signal.Dispose());
    }

    private static FileInfo Resolved(string path) =>
        new FileInfo(path) is { LinkTarget: not null } link
            ? new(link.ResolveLinkTarget(returnFinalTarget: true)!.FullName)
            : new(path);
}
