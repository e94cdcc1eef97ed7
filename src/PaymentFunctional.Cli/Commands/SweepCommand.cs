namespace PaymentFunctional.Cli;

internal static class SweepCommand
{
    private static readonly Flag Vary = new(
        "--vary",
        "name=from:to:step",
        "An input, or payment_days, and its values: default_risk=0.1:0.14:0.01, or a list, interest_rate=2%,5%,8%. Give it once or twice."
    );

    public static CommandSpec Spec { get; } =
        new("sweep", "Solve over a range of one or two inputs, and find where the best regime changes.", Run)
        {
            Flags = [Vary],
        };

    private static int Run(Call call)
    {
        Axis[] axes = [.. call.Values(Vary).Select(text => ParseAxis(call, text))];
        if (
            (
                axes.Length == 0
                    ? "sweep needs an input to vary, such as --vary default_risk=0.1:0.14:0.01"
                    : Sweep.CheckAxes(axes)?.Message
            ) is
            { } problem
        )
        {
            throw new UsageException(problem);
        }

        // A swept term is recorded as a menu of one, so that the results solve again to the same answers.
        Input[] varied =
        [
            .. axes.Select(axis => axis.Input == Input.PaymentDays ? Input.AllowedPaymentDays : axis.Input),
        ];
        using InputTable table = call.Open(supplied: varied);
        table.RequireProducts([], varied);
        Column[] echo =
        [
            .. table.Columns.Select(
                (column, at) =>
                    varied.Any(input => table.BindingOf(input)?.Echo == at) ? column with { OnScreen = true } : column
            ),
        ];
        List<string> found = [];
        int exit = new Results(echo, SolveCommand.Columns).Write(call, table.Rows(), row =>
            Rows(row, axes, varied, found)
        );
        found.ForEach(call.Terminal.Say);
        return exit;
    }

    private static IEnumerable<ResultRow> Rows(InputRow row, Axis[] axes, Input[] varied, List<string> found)
    {
        const int mostInSummary = 20;
        ScenarioInputs inputs = row.ToInputs();
        SweepPoint? previous = null;
        foreach (SweepPoint point in Sweep.Points(inputs, axes))
        {
            InputRow at = row;
            for (int axis = 0; axis < axes.Length; axis++)
            {
                at = at.With(varied[axis], Cell.Of(varied[axis], point.Values[axis]));
            }

            Product product = new(at, row.IsReadable ? point.Scenario : null, point.Errors)
            {
                Solution = row.IsReadable ? point.Solution : default,
            };
            string[] switches =
                axes is [var only] && row.IsReadable
                    ? [.. Sweep.SwitchesBetween(inputs, only, previous, point).Select(change => InWords(only, change))]
                    : [];
            found.AddRange(
                switches
                    .Take(mostInSummary - found.Count)
                    .Select(change => row.Label.Length > 0 ? $"{row.Label}: {change}" : change)
            );
            yield return ResultRow.Of(at, SolveCommand.Cells(product, [.. switches, .. product.Notes()]));
            previous = point;
        }
    }

    private static string InWords(Axis axis, RegimeSwitch change) =>
        $"at {axis.Input} = {Display.Significant(change.At, 9)} the answer changes from {change.Before.Name()} to {change.After.Name()}";

    /// <summary>Commas separate the values, unless semicolons do. A comma that may be inside a number is refused.</summary>
    private static string[] Listed(string values, char? decimalMark)
    {
        bool semicolons = values.Contains(';', StringComparison.Ordinal);
        string[] items = values.Split(
            semicolons ? [';'] : [',', ' '],
            StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
        );
        bool doubtful = values
            .Split(',')
            .Skip(1)
            .Any(rest => decimalMark == ',' ? rest is [>= '0' and <= '9', ..] : rest is ['0', >= '0' and <= '9', ..]);
        return semicolons || !doubtful
            ? items
            : throw new UsageException(
                $"--vary has {Display.Quoted(values)}, where a comma may be part of a number; separate the values with semicolons, in quotes"
            );
    }

    private static Axis ParseAxis(Call call, string text)
    {
        if (text.Split('=', 2) is not [var name, var values] || values.Split(':').Length is not (1 or 3))
        {
            throw new UsageException(
                $"--vary {text} must be NAME=FROM:TO:STEP or NAME=A,B,C, such as default_risk=0.1:0.14:0.01"
            );
        }

        Input input = Call.Named(name, [.. Input.OfScenario, Input.PaymentDays], Vary.Name);
        if (Axis.CheckInput(input) is { } error)
        {
            throw new UsageException(error.Message);
        }

        return (
            values.Split(':') is [var from, var to, var step]
                ? Axis.Between(input, Number(from), Number(to), Number(step))
                : Axis.Of(input, Listed(values, call.DecimalMark).Select(Number))
        ).OrStop();

        double Number(string value) => call.Number(input, value, $"--vary {input}");
    }
}
