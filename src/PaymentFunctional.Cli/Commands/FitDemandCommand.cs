namespace PaymentFunctional.Cli;

internal static class FitDemandCommand
{
    private static readonly Flag Control = new(
        "--control",
        "column",
        "A column with another cause of sales, such as a promotion; it is held at its mean. Repeatable."
    );

    public static CommandSpec Spec { get; } =
        new(
            "demand",
            "Estimate each product's demand curve from its sales, one row a period. The results can go straight to solve.",
            Run
        )
        {
            File = FileUse.Required,
            Flags = [Flag.Of(Fields.Of(Input.PeriodDays)), Control],
            Inputs =
            [
                Fields.Id,
                .. new[] { Input.Price, Input.Quantity, Input.PaymentDays, Input.UnitCost }.Select(Fields.Of),
            ],
        };

    private static int Run(Call call)
    {
        double periodDays = call.Number(Fields.Of(Input.PeriodDays))
            ?? throw new UsageException(
                "fit demand needs the length of one period, such as --period-days 7 for weekly sales"
            );
        (Field Field, string? Heading)[] controls =
        [
            .. call.Values(Control)
                .Select(heading =>
                    (
                        new Field($"control {heading}", FieldKind.Coefficient)
                        {
                            Description = Input.Control.Description,
                        },
                        (string?)heading
                    )
                ),
        ];
        using InputTable table = call.Open(own: controls);
        Input[] needed = table.Has(Input.PaymentDays)
            ? [Input.Price, Input.Quantity, Input.PaymentDays]
            : [Input.Price, Input.Quantity];
        List<History<SalesPeriod>> histories = History<SalesPeriod>.Read(
            table,
            [.. needed.Select(Fields.Of), .. controls.Select(control => control.Field)],
            Read,
            call.Terminal.Say
        );
        if (!table.Has(Fields.Id.Name))
        {
            call.Terminal.Say(
                "note: there is no id column, so all rows are one product; if they are not, add --column id=HEADING"
            );
        }

        Column[] columns =
        [
            new(Product.FitStatusName),
            .. FitView.Estimates.SelectMany(one =>
                new Column[]
                {
                    new(one.Input.Name, Style.Estimate),
                    new(one.Input.Name + "_se", Style.Estimate, one.Input == Input.PriceSensitivity),
                }
            ),
            new("observations", Style.Exact),
            .. new[]
            {
                Input.UnitCost,
                Input.MinPrice,
                Input.MaxPrice,
                Input.MaxAdvanceDays,
                Input.MaxCreditDays,
            }.Select(input => new Column(input.Name, Style.Exact, OnScreen: false)),
            new(Product.FitNoteName) { Width = 100 },
        ];
        int exit = new Results([new(Fields.Id.Name)], columns).Write(
            call,
            histories,
            some => some.ConvertAll(history => Row(history, Fit(history))),
            (history, writer) =>
                FitView.Write(history.Id, Fit(history), [.. Fit(history).Notes, .. history.Notes], writer)
        );
        call.Terminal.Say(
            "Past prices were not an experiment: whatever moved both price and sales can bias the slope."
        );
        return exit;

        DemandFit Fit(History<SalesPeriod> history) => DemandFit.Of(history.Records, periodDays).OrStop();

        (SalesPeriod, InputError?) Read(InputRow row)
        {
            SalesPeriod period = new(row.Number(Input.Price) ?? 0, row.Number(Input.Quantity) ?? 0)
            {
                PaymentDays = row.Number(Input.PaymentDays) ?? 0,
                UnitCost = row.Number(Input.UnitCost),
                Controls =
                    controls.Length == 0
                        ? null
                        : Array.ConvertAll(controls, control => row.Number(control.Field.Name) ?? 0),
            };
            return (period, period.Check());
        }
    }

    private static ResultRow Row(History<SalesPeriod> history, DemandFit fit) =>
        history.Row([
            fit.Status.Name(),
            .. FitView.Estimates.SelectMany(one => new Cell[] { one.Of(fit)?.Value, one.Of(fit)?.StandardError }),
            fit.Observations,
            fit.UnitCost,
            fit.MinPrice,
            fit.MaxPrice,
            fit.MaxAdvanceDays,
            fit.MaxCreditDays,
            string.Join(". ", fit.Notes.Concat(history.Notes)),
        ]);
}
