namespace PaymentFunctional.Jobs;

/// <summary>Asks for the odds of a gain. They come from the rows' standard errors, and from these ranges.</summary>
public sealed record OddsOptions
{
    public static JobOption OddsOption { get; } =
        new(
            "odds",
            null,
            "Give the odds of the gain, from the standard errors in NAME_se columns, as fit writes them."
        );

    public static JobOption RangeOption { get; } =
        new(
            "range",
            "input=low:high",
            "Give the odds of the gain if this guess is off: "
                + "nine times in ten it lies in the range, such as elasticity=-4:-2. Repeatable."
        )
        {
            Key = OptionKey.Input,
        };

    public static JobOption MinChanceOption { get; } =
        new(
            "min-chance",
            "rate",
            "Change a price or the terms only where that is at least this likely to pay, such as 70%. It turns the odds on."
        );

    public static JobOption[] Options => [OddsOption, RangeOption, MinChanceOption];

    /// <summary>The columns of standard errors, which are read only if the odds are asked for.</summary>
    public static IEnumerable<Field> ErrorFields => ErrorColumns.Fields;

    /// <summary>Nine times in ten, each guessed input lies in its range.</summary>
    public IReadOnlyDictionary<Input, (double Low, double High)> Ranges { get; init; } =
        new Dictionary<Input, (double, double)>();

    /// <summary>For careful advice, the least chance of paying that a change must have.</summary>
    public double? MinChance { get; init; }

    internal static IEnumerable<Field> FieldsFor(OddsOptions? options) => options is null ? [] : ErrorFields;

    /// <summary>Null unless the odds are asked for.</summary>
    internal static OddsOptions? From(Arguments given) =>
        Options.Any(given.Has)
            ? new() { MinChance = given.Number(Fields.Of(Input.MinChance)), Ranges = RangesIn(given) }
            : null;

    private static Dictionary<Input, (double Low, double High)> RangesIn(Arguments given)
    {
        Dictionary<Input, (double, double)> ranges = [];
        foreach (string text in given.Values(RangeOption))
        {
            if (text.Split('=', 2) is not [var name, var ends] || ends.Split(':') is not [var low, var high])
            {
                throw new UsageException(
                    $"{RangeOption.With(text)} must be NAME=LOW:HIGH, such as elasticity=-4:-2",
                    RangeOption
                );
            }

            Input input = Fields.Named(name, [.. Input.OfScenario.Union(Customer.Facts)], RangeOption);
            ranges[input] = (End(low), End(high));

            double End(string end) => given.Number(Fields.Of(input), end, RangeOption.For(input.Name));
        }

        return ranges;
    }
}
