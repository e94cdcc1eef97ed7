namespace PaymentFunctional.Tables;

/// <summary>
/// Paths as the system follows them. The runtime's own resolution takes ".." by its spelling, which after a link is
/// wrong.
/// </summary>
public static class RealPath
{
    private const int MostLinks = 40;

    /// <summary>The path without links. Its last part need not exist.</summary>
    public static string Of(string path)
    {
        string full = Path.IsPathRooted(path) ? path : Path.Join(Environment.CurrentDirectory, path);
        string real = Path.GetPathRoot(full)!;
        Stack<string> rest = new(Parts(full).Reverse());
        for (int links = 0; rest.TryPop(out string? part); )
        {
            string next = part == ".." ? Path.GetDirectoryName(real) ?? real : Path.Join(real, part);
            if (IsOpenStream(next) || new FileInfo(next).LinkTarget is not { } target)
            {
                real = next;
                continue;
            }

            if (++links > MostLinks)
            {
                throw new UsageException($"{path} is a loop of links; name another file");
            }

            real = Path.IsPathRooted(target) ? Path.GetPathRoot(target)! : real;
            Array.ForEach([.. Parts(target).Reverse()], rest.Push);
        }

        return real;
    }

    public static bool AreSameFile(string one, string other)
    {
        if (FileFacts.Of(one) is { } first && FileFacts.Of(other) is { } second)
        {
            return first.IsRegular && first.Identity == second.Identity;
        }

        return File.Exists(one) && File.Exists(other) && Of(one).Equals(Of(other), StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Whether a path is a pipe, a device or the like, whose bytes cannot be read twice.</summary>
    public static bool IsAStream(string path) =>
        path == "-" || IsOpenStream(Of(path)) || FileFacts.Of(path) is { IsRegular: false };

    /// <summary>Whether a real path names something that a process already has open, as /dev/stdout does.</summary>
    internal static bool IsOpenStream(string path) =>
        path.Split('/') is ["", "proc", .., "fd", _] or ["", "dev", "fd", _];

    private static IEnumerable<string> Parts(string path) =>
        path[Path.GetPathRoot(path)!.Length..]
            .Split([Path.DirectorySeparatorChar, '/'], StringSplitOptions.RemoveEmptyEntries)
            .Where(part => part != ".");
}
