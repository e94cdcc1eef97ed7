using System.CommandLine;

namespace PaymentFunctional.Cli;

internal enum FileUse
{
    None,
    Optional,
    Required,
}

/// <summary>A command's own flag.</summary>
internal sealed record Flag(string Name, string Value, string Description)
{
    public static readonly Flag Column = new(
        "--column",
        "input=heading",
        "Take an input from a column with your own heading, such as unit_cost=PurchasePrice. Repeatable."
    );
    public static readonly Flag Sheet = new("--sheet", "name", "The sheet of a workbook.");
    public static readonly Flag Encoding = new(
        "--encoding",
        "name",
        "The encoding of a text file that is not UTF-8, UTF-16 or Windows-1252."
    );
    public static readonly Flag Decimal = new(
        "--decimal",
        "point|comma",
        "The decimal mark, where the file does not show it."
    );
    public static readonly Flag Format = new(
        "--format",
        "table|csv|json",
        "A table is rounded, for reading; csv and json have every column and digit."
    );
    public static readonly Flag Output = new(
        "--output",
        "file",
        "Write a file, in the format of its extension. It is replaced only when the new one is whole."
    );

    public static Flag Of(Input input) =>
        new(
            ReadOptions.FlagOf(input),
            input.Kind switch
            {
                InputKind.Amount or InputKind.Coefficient => "number",
                InputKind.Rate => "rate",
                InputKind.List => "list",
                _ => "text",
            },
            $"{char.ToUpperInvariant(input.Description[0])}{input.Description[1..]} ({input.Unit}). Example: {input.Example}"
        );
}

/// <summary>What a command takes. Its flags and help come from the inputs' own declarations.</summary>
internal sealed record CommandSpec(string Name, string Description, Func<Call, int> Run)
{
    public static IReadOnlyList<Input> ProductInputs { get; } = [Input.Id, .. Input.OfScenario];

    public FileUse File { get; init; } = FileUse.Optional;

    /// <summary>Inputs that are both a column and a flag.</summary>
    public IReadOnlyList<Input> Inputs { get; init; } = ProductInputs;

    /// <summary>Inputs that can only be columns.</summary>
    public IReadOnlyList<Input> ColumnsOnly { get; init; } = [];

    public IReadOnlyList<Flag> Flags { get; init; } = [];

    /// <summary>The formats that it can write; the first is the default.</summary>
    public IReadOnlyList<Format> Formats { get; init; } = [Format.Table, Format.Csv, Format.Json, Format.Xlsx];

    public Command Build(Terminal terminal)
    {
        Command command = new(Name, Description);
        if (File != FileUse.None)
        {
            command.Add(
                new Argument<string>(Call.FileArgument)
                {
                    Arity = ArgumentArity.ZeroOrOne,
                    Description =
                        "A CSV, TSV, xlsx or JSON file, or - for standard input. A flag fills a missing column or an empty cell."
                        + (
                            File == FileUse.Optional ? " Without a file, the flags describe one product." : " Required."
                        ),
                }
            );
        }

        Flag[] reading = File == FileUse.None ? [] : [Flag.Column, Flag.Sheet, Flag.Encoding, Flag.Decimal];
        Flag[] writing = Formats.Contains(Format.Csv) ? [Flag.Format, Flag.Output] : [Flag.Output];
        foreach (Flag flag in Flags.Concat(Inputs.Select(Flag.Of)).Concat(reading).Concat(writing))
        {
            command.Add(
                new Option<string[]>(flag.Name)
                {
                    HelpName = flag.Value,
                    Description = flag.Description,
                    Arity = ArgumentArity.OneOrMore,
                }
            );
        }

        command.SetAction(parsed => Run(new(this, parsed, terminal)));
        return command;
    }
}
