using PaymentFunctional.Paper;

namespace PaymentFunctional.Cli;

internal static class PaperCommand
{
    public static CommandSpec Spec { get; } =
        new(
            "paper",
            "Regenerate the source paper's example and tables, and test each of its claims. "
                + "csv and json list the claims; .html adds the figures.",
            Run
        )
        {
            File = FileUse.None,
            Inputs = [],
            Formats = [Format.Table, Format.Csv, Format.Json, Format.Xlsx, Format.Html],
        };

    private static int Run(Call call)
    {
        ILookup<string, Finding> findings = SourcePaper.Judge();
        if (call.Output.Format is Format.Table or Format.Html)
        {
            Action<ILookup<string, Finding>, TextWriter> write =
                call.Output.Format == Format.Html ? PaperPage.Write : PaperView.Write;
            call.Output.WriteText(writer => write(findings, writer));
            return ExitCode.Answered;
        }

        Column[] columns =
        [
            new("verdict"),
            new("claim"),
            new("statement"),
            new("condition"),
            new("cases"),
            new("witness"),
        ];
        return new Results([], columns).Write(call, findings.SelectMany(group => group), some => some.ConvertAll(Row));
    }

    private static ResultRow Row(Finding finding) =>
        new(
            "",
            [],
            [
                finding.Verdict.Name(),
                finding.Claim.Id,
                finding.Claim.Statement,
                PaperView.Condition(finding),
                finding.Cases,
                finding.Witness,
            ]
        );
}
