namespace PaymentFunctional.Reports;

/// <summary>A plan's profit and working capital at every allowed term.</summary>
internal static class PlanCharts
{
    /// <summary>More terms than this are a curve, and fewer are points.</summary>
    private const int MostMarked = 12;

    public static Chart Profit(PlanStory story, IReadOnlyList<TermResult> terms) =>
        Draw(
            story,
            terms,
            term => term.Profit,
            story.Plan.CurrentProfit,
            null,
            Charts.ProfitAxis,
            $"The best plan{(story.Plan.MaxWorkingCapital is null ? "" : " found within the cap")} at each term, "
                + "with prices and schedules chosen again for each."
                + (
                    story.Careful is null
                        ? ""
                        : " The line holds if your estimates are exactly right, and the plan is the careful one."
                )
        );

    public static Chart Capital(PlanStory story, IReadOnlyList<TermResult> terms) =>
        Draw(
            story,
            terms,
            term => term.WorkingCapital,
            story.Plan.CurrentWorkingCapital,
            story.Plan.MaxWorkingCapital,
            "Working capital (money)",
            "The working capital of each of those plans."
        );

    private static Chart Draw(
        PlanStory story,
        IReadOnlyList<TermResult> terms,
        Func<TermResult, double> value,
        double? today,
        double? cap,
        string axis,
        string description
    )
    {
        double? todaysDays =
            story.Today is { } now && today is not null
                ? story.Plan.Products.First(product => product.Error is null).Scenario.PaymentDaysOf(now)
                : null;
        double[] days = [.. terms.Select(term => term.PaymentDays).Append(todaysDays ?? terms[0].PaymentDays)];
        double margin = 0.04 * Math.Max(1, days.Max() - days.Min());
        (double From, double To) range = Charts.Padded(
            terms.Select(value).Concat(new[] { today, cap, value(story.Plan.Best) }.OfType<double>())
        );
        Chart chart = new(description, Charts.TermAxis, (days.Min() - margin, days.Max() + margin), axis, range);
        chart.Line(terms.OrderBy(term => term.PaymentDays).Select(term => (term.PaymentDays, value(term))), Chart.Blue);
        foreach (TermResult term in terms.Count <= MostMarked ? terms : [])
        {
            chart.Mark(term.PaymentDays, value(term));
        }

        if (cap is { } most)
        {
            chart.Rule(most, vertical: false, dashed: true);
            chart.Description += " The dashed line is the cap.";
        }

        // The key names the plan and today, since they are often too close together for labels.
        chart.Key.Add(("dot: the plan", Chart.Ink));
        if (today is { } level)
        {
            chart.Dot(todaysDays ?? story.Plan.Best.PaymentDays, level, Chart.Orange);
            chart.Key.Add((todaysDays is null ? "square: today, at several terms" : "square: today", Chart.Orange));
        }

        chart.Dot(story.Plan.Best.PaymentDays, value(story.Plan.Best), Chart.Ink, isRound: true);
        return chart;
    }
}
