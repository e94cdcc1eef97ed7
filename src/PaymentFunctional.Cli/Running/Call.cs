using System.CommandLine;

namespace PaymentFunctional.Cli;

/// <summary>One run of a command: what was typed, checked.</summary>
internal sealed class Call
{
    public const string FileArgument = "FILE";

    private readonly CommandSpec spec;
    private readonly ParseResult parsed;
    private readonly string[] inputPaths;

    public Call(CommandSpec spec, ParseResult parsed, Terminal terminal)
    {
        this.spec = spec;
        this.parsed = parsed;
        Terminal = terminal;
        inputPaths =
            spec.File == FileUse.None
                ? []
                : [.. parsed.GetResult(FileArgument)?.Tokens.Select(token => token.Value) ?? []];
        if (inputPaths is [] && spec.File is FileUse.Required or FileUse.Several)
        {
            throw new UsageException($"{spec.Name} needs a file; name one, or give - to read standard input");
        }

        string[] joined = Values(StepFlags.Join);
        if (spec.File == FileUse.Several)
        {
            inputPaths = InputPaths.Expanded(inputPaths, [.. joined, .. Values(Settings.Flag)], terminal.Say);
        }

        Output = Output.For(spec, Value(Flag.Output), Value(Flag.Format), inputPaths, terminal);
        Output.Protect(joined);
    }

    public Terminal Terminal { get; }

    public Output Output { get; }

    public char? DecimalMark =>
        Value(Flag.Decimal)?.ToLowerInvariant() switch
        {
            null => null,
            "point" or "dot" or "period" or "." => '.',
            "comma" or "," => ',',
            var other => throw new UsageException(
                $"--decimal {other} is not known; give point or comma",
                Flag.Decimal.Name
            ),
        };

    public DateOrder? DateOrder =>
        Value(Flag.Dates)?.ToLowerInvariant() switch
        {
            null => null,
            "dmy" => Tables.DateOrder.DayFirst,
            "mdy" => Tables.DateOrder.MonthFirst,
            "ymd" => Tables.DateOrder.YearFirst,
            var other => throw new UsageException(
                $"--dates {other} is not known; give dmy, mdy or ymd",
                Flag.Dates.Name
            ),
        };

    /// <summary>The field that a flag's value names.</summary>
    public static Field Named(string name, IReadOnlyList<Field> fields, Flag flag)
    {
        string? nearest = Headings.Nearest(name, fields.Select(field => field.Name));
        return fields.FirstOrDefault(field => Headings.Key(field.Name) == Headings.Key(name))
            ?? throw new UsageException(
                $"{flag.Name} names {Display.Quoted(name)}, which is not an input here; did you mean {nearest}?",
                $"{flag.Name} {name}"
            );
    }

    public static Input Named(string name, IReadOnlyList<Input> inputs, Flag flag)
    {
        Field field = Named(name, [.. inputs.Select(Fields.Of)], flag);
        return inputs.First(input => input.Name == field.Name);
    }

    public string[] Values(Flag flag) => Values(flag.Name);

    /// <summary>A repeated flag takes its last value, so that one can be added to the end of a saved command.</summary>
    public string? Value(Flag flag) => Values(flag).LastOrDefault();

    public bool Has(Flag flag) => ResultOf(flag.Name) is { Implicit: false };

    /// <summary>Text as a number of a field's kind.</summary>
    public double Number(Field field, string text, string flag) => InputValue.OfFlag(field, text, DecimalMark, flag);

    /// <summary>The value of a command's own flag, within its range.</summary>
    public double? Number(Field field)
    {
        double? number = Values(field.Flag) is [.., var text] ? Number(field, text, field.Flag) : null;
        return number is { } value && field.Check(value) is { } problem
            ? throw new UsageException($"{field} {problem}", field.Flag)
            : number;
    }

    /// <summary>The choice that a flag names, in any case.</summary>
    public T? Choice<T>(Flag flag)
        where T : struct, Enum
    {
        if (Value(flag)?.ToLowerInvariant() is not { } typed)
        {
            return null;
        }

        string[] names = [.. Enum.GetNames<T>().Select(name => name.ToLowerInvariant())];
        return names.Contains(typed)
            ? Enum.Parse<T>(typed, ignoreCase: true)
            : throw new UsageException(
                $"{flag.Name} {typed} is not known; give {string.Join(", ", names[..^1])} or {names[^1]}",
                flag.Name
            );
    }

    public Verdict Run(Job job) => job.Run(Options(job.Reads), Output);

    /// <summary>What the flags say about reading some fields.</summary>
    public ReadOptions Options(IReadOnlyList<Field> fields)
    {
        ReadOptions options = new([.. inputPaths.Select(path => InputPaths.SourceOf(path, Terminal))], fields)
        {
            FillDown = Values(StepFlags.FillDown),
            Joins = StepFlags.JoinsOf([.. InOrder(StepFlags.Join, StepFlags.On)], Terminal),
            Recodings = [.. Values(StepFlags.Recode).Select(StepFlags.RecodingOf)],
            Conditions = [.. Values(StepFlags.Where).Select(StepFlags.ConditionOf)],
            DateOrder = DateOrder,
            HasHeader = !Has(Flag.NoHeader),
            Sheet = Value(Flag.Sheet),
            Encoding = Value(Flag.Encoding),
            DecimalMark = DecimalMark,
        };
        foreach (Field field in spec.Inputs.Where(field => Values(field.Flag).Length > 0))
        {
            options.Flags[field.Name] = Values(field.Flag)[^1];
        }

        foreach ((string name, string heading) in Pairs(Flag.Column, fields, "unit_cost=PurchasePrice"))
        {
            if (!options.Mappings.TryAdd(name, heading))
            {
                throw new UsageException($"--column must give {name} once; remove the other", $"--column {name}");
            }
        }

        foreach ((string name, string value) in Pairs(Flag.Set, fields, "elasticity=-3"))
        {
            options.Overrides[name] = value;
        }

        foreach ((string name, string factor) in Pairs(StepFlags.Scale, fields, "discount=0.01"))
        {
            options.Scales[name] = StepFlags.FactorOf(name, factor, DecimalMark);
        }

        return options;
    }

    /// <summary>The values of some flags, in the order in which they were given.</summary>
    private IEnumerable<(Flag, string)> InOrder(params Flag[] flags) =>
        from token in parsed.Tokens
        from flag in flags
        where ResultOf(flag.Name)?.Tokens.Any(own => ReferenceEquals(own, token)) == true
        select (flag, token.Value);

    private IEnumerable<(string Field, string Value)> Pairs(Flag flag, IReadOnlyList<Field> fields, string example)
    {
        foreach (string text in Values(flag))
        {
            if (text.Split('=', 2) is not [var name, var value])
            {
                throw new UsageException(
                    $"{flag.Name} {text} must be {flag.Value}, such as {flag.Name} {example}",
                    $"{flag.Name} {text}"
                );
            }

            string field = Named(name, [.. fields, .. spec.Sometimes?.Fields ?? []], flag).Name;
            if (fields.Any(read => read.Name == field))
            {
                yield return (field, value);
            }
            else
            {
                Terminal.Say($"note: {flag.Name} {field} has no effect without {spec.Sometimes?.With.Name}");
            }
        }
    }

    private System.CommandLine.Parsing.OptionResult? ResultOf(string flag) =>
        parsed.CommandResult.Command.Options.FirstOrDefault(option => option.Name == flag) is { } option
            ? parsed.GetResult(option)
            : null;

    private string[] Values(string flag) => [.. ResultOf(flag)?.Tokens.Select(token => token.Value) ?? []];
}
