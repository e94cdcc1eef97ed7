namespace PaymentFunctional.Reports;

/// <summary>A plan for its owner: what to do, the changes, what to expect, what it rests on, and then the rest.</summary>
public sealed class PlanBrief(PlanStory story, PlanReasons reasons)
{
    private readonly BusinessPlan plan = story.Plan;

    public PlanStory Story => story;

    internal Money Money { get; } =
        new(story.Currency, Math.Max(reasons.Bridge.Plan.Revenue, reasons.Bridge.Today?.Revenue ?? 0));

    public IEnumerable<Block> Blocks(bool listsOrders = true) =>
        [
            .. new PlanDecision(story, reasons, Money).Blocks(),
            .. new PlanChanges(story, Money).Blocks(),
            new Heading($"What to expect{Money.In}"),
            reasons.Bridge.Listing(Money),
            .. Baseline().Select(text => new Paragraph(text, Tone.Aside)),
            .. WhatItRestsOn().Blocks(),
            .. new PlanDetails(story, reasons, Money).Blocks(listsOrders),
        ];

    private IEnumerable<string> Baseline()
    {
        if (plan.Gain is not null)
        {
            string[] unsold =
            [
                .. story
                    .Lines.Where(line => line.Planned is { Error: null, IsInCurrentPlan: false })
                    .Select(line => line.Answer.Title),
            ];
            string without = unsold is [] ? "" : $" It leaves out what loses money today: {Wording.Some(unsold)}.";
            (double units, double revenue) = reasons.Bridge.LeftOut;
            without += reasons.Bridge.LeavesOutMuch
                ? $" That is {units:N0} units and {Money.Of(revenue)} of revenue, which the change in sales at the top does count."
                : "";
            yield return $"“Today” is today's prices and terms with the best ordering, so your books may show less profit.{without}";
        }
    }

    private Grounds WhatItRestsOn() =>
        new(story.Uncertainties, story.Odds?.Whole)
        {
            IsTested = story.Lines.Any(line => line.Answer.IsTested),
            HeldBack = [.. HeldBack().Select(text => new Paragraph(text))],
            // A fit brings its own errors.
            UsualRanges = story.Lines.Any(line => line.Answer.IsUntested || line.Answer.IsTested)
                ? []
                : UsualRanges.Of([.. plan.Products.Select(product => product.Scenario.Inputs)]),
        };

    private IEnumerable<string> HeldBack()
    {
        if (story.Careful is not { } careful)
        {
            yield break;
        }

        foreach (
            string count in CareView.Count(
                careful.HeldBack.Count(held => held.HasFlag(PaymentFunctional.HeldBack.Price))
            )
        )
        {
            yield return count;
        }

        if (careful.Declined is { } move)
        {
            string objection = careful.OddsOfDeclined switch
            {
                null => "its odds are not known",
                var odds when odds.ChanceOfGain >= careful.MinChance => "it risks more",
                var odds => $"the chance that it adds anything is {OddsView.Chance(odds)}",
            };
            yield return $"If your estimates are exactly right, {story.Spell(move.Terms)} would earn {Money.MoreOrLess(move.Gain)} a year than this plan, "
                + $"with {Money.MoreOrLess(move.MoreCapital)} cash tied up. It is not advised, since {objection}.";
        }
    }
}
