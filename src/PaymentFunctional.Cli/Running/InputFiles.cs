namespace PaymentFunctional.Cli;

/// <summary>Opens the files of one run, and remembers them for its report or its record.</summary>
/// <param name="terminal">Has standard input.</param>
/// <param name="mustKeep">Null unless the files will be read again; it tells those that will be gone by then.</param>
internal sealed class InputFiles(Terminal terminal, Func<string, bool>? mustKeep)
{
    private readonly OrderedDictionary<string, InputFile> opened = [];

    public IEnumerable<InputFile> Opened => opened.Values;

    /// <summary>Gives a path its bytes beforehand.</summary>
    public void Add(string path, Source source) => opened[path] = new(path, source, Kept: null);

    public Source SourceOf(string path) =>
        (opened.TryGetValue(path, out InputFile? known) ? known : opened[path] = Open(path)).Source;

    private InputFile Open(string path)
    {
        Source source = path == "-" ? new("standard input", terminal.OpenInput) : InputPaths.SourceOf(path);
        if (mustKeep is null || !(RealPath.IsAStream(path) || mustKeep(path)))
        {
            return new(path, source, Kept: null);
        }

        using Stream stream = source.Open();
        using MemoryStream copy = new();
        stream.CopyTo(copy);
        byte[] bytes = copy.ToArray();
        return new(path, Source.InMemory(source.Name, bytes), bytes);
    }
}

/// <param name="Path">As it was named.</param>
/// <param name="Source">Its bytes.</param>
/// <param name="Kept">A copy of them, if the path will not give them again.</param>
internal sealed record InputFile(string Path, Source Source, byte[]? Kept);
