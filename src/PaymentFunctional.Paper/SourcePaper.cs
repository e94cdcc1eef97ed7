namespace PaymentFunctional.Paper;

/// <summary>
/// One regime in one row of a table: its outcome, and any of its figures that the paper's prose prints.
/// </summary>
public sealed record PaperCell(Outcome Outcome, IReadOnlyList<PublishedFigure> Published);

public sealed record PaperRow(SweepPoint Point, PaperCell Advance, PaperCell Credit);

public sealed record PaperTable(int Number, string Subject, IReadOnlyList<Axis> Axes, IReadOnlyList<PaperRow> Rows);

/// <summary>The source paper as this library sees it: its tables, regenerated as sweeps, and its claims.</summary>
public static class SourcePaper
{
    public static IReadOnlyList<ClaimGroup> Groups =>
        [
            new("The example", Insights.OfExample),
            new("Tables 2 to 5", Insights.OfTables),
            new("Continuity at L = 0", [Theorems.ContinuityFromBelow, Theorems.ContinuityFromAbove]),
            new("Theorem 1", [Theorems.Theorem1]),
            new("Theorem 2", [Theorems.Theorem2, Theorems.Theorem2Corrected, Theorems.Theorem2SpecialCase]),
            new("Theorem 3", [Theorems.Theorem3]),
            new("Theorem 4", [Theorems.Theorem4]),
            new("Corollary 1", BothReadings(Corollary1.Trends)),
            new("Corollary 2", BothReadings(Corollary2.Trends)),
        ];

    public static IReadOnlyList<Claim> Claims => [.. Groups.SelectMany(group => group.Claims)];

    /// <summary>The verdict on every claim, under the title of its group.</summary>
    public static ILookup<string, Finding> Judge() =>
        Groups
            .SelectMany(group => group.Claims.Select(claim => (group.Title, Claim: claim)))
            .AsParallel()
            .AsOrdered()
            .Select(one => (one.Title, Finding: one.Claim.Judge()))
            .ToArray()
            .ToLookup(one => one.Title, one => one.Finding);

    /// <summary>Tables 2 to 5, on grids that hold every value that the prose names.</summary>
    public static IReadOnlyList<PaperTable> Tables()
    {
        double[] alphas = [0.0143, 0.0153, 0.1153, 0.2153, 0.3153];
        return
        [
            Table(
                2,
                "the effect of terms on demand",
                Over(Input.AdvanceSensitivity, alphas),
                Over(Input.CreditSensitivity, alphas)
            ),
            Table(3, "the prepayment discount", Over(Input.AdvanceDiscount, [0, 0.05, 0.1, 0.15, 0.2])),
            Table(4, "default risk", Over(Input.DefaultRisk, [0.1, 0.11, 0.12, 0.125, 0.13, 0.14])),
            Table(5, "price sensitivity", Over(Input.PriceSensitivity, [0.03, 0.04, 0.05, 0.06, 0.07, 0.1])),
        ];
    }

    private static Claim[] BothReadings(IEnumerable<Trend> trends) =>
        [.. trends.SelectMany(trend => new[] { trend.Held, trend.Joint })];

    private static Axis Over(Input input, double[] values) => Axis.Of(input, values).SuccessAsEnumerable().Single();

    private static PaperTable Table(int number, string subject, params Axis[] axes) =>
        new(
            number,
            subject,
            axes,
            [
                .. Sweep
                    .Run(PaperExample.Inputs, axes)
                    .IfFail([])
                    .Select(point => new PaperRow(
                        point,
                        Cell(number, point, Regime.Advance),
                        Cell(number, point, Regime.Credit)
                    )),
            ]
        );

    private static PaperCell Cell(int table, SweepPoint point, Regime regime) =>
        new(
            Solver.BestIn(point.Scenario!, regime),
            (table, regime, point.Values) switch
            {
                (2, Regime.Advance, [0.0153, _]) or (2, Regime.Credit, [_, 0.2153]) => PaperExample.Figures(regime),
                (3, Regime.Advance, [0.1]) => [PaperExample.Figures(regime)[^1]],
                (3, Regime.Advance, [0]) => [PaperExample.ProfitWithoutDiscount],
                _ => [],
            }
        );
}
