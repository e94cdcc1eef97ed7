namespace PaymentFunctional.Tables;

/// <summary>A condition that a column's number or date lies on one side of a bound.</summary>
internal sealed class Comparison
{
    private readonly Condition condition;
    private readonly int column;
    private readonly DateStyle? dates;

    /// <summary>The bound's two ends, which differ when it is a whole week or month.</summary>
    private readonly (double First, double Last) bound;

    public Comparison(Condition condition, int column, bool holdsDates, PreparedTable table)
    {
        this.condition = condition;
        this.column = column;
        string text = condition.Value.Trim();
        NumberConvention ofFlags = NumberConvention.OfFlags(table.Options.DecimalMark);
        if (!holdsDates && ofFlags.Read(text, out _) is { } number)
        {
            bound = (number.Number, number.Number);
            Numbers = new(new(condition.Heading, FieldKind.Coefficient), column, heading: null, echo: -1);
            return;
        }

        // The bound stands by itself, so only the user can say which of its numbers is the day.
        DateStyle own = DateStyle.Of([(0, text)], table.Options.DateOrder);
        if (own.Doubt is not null || own.Read(text, out DateGrain grain) is not { } first)
        {
            string wanted = holdsDates ? "" : "a number such as 1250.5, or ";
            throw Refusal($"cannot compare with {Display.Quoted(text)}; give {wanted}a date such as 2025-03-31");
        }

        bound = (first.DayNumber, first.DayNumber + DaysIn(grain, first) - 1);
        dates = table.StyleOf(table.Preview().Select(row => (row.Line, row[column].Text)));
        if (dates.Doubt is { } doubt && table.Options.DateOrder is null)
        {
            throw new UsageException(doubt);
        }
    }

    /// <summary>Reads the column, if it is compared as numbers.</summary>
    public Binding? Numbers { get; }

    /// <summary>Null if the row has no number or date there.</summary>
    public bool? Holds(Row row) =>
        ValueIn(row) is not { } value
            ? null
            : condition.Relation switch
            {
                Relation.Less => value < bound.First,
                Relation.AtMost => value <= bound.Last,
                Relation.Greater => value > bound.Last,
                _ => value >= bound.First,
            };

    /// <summary>Beside decimal commas, a bound such as 1.500 must not mean one and a half.</summary>
    public void CheckBound(NumberConvention ofFile)
    {
        bool isInDoubt = Numbers is not null && (ofFile.Mark == ',' || Numbers.Numbers.Mark == ',');
        if (isInDoubt && NumberConvention.OfFlags(',').Read(condition.Value.Trim(), out string problem) is null)
        {
            throw Refusal($"has {Display.Quoted(condition.Value)}, which {problem}");
        }
    }

    public Notice Unreadable(long count, Row first) =>
        Notice.Warning(
            $"{TableOptions.Where} left out {Display.Plural(count, "row")} with no {(dates is null ? "number" : "date")} under "
                + $"{Display.Quoted(condition.Heading)}, such as {Display.Quoted(first[column].Text)} on {first.Place}; "
                + $"if such rows belong, correct them, or fill empty cells with {TableOptions.FillDown}"
        );

    private static int DaysIn(DateGrain grain, DateOnly first) =>
        grain switch
        {
            DateGrain.Month => DateTime.DaysInMonth(first.Year, first.Month),
            DateGrain.Week => 7,
            _ => 1,
        };

    private double? ValueIn(Row row)
    {
        if (Numbers is null)
        {
            return dates!.Read(row[column].Text, out _)?.DayNumber;
        }

        return Numbers.Read(row, out _) is { IsNumber: true } cell ? cell.Number : null;
    }

    private UsageException Refusal(Phrase problem) =>
        new($"{TableOptions.Where} on {condition.Heading} {problem}", TableOptions.Where.For(condition.Heading));
}
