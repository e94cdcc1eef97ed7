namespace PaymentFunctional.Jobs;

/// <summary>Reads the axes of a sweep.</summary>
internal static class WrittenAxes
{
    private const string Example = "default_risk=0.1:0.14:0.01";

    public static JobOption Option { get; } =
        new(
            "vary",
            "name=from:to:step",
            "An input, or payment_days, and its values: "
                + $"{Example}, or a list, interest_rate=2%,5%,8%. Give it once or twice."
        )
        {
            Key = OptionKey.Input,
        };

    public static Axis[] In(Arguments given)
    {
        Axis[] axes = [.. given.Values(Option).Select(text => Parse(given, text))];
        if (axes.Length == 0)
        {
            throw new UsageException($"sweep needs an input to vary, such as {Option} {Example}");
        }

        // A sweep solves nothing until it is read, so this only checks the axes.
        Sweep.Run(new(), axes).OrStop();
        return axes;
    }

    private static Axis Parse(Arguments given, string text)
    {
        if (text.Split('=', 2) is not [var name, var values] || values.Split(':').Length is not (1 or 3))
        {
            throw new UsageException(
                $"{Option} {text} must be NAME=FROM:TO:STEP or NAME=A,B,C, such as {Example}",
                Option
            );
        }

        Input input = Fields.Named(name, [.. Input.OfScenario, Input.PaymentDays], Option);
        if (Axis.CheckInput(input) is { } error)
        {
            throw new UsageException(error.Message, Option.For(name));
        }

        return values.Split(':') is [var from, var to, var step]
            ? Axis.Between(input, Number(from), Number(to), Number(step)).OrStop()
            : Axis.Of(input, Listed(values, given.DecimalMark).Select(Number)).OrStop();

        double Number(string value) => given.Number(Fields.Of(input), value, Option.For(input.Name));
    }

    /// <summary>
    /// Commas separate the values, unless semicolons do. A comma that may be inside a number is refused.
    /// </summary>
    private static string[] Listed(string values, char? decimalMark)
    {
        bool hasSemicolons = values.Contains(';', StringComparison.Ordinal);
        if (!hasSemicolons && values.Split(',').Skip(1).Any(MayContinueANumber))
        {
            throw new UsageException(
                $"{Option} has {Display.Quoted(values)}, where a comma may be part of a number; "
                    + $"separate the values with semicolons, in quotes",
                Option
            );
        }

        return values.Split(
            hasSemicolons ? [';'] : [',', ' '],
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
        );

        bool MayContinueANumber(string rest) =>
            decimalMark == ',' ? rest is [>= '0' and <= '9', ..] : rest is ['0', >= '0' and <= '9', ..];
    }
}
