namespace PaymentFunctional.Cli;

/// <summary>A record, with its command understood. It can name only inputs that it has hashes for, and no file to write.</summary>
internal sealed class Replay
{
    private readonly string folder;
    private readonly CommandSpec spec;
    private readonly string[] paths;

    private Replay(RunRecord record)
    {
        Record = record;
        folder = Recording.FolderOf(record.Name);
        spec = App.Specs.FirstOrDefault(one =>
            one.IsRecordable
            && one.Words.Split(' ') is var words
            && record.Command.Take(words.Length).SequenceEqual(words)
        ) ?? throw Unknown($"the command {Display.Quoted(record.Command.ElementAtOrDefault(0) ?? "")}");

        string[] rest = [.. record.Command.Skip(spec.Words.Split(' ').Length)];
        paths = [.. rest.TakeWhile(word => !Setting.IsFlag(word))];
        for (int at = paths.Length; at < rest.Length; at++)
        {
            JobOption option = Array.Find(spec.Deciding, one => one.Flag == rest[at])
                ?? throw Unknown(Display.Quoted(rest[at]));
            Options.Add(
                option,
                option.Value is null ? null : rest.ElementAtOrDefault(++at) ?? throw RecordFormat.Damaged(record.Name)
            );
        }

        IEnumerable<string?> named = paths.Concat(
            Options.Where(given => given.Option.NamesAFile).Select(given => given.Value)
        );
        bool lacksItsFile = paths is [] && spec.File is FileUse.Required or FileUse.Several;
        if (lacksItsFile || named.Except(record.Inputs.Select(input => input.Path)).Any())
        {
            throw RecordFormat.Damaged(record.Name);
        }

        UsageException Unknown(string what) =>
            new($"{record.Name} holds {what}, which this version cannot run; upgrade payterms, or record it again");
    }

    public RunRecord Record { get; }

    public Arguments Options { get; } = [];

    /// <summary>Null unless the one file of a call is a record.</summary>
    public static Replay? Of(Call call) =>
        call.Paths is [var path]
        && !RealPath.IsAStream(path)
        && RecordFormat.Read(call.Files.SourceOf(path)) is { } record
            ? new(record)
            : null;

    /// <summary>What has become of the inputs that are not as they were.</summary>
    public string[] ChangedInputs() => [.. Record.Inputs.Select(ChangeOf).OfType<string>()];

    /// <summary>Whether the answer's own file is still there, but with other bytes.</summary>
    public string? ChangedOutput() => Record.Output is { } output && Exists(output) ? ChangeOf(output) : null;

    /// <summary>Every file that the record names.</summary>
    public IEnumerable<string> Files => Record.Inputs.Append(Record.Output).OfType<RecordedFile>().Select(Located);

    public void Run(Transcript transcript)
    {
        InputFiles files = new(Terminal.Silent, mustKeep: null);
        foreach (RecordedFile input in Record.Inputs)
        {
            files.Add(input.Path, SourceOf(input));
        }

        spec.Run(new(spec, Options, paths, files, transcript));
    }

    /// <summary>A recorded path, from the folder that the user is in.</summary>
    public string Shown(string path) => Path.GetRelativePath(".", Path.Combine(folder, path));

    private string Located(RecordedFile file) => Path.Combine(folder, file.Path);

    private bool Exists(RecordedFile file) => File.Exists(Located(file)) && !RealPath.IsAStream(Located(file));

    private Source SourceOf(RecordedFile file) =>
        file.Content is { } bytes
            ? Source.InMemory(file.Path == "-" ? "standard input" : file.Path, bytes.ToArray())
            : InputPaths.SourceOf(Located(file)) with
            {
                Name = file.Path,
            };

    private string? ChangeOf(RecordedFile file) =>
        file switch
        {
            { Content: null } when !Exists(file) => $"{Shown(file.Path)} is missing",
            _ when !Provenance.HashOf(SourceOf(file)).Equals(file.Sha256, StringComparison.OrdinalIgnoreCase) =>
                $"{Shown(file.Path)} has changed since it was recorded",
            _ => null,
        };
}
