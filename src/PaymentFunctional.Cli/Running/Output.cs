namespace PaymentFunctional.Cli;

/// <summary>Where a command's data goes, and in what format.</summary>
internal sealed class Output : Outlet
{
    private readonly Terminal terminal;
    private readonly string[] inputPaths;
    private readonly Func<Provenance>? madeBy;

    public Output(Format format, string? path, string[] inputPaths, Terminal terminal, Func<Provenance>? madeBy = null)
        : base(format, terminal.Output, terminal.Say)
    {
        this.madeBy = madeBy;
        this.terminal = terminal;
        this.inputPaths = inputPaths;
        Path = path;
    }

    /// <summary>Null for standard output.</summary>
    public string? Path { get; }

    public override string? Name => Path;

    public override Provenance? MadeBy => madeBy?.Invoke();

    public override bool IsScreen => Path is null && terminal.OutputIsScreen;

    public override int? Width => Path is null ? terminal.Width : null;

    public override bool IsAbandoned => Path is null && terminal.OutputIsClosed();

    public bool ReplacesInput => inputPaths.Any(Replaces);

    public bool Replaces(string input) =>
        Path is not null && RealPath.AreSameFile(input == "-" ? "/dev/stdin" : input, Path);

    public static Format FormatOf(CommandSpec spec, string? path, string? asked) =>
        spec.Formats.Count == 0 ? Format.Csv : Choose(spec, path, asked);

    public override void Write(Action<Stream> write)
    {
        using Destination destination = new(Path, terminal.Output);
        write(destination.Stream);
        destination.Commit();
    }

    public override void Progress(long count, string things) => terminal.Progress(count, things);

    public override void ClearProgress() => terminal.ClearProgress();

    public override void ProtectInput() => Protect(inputPaths);

    /// <summary>Stops the command if the output is one of some files.</summary>
    public void Protect(string[] paths)
    {
        if (paths.Any(Replaces))
        {
            throw new UsageException(
                $"the output would replace {Path} and lose part of what it holds; name another file",
                TableOptions.Output
            );
        }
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

    private static Format Choose(CommandSpec spec, string? path, string? asked)
    {
        Format? implied = Implied(spec, path);
        Format? named = Named(spec, asked);
        string extensions = string.Join(", ", spec.Formats.Select(ExtensionOf));
        return (named, implied, path) switch
        {
            (null, _, _) when asked is not null => throw new UsageException(
                $"--format {asked} is not known; give table, csv or json",
                TableOptions.Format
            ),
            (Format.Xlsx, _, null) => throw new UsageException(
                "a workbook needs a file; give --output results.xlsx",
                TableOptions.Format
            ),
            (_, _, null or "/dev/stdout") => named ?? spec.Formats[0],
            ({ } one, { } other, _) when one != other => throw new UsageException(
                $"--format {asked} disagrees with the extension of {path}; leave out --format",
                TableOptions.Format
            ),
            _ => named
                ?? implied
                ?? throw new UsageException(
                    $"the extension of {path} gives no format for {spec.Name}; end it in {extensions}",
                    TableOptions.Output
                ),
        };
    }
}
