namespace PaymentFunctional.Cli;

internal static class SweepCommand
{
    private const int MostInSummary = 20;

    public static CommandSpec Spec { get; } =
        new("sweep", "Solve over a range of one or two inputs, and find where the best regime changes.", Run)
        {
            Flags = [VaryFlag.Flag],
            Example = $"{Help.OneProduct} --vary elasticity=-4:-2:0.5",
        };

    private static int Run(Call call)
    {
        Axis[] axes = VaryFlag.Axes(call);

        // A swept term is recorded as a menu of one, so that the results solve again to the same answers.
        Input[] varied =
        [
            .. axes.Select(axis => axis.Input == Input.PaymentDays ? Input.AllowedPaymentDays : axis.Input),
        ];
        using InputTable table = call.Open(supplied: varied);
        Catalogue catalogue = new(table, call.Terminal, supplied: varied);
        Column[] echo = [.. table.Columns];
        foreach (int place in varied.Select(input => table.PlaceOf(input.Name)))
        {
            echo[place] = echo[place] with { OnScreen = true };
        }

        SolvedColumns results = new(table);
        List<string> found = [];
        int exit = new Results(echo, results.Columns).Write(call, Points(), points => points.ConvertAll(Row));
        found.ForEach(call.Terminal.Say);
        return exit;

        IEnumerable<(InputRow Row, SweepPoint Point, string[] Switches)> Points()
        {
            foreach (InputRow row in catalogue.Rows().Select(table.Read))
            {
                foreach (SweepPoint point in Sweep.Run(catalogue.InputsOf(row), axes).OrStop())
                {
                    string[] switches = row.IsReadable
                        ? [.. point.Switches.Select(change => Wording.Switch(axes[0].Input, change))]
                        : [];
                    string label = row.Label.Length > 0 ? $"{row.Label}: " : "";
                    found.AddRange(switches.Take(MostInSummary - found.Count).Select(change => label + change));
                    yield return (row, point, switches);
                }
            }
        }

        ResultRow Row((InputRow Row, SweepPoint Point, string[] Switches) swept)
        {
            (InputRow row, SweepPoint point, string[] switches) = swept;
            foreach ((int axis, Field field) in varied.Select(Fields.Of).Index())
            {
                row = row.With(field, field.CellOf(point.Values[axis]));
            }

            if (varied.Contains(Input.AllowedPaymentDays) && table.Has(Input.AllowedPaymentTerms))
            {
                row = row.With(Fields.Of(Input.AllowedPaymentTerms), default);
            }

            Product product = row.IsReadable
                ? new(row, point.Scenario, point.Errors, point.Solution)
                : new(row, null, point.Errors, default);
            return results.Row(
                product,
                string.Join(". ", switches.Append(Notes.Of(product)).Where(note => note.Length > 0))
            );
        }
    }
}
