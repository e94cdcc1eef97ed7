namespace PaymentFunctional.Jobs;

/// <summary>What is uncertain about each row: the guessed ranges, and the row's own standard errors.</summary>
internal sealed class RowOdds
{
    private readonly IReadOnlyDictionary<Input, (double Low, double High)> ranges;
    private readonly Input[] drawn;

    /// <param name="options">The ranges.</param>
    /// <param name="table">The rows.</param>
    /// <param name="facts">The inputs that may be drawn.</param>
    /// <param name="example">A range to suggest.</param>
    public RowOdds(OddsOptions options, InputTable table, IEnumerable<Input> facts, string example = "elasticity=-4:-2")
    {
        MinChance = options.MinChance;
        ranges = options.Ranges;
        foreach (Input input in ranges.Keys)
        {
            Check(input, table);
        }

        JobOption option = MinChance is null ? OddsOptions.OddsOption : OddsOptions.MinChanceOption;
        IEnumerable<Input> given = facts.Where(input => table.Has(input));
        drawn = [.. given.Where(input => ranges.ContainsKey(input) || table.Has(ErrorColumns.Whole(input)))];
        if (drawn is [])
        {
            throw new UsageException(
                $"{option} has nothing to draw; "
                    + $"add a column such as {example.Split('=')[0]}_se, or {OddsOptions.RangeOption.Give(example)}",
                option
            );
        }
    }

    /// <summary>Null unless the advice is to be careful.</summary>
    public double? MinChance { get; }

    private bool NeedsAPrice { get; init; }

    /// <summary>For products; null unless the odds are wanted.</summary>
    public static RowOdds? Of(OddsOptions? options, InputTable table)
    {
        RowOdds? odds = options is null ? null : new(options, table, Uncertainty.Inputs) { NeedsAPrice = true };
        return odds is null || table.Has(Input.CurrentPrice)
            ? odds
            : throw new UsageException(
                $"current_price is missing, and without today's price there is no gain to give the odds of; "
                    + $"give it, or fit dated order lines with {FitDemandJob.PeriodOption}, since a fit with {FitDemandJob.PeriodOption.Rival} has none"
            );
    }

    /// <summary>A range passes over a row that gives its input in the other form, or not at all.</summary>
    public (Uncertainty[] Uncertainties, InputError[] Errors) In(InputRow row)
    {
        (Uncertainty? Value, InputError[] Errors)[] read = Array.ConvertAll(drawn, input => Read(row, input));
        InputError[] lacking = !NeedsAPrice || row.Has(Input.CurrentPrice) ? [] : [Odds.NoGain];
        InputError[] errors = [.. read.SelectMany(one => one.Errors), .. lacking];
        return ([.. read.Select(one => one.Value).OfType<Uncertainty>()], errors);
    }

    public Advice Advise(Scenario scenario, Uncertainty[] uncertainties) =>
        (
            MinChance is { } least ? Advice.For(scenario, uncertainties, least) : Advice.For(scenario, uncertainties)
        ).OrStop();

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
        Mention range = OddsOptions.RangeOption.For(input.Name);
        (double low, double high) = ranges[input];
        double? inEveryRow = table.HasColumn(input.Name) ? null : table.FlagOf(input.Name);
        Uncertainty.Range(input, inEveryRow ?? low, low, high).OrStop(range);
        if (!table.Has(input))
        {
            throw new UsageException(
                $"{range} needs a value of {input} to lie around; "
                    + $"{Fields.Of(input).Option.Give()}, or put the range on an input that you do give",
                range
            );
        }
    }
}
