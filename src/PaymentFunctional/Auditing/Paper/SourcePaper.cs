namespace PaymentFunctional;

/// <summary>One regime in one row of a table: its outcome, and any of its figures that the paper's prose prints.</summary>
internal sealed record PaperCell(Outcome Outcome, IReadOnlyList<PublishedFigure> Published);

internal sealed record PaperRow(SweepPoint Point, PaperCell Advance, PaperCell Credit);

internal sealed record PaperTable(int Number, string Subject, IReadOnlyList<Axis> Axes, IReadOnlyList<PaperRow> Rows);

/// <summary>The source paper as this library sees it: its tables, regenerated as sweeps, and its claims.</summary>
internal static class SourcePaper
{
    public static IReadOnlyList<Claim> Claims => [.. Insights.All, .. Theorems.All, .. Corollaries.All];

    /// <summary>Tables 2 to 5, on grids that hold every value that the prose names.</summary>
    public static IReadOnlyList<PaperTable> Tables()
    {
        double[] alphas = [0.0143, 0.0153, 0.1153, 0.2153, 0.3153];
        return
        [
            Table(
                2,
                "the effect of terms on demand",
                new(Input.AdvanceSensitivity, alphas),
                new(Input.CreditSensitivity, alphas)
            ),
            Table(3, "the prepayment discount", new Axis(Input.AdvanceDiscount, [0, 0.05, 0.1, 0.15, 0.2])),
            Table(4, "default risk", new Axis(Input.DefaultRisk, [0.1, 0.11, 0.12, 0.125, 0.13, 0.14])),
            Table(5, "price sensitivity", new Axis(Input.PriceSensitivity, [0.03, 0.04, 0.05, 0.06, 0.07, 0.1])),
        ];
    }

    private static PaperTable Table(int number, string subject, params Axis[] axes) =>
        new(
            number,
            subject,
            axes,
            [
                .. Sweep
                    .Points(PaperExample.Inputs, axes)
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
