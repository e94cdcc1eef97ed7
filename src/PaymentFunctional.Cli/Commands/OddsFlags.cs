namespace PaymentFunctional.Cli;

/// <summary>The flags that ask for the odds of a gain.</summary>
internal static class OddsFlags
{
    private static readonly Flag Range = new(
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

    public static Flag[] All => [Odds, Range, Careful];

    public static SometimesColumns Errors => new(Odds, OddsOptions.ErrorFields);

    public static OddsOptions? In(Call call) =>
        All.Any(call.Has)
            ? new() { MinChance = call.Number(Fields.Of(Input.MinChance)), Ranges = RangesIn(call) }
            : null;

    private static Dictionary<Input, (double Low, double High)> RangesIn(Call call)
    {
        Dictionary<Input, (double, double)> ranges = [];
        foreach (string text in call.Values(Range))
        {
            if (text.Split('=', 2) is not [var name, var ends] || ends.Split(':') is not [var low, var high])
            {
                throw new UsageException($"--range {text} must be NAME=LOW:HIGH, such as elasticity=-4:-2", Range.Name);
            }

            Input input = Call.Named(name, [.. Input.OfScenario.Union(Customer.Facts)], Range);
            ranges[input] = (End(low), End(high));

            double End(string end) => call.Number(Fields.Of(input), end, $"--range {input}");
        }

        return ranges;
    }
}
