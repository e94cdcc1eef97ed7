namespace PaymentFunctional.Reports;

/// <summary>What a plan asks the seller to do, with the step that earns most first, and what comes of it.</summary>
internal sealed class PlanDecision(PlanStory story, PlanReasons reasons, Money money)
{
    private const int MostNamed = 2;

    private readonly BusinessPlan plan = story.Plan;

    private bool ChangesNothing =>
        story.KeepsTerms && Prices is null && (plan.Gain == 0 || (Lost.Any() && !plan.IsForcedByTheCap));

    /// <summary>The new prices that rounding takes back to today's.</summary>
    private IEnumerable<PlanLine> Lost =>
        story.Lines.Where(line => line.IsRepriced && line.NewPrice == line.TodaysPrice);

    private string? Prices { get; } =
        Moves.InWords(
            story.Lines.Count(line => line.NewPrice > line.TodaysPrice),
            story.Lines.Count(line => line.NewPrice < line.TodaysPrice)
        );

    public IEnumerable<Block> Blocks()
    {
        yield return new Paragraph(string.Join(' ', Steps()), Tone.Lead);
        string[] invalid =
        [
            .. story.Lines.Where(line => line.Status == Wording.Invalid).Select(line => line.Answer.Title),
        ];
        if (invalid is not [])
        {
            yield return $"The totals leave out {Display.Plural(invalid.Length, "invalid row")}: {Wording.Some(invalid)}.";
        }

        if (plan.IsForcedByTheCap)
        {
            yield return $"Today's prices and terms tie up {money.Of(plan.CurrentWorkingCapital)} in cash, so the cap of {money.Of(plan.MaxWorkingCapital)} forces a change.";
        }

        foreach (Block block in Result().Concat(Unchargeable()).Concat(story.Warnings.Select(Wording.Warning)))
        {
            yield return block;
        }
    }

    private IEnumerable<Block> Result() =>
        plan.Gain switch
        {
            null =>
            [
                $"If your estimates are exactly right, that earns {money.Of(plan.Best.Profit)} a year. "
                    + "Without today's price of every product, the gain over today is not known.",
            ],
            0 when story.IsEmpty =>
            [
                $"No product pays today, and no {(story.Careful is null ? "allowed" : "likely")} change makes one pay.",
            ],
            _ when ChangesNothing =>
            [
                $"That earns {money.Of(plan.CurrentProfit)} a year. "
                    + (
                        story.Careful is null
                            ? "If your estimates are exactly right, no allowed change earns more."
                            : "No change is likely enough to earn more."
                    ),
                .. plan.Gain == 0 ? reasons.Bridge.Outlook(money) : [],
            ],
            double gain =>
            [
                .. Gain.InWords(gain, plan.Best.Profit, story.Odds?.Whole, story.Uncertainties, money),
                .. reasons.Bridge.Outlook(money),
            ],
        };

    private IEnumerable<Block> Unchargeable()
    {
        const double slight = 0.01;
        double lost = Lost.Sum(line => line.Planned!.Gain ?? 0);
        if (lost > slight * plan.Gain && !money.IsNothing(lost))
        {
            yield return Wording.Warning(
                $"for {Display.Plural(Lost.Count(), "product")}, the best price differs from today's by less than can be charged, "
                    + $"so {money.Of(lost)} a year of the plan's gain cannot be had; set price_step, such as to 0.01, and plan again"
            );
        }
    }

    private string[] Steps()
    {
        if (story.IsEmpty)
        {
            return ["Stock nothing."];
        }

        string[] dropped = [.. story.Dropped.Select(line => line.Answer.Title)];
        string? drop = dropped.Length switch
        {
            0 => null,
            <= MostNamed => string.Join(" and ", dropped.Select(name => Display.Shortened(name, 40))),
            _ => Display.Plural(dropped.Length, "product"),
        };
        if (ChangesNothing)
        {
            string kept = $"today's prices, and {Wording.Today(story.Any)}";
            return [drop is null ? $"Change nothing: keep {kept}." : $"Keep {kept}, but drop {drop}."];
        }

        string prices = plan.Gain is null ? "Charge the prices below." : $"{Prices ?? "Keep today's prices"}.";
        bool termsLead = !story.KeepsTerms && (Prices is null || !(reasons.TermsMove?.Gain < plan.Gain / 2));
        string[] steps = termsLead ? [Terms(), prices] : [prices, Terms()];
        return drop is null ? steps : [.. steps, $"Drop {drop}."];
    }

    private string Terms()
    {
        string chosen = story.Spell(plan.Best.Terms);
        return story switch
        {
            { KeepsTerms: true } => $"Keep {Wording.Today(story.Any)} for every product.",
            { Today: not null, Any.Scenario.CurrentPaymentTerms: not null } =>
                $"Move every product from {Wording.Today(story.Any)} to {chosen}.",
            _ => $"Sell every product on {chosen}.",
        };
    }
}
