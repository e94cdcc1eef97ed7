using PaymentFunctional.Paper;

namespace PaymentFunctional.Reports;

/// <summary>The source paper's example, figures, tables and claims as one page.</summary>
public static class PaperPage
{
    public static void Write(ILookup<string, Finding> groups, TextWriter writer)
    {
        Finding[] findings = [.. groups.SelectMany(group => group)];
        Page page = new(writer, "The source paper, regenerated");
        page.Lead(
            $"Of {findings.Length} claims, {Count(Verdict.Holds)} hold, "
                + $"{Count(Verdict.HoldsIf)} hold under a condition and {Count(Verdict.Refuted)} are refuted."
        );
        page.Section("The example", wide: true);
        page.Paragraph(PaperView.ExampleInputs);
        page.Table(PaperView.Example());
        foreach ((Regime regime, int number) in new[] { (Regime.Advance, 1), (Regime.Credit, 3) })
        {
            Plan plan = PaperExample.Best(PaperExample.Inputs, regime).GetValueOrDefault();
            page.Section($"Figure {number}: {regime.Name()}, by price and cycle");
            page.Figure(Charts.Surface(PaperExample.Scenario, plan));
            page.Section($"Figure {number + 1}: {regime.Name()}, by term");
            page.Figure(Charts.AlongTerm(PaperExample.Scenario, plan));
        }

        foreach (PaperTable table in SourcePaper.Tables())
        {
            page.Section(PaperView.Title(table), wide: true);
            page.Table(PaperView.Grid(table));
            page.Aside(PaperView.Marks);
        }

        page.Section("Claims", wide: true);
        page.Paragraph(PaperView.Readings);
        foreach (IGrouping<string, Finding> group in groups)
        {
            page.Section(group.Key, wide: true);
            page.Table(new([new("claim"), new("verdict"), new("evidence")], [.. group.Select(Line)]), cards: true);
        }

        page.End();

        static Cell[] Line(Finding finding) =>
            [
                finding.Claim.Statement,
                $"{finding.Verdict.Name()} {PaperView.Condition(finding)}".TrimEnd(),
                PaperView.Evidence(finding),
            ];

        int Count(Verdict verdict) => findings.Count(finding => finding.Verdict == verdict);
    }
}
