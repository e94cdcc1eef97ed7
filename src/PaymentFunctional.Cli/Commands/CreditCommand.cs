namespace PaymentFunctional.Cli;

internal static class CreditCommand
{
    private static readonly Flag View = new(
        "--view",
        "customers|terms|summary",
        "The table to write. A workbook holds them all, and a .html file is the report."
    );

    private static readonly Field Cap = Fields.Of(Input.MaxReceivables);

    public static CommandSpec Spec { get; } =
        new("credit", "Choose each customer's payment terms from a menu. It reads what fit defaults --by writes.", Run)
        {
            Inputs = Fields.OfCustomer,
            Flags = [Flag.Of(Cap), View, .. OddsFlags.All],
            Sometimes = OddsFlags.Errors,
            Example =
                "--yearly-sales 48000 --margin 30% --current-payment-terms \"net 30\" --days-late 12 --interest-rate 9% --bad-debt-30d 0.5% --credit-lift-30d 3%",
            Formats = [Format.Table, Format.Csv, Format.Json, Format.Xlsx, Format.Html],
        };

    private static Verdict Run(Call call) =>
        call.Run(
            new CreditJob
            {
                View = call.Choice<CreditView>(View),
                MaxReceivables = call.Number(Cap),
                Odds = OddsFlags.In(call),
            }
        );
}
