namespace PaymentFunctional.Cli;

internal static class PaperCommand
{
    public const string ExampleInputs =
        "c = 10, o = 30, h = 2, r = 0.02, K = 300, λ = 0.05, α1 = 0.0153, α2 = 0.2153, d1 = 0.1 and d2 = 0.125. The paper prints λ = 0.1, but its results are those of 0.05. Times are in years.";

    public const string Marks =
        "The bodies of the published tables are not available, so every figure is regenerated. A * marks one that the paper's prose also publishes; where the published figure differs, it follows in brackets.";

    public const string Readings =
        "Held: one equation, with the other decision fixed. Joint: price and cycle both solved again. In the conditions, p is the net price, m the share of it that the seller keeps, "
        + "s = −m′/m, b = λh/2m, and P0 the best cash price. A general claim is tried on a fixed sample of products; docs/errata.md has the proofs.";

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

    private static readonly Column[] Columns =
    [
        new("verdict"),
        new("claim"),
        new("statement"),
        new("condition"),
        new("cases"),
        new("witness"),
    ];

    public static CommandSpec Spec { get; } =
        new(
            "paper",
            "Regenerate the source paper's example and tables, and test each of its claims. csv and json list the claims; .html adds the figures.",
            Run
        )
        {
            File = FileUse.None,
            Inputs = [],
            Formats = [Format.Table, Format.Csv, Format.Json, Format.Xlsx, Format.Html],
        };

    public static string Name(Verdict verdict) =>
        verdict == Verdict.Holds ? "holds"
        : verdict == Verdict.HoldsIf ? "holds if"
        : "refuted";

    public static string? Condition(Finding finding) =>
        finding.Verdict == Verdict.HoldsIf ? finding.Claim.Correction?.Condition : null;

    public static string Evidence(Finding finding) =>
        finding.Verdict == Verdict.Holds
            ? $"no violation in {Display.Plural(finding.Cases, "case")}, such as: {finding.Witness}"
            : $"witness: {finding.Witness}";

    public static SmallTable Example() =>
        new(
            [
                new("regime"),
                new("figure"),
                new("published", Style.Count),
                new("regenerated", Style.Count),
                new("verdict"),
            ],
            [
                .. from regime in new[] { Regime.Advance, Regime.Credit }
                from figure in PaperExample.Figures(regime)
                select new Cell[]
                {
                    regime.Name(),
                    figure.Name,
                    Fixed(figure.Published, figure.Decimals),
                    Fixed(figure.Computed, figure.Decimals + 2),
                    figure.IsReproduced ? "reproduced" : "differs",
                },
            ]
        );

    public static string Title(PaperTable table) => $"Table {table.Number}, regenerated: {table.Subject}";

    public static SmallTable Grid(PaperTable table) =>
        new(
            [
                .. table.Axes.Select(axis => new Column(
                    PaperExample.Symbols.Single(symbol => symbol.Value == axis.Input).Key
                )),
                new("best"),
                .. GridResults.Select(name => new Column(name, Style.Count)),
            ],
            [
                .. table.Rows.Select(row =>
                    (Cell[])
                        [
                            .. row.Point.Values,
                            row.Point.Solution.ToOutcome().Name(),
                            .. Cells(row.Advance),
                            .. Cells(row.Credit),
                        ]
                ),
            ]
        );

    private static int Run(Call call)
    {
        Finding[] findings = [.. SourcePaper.Claims.AsParallel().AsOrdered().Select(claim => claim.Judge())];
        if (call.Format is Format.Table or Format.Html)
        {
            call.WriteText(writer =>
                (call.Format == Format.Html ? PaperPage.Write : (Action<Finding[], TextWriter>)Describe)(
                    findings,
                    writer
                )
            );
            return ExitCode.Answered;
        }

        return new Results([], Columns).Write(call, findings, finding =>
            [
                new(
                    () => "",
                    [],
                    [
                        Name(finding.Verdict),
                        finding.Claim.Id,
                        finding.Claim.Statement,
                        Condition(finding),
                        finding.Cases,
                        finding.Witness,
                    ]
                ),
            ]
        );
    }

    private static void Describe(Finding[] findings, TextWriter writer)
    {
        writer.WriteLine($"The source paper's example\n{ExampleInputs}\n");
        Example().Write(writer);
        writer.WriteLine($"\n{Marks}");
        foreach (PaperTable table in SourcePaper.Tables())
        {
            writer.WriteLine($"\n{Title(table)}\n");
            Grid(table).Write(writer);
        }

        writer.WriteLine($"\nClaims\n{Readings}\n");
        foreach (Finding finding in findings)
        {
            writer.WriteLine($"{Name(finding.Verdict), -10}{finding.Claim.Statement} [{finding.Claim.Id}]");
            writer.Write(Condition(finding) is { } condition ? $"{"", 10}condition: {condition}\n" : "");
            writer.WriteLine($"{"", 10}{Evidence(finding)}");
        }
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
