namespace PaymentFunctional.Cli;

internal static class FitDefaultsCommand
{
    private const int Described = 25;

    private static readonly Field Defaulted = new("defaulted", FieldKind.Text)
    {
        Description = "whether the invoice went unpaid",
        Unit = "1/0, yes/no or true/false",
        Example = "no",
        Reader = CellReaders.YesOrNo,
    };

    public static CommandSpec Spec { get; } =
        new(
            "defaults",
            "Estimate default_risk from invoices: payment_days, and either defaulted or amount and written_off.",
            Run
        )
        {
            File = FileUse.Required,
            Inputs =
            [
                Fields.Id,
                Fields.Of(Input.PaymentDays),
                Defaulted,
                Fields.Of(Input.Amount),
                Fields.Of(Input.WrittenOff),
            ],
        };

    private static int Run(Call call)
    {
        using InputTable table = call.Open();
        bool amounts = table.Has(Input.WrittenOff) && (table.Has(Input.Amount) || !table.Has(Defaulted.Name));
        if (amounts && table.Has(Defaulted.Name))
        {
            call.Terminal.Say("note: amount and written_off are used, and defaulted is not");
        }

        Field[] fate = amounts ? [Fields.Of(Input.Amount), Fields.Of(Input.WrittenOff)] : [Defaulted];
        Fitted[] fits =
        [
            .. History<Invoice>
                .Read(table, [Fields.Of(Input.PaymentDays), .. fate], Read, call.Terminal.Say)
                .Select(history => new Fitted(history, DefaultsFit.Of(history.Records).OrStop())),
        ];
        Column[] columns =
        [
            new(Product.FitStatusName),
            new("default_risk", Style.Estimate),
            new("default_risk_se", Style.Estimate),
            new("default_risk_upper_bound", Style.Estimate),
            new("observations", Style.Exact),
            new("set_aside", Style.Exact),
            new(Product.FitNoteName) { Width = 100 },
        ];

        // The table view has the rates by term for every id, so the ids are one item.
        return new Results([new(Fields.Id.Name)], columns).Write(
            call,
            [fits],
            all => all.SelectMany(each => each).Select(Row),
            Describe
        );

        (Invoice, InputError?) Read(InputRow row)
        {
            Invoice invoice = new(
                row.Number(Input.PaymentDays) ?? 0,
                amounts ? row.Number(Input.Amount) ?? 0 : 1,
                row.Number(fate[^1].Name) ?? 0
            );
            return (invoice, invoice.Check());
        }
    }

    private static ResultRow Row(Fitted one) =>
        one.History.Row([
            one.Fit.Status.Name(),
            one.Fit.DefaultRisk,
            one.Fit.StandardError,
            one.Fit.UpperBound,
            one.Fit.Observations,
            one.Fit.SetAside,
            string.Join(". ", one.Notes),
        ]);

    private static void Describe(Fitted[] fits, TextWriter writer)
    {
        foreach ((int at, Fitted one) in fits.Take(Described).Index())
        {
            writer.Write(at == 0 ? "" : "\n");
            FitView.Write(one.History.Id, one.Fit, one.Notes, writer);
        }

        if (fits.Length > Described)
        {
            writer.WriteLine(
                $"\n… and {Display.Plural(fits.Length - Described, "more id")}; --format csv lists them all"
            );
        }
    }

    private sealed record Fitted(History<Invoice> History, DefaultsFit Fit)
    {
        public string[] Notes =>
            [
                .. Fit.Notes,
                .. Fit.SetAside > 0
                    ? [$"{Display.Plural(Fit.SetAside, "row")} with no credit period set aside"]
                    : Array.Empty<string>(),
                .. History.Notes,
            ];
    }
}
