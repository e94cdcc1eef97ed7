using PaymentFunctional.Paper;

namespace PaymentFunctional.Reports;

/// <summary>The source paper's example, figures, tables and claims as one page.</summary>
public static class PaperPage
{
    public static void Write(RegeneratedPaper paper, Provenance? madeBy, TextWriter writer)
    {
        Finding[] findings = [.. paper.Claims.SelectMany(group => group)];
        Page page = new(writer, "The source paper, regenerated");
        page.Lead(
            $"Of {findings.Length} claims, {Count(Verdict.Holds)} hold, "
                + $"{Count(Verdict.HoldsIf)} hold under a condition and {Count(Verdict.Refuted)} are refuted. "
                + $"{findings.Count(finding => finding.Claim.Proof is not null)} of the verdicts are proved in Coq, and the rest only tested."
        );
        page.Section("The example", wide: true);
        page.Paragraph(PaperView.ExampleInputs);
        page.Table(PaperView.Example(paper));
        int number = 0;
        foreach (ExampleRegime one in paper.Example)
        {
            page.Section($"Figure {++number}: {one.Regime.Name()}, by price and cycle");
            page.Figure(Charts.Surface(one.Surface));
            page.Section($"Figure {++number}: {one.Regime.Name()}, by term");
            page.Figure(Charts.AlongTerm(one.Surface.Plan, one.AlongTerm));
        }

        foreach (PaperTable table in paper.Tables)
        {
            page.Section(PaperView.Title(table), wide: true);
            page.Table(PaperView.Grid(table));
            page.Aside(PaperView.Marks);
        }

        page.Section("Claims", wide: true);
        page.Paragraph(PaperView.Readings);
        foreach (IGrouping<string, Finding> group in paper.Claims)
        {
            page.Section(group.Key, wide: true);
            page.Table(new([new("claim"), new("verdict"), new("evidence")], [.. group.Select(Line)]), cards: true);
        }

        page.End(madeBy);

        static Cell[] Line(Finding finding) =>
            [
                finding.Claim.Statement,
                $"{finding.Verdict.Name()} {PaperView.Condition(finding)}".TrimEnd(),
                $"{PaperView.Standing(finding)}; {PaperView.Evidence(finding)}",
            ];

        int Count(Verdict verdict) => findings.Count(finding => finding.Verdict == verdict);
    }
}
