namespace PaymentFunctional.Cli;

internal static class PlanCommand
{
    private static readonly Flag View = new(
        "--view",
        "products|suppliers|terms|summary",
        "The table to write. A workbook holds them all, and a .html file is the plan's report."
    );

    public static Field Cap { get; } = Fields.Of(Input.MaxWorkingCapital);

    public static CommandSpec Spec { get; } =
        new("plan", "Choose one term for the business, a delivery schedule for each supplier, and every price.", Run)
        {
            File = FileUse.Required,
            Inputs = Fields.OfAPlansProduct,
            Flags = [Flag.Of(Cap), View, .. OddsFlags.All],
            Sometimes = OddsFlags.Errors,
            Example = "catalogue.xlsx --max-working-capital 25000 --output plan.html",
            Formats = [Format.Table, Format.Csv, Format.Json, Format.Xlsx, Format.Html],
        };

    private static Verdict Run(Call call) =>
        call.Run(
            new PlanJob
            {
                View = call.Choice<PlanView>(View),
                MaxWorkingCapital = call.Number(Cap),
                Odds = OddsFlags.In(call),
            }
        );
}
