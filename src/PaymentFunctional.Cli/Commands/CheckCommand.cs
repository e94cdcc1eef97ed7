namespace PaymentFunctional.Cli;

internal static class CheckCommand
{
    private static readonly Field Tolerance = new("tolerance", FieldKind.Coefficient)
    {
        Description = "the relative difference that still counts as the same",
        Example = "1e-6",
        Check = value => value < 0 ? "must not be negative; give a share, such as 1e-6" : null,
    };

    public static CommandSpec Spec { get; } =
        new("check", "Solve or plan a saved result file again, and list what changed.", Run)
        {
            File = FileUse.Required,
            Example = "results.csv",
            Flags =
            [
                new(
                    Tolerance.Flag,
                    "number",
                    "The relative difference that still counts as the same. "
                        + "The default, 1e-9, passes on another processor and catches a millionth."
                ),
                new(PlanCommand.Cap.Flag, "number", "The cap that a saved plan was made under."),
                .. OddsFlags.All,
            ],
            Sometimes = OddsFlags.Errors,
            ColumnsOnly = CheckJob.SavedFields,
        };

    private static Verdict Run(Call call) =>
        call.Run(
            new CheckJob
            {
                Tolerance = call.Number(Tolerance) ?? Drift.Tolerance,
                MaxWorkingCapital = call.Number(PlanCommand.Cap),
                Odds = OddsFlags.In(call),
            }
        );
}
