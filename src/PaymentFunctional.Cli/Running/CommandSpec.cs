using System.CommandLine;

namespace PaymentFunctional.Cli;

internal enum FileUse
{
    None,
    Optional,
    Required,
}

/// <summary>What a command takes. Its flags and help come from the inputs' own declarations.</summary>
internal sealed record CommandSpec(string Name, string Description, Func<Call, int> Run)
{
    public FileUse File { get; init; } = FileUse.Optional;

    /// <summary>Inputs that are both a column and a flag.</summary>
    public IReadOnlyList<Field> Inputs { get; init; } = Fields.OfProduct;

    /// <summary>Inputs that can only be columns.</summary>
    public IReadOnlyList<Field> ColumnsOnly { get; init; } = [];

    public IReadOnlyList<Flag> Flags { get; init; } = [];

    /// <summary>The formats that it can write; the first is the default.</summary>
    public IReadOnlyList<Format> Formats { get; init; } = [Format.Table, Format.Csv, Format.Json, Format.Xlsx];

    public Command Build(Terminal terminal)
    {
        Command command = new(Name, Description);
        if (File != FileUse.None)
        {
            const string kinds =
                "A CSV, TSV, JSON or Excel file, or - for standard input. A flag fills a missing column or an empty cell.";
            string need = File == FileUse.Optional ? "Without a file, the flags describe one product." : "Required.";
            command.Add(
                new Argument<string>(Call.FileArgument)
                {
                    Arity = ArgumentArity.ZeroOrOne,
                    Description = $"{kinds} {need}",
                }
            );
        }

        Flag[] reading =
            File == FileUse.None
                ? []
                : [Flag.Column, Flag.Set, Flag.Where, Flag.NoHeader, Flag.Sheet, Flag.Encoding, Flag.Decimal];
        Flag[] writing = Formats.Contains(Format.Csv) ? [Flag.Format, Flag.Output] : [Flag.Output];
        foreach (Flag flag in Flags.Concat(Inputs.Select(Flag.Of)).Concat(reading).Concat(writing))
        {
            command.Add(OptionFor(flag));
        }

        command.SetAction(parsed => Run(new(this, parsed, terminal)));
        return command;
    }

    private static Option OptionFor(Flag flag) =>
        flag.Value is null
            ? new Option<bool>(flag.Name) { Description = flag.Description, Arity = ArgumentArity.Zero }
            : new Option<string[]>(flag.Name)
            {
                HelpName = flag.Value,
                Description = flag.Description,
                Arity = ArgumentArity.OneOrMore,
            };
}
