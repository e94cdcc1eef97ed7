using System.Text;

namespace PaymentFunctional.Web;

/// <summary>How the command would be called to do what the page did.</summary>
/// <param name="Command">Its words.</param>
/// <param name="Reading">How the table was read.</param>
/// <param name="Options">The job's own.</param>
internal sealed record Invocation(string Command, ReadOptions Reading, Arguments Options)
{
    public const string FirstLine = "# payterms ";

    /// <summary>The files that come straight after the command's words.</summary>
    public IReadOnlyList<Source> Files { get; init; } = Reading.Sources;

    /// <summary>What follows them on the first line of a settings file.</summary>
    public string Output { get; init; } = "";

    /// <summary>Each as it would be typed.</summary>
    public string[] Flags => [.. Given.Select(given => given.Option.Typed(given.Value))];

    public Provenance MadeBy => new(RunRecord.ThisProgram, Command, Files, Flags);

    private IEnumerable<(JobOption Option, string? Value)> Given => OptionsOf(Reading).Concat(Options);

    /// <summary>Tells one way of reading a file from every other.</summary>
    public static string KeyOf(ReadOptions reading) =>
        string.Join('\n', OptionsOf(reading).Select(given => $"{given.Option} {given.Value}"));

    /// <summary>A file for --settings, whose first line is the whole command.</summary>
    public byte[] Settings(string name)
    {
        string[] words = [Command, .. Files.Select(file => JobOption.Quoted(file.Name)), Output, $"--settings {name}"];
        string[] lines = [FirstLine + string.Join(' ', words.Where(word => word.Length > 0)), .. Flags];
        return Encoding.UTF8.GetBytes(string.Join('\n', lines) + '\n');
    }

    /// <summary>A browser saves it far from its inputs, so it holds them whole.</summary>
    public byte[] Record(string name, Telling answer)
    {
        using Transcript results = new();
        answer(new(Format.Csv, Stream.Null, _ => { }) { Transcript = results });
        string[] words =
        [
            .. Command.Split(' '),
            .. Files.Select(file => file.Name),
            .. Given.SelectMany(given => new[] { given.Option.Flag, given.Value }).OfType<string>(),
        ];
        RecordedFile[] inputs =
        [
            .. Files.Select(file => new RecordedFile(file.Name, Provenance.HashOf(file))
            {
                Content = Shelf.BytesOf(file),
            }),
        ];

        using MemoryStream record = new();
        RecordFormat.Write(new(name, RunRecord.ThisVersion, words, inputs), results, record);
        return record.ToArray();
    }

    private static IEnumerable<(JobOption Option, string? Value)> OptionsOf(ReadOptions reading)
    {
        (JobOption Option, string? Value)[] ofTheFile =
        [
            (TableOptions.Sheet, reading.Sheet),
            (TableOptions.DecimalMark, reading.DecimalMark?.ToString()),
            (TableOptions.Dates, TableOptions.DateOrders.FirstOrDefault(pair => pair.Value == reading.DateOrder).Key),
        ];
        return
        [
            .. ofTheFile.Where(given => given.Value is not null),
            .. reading.Joins.SelectMany(OptionsOf),
            .. reading.Mappings.Select(pair => (TableOptions.Column, $"{pair.Key}={pair.Value}")),
            .. reading.Flags.Select(pair => (new Field(pair.Key, FieldKind.Text).Option, pair.Value)),
            .. reading.Overrides.Select(pair => (TableOptions.Set, $"{pair.Key}={pair.Value}")),
            .. reading.Scales.Select(pair =>
                (TableOptions.Scale, $"{pair.Key}={Factor(pair.Value, reading.DecimalMark)}")
            ),
        ];
    }

    private static string Factor(double factor, char? mark) => ((Cell)factor).Text.Replace('.', mark ?? '.');

    private static IEnumerable<(JobOption, string?)> OptionsOf(JoinRequest join) =>
        [
            (TableOptions.Join, join.Source.Name),
            .. join.Keys.Select(key => (TableOptions.On, $"{key.Ours}={key.Theirs}")),
        ];
}
