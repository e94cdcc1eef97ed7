using System.CommandLine;
using System.CommandLine.Help;

namespace PaymentFunctional.Cli;

/// <summary>One run of a command: what was typed, checked.</summary>
internal sealed class Call
{
    public const string FileArgument = "FILE";

    private readonly CommandSpec spec;
    private readonly ParseResult parsed;

    public Call(CommandSpec spec, ParseResult parsed, Terminal terminal)
    {
        (this.spec, this.parsed, Terminal) = (spec, parsed, terminal);
        InputPath =
            spec.File == FileUse.None ? null
            : parsed.GetResult(FileArgument)?.Tokens is [var file] ? file.Value
            : null;
        if (InputPath is null && spec.File == FileUse.Required)
        {
            throw new UsageException($"{spec.Name} needs a file; name one, or give - to read standard input");
        }

        OutputPath = Value(Flag.Output) is { } output and not "-" ? output : null;
        Format = ChooseFormat(Value(Flag.Format));
    }

    public Terminal Terminal { get; }

    public string? InputPath { get; }

    public string? OutputPath { get; }

    public Format Format { get; }

    public bool OverwritesInput => Destination.AreSameFile(InputPath, OutputPath);

    public char? DecimalMark =>
        spec.File == FileUse.None
            ? null
            : Value(Flag.Decimal)?.ToLowerInvariant() switch
            {
                null => null,
                "point" or "dot" or "period" or "." => '.',
                "comma" or "," => ',',
                var other => throw new UsageException($"--decimal {other} is not known; give point or comma"),
            };

    /// <summary>The parser takes a mistyped flag for a file or leaves it over, so both are looked at here.</summary>
    public static void CheckSyntax(ParseResult parsed)
    {
        if (parsed.Action is HelpAction)
        {
            return;
        }

        Command command = parsed.CommandResult.Command;
        string help =
            command is RootCommand
                ? "payterms --help"
                : $"payterms {(command.Parents.First() is RootCommand ? "" : "fit ")}{command.Name} --help";
        string[] strays =
        [
            .. parsed.CommandResult.Tokens.Select(token => token.Value).Where(IsFlag),
            .. parsed.UnmatchedTokens,
        ];
        if ((Array.Find(strays, IsFlag) ?? strays.FirstOrDefault()) is { } stray)
        {
            string? nearest = Headings.Nearest(
                stray.Split('=')[0],
                IsFlag(stray)
                    ? command.Options.Select(option => option.Name)
                    : command.Subcommands.Select(sub => sub.Name)
            );
            throw new UsageException(
                nearest is null
                    ? $"{Display.Quoted(stray)} is one word too many; put quotes around a value that has spaces, or see {help}"
                    : $"{stray} is not known here; did you mean {nearest}? See {help}"
            );
        }

        if (parsed.Errors.Count > 0)
        {
            throw new UsageException(
                command.Subcommands.Count > 0
                    ? $"name a command: {string.Join(", ", command.Subcommands.Select(sub => sub.Name))}; see {help}"
                    : $"{parsed.Errors[0].Message.TrimEnd('.')}; see {help}"
            );
        }

        static bool IsFlag(string word) => word.StartsWith("--", StringComparison.Ordinal);
    }

    public string[] Values(Flag flag) => Values(flag.Name);

    public string? Value(Flag flag) => Value(flag.Name);

    /// <summary>A flag's text as a number of an input's kind.</summary>
    public double Number(Input input, string text, string flag) =>
        InputValue.Read(input, text, NumberConvention.OfFlags(DecimalMark), false, out string? problem)
            is { IsNumber: true } cell
            ? cell.Number
            : throw new UsageException($"{flag} {Display.Quoted(text)} {problem}");

