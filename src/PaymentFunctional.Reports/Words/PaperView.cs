using PaymentFunctional.Paper;

namespace PaymentFunctional.Reports;

/// <summary>The source paper's example, tables and claims, as text.</summary>
public static class PaperView
{
    internal const string ExampleInputs =
        "c = 10, o = 30, h = 2, r = 0.02, K = 300, λ = 0.05, α1 = 0.0153, α2 = 0.2153, d1 = 0.1 and d2 = 0.125. "
        + "The paper prints λ = 0.1, but its results are those of 0.05. Times are in years.";

    internal const string Marks =
        "The bodies of the published tables are not available, so every figure is regenerated. "
        + "A * marks one that the paper's prose also publishes; "
        + "where the published figure differs, it follows in brackets.";

    internal const string Readings =
        "Held: one equation, with the other decision fixed. Joint: price and cycle both solved again. "
        + "In the conditions, p is the net price, m the share of it that the seller keeps, "
        + "s = −m′/m, b = λh/2m, and P0 the best cash price. "
        + "Every claim is tested, and a general one on a fixed sample of products. "
        + "A verdict that is also proved, for all products, names its statement in properties/Proofs/Statements.v.";

    private static readonly string[] GridResults =
    [
        "L1",
        "P1",
        "T1",
        "advance profit",
        "L2",
        "P2",
        "T2",
        "credit profit",
    ];

    public static string Name(this Verdict verdict) =>
        verdict switch
        {
            Verdict.Holds => "holds",
            Verdict.HoldsIf => "holds if",
            _ => "refuted",
        };

    public static string? Condition(Finding finding) =>
        finding.Verdict == Verdict.HoldsIf ? finding.Claim.Correction?.Condition : null;

    /// <summary>What the verdict rests on.</summary>
    public static string Standing(Finding finding) =>
        finding.Claim.Proof is { } proof ? $"proved in Coq: {proof}" : "only tested";

    public static void Write(RegeneratedPaper paper, TextWriter writer)
    {
        writer.WriteLine($"The source paper's example\n{ExampleInputs}");
        writer.WriteTable(Example(paper));
        writer.WriteLine($"\n{Marks}");
        foreach (PaperTable table in paper.Tables)
        {
            writer.WriteLine($"\n{Title(table)}");
            writer.WriteTable(Grid(table));
        }

        writer.WriteLine($"\nClaims\n{Readings}");
        foreach (IGrouping<string, Finding> group in paper.Claims)
        {
            writer.WriteLine($"\n{group.Key}");
            foreach (Finding finding in group)
            {
                writer.WriteLine($"{finding.Verdict.Name(), -10}{finding.Claim.Statement} [{finding.Claim.Id}]");
                writer.Write(Condition(finding) is { } condition ? $"{"", 10}condition: {condition}\n" : "");
                writer.WriteLine($"{"", 10}{Standing(finding)}");
                writer.WriteLine($"{"", 10}{Evidence(finding)}");
            }
        }
    }

    internal static string Evidence(Finding finding) =>
        finding.Verdict == Verdict.Holds
            ? $"no violation in {Display.Plural(finding.Cases, "case")}, such as: {finding.Witness}"
            : $"witness: {finding.Witness}";

    internal static SmallTable Example(RegeneratedPaper paper)
    {
        Column[] columns =
        [
            new("regime"),
            new("figure"),
            new("published", Style.Count),
            new("regenerated", Style.Count),
            new("verdict"),
        ];
        return new(columns, [.. paper.Example.SelectMany(Lines)]);

        static IEnumerable<Cell[]> Lines(ExampleRegime one) =>
            one.Figures.Select(figure =>
                new Cell[]
                {
                    one.Regime.Name(),
                    figure.Name,
                    Fixed(figure.Published, figure.Decimals),
                    Fixed(figure.Computed, figure.Decimals + 2),
                    figure.IsReproduced ? "reproduced" : "differs",
                }
            );
    }

    internal static string Title(PaperTable table) => $"Table {table.Number}, regenerated: {table.Subject}";

    internal static SmallTable Grid(PaperTable table)
    {
        IEnumerable<Column> axes = table.Axes.Select(axis => new Column(
            Symbol.OfProduct.Single(symbol => symbol.Input == axis.Input).Letter
        ));
        return new(
            [.. axes, new("best"), .. GridResults.Select(name => new Column(name, Style.Count))],
            [.. table.Rows.Select(Line)]
        );

        static Cell[] Line(PaperRow row) =>
            [.. row.Point.Values, row.Point.Solution.ToOutcome().Name(), .. Cells(row.Advance), .. Cells(row.Credit)];
    }

    private static IEnumerable<Cell> Cells(PaperCell cell)
    {
        if (cell.Outcome is not Outcome.Optimal { Plan: var plan })
        {
            return [Display.Nothing, Display.Nothing, Display.Nothing, cell.Outcome.Name()];
        }

        return
        [
            Marked("L", plan.Policy.PaymentYears, 3),
            Marked("P", plan.Policy.Price, 2),
            Marked("T", plan.Policy.CycleYears, 3),
            Marked("profit", plan.Profit, 2),
        ];

        string Marked(string name, double value, int decimals) =>
            Fixed(value, decimals)
            + cell.Published.FirstOrDefault(figure => figure.Name == name) switch
            {
                null => "",
                { IsReproduced: true } => "*",
                var differing => $" [{Fixed(differing.Published, decimals)}*]",
            };
    }

    private static string Fixed(double value, int decimals) => Display.Format(value, $"F{decimals}");
}
