namespace PaymentFunctional.Cli;

/// <summary>Runs a command, and then writes its record.</summary>
/// <param name="path">Where the record goes.</param>
/// <param name="call">The run.</param>
internal sealed class Recording(string path, Call call)
{
    private readonly string folder = FolderOf(path);

    /// <summary>The real one, since a path that climbs out of a linked folder arrives beside its target.</summary>
    public static string FolderOf(string record) => Path.GetDirectoryName(RealPath.Of(record))!;

    public Verdict Of(Func<Call, Verdict> run)
    {
        Guard();
        using Destination destination = new(path, Stream.Null);
        Verdict verdict = run(call);

        RunRecord record = new(path, RunRecord.ThisVersion, [.. Words()], [.. call.Files.Opened.Select(Recorded)])
        {
            Output = Written(),
        };
        RecordFormat.Write(record, call.Output.Transcript!, destination.Stream);
        destination.Commit();
        return verdict;
    }

    private void Guard()
    {
        string? problem = path switch
        {
            _ when !path.EndsWith(".json", StringComparison.OrdinalIgnoreCase) =>
                $"a record is JSON, which {path} would not be taken for; end its name in .json",
            _ when call.AlsoNames(path, RunRecord.Option) =>
                $"the record would replace {path}, which this command reads or writes; name another file",
            _ when File.Exists(path)
                    && new FileInfo(path).Length > 0
                    && !RecordFormat.LooksLikeOne(InputPaths.SourceOf(path)) =>
                $"{path} is already there, and is no record; name another file, or remove it",
            _ => null,
        };
        if (problem is not null)
        {
            throw new UsageException(problem, RunRecord.Option);
        }
    }

    private IEnumerable<string> Words()
    {
        IEnumerable<string?> options = call.OptionsInEffect.SelectMany(given =>
            new[] { given.Option.Flag, given.Option.NamesAFile ? Relative(given.Value!) : given.Value }
        );
        return [.. call.Command.Split(' '), .. call.Paths.Select(Relative), .. options.OfType<string>()];
    }

    /// <summary>The file keeps its own name, even where that is a link.</summary>
    private string Relative(string file)
    {
        if (file == "-")
        {
            return file;
        }

        string real = Path.Join(RealPath.Of(Path.GetDirectoryName(file) ?? ""), Path.GetFileName(file));
        string relative = Path.GetRelativePath(folder, real).Replace(Path.DirectorySeparatorChar, '/');
        return Setting.IsFlag(relative) ? $"./{relative}" : relative;
    }

    private RecordedFile? Written() =>
        call.Output.Path is { } output && !RealPath.IsAStream(output)
            ? new(Relative(output), Provenance.HashOf(InputPaths.SourceOf(output)))
            : null;

    private RecordedFile Recorded(InputFile input)
    {
        RecordedFile file = new(Relative(input.Path), Provenance.HashOf(input.Source));
        RecordedFile linked = RecordsBeside(input.Path)
            .Select(other => MadeBy(other, file))
            .OfType<RecordedFile>()
            .FirstOrDefault()
            ?? file;
        return input.Kept is { } bytes ? linked with { Content = bytes } : linked;
    }

    /// <summary>Those in the input's folder and in this record's.</summary>
    private IEnumerable<string> RecordsBeside(string input) =>
        from place in new[] { RealPath.IsAStream(input) ? folder : FolderOf(input), folder }.Distinct()
        from other in Directory.EnumerateFiles(place, "*.json", new EnumerationOptions()).Order(StringComparer.Ordinal)
        where !RealPath.IsAStream(other) && !RealPath.AreSameFile(other, path)
        select other;

    /// <summary>The file with its link, if another record wrote these very bytes.</summary>
    private RecordedFile? MadeBy(string other, RecordedFile file)
    {
        try
        {
            Source source = InputPaths.SourceOf(other);
            RunRecord? record = RecordFormat.HeadOf(source).Contains(file.Sha256, StringComparison.Ordinal)
                ? RecordFormat.Read(source)
                : null;
            return record?.Output?.Sha256 == file.Sha256
                ? file with
                {
                    MadeBy = Relative(other),
                    MadeFrom = [.. record.Inputs.Select(Moved)],
                }
                : null;
        }
        catch (Exception unreadable) when (unreadable is UsageException or IOException or UnauthorizedAccessException)
        {
            // A neighbour that cannot be read is no fault of this run.
            return null;
        }

        RecordedFile Moved(RecordedFile input) =>
            new(input.Content is null ? Relative(Path.Combine(FolderOf(other), input.Path)) : input.Path, input.Sha256);
    }
}
