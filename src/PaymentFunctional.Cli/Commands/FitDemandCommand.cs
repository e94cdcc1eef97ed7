namespace PaymentFunctional.Cli;

internal static class FitDemandCommand
{
    public const string StatusName = "fit_status",
        NoteName = "fit_note";

    public static readonly Column Status = new(StatusName),
        Note = new(NoteName);

    private static readonly Flag Period = Flag.Of(Input.PeriodDays);

    private static readonly Flag Control = new(
        "--control",
        "column",
        "A column with another cause of sales, such as a promotion; it is held at its mean. Repeatable."
    );

    private static readonly Input[] Estimated =
    [
        Input.MarketSize,
        Input.PriceSensitivity,
        Input.AdvanceSensitivity,
        Input.CreditSensitivity,
    ];

    private static readonly Column[] Columns =
    [
        Status,
        .. Estimated.SelectMany(input =>
            new Column[]
            {
                new(input.Name, Style.Estimate),
                new(input.Name + "_se", Style.Estimate, input == Input.PriceSensitivity),
            }
        ),
        new("observations", Style.Exact),
        .. new[] { Input.UnitCost, Input.MinPrice, Input.MaxPrice, Input.MaxAdvanceDays, Input.MaxCreditDays }.Select(
            input => new Column(input.Name, Style.Exact, OnScreen: false)
        ),
        Note,
    ];

    public static CommandSpec Spec { get; } =
        new(
            "demand",
            "Estimate each product's demand curve from its sales, one row a period. The results can go straight to solve.",
            Run
        )
        {
            File = FileUse.Required,
            Flags = [Period, Control],
            Inputs = [Input.Id, Input.Price, Input.Quantity, Input.PaymentDays, Input.UnitCost],
        };

    private static int Run(Call call)
    {
        double periodDays = call.Number(
            Input.PeriodDays,
            call.Value(Period)
                ?? throw new UsageException(
                    "fit demand needs the length of one period, such as --period-days 7 for weekly sales"
                ),
            Period.Name
        );
        if (Input.PeriodDays.Check(periodDays) is { } error)
        {
            throw new UsageException(error.Message);
        }

        KeyValuePair<Input, string>[] named =
        [
            .. call.Values(Control)
                .Select(heading =>
                    KeyValuePair.Create(
                        new Input(
                            $"control {heading}",
                            InputRange.Any,
                            "",
                            "1",
                            Input.Control.Description,
                            InputKind.Coefficient
                        ),
                        heading
                    )
                ),
        ];
        Input[] controls = [.. named.Select(control => control.Key)];
        using InputTable table = call.Open(own: named);
        List<History<SalesPeriod>> histories = History<SalesPeriod>.Read(
            table,
            [
                Input.Price,
                Input.Quantity,
                .. table.Has(Input.PaymentDays) ? [Input.PaymentDays] : Array.Empty<Input>(),
                .. controls,
            ],
            row =>
                new(row.Number(Input.Price) ?? 0, row.Number(Input.Quantity) ?? 0)
                {
                    PaymentDays = row.Number(Input.PaymentDays) ?? 0,
                    UnitCost = row.Number(Input.UnitCost),
                    Controls =
                        controls.Length == 0 ? null : Array.ConvertAll(controls, control => row.Number(control) ?? 0),
                },
            period => period.Check()
        );
        if (!table.Has(Input.Id))
        {
            call.Terminal.Say(
                "note: there is no id column, so all rows are one product; if they are not, add --column id=HEADING"
            );
        }

        (History<SalesPeriod> History, DemandFit Fit)[] fits =
        [
            .. histories
                .AsParallel()
                .AsOrdered()
                .Select(history => (history, DemandEstimator.Fit(history.Records, periodDays))),
        ];
        int exit = new Results([new(Input.Id.Name)], Columns).Write(
            call,
            fits,
            one => [Row(one.History, one.Fit)],
            (one, writer) => Describe(one.History, one.Fit, writer)
        );
        call.Terminal.Say(
            "Past prices were not an experiment: whatever moved both price and sales can bias the slope."
        );
        return exit;
    }

    private static Estimate?[] Estimates(DemandFit fit) =>
        [fit.MarketSize, fit.PriceSensitivity, fit.AdvanceSensitivity, fit.CreditSensitivity];

    private static ResultRow Row(History<SalesPeriod> history, DemandFit fit) =>
        history.Row([
            fit.Status.Name(),
            .. Estimates(fit).SelectMany(estimate => new Cell[] { estimate?.Value, estimate?.StandardError }),
            fit.Observations,
            fit.UnitCost,
            fit.MinPrice,
            fit.MaxPrice,
            fit.MaxAdvanceDays,
            fit.MaxCreditDays,
            string.Join(". ", fit.Notes.Concat(history.Notes)),
        ]);

    private static void Describe(History<SalesPeriod> history, DemandFit fit, TextWriter writer)
    {
        ProductView.WriteLine(
            writer,
            history.Id,
            $"{fit.Status.Name()}, from {Display.Plural(fit.Observations, "period")}"
                + (
                    fit.Elasticity is null
                        ? "."
                        : $" at prices from {Display.Money(fit.MinPrice)} to {Display.Money(fit.MaxPrice)}. The elasticity at the mean price is {Display.Significant(fit.Elasticity, 3)}."
                )
        );
        if (fit.Status != FitStatus.Refused)
        {
            writer.WriteLine();
            new SmallTable(
                [new("input"), new("estimate", Style.Estimate), new("standard error", Style.Estimate)],
                [
                    .. Estimated.Zip(Estimates(fit), (input, estimate) =>
                        new Cell[]
                        {
                            input.Name,
                            estimate is { } found ? found.Value : Display.Nothing,
                            estimate?.StandardError,
                        }
                    ),
                ]
            ).Write(writer);
        }

        ProductView.WriteNotes(writer, [.. fit.Notes, .. history.Notes]);
    }
}
