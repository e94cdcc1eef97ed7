namespace PaymentFunctional.Cli;

/// <summary>Where a command's data goes, and in what format.</summary>
internal sealed class Output
{
    private readonly Terminal terminal;
    private readonly string[] inputPaths;

    public Output(CommandSpec spec, string? path, string? format, string[] inputPaths, Terminal terminal)
    {
        this.terminal = terminal;
        this.inputPaths = inputPaths;
        Path = path == "-" ? null : path;
        Format = spec.Formats.Count == 0 ? Format.Csv : Choose(spec, format);
    }

    /// <summary>Null for standard output.</summary>
    public string? Path { get; }

    public Format Format { get; }

    public bool IsScreen => Path is null && terminal.OutputIsScreen;

    public bool ReplacesInput => inputPaths.Any(Replaces);

    public bool Replaces(string input) =>
        Path is not null && RealPath.AreSameFile(input == "-" ? "/dev/stdin" : input, Path);

    public Destination Open() => new(Path, terminal.Output);

    /// <summary>Stops the command if the output is the input.</summary>
    public void ProtectInput() => Protect(inputPaths);

    /// <summary>Stops the command if the output is one of some files.</summary>
    public void Protect(string[] paths)
    {
        if (paths.Any(Replaces))
        {
            throw new UsageException(
                $"the output would replace {Path} and lose part of what it holds; name another file",
                Flag.Output.Name
            );
        }
    }

    /// <summary>Writes text whole.</summary>
    public void WriteText(Action<TextWriter> write)
    {
        using Destination destination = Open();
        StreamWriter writer = Utf8Text.WriterOver(destination.Stream);
        write(writer);
        writer.Flush();
        destination.Commit();
    }

    /// <summary>Whether a file's extension asks for another format than the one that is named.</summary>
    public static bool Clash(CommandSpec spec, string? path, string? format) =>
        Implied(spec, path) is { } implied && implied != Named(spec, format);

    private static Format? Implied(CommandSpec spec, string? path)
    {
        string? extension = System.IO.Path.GetExtension(path)?.ToLowerInvariant();
        return Find(spec, format => ExtensionOf(format) == (extension == ".htm" ? ".html" : extension));
    }

    private static Format? Named(CommandSpec spec, string? name) =>
        Find(spec, format => NameOf(format).Equals(name, StringComparison.OrdinalIgnoreCase));

    private static Format? Find(CommandSpec spec, Func<Format, bool> suits) =>
        spec.Formats.Where(suits).Cast<Format?>().FirstOrDefault();

    private static string NameOf(Format format) => format.ToString().ToLowerInvariant();

    private static string ExtensionOf(Format format) => format == Format.Table ? ".txt" : $".{NameOf(format)}";

    private Format Choose(CommandSpec spec, string? asked)
    {
        Format? implied = Implied(spec, Path);
        Format? named = Named(spec, asked);
        string extensions = string.Join(", ", spec.Formats.Select(ExtensionOf));
        return (named, implied, Path) switch
        {
            (null, _, _) when asked is not null => throw new UsageException(
                $"--format {asked} is not known; give table, csv or json",
                Flag.Format.Name
            ),
            (Format.Xlsx, _, null) => throw new UsageException(
                "a workbook needs a file; give --output results.xlsx",
                Flag.Format.Name
            ),
            (_, _, null or "/dev/stdout") => named ?? spec.Formats[0],
            ({ } one, { } other, _) when one != other => throw new UsageException(
                $"--format {asked} disagrees with the extension of {Path}; leave out --format",
                Flag.Format.Name
            ),
            _ => named
                ?? implied
                ?? throw new UsageException(
                    $"the extension of {Path} gives no format for {spec.Name}; end it in {extensions}",
                    Flag.Output.Name
                ),
        };
    }
}
