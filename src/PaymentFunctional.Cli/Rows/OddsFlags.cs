namespace PaymentFunctional.Cli;

/// <summary>What is uncertain about each row: the ranges that were typed, and the row's own standard errors.</summary>
internal sealed class OddsFlags
{
    public static readonly Flag Range = new(
        "--range",
        "input=low:high",
        "Give the odds of the gain if this guess is off: "
            + "nine times in ten it lies in the range, such as elasticity=-4:-2. Repeatable."
    );

    private static readonly Flag Odds = new(
        "--odds",
        null,
        "Give the odds of the gain, from the standard errors in NAME_se columns, as fit writes them."
    );

    private static readonly Flag Careful = new(
        "--min-chance",
        "rate",
        "Change a price or the terms only where that is at least this likely to pay, such as 70%. It turns the odds on."
    );

    private readonly Dictionary<Input, (double Low, double High)> ranges = [];
    private readonly Input[] drawn;

    private OddsFlags(Call call, InputTable table)
    {
        MinChance = call.Number(Fields.Of(Input.MinChance));
        foreach (string text in call.Values(Range))
        {
            if (text.Split('=', 2) is not [var name, var ends] || ends.Split(':') is not [var low, var high])
            {
                throw new UsageException($"--range {text} must be NAME=LOW:HIGH, such as elasticity=-4:-2", Range.Name);
            }

            Input input = Call.Named(name, Input.OfScenario, Range);
            ranges[input] = (End(low), End(high));
            Check(input, table);

            double End(string end) => call.Number(Fields.Of(input), end, $"--range {input}");
        }

        IEnumerable<Input> given = Uncertainty.Inputs.Where(input => table.Has(input));
        drawn = [.. given.Where(input => ranges.ContainsKey(input) || table.Has(ErrorColumns.Whole(input)))];
        if (drawn is [])
        {
            throw new UsageException(
                $"{(MinChance is null ? Odds : Careful).Name} has nothing to draw; "
                    + "add a column such as elasticity_se, or give --range elasticity=-4:-2",
                (MinChance is null ? Odds : Careful).Name
            );
        }

        if (!table.Has(Input.CurrentPrice))
        {
            throw new UsageException(
                "current_price is missing, and without today's price there is no gain to give the odds of; "
                    + "give it, or fit dated order lines with --period, since a fit with --period-days has none"
            );
        }
    }

    /// <summary>Null unless the advice is to be careful.</summary>
    public double? MinChance { get; }

    public static Flag[] Flags => [Odds, Range, Careful];

    public static SometimesColumns Errors => new(Odds, ErrorColumns.Fields);

    /// <summary>The columns of standard errors, which are read only if the odds are asked for.</summary>
    public static (Field, string?)[] Columns(Call call) =>
        AreAsked(call) ? [.. Errors.Fields.Select(field => (field, (string?)null))] : [];

    public static OddsFlags? Of(Call call, InputTable table) => AreAsked(call) ? new(call, table) : null;

    /// <summary>A range passes over a row that gives its input in the other form, or not at all.</summary>
    public (Uncertainty[] Uncertainties, InputError[] Errors) In(InputRow row)
    {
        (Uncertainty? Value, InputError[] Errors)[] read = Array.ConvertAll(drawn, input => Read(row, input));
        InputError[] lacking = row.Has(Input.CurrentPrice) ? [] : [PaymentFunctional.Odds.NoGain];
        InputError[] errors = [.. read.SelectMany(one => one.Errors), .. lacking];
        return ([.. read.Select(one => one.Value).OfType<Uncertainty>()], errors);
    }

    public Advice Advise(Scenario scenario, Uncertainty[] uncertainties) =>
        (
            MinChance is { } least ? Advice.For(scenario, uncertainties, least) : Advice.For(scenario, uncertainties)
        ).OrStop();

    private static bool AreAsked(Call call) => Flags.Any(call.Has);

    private (Uncertainty?, InputError[]) Read(InputRow row, Input input)
    {
        if (row.Number(input) is not { } given)
        {
            return (null, []);
        }

        if (ranges.TryGetValue(input, out (double Low, double High) range))
        {
            return Uncertainty.Range(input, given, range.Low, range.High).Split();
        }

        return row.Number(ErrorColumns.Whole(input)) is { } error
            ? Uncertainty.Of(input, new(given, error), ErrorColumns.SharedIn(row, input)).Split()
            : (null, []);
    }

    /// <summary>What would spoil every row alike stops the command.</summary>
    private void Check(Input input, InputTable table)
    {
        (double low, double high) = ranges[input];
        double? inEveryRow = table.HasColumn(input.Name) ? null : table.FlagOf(input.Name);
        Uncertainty.Range(input, inEveryRow ?? low, low, high).OrStop($"{Range.Name} {input}");
        if (!table.Has(input))
        {
            throw new UsageException(
                $"--range {input} needs a value of {input} to lie around; "
                    + $"give {Fields.Of(input).Flag}, or a range of the form that you did give",
                $"{Range.Name} {input}"
            );
        }
    }
}