    /// <param name="supplied">Inputs that the command fills in itself.</param>
    /// <param name="own">Further inputs, with the headings that they are read from.</param>
    public InputTable Open(
        IReadOnlyCollection<Input>? supplied = null,
        IReadOnlyList<KeyValuePair<Input, string>>? own = null
    )
    {
        Input[] inputs = [.. spec.Inputs, .. spec.ColumnsOnly];
        Dictionary<Input, string> flags = [],
            mappings = new(own ?? []);
        foreach (Input input in spec.Inputs)
        {
            if (Value(ReadOptions.FlagOf(input)) is { } text)
            {
                flags[input] = text;
            }
        }

        foreach (string mapping in Values(Flag.Column))
        {
            if (
                mapping.Split('=', 2) is not [var name, { Length: > 0 } heading]
                || !mappings.TryAdd(Named(name, inputs, "--column"), heading)
            )
            {
                throw new UsageException(
                    $"--column {mapping} must give an input once, with its heading, such as --column unit_cost=PurchasePrice"
                );
            }
        }

        ReadOptions options = new(InputPath, flags, mappings)
        {
            Sheet = Value(Flag.Sheet),
            Encoding = Value(Flag.Encoding),
            DecimalMark = DecimalMark,
        };
        return new(options, [.. inputs, .. (own ?? []).Select(pair => pair.Key)], supplied ?? [], Terminal);
    }

    public static Input Named(string name, IReadOnlyList<Input> inputs, string flag) =>
        inputs.FirstOrDefault(input => Headings.Key(input.Name) == Headings.Key(name))
        ?? throw new UsageException(
            $"{flag} names {Display.Quoted(name)}, which is not an input here; did you mean {Headings.Nearest(name, inputs.Select(input => input.Name))}?"
        );

    /// <summary>Writes text whole, to the output file or else to standard output.</summary>
    public void WriteText(Action<TextWriter> write)
    {
        using Destination destination = new(OutputPath, Terminal);
        StreamWriter writer = new(destination.Stream, Terminal.Utf8, 1 << 14, leaveOpen: true) { NewLine = "\n" };
        write(writer);
        writer.Flush();
        destination.Commit();
    }

    public UsageException WouldLoseInput() =>
        new($"the output would replace {InputPath} and lose part of what it holds; name another file");

    private string[] Values(string flag) =>
        parsed.CommandResult.Command.Options.Any(option => option.Name == flag)
            ? [.. parsed.GetResult(flag)?.Tokens.Select(token => token.Value) ?? []]
            : [];

    /// <summary>A repeated flag takes its last value, so that one can be added to the end of a saved command.</summary>
    private string? Value(string flag) => Values(flag) is [.., var last] ? last : null;

    private Format ChooseFormat(string? asked)
    {
        Format? named = asked is null
            ? null
            : Known(asked) ?? throw new UsageException($"--format {asked} is not known; give table, csv or json");
        Format? implied = Known(
            Path.GetExtension(OutputPath)?.TrimStart('.') switch
            {
                "txt" => "table",
                "htm" => "html",
                var extension => extension,
            }
        );
        return (named, implied, OutputPath) switch
        {
            (Format.Xlsx, _, null) => throw new UsageException("a workbook needs a file; give --output results.xlsx"),
            (_, _, null) => named ?? spec.Formats[0],
            ({ } one, { } other, _) when one != other => throw new UsageException(
                $"--format {asked} disagrees with the extension of {OutputPath}; leave out --format"
            ),
            _ => named
                ?? implied
                ?? throw new UsageException(
                    $"the extension of {OutputPath} gives no format for {spec.Name}; end it in {string.Join(", ", spec.Formats.Select(format => format == Format.Table ? ".txt" : $".{format}".ToLowerInvariant()))}"
                ),
        };

        Format? Known(string? name) =>
            name is not null
            && spec.Formats.Any(format => format.ToString().Equals(name, StringComparison.OrdinalIgnoreCase))
                ? Enum.Parse<Format>(name, ignoreCase: true)
                : null;
    }
}
