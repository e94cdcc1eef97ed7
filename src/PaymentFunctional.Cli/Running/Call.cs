using System.CommandLine;
using System.CommandLine.Parsing;

namespace PaymentFunctional.Cli;

/// <summary>One run of a command: what was typed, checked.</summary>
internal sealed class Call
{
    public const string FileArgument = "FILE";

    private readonly CommandSpec spec;

    /// <summary>A run as it was typed.</summary>
    public Call(CommandSpec spec, ParseResult parsed, Terminal terminal, Transcript transcript)
    {
        this.spec = spec;
        Arguments = ArgumentsIn(parsed, spec);
        Terminal = terminal;
        Paths =
            spec.File == FileUse.None
                ? []
                : [.. parsed.GetResult(FileArgument)?.Tokens.Select(token => token.Value) ?? []];
        if (Paths is [] && spec.File is FileUse.Required or FileUse.Several)
        {
            throw new UsageException($"{spec.Name} needs a file; name one, or give - to read standard input");
        }

        string[] joined = Arguments.Values(TableOptions.Join);
        if (spec.File == FileUse.Several)
        {
            string[] others =
            [
                .. joined,
                .. Arguments.Values(Settings.Flag),
                .. Arguments.Values(RunRecord.Option),
                .. Arguments.Values(FitDemandJob.TrialOption),
            ];
            Paths = InputPaths.Expanded(Paths, others, terminal.Say);
        }

        string? path = Arguments.Value(TableOptions.Output) is { } named and not "-" ? named : null;
        Format format = Output.FormatOf(spec, path, Arguments.Value(TableOptions.Format));
        bool isRecorded = Arguments.Has(RunRecord.Option);
        Output = new(format, path, Paths, terminal, MadeBy) { Transcript = isRecorded ? transcript : null };
        Files = new(terminal, isRecorded || format is Format.Html or Format.Xlsx ? Output.Replaces : null);
        Output.Protect(joined);
        spec.Guard?.Invoke(this);
    }

    /// <summary>A run of a record, which writes nothing but its transcript.</summary>
    public Call(CommandSpec spec, Arguments arguments, string[] inputPaths, InputFiles files, Transcript transcript)
    {
        this.spec = spec;
        Arguments = arguments;
        Paths = inputPaths;
        Files = files;
        Terminal = Terminal.Silent;
        Output = new(Format.Csv, path: null, [], Terminal) { Transcript = transcript };
    }

    public string[] Paths { get; }

    public InputFiles Files { get; }

    /// <summary>The command's words.</summary>
    public string Command => spec.Words;

    /// <summary>The options that the results depend on, with those of settings files among them.</summary>
    public IEnumerable<(JobOption Option, string? Value)> OptionsInEffect =>
        Arguments.Join(spec.Deciding, given => given.Option.Name, option => option.Name, (given, _) => given);

    public Terminal Terminal { get; }

    public Output Output { get; }

    public Arguments Arguments { get; }

    private DateOrder? DateOrder =>
        Arguments.Value(TableOptions.Dates)?.ToLowerInvariant() switch
        {
            null => null,
            var name when TableOptions.DateOrders.TryGetValue(name, out DateOrder order) => order,
            var other => throw new UsageException(
                $"--dates {other} is not known; give dmy, mdy or ymd",
                TableOptions.Dates
            ),
        };

    public Verdict Run(Func<Arguments, Job> from)
    {
        Job job = from(Arguments);
        return job.Run(Options(job.Reads), Output);
    }

    /// <summary>The input that an option names, if it is given. The output may not replace it.</summary>
    public Source? SourceOf(JobOption option)
    {
        if (Arguments.Value(option) is not { } path)
        {
            return null;
        }

        Output.Protect([path]);
        return Files.SourceOf(path);
    }

    /// <summary>Whether the file that one option names is also an input, or the file of another option.</summary>
    public bool AlsoNames(string path, JobOption option) =>
        Arguments
            .Where(given => given.Option.NamesAFile && given.Option != option)
            .Select(given => given.Value!)
            .Concat(Paths)
            .Any(other => RealPath.Of(other) == RealPath.Of(path) || RealPath.AreSameFile(other, path));

