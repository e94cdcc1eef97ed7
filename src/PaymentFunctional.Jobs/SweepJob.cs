namespace PaymentFunctional.Jobs;

/// <summary>Each product at every value of one or two inputs.</summary>
public sealed record SweepJob(IReadOnlyList<Axis> Axes) : Job
{
    private const int MostInSummary = 20;

    public static JobOption[] Options => [WrittenAxes.Option];

    public override IReadOnlyList<Field> Reads => Fields.OfProduct;

    /// <summary>A swept term is recorded as a menu of one, so that the results solve again to the same answers.</summary>
    private Input[] Varied =>
        [.. Axes.Select(axis => axis.Input == Input.PaymentDays ? Input.AllowedPaymentDays : axis.Input)];

    public static SweepJob From(Arguments given) => new(WrittenAxes.In(given));

    private protected override ReadOptions Completed(ReadOptions reading) =>
        reading with
        {
            Supplied = [.. Varied.Select(input => input.Name)],
        };

    private protected override Verdict Run(InputTable table, Outlet outlet)
    {
        Input[] varied = Varied;
        Catalogue catalogue = new(table, outlet, supplied: varied);
        RowInputs inputs = new(table);
        Column[] echo = [.. table.Columns];
        foreach (int place in varied.Select(input => table.PlaceOf(input.Name)))
        {
            echo[place] = echo[place] with { OnScreen = true };
        }

        SolvedColumns results = new(table);
        List<string> found = [];
        Verdict verdict = new Results(echo, results.Columns).Write(outlet, Points(), points => points.ConvertAll(Row));
        found.ForEach(change => outlet.Say(Notice.Summary(change)));
        return verdict;

        IEnumerable<(InputRow Row, SweepPoint Point, string[] Switches)> Points()
        {
            foreach (InputRow row in catalogue.Rows().Select(table.Read))
            {
                foreach (SweepPoint point in Sweep.Run(inputs.In(row), Axes).OrStop())
                {
                    string[] switches = row.IsReadable
                        ? [.. point.Switches.Select(change => Wording.Switch(Axes[0].Input, change))]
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
                ? new(row, point.Scenario, point.Errors, point.Advice)
                : new(row, null, point.Errors, null);
            return results.Row(
                product,
                string.Join(". ", switches.Append(Notes.Of(product)).Where(note => note.Length > 0))
            );
        }
    }
}
