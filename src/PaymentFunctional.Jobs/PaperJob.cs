using PaymentFunctional.Paper;

namespace PaymentFunctional.Jobs;

/// <summary>The source paper's example and tables, and a verdict on each of its claims.</summary>
public static class PaperJob
{
    public static Verdict Run(Outlet outlet)
    {
        ILookup<string, Finding> findings = SourcePaper.Judge();
        Results results = new(
            [],
            [new("verdict"), new("claim"), new("statement"), new("condition"), new("cases"), new("witness")]
        );
        if (outlet.Format is not (Format.Table or Format.Html))
        {
            return results.Write(outlet, findings.SelectMany(group => group), some => some.ConvertAll(Row));
        }

        ILookup<string, Finding> claims = results
            .Recorded(
                outlet,
                findings.SelectMany(group => group, (group, finding) => (Title: group.Key, Finding: finding)),
                one => Row(one.Finding)
            )
            .ToLookup(one => one.Title, one => one.Finding);
        RegeneratedPaper paper = new([Example(Regime.Advance), Example(Regime.Credit)], SourcePaper.Tables(), claims);
        Action<TextWriter> write =
            outlet.Format == Format.Html
                ? writer => PaperPage.Write(paper, outlet.MadeBy, writer)
                : writer => PaperView.Write(paper, writer);
        outlet.WriteText(write);
        return Verdict.Answered;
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
                $"{PaperView.Standing(finding)}; {finding.Witness}",
            ]
        );
}
