namespace PaymentFunctional.Cli;

internal static class FitDefaultsCommand
{
    private static readonly Column[] Columns =
    [
        FitDemandCommand.Status,
        new("default_risk", Style.Estimate),
        new("default_risk_se", Style.Estimate),
        new("default_risk_upper_bound", Style.Estimate),
        new("observations", Style.Exact),
        new("set_aside", Style.Exact),
        FitDemandCommand.Note,
    ];

    public static CommandSpec Spec { get; } =
        new(
            "defaults",
            "Estimate default_risk from invoices: payment_days, and either defaulted or amount and written_off.",
            Run
        )
        {
            File = FileUse.Required,
            Inputs = [Input.Id, Input.PaymentDays, Input.Defaulted, Input.Amount, Input.WrittenOff],
        };

    private static int Run(Call call)
    {
        using InputTable table = call.Open();
        bool amounts = table.Has(Input.WrittenOff) && (table.Has(Input.Amount) || !table.Has(Input.Defaulted));
        if (amounts && table.Has(Input.Defaulted))
        {
            call.Terminal.Say("note: amount and written_off are used, and defaulted is not");
        }

        List<History<Invoice>> histories = History<Invoice>.Read(
            table,
            amounts ? [Input.PaymentDays, Input.Amount, Input.WrittenOff] : [Input.PaymentDays, Input.Defaulted],
            row =>
                new(
                    row.Number(Input.PaymentDays) ?? 0,
                    amounts ? row.Number(Input.Amount) ?? 0 : 1,
                    row.Number(amounts ? Input.WrittenOff : Input.Defaulted) ?? 0
                ),
            invoice => invoice.Check()
        );
        (History<Invoice> History, DefaultsFit Fit)[] fits =
        [
            .. histories.Select(history => (history, DefaultsEstimator.Fit(history.Records))),
        ];

        // The table view has the rates by term for every id, so the ids are one item.
        return new Results([new(Input.Id.Name)], Columns).Write(
            call,
            [fits],
            all => all.Select(one => Row(one.History, one.Fit)),
            Describe
        );
    }

    private static IEnumerable<string> Notes(History<Invoice> history, DefaultsFit fit) =>
        [
            .. fit.Notes,
            .. fit.SetAside > 0
                ? [$"{Display.Plural(fit.SetAside, "row")} with no credit period set aside"]
                : Array.Empty<string>(),
            .. history.Notes,
        ];

    private static ResultRow Row(History<Invoice> history, DefaultsFit fit) =>
        history.Row([
            fit.Status.Name(),
            fit.DefaultRisk,
            fit.StandardError,
            fit.UpperBound,
            fit.Observations,
            fit.SetAside,
            string.Join(". ", Notes(history, fit)),
        ]);

    private static void Describe((History<Invoice> History, DefaultsFit Fit)[] fits, TextWriter writer)
    {
        const int described = 25;
        foreach ((History<Invoice> history, DefaultsFit fit) in fits.Take(described))
        {
            string estimate = fit.DefaultRisk is null
                ? "no estimate"
                : $"default_risk is {Display.Significant(fit.DefaultRisk)}{(fit.StandardError is null ? "" : $" ± {Display.Significant(fit.StandardError, 3)}")} a year";
            writer.Write(history == fits[0].History ? "" : "\n");
            ProductView.WriteLine(
                writer,
                history.Id,
                $"{estimate}, from {Display.Plural(fit.Observations, "invoice")} ({fit.Status.Name()})."
            );
            if (fit.Rates.Count > 0)
            {
                writer.WriteLine();
                new SmallTable(
                    [
                        new("payment days", Style.Count),
                        new("invoices"),
                        new("observed", Style.Share),
                        new("fitted", Style.Share),
                    ],
                    [
                        .. fit.Rates.Select(rate =>
                            new Cell[]
                            {
                                Display.Count(rate.FromDays)
                                    + (rate.ToDays > rate.FromDays ? $" to {Display.Count(rate.ToDays)}" : ""),
                                rate.Invoices,
                                rate.Observed,
                                rate.Fitted,
                            }
                        ),
                    ]
                ).Write(writer);
            }

            ProductView.WriteNotes(writer, [.. Notes(history, fit)]);
        }

        writer.Write(
            fits.Length > described
                ? $"\n… and {Display.Plural(fits.Length - described, "more id")}; --format csv lists them all\n"
                : ""
        );
    }
}
