namespace PaymentFunctional.Cli;

/// <summary>The source paper's example, figures, tables and claims as one page.</summary>
internal static class PaperPage
{
    public static void Write(Finding[] findings, TextWriter writer)
    {
        Page page = new(writer, "The source paper, regenerated");
        page.Lead(
            $"Of {findings.Length} claims, {Count(Verdict.Holds)} hold, {Count(Verdict.HoldsIf)} hold under a condition and {Count(Verdict.Refuted)} are refuted."
        );
        page.Section("The example", wide: true);
        page.Paragraph(PaperCommand.ExampleInputs);
        page.Table(PaperCommand.Example());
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
            page.Section(PaperCommand.Title(table), wide: true);
            page.Table(PaperCommand.Grid(table));
            page.Aside(PaperCommand.Marks);
        }

        page.Section("Claims", wide: true);
        page.Paragraph(PaperCommand.Readings);
        page.Table(
            new(
                [new("claim"), new("verdict"), new("evidence")],
                [
                    .. findings.Select(finding =>
                        new Cell[]
                        {
                            finding.Claim.Statement,
                            $"{PaperCommand.Name(finding.Verdict)} {PaperCommand.Condition(finding)}".TrimEnd(),
                            PaperCommand.Evidence(finding),
                        }
                    ),
                ]
            ),
            cards: true
        );
        page.End();

        int Count(Verdict verdict) => findings.Count(finding => finding.Verdict == verdict);
    }
}
