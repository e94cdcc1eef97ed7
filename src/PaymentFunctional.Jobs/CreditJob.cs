namespace PaymentFunctional.Jobs;

/// <summary>The terms that each customer should get.</summary>
public sealed record CreditJob : AnsweringJob
{
    public static Field Cap { get; } = Fields.Of(Input.MaxReceivables);

    private static JobOption ViewOption { get; } =
        new(
            "view",
            "customers|terms|summary|bridge",
            "The table to write. A workbook holds them all, and a .html file is the report."
        );

    public static JobOption[] Options => [Cap.Option, ViewOption, .. OddsOptions.Options];

    public double? MaxReceivables { get; init; }

    /// <summary>The table to write. Without one, a person gets the decision in words, and a program the customers.</summary>
    public CreditView? View { get; init; }

    /// <summary>Null unless the odds are wanted.</summary>
    public OddsOptions? Odds { get; init; }

    public override IReadOnlyList<Field> Reads =>
        [.. Fields.OfCustomer, CreditLine.Owed, CreditLine.WrittenOff, .. OddsOptions.FieldsFor(Odds)];

    public static CreditJob From(Arguments given) =>
        new()
        {
            View = given.Choice<CreditView>(ViewOption),
            MaxReceivables = given.Number(Cap),
            Odds = OddsOptions.From(given),
        };

    private protected override Telling Answer(InputTable table, Outlet listener)
    {
        string currency = table.FindCurrency();
        CreditStory story = Story(table, listener) with { Currency = currency };
        return outlet => Write(table, story, outlet);
    }

    private Verdict Write(InputTable table, CreditStory story, Outlet outlet)
    {
        Lazy<Bridge> bridge = new(() => new(story.Plan.CurrentTotals, story.Plan.Totals, CountsUnits: false));
        CreditBrief Brief() => new(story, bridge.Value);
        OrderedDictionary<CreditView, View> views = new()
        {
            [CreditView.Customers] = Jobs.View.Of(
                "customers",
                table,
                story.Lines,
                line => line.Row,
                [.. CreditColumns.For(Odds)]
            ),
            [CreditView.Terms] = Jobs.View.Of("terms", story.Terms),
            [CreditView.Summary] = Jobs.View.Of("summary", () => story.Summary(withOdds: Odds is not null)),
            [CreditView.Bridge] = Jobs.View.Of("bridge", () => bridge.Value.Table()),
        };
        Presentation presentation = new(() => Brief().Blocks(), [.. views.Values])
        {
            Page = writer => CreditPage.Write(Path.GetFileName(table.Name), Brief(), outlet.MadeBy, writer),
            Recorded =
            [
                .. views.Where(view => view.Key != CreditView.Bridge || view.Key == View).Select(view => view.Value),
            ],
        };
        bool hasWarned = presentation.Write(outlet, View is { } asked ? views[asked] : null);
        return outlet.Conclude(
            story.Lines.Select(line =>
                (line.Row.Label, line.Status, (string?)(line.Advice is null ? line.Note : null))
            ),
            hasWarned ? [] : story.Warnings
        );
    }

    internal CreditStory Story(InputTable table, Outlet outlet)
    {
        table.Require([Input.YearlySales, Input.Margin]);
        RowOdds? odds = Odds is null ? null : new(Odds, table, Customer.Facts, "credit_lift_30d=0:10%");
        RowInputs inputs = new(table);
        CustomerRow[] rows =
        [
            .. Chunks
                .Map(table.Rows(), some => some.ConvertAll(row => CustomerRow.Of(table.Read(row), inputs, odds)))
                .SelectMany(chunk => chunk),
        ];
        CustomerRow[] valid = Array.FindAll(rows, row => row.Customer is not null);
        if (valid is [])
        {
            table.Require(
                rows is []
                    ? []
                    : rows[0]
                        .Errors.Select(error => error.Input)
                        .Where(input => input.OtherForm is null || !table.Has(input.OtherForm))
            );
            throw new UsageException($"{table.Name} has no valid customer{(rows is [] ? "" : $"; {rows[0].Cause}")}");
        }

        Fields.RequireOneCurrency(Array.ConvertAll(valid, row => row.Row));
        CreditOptions options = new()
        {
            MaxReceivables = MaxReceivables,
            MinChance = Odds?.MinChance,
            Weighed = count => outlet.Progress(count, "customers weighed"),
            Uncertainties = Odds is null ? null : Array.ConvertAll(valid, row => row.Uncertainties),
        };
        CreditPlan plan = CreditPlan.Of(Array.ConvertAll(valid, row => row.Customer!), options).OrStop();
        int next = 0;
        CreditLine[] lines = Array.ConvertAll(rows, row =>
            row.Line(row.Customer is null ? null : plan.Customers[next++])
        );
        CreditStory story = new(plan, lines);
        return story with
        {
            BreakEvens = story.Unknown.ToDictionary(one => one.Terms, one => plan.BreakEvenOf(one.Terms)),
        };
    }
}