    /// <summary>What the flags say about reading some fields.</summary>
    public ReadOptions Options(IReadOnlyList<Field> fields)
    {
        ReadOptions options = new([.. Paths.Select(Files.SourceOf)], fields)
        {
            FillDown = Arguments.Values(TableOptions.FillDown),
            Joins = StepFlags.JoinsOf(
                [.. Arguments.Where(one => one.Option == TableOptions.Join || one.Option == TableOptions.On)!],
                Files
            ),
            Recodings = [.. Arguments.Values(TableOptions.Recode).Select(StepFlags.RecodingOf)],
            Conditions = [.. Arguments.Values(TableOptions.Where).Select(StepFlags.ConditionOf)],
            DateOrder = DateOrder,
            HasHeader = !Arguments.Has(TableOptions.NoHeader),
            Sheet = Arguments.Value(TableOptions.Sheet),
            Encoding = Arguments.Value(TableOptions.Encoding),
            DecimalMark = Arguments.DecimalMark,
        };
        foreach (Field field in spec.Inputs.Where(field => Arguments.Values(field.Option).Length > 0))
        {
            options.Flags[field.Name] = Arguments.Values(field.Option)[^1];
        }

        foreach ((string name, string heading) in Pairs(TableOptions.Column, fields, "unit_cost=PurchasePrice"))
        {
            if (!options.Mappings.TryAdd(name, heading))
            {
                throw new UsageException(
                    $"--column must give {name} once; remove the other",
                    TableOptions.Column.For(name)
                );
            }
        }

        foreach ((string name, string value) in Pairs(TableOptions.Set, fields, "elasticity=-3"))
        {
            options.Overrides[name] = value;
        }

        foreach ((string name, string factor) in Pairs(TableOptions.Scale, fields, "discount=0.01"))
        {
            options.Scales[name] = StepFlags.FactorOf(name, factor, Arguments.DecimalMark);
        }

        return options;
    }

    /// <summary>Those with values come in the order in which they were typed, since --on belongs to the --join before it.</summary>
    private static Arguments ArgumentsIn(ParseResult parsed, CommandSpec spec)
    {
        OptionResult[] typed = [.. parsed.CommandResult.Children.OfType<OptionResult>().Where(one => !one.Implicit)];
        var given =
            from result in typed
            join option in spec.AllFlags on result.Option.Name equals option.Flag
            from token in result.Tokens.DefaultIfEmpty()
            orderby parsed.Tokens.TakeWhile(other => !ReferenceEquals(other, token)).Count()
            select (option, token?.Value);
        Arguments arguments = [];
        foreach ((JobOption option, string? value) in given)
        {
            arguments.Add(option, value);
        }

        return arguments;
    }

    private Provenance MadeBy() =>
        new(
            RunRecord.ThisProgram,
            Command,
            [.. Files.Opened.Select(file => file.Source)],
            [
                .. OptionsInEffect.Select(given =>
                    given.Option.Typed(given.Option.NamesAFile ? Path.GetFileName(given.Value) : given.Value)
                ),
            ]
        );

    private IEnumerable<(string Field, string Value)> Pairs(JobOption flag, IReadOnlyList<Field> fields, string example)
    {
        foreach (string text in Arguments.Values(flag))
        {
            if (text.Split('=', 2) is not [var name, var value])
            {
                throw new UsageException(
                    $"{flag.Flag} {text} must be {flag.Value}, such as {flag.Flag} {example}",
                    flag.For(text)
                );
            }

            string field = Arguments.Named(name, [.. fields, .. spec.Sometimes?.Fields ?? []], flag).Name;
            if (fields.Any(read => read.Name == field))
            {
                yield return (field, value);
            }
            else
            {
                Terminal.Say(Notice.Note($"{flag.Flag} {field} has no effect without {spec.Sometimes?.With}"));
            }
        }
    }
}
