namespace PaymentFunctional.Reports;

/// <summary>The plots of the reports.</summary>
internal static class Charts
{
    private const string Barred = "#eceff1";

    public const string TermAxis = "Payment term (days; negative in advance)";
    public const string ProfitAxis = "Profit (money a year)";

    private static readonly Input[] TermLimits =
    [
        Input.MaxAdvanceDays,
        Input.MaxCreditDays,
        Input.AllowedPaymentDays,
        Input.AllowedPaymentTerms,
    ];

    public static Chart? ProfitByTerm(ProductAnalysis analysis, Plan? best)
    {
        Scenario scenario = analysis.Scenario;
        IReadOnlyList<(double Days, double Profit)> curve = analysis.ProfitByTerm;
        if (curve.Count(point => double.IsFinite(point.Profit)) < 2)
        {
            return null;
        }

        IReadOnlyList<Plan> menu = analysis.OnTheMenu;
        (double From, double To) days = (curve[0].Days, curve[^1].Days);
        Chart chart = new(
            "The best profit at each term, with price and cycle chosen again for each. "
                + "The slope changes at cash, where advance meets credit."
                + (scenario.AllowedTerms is null ? "" : " Rings mark the allowed terms, each at its mean day."),
            TermAxis,
            days,
            ProfitAxis,
            Padded(curve.Select(point => point.Profit).Concat(menu.Select(allowed => allowed.Profit)))
        );
        double[] limits = Within(days, -scenario.LimitOn(Input.MaxAdvanceDays), scenario.LimitOn(Input.MaxCreditDays));
        chart.Key.AddRange(limits is [] ? [] : [("beyond your limit", Barred)]);
        foreach (double limit in limits)
        {
            bool early = double.IsNegative(limit);
            chart.Area(early ? days.From : limit, early ? limit : days.To, double.MinValue, double.MaxValue, Barred);
            chart.Rule(limit, vertical: true, dashed: true);
        }

        chart.Rule(0, vertical: true, dashed: false);
        foreach (Regime regime in new[] { Regime.Advance, Regime.Credit }.Where(scenario.Offers))
        {
            string colour = regime == Regime.Advance ? Chart.Orange : Chart.Blue;
            chart.Line(curve.Where(point => point.Days * (int)regime >= 0), colour);
            chart.Key.Add((regime.Name(), colour));
        }

        foreach (Plan allowed in menu)
        {
            chart.Mark(allowed.Policy.PaymentDays, allowed.Profit);
        }

        if (best is { } plan)
        {
            chart.Mark(plan.Policy.PaymentDays, plan.Profit, "best");
        }

        return chart;
    }

    /// <summary>The profit of all products whose best term is no longer than each number of days.</summary>
    public static Chart? ProfitUpToTerm(List<(double Days, double Profit)> products)
    {
        if (products.Count == 0)
        {
            return null;
        }

        double first = products.Min(product => product.Days);
        double last = products.Max(product => product.Days);
        double margin = Math.Max(5, 0.05 * (last - first));
        List<(double Days, double Profit)> steps = [(first - margin, 0)];
        double width = margin / 10;
        IEnumerable<IGrouping<double, double>> profits = products.GroupBy(
            product => Math.Round(product.Days / width) * width,
            product => product.Profit
        );
        foreach (IGrouping<double, double> term in profits.OrderBy(term => term.Key))
        {
            double before = steps[^1].Profit;
            steps.AddRange((term.Key, before), (term.Key, before + term.Sum()));
        }

        steps.Add((last + margin, steps[^1].Profit));
        Chart chart = new(
            "The profit of the products whose best term is this long or shorter. "
                + "A tall step is a term that many share.",
            TermAxis,
            (first - margin, last + margin),
            ProfitAxis,
            (0, 1.1 * steps[^1].Profit)
        );
        chart.Line(steps, Chart.Blue);
        return chart;
    }

    public static Chart Surface(ProfitSurface surface)
    {
        Scenario scenario = surface.Scenario;
        Policy policy = surface.Plan.Policy;
        Grid<double> grid = surface.Profit;
        (double From, double To) prices = (grid.X[0], grid.X[^1]);
        (double From, double To) cycles = (grid.Y[0], grid.Y[^1]);
        double[] priceLimits = Within(prices, scenario.LimitOn(Input.MinPrice), scenario.LimitOn(Input.MaxPrice));
        double[] cycleLimits = Within(
            cycles,
            scenario.LimitOn(Input.MinCycleDays),
            scenario.LimitOn(Input.MaxCycleDays)
        );
        Chart chart = new(
            $"Lines of equal yearly profit, for {Wording.Term(policy)}.",
            "List price (money per unit)",
            prices,
            "Order cycle (days)",
            cycles
        );
        chart.Description +=
            $" From the inside out: {string.Join("; ", chart.Contours(grid).Select(level => Display.Money(level)))}.";
        chart.Description +=
            priceLimits.Length + cycleLimits.Length > 0 ? " Dashes mark your limits on price and cycle." : "";
        chart.Description += scenario.HasSteps
            ? " The lines include quantity breaks, but leave out packs and price points."
            : "";
        bool isHeld = surface.Binding.Any(binding => !TermLimits.Contains(binding.Limit));
        chart.Description += isHeld ? " A limit holds the best policy away from the peak." : "";
        Array.ForEach(priceLimits, at => chart.Rule(at, vertical: true, dashed: true));
        Array.ForEach(cycleLimits, at => chart.Rule(at, vertical: false, dashed: true));
        chart.Mark(policy.Price, policy.CycleDays, "best");
        return chart;
    }

    public static Chart AlongTerm(Plan plan, IReadOnlyList<(double Days, double Profit)> curve)
    {
        Policy policy = plan.Policy;
        (double From, double To) days = (curve[0].Days, curve[^1].Days);
        Chart chart = new(
            $"Profit as the term alone moves, at a price of {Display.Money(policy.Price)} "
                + $"and a cycle of {Display.Count(policy.CycleDays)} days.",
            TermAxis,
            days,
            ProfitAxis,
            Padded(curve.Select(point => point.Profit))
        );
        chart.Line(curve, policy.Regime == Regime.Advance ? Chart.Orange : Chart.Blue);
        chart.Mark(policy.PaymentDays, plan.Profit, "best");
        return chart;
    }

    private static double[] Within((double From, double To) range, params double?[] limits) =>
        [.. limits.OfType<double>().Where(at => at > range.From && at < range.To)];

    /// <summary>The range of the finite values, with room for a label above the highest.</summary>
    public static (double From, double To) Padded(IEnumerable<double> values)
    {
        double[] finite = [.. values.Where(double.IsFinite)];
        double span = Math.Max(finite.Max() - finite.Min(), Math.Max(1e-4 * finite.Max(Math.Abs), 1e-9));
        return (finite.Min() - (0.08 * span), finite.Max() + (0.25 * span));
    }
}
