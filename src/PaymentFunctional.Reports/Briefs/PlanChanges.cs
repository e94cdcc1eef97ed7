namespace PaymentFunctional.Reports;

/// <summary>The prices that a plan changes, the largest gain first, and the products that it drops.</summary>
internal sealed class PlanChanges(PlanStory story, Money money)
{
    /// <summary>A price that is rounded by more than this share sells noticeably otherwise than was planned.</summary>
    private const double SlightRounding = 0.002;

    private const int MostNamed = 10;

    private readonly PlanLine[] changed =
    [
        .. story
            .Lines.Where(IsChanged)
            .OrderBy(line => line.IsDropped)
            .ThenByDescending(line => line.Planned!.Gain ?? line.Planned.Plan?.Profit),
    ];

    public IEnumerable<Block> Blocks() =>
        changed is []
            ? [.. Rounding()]
            : [new Heading($"The changes{money.In}"), Table(), .. Drops(), .. Rest(), .. Rounding()];

    private static bool IsChanged(PlanLine line) =>
        line.IsDropped || (line.NewPrice is not null && line.NewPrice != line.TodaysPrice);

    private static double? UnitsOf(PlanLine line) => line.Planned!.Plan?.Demand;

    private Listing Table() =>
        new(
            SmallTable.Of(
                changed,
                (new("product"), line => line.Answer.Title),
                (new("id"), line => line.Answer.Name.Length > 0 ? line.Answer.Id : null),
                (Columns.Price("price today"), line => line.TodaysPrice),
                (Columns.Price("new price"), line => line.IsDropped ? PlanLine.DropIt : (Cell)line.NewPrice),
                (Columns.Units("units to expect", changed.Select(UnitsOf)), line => UnitsOf(line) ?? 0),
                (Columns.Change("change in units"), line => ((UnitsOf(line) ?? 0) / line.Planned!.CurrentDemand) - 1),
                (money.Changes("gain a year"), line =>
                    line is { IsDropped: true, Planned.Gain: 0 } ? null : line.Planned!.Gain
                ),
                (money.Amounts("profit a year"), line => story.Plan.Gain is null ? line.Planned!.Plan?.Profit : null),
                (Columns.Chance, line => Columns.ChanceOf(line.Odds))
            ),
            "changes"
        );

    private IEnumerable<Block> Drops() =>
        story
            .Dropped.GroupBy(line => line.Cause, line => line.Answer.Title)
            .OrderByDescending(alike => alike.Count())
            .Take(MostNamed)
            .Select(alike => (Block)Drop([.. alike], alike.Key ?? ""));

    /// <param name="names">The products.</param>
    /// <param name="cause">The note of each.</param>
    private static string Drop(string[] names, string cause)
    {
        string why = cause.StartsWith(PlanLine.DropIt, StringComparison.Ordinal)
            ? cause[PlanLine.DropIt.Length..]
            : $": {cause}";
        string ofAll = why.Replace("its supplier", "their suppliers", StringComparison.Ordinal)
            .Replace(" its ", " their ", StringComparison.Ordinal);
        return $"Drop {Wording.Some(names, MostNamed)}{(names.Length > 1 ? ofAll : why)}.";
    }

    /// <summary>Leads from the table's gains to the plan's.</summary>
    private IEnumerable<Block> Rest()
    {
        double listed = changed.Sum(line => line.Planned!.Gain ?? 0);
        if (story.Plan.Gain - listed is { } rest && !money.IsNothing(rest))
        {
            string?[] causes =
            [
                story.Plan.Suppliers.Count > 0 ? "the cost of deliveries" : null,
                story.Lines.Any(line => !IsChanged(line) && line.Planned?.Gain is not (null or 0))
                    ? "the products that keep their price"
                    : null,
            ];
            string others = string.Join(" and ", causes.OfType<string>());
            yield return new Paragraph($"The rest of the plan's gain, {money.Of(rest)}, is from {others}.", Tone.Aside);
        }
    }

    private IEnumerable<Block> Rounding()
    {
        if (
            story.Lines.Any(line =>
                line.IsRepriced
                && Math.Abs((line.NewPrice / line.Planned!.Plan!.Value.Policy.Price ?? 1) - 1) > SlightRounding
            )
        )
        {
            yield return new Paragraph(
                "Prices are rounded to what can be charged, and the other figures are from before that.",
                Tone.Aside
            );
            yield return new Paragraph("Give a price_step, such as 0.01, to plan at such prices.", Tone.Command);
        }
    }
}
