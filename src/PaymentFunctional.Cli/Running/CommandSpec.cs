using System.CommandLine;

namespace PaymentFunctional.Cli;

internal enum FileUse
{
    None,
    Optional,
    Required,

    /// <summary>One or more files or folders, which make one table.</summary>
    Several,
}

/// <summary>What a command takes. Its flags and help come from the inputs' own declarations.</summary>
internal sealed record CommandSpec(string Name, string Description, Func<Call, Verdict> Run)
{
    /// <summary>What is typed after the program's name.</summary>
    public string Words { get; init; } = Name;

    /// <summary>Whether it computes an answer that a record can keep.</summary>
    public bool IsRecordable { get; init; } = true;

    /// <summary>Stops a run whose output cannot be used.</summary>
    public Action<Call>? Guard { get; init; }

    public FileUse File { get; init; } = FileUse.Optional;

    /// <summary>What follows the command's name in a line that can be copied.</summary>
    public string Example { get; init; } = "";

    /// <summary>Inputs that are both a column and a flag.</summary>
    public IReadOnlyList<Field> Inputs { get; init; } = Fields.OfProduct;

    /// <summary>Inputs that can only be columns.</summary>
    public IReadOnlyList<Field> ColumnsOnly { get; init; } = [];

    public SometimesColumns? Sometimes { get; init; }

    public IReadOnlyList<JobOption> Flags { get; init; } = [];

    /// <summary>Flags that name more files to write.</summary>
    public IReadOnlyList<JobOption> AlsoWrites { get; init; } = [];

    /// <summary>The formats that it can write; the first is the default. With none, it keeps that of its input.</summary>
    public IReadOnlyList<Format> Formats { get; init; } = [Format.Table, Format.Csv, Format.Json, Format.Xlsx];

    public JobOption[] Reading =>
        File == FileUse.None
            ? [Settings.Flag]
            :
            [
                Settings.Flag,
                TableOptions.Column,
                .. Inputs.Count > 0 ? [TableOptions.Set] : Array.Empty<JobOption>(),
                .. TableOptions.Steps,
                TableOptions.NoHeader,
                TableOptions.Sheet,
                TableOptions.Encoding,
                TableOptions.DecimalMark,
                TableOptions.Dates,
            ];

    public JobOption[] Writing =>
        [
            .. Formats.Contains(Format.Csv) ? [TableOptions.Format] : Array.Empty<JobOption>(),
            TableOptions.Output,
            .. AlsoWrites,
            .. IsRecordable ? [RunRecord.Option] : Array.Empty<JobOption>(),
        ];

    /// <summary>The options that its results depend on. None of them writes a file.</summary>
    public JobOption[] Deciding => [.. AllFlags.Except([Settings.Flag, .. Writing])];

    public IEnumerable<JobOption> AllFlags => [.. Flags, .. Inputs.Select(JobOption.Of), .. Reading, .. Writing];

    /// <summary>Gives a command its file and flags. Only the one that is run needs them.</summary>
    public void Fill(Command command)
    {
        if (File == FileUse.Several)
        {
            command.Add(new Argument<string[]>(Call.FileArgument) { Arity = ArgumentArity.ZeroOrMore });
        }
        else if (File != FileUse.None)
        {
            command.Add(new Argument<string>(Call.FileArgument) { Arity = ArgumentArity.ZeroOrOne });
        }

        foreach (JobOption flag in AllFlags)
        {
            command.Add(
                flag.Value is null
                    ? new Option<bool>(flag.Flag) { Arity = ArgumentArity.Zero }
                    : new Option<string[]>(flag.Flag) { Arity = ArgumentArity.OneOrMore }
            );
        }
    }
}
