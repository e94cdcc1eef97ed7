using PaymentFunctional.Paper;

namespace PaymentFunctional.Jobs;

/// <summary>The source paper's example and tables, and a verdict on each of its claims.</summary>
public static class PaperJob
{
    public static Verdict Run(Outlet outlet)
    {
        ILookup<string, Finding> findings = SourcePaper.Judge();
        if (outlet.Format is Format.Table or Format.Html)
        {
            RegeneratedPaper paper = new(
                [Example(Regime.Advance), Example(Regime.Credit)],
                SourcePaper.Tables(),
                findings
            );
            Action<RegeneratedPaper, TextWriter> write =
                outlet.Format == Format.Html ? PaperPage.Write : PaperView.Write;
            outlet.WriteText(writer => write(paper, writer));
            return Verdict.Answered;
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
        return new Results([], columns).Write(outlet, findings.SelectMany(group => group), some =>
            some.ConvertAll(Row)
        );
    }

    private static ExampleRegime Example(Regime regime)
    {
        Plan best = PaperExample.Best(PaperExample.Inputs, regime).GetValueOrDefault();
        return new(
            regime,
            PaperExample.Figures(regime),
            Analyses.SurfaceAround(PaperExample.Scenario, best),
            PaperExample.AlongTerm(best.Policy)
        );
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
