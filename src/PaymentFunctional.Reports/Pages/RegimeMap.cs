namespace PaymentFunctional.Reports;

/// <summary>The best regime over both sensitivities to terms.</summary>
internal static class RegimeMap
{
    /// <summary>These differ in lightness as well as in hue, so the map also reads in grey.</summary>
    private static readonly Dictionary<string, string> Colours = new()
    {
        ["advance"] = Chart.Orange,
        ["cash"] = "#f4f1e8",
        ["credit"] = Chart.Sky,
        ["unprofitable"] = "#c3c9ce",
        ["unbounded"] = "#cc79a7",
        ["infeasible"] = "#6b747c",
        ["out of range"] = "#47505a",
    };

    public static Chart Of(Scenario scenario, Grid<Solution> grid)
    {
        Chart chart = new(
            "The best regime, within your limits, if sales answered to terms more or less than you assumed.",
            "advance_sensitivity α1 (per year)",
            (0, grid.X[^1]),
            "credit_sensitivity α2 (per year)",
            (0, grid.Y[^1])
        );
        HashSet<string> seen = Paint(chart, grid);
        chart.Key.AddRange(Colours.Where(entry => seen.Contains(entry.Key)).Select(entry => (entry.Key, entry.Value)));
        if (scenario is { AdvanceSensitivity: { } loss, CreditSensitivity: { } lift })
        {
            chart.Mark(loss, lift, "this product");
        }
        else if ((scenario.AdvanceSensitivity ?? scenario.CreditSensitivity) is { } only)
        {
            chart.Rule(only, vertical: scenario.Offers(Regime.Advance), dashed: true);
            chart.Description += " The dashed line is this product, which gives only one of the two.";
        }

        return chart;
    }

    /// <summary>Each run of equal cells is painted to the right edge, and the next paints over it: no seams.</summary>
    private static HashSet<string> Paint(Chart chart, Grid<Solution> grid)
    {
        HashSet<string> seen = [];
        for (int row = 0; row < grid.Y.Count; row++)
        {
            string previous = "";
            for (int column = 0; column < grid.X.Count; column++)
            {
                string name = grid[column, row].ToOutcome().Name();
                if (name != previous)
                {
                    double left = grid.X[column] - (grid.X[1] / 2);
                    double bottom = grid.Y[row] - (grid.Y[1] / 2);
                    chart.Area(left, double.MaxValue, bottom, double.MaxValue, Colours[name]);
                }

                seen.Add(name);
                previous = name;
            }
        }

        return seen;
    }
}
