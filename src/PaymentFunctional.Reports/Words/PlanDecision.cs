namespace PaymentFunctional.Reports;

/// <summary>What a plan asks the seller to do, with the step that earns most first.</summary>
internal sealed class PlanDecision
{
    private readonly PlanStory story;
    private readonly BusinessPlan plan;
    private readonly PlanReasons reasons;
    private readonly Func<double?, string> money;
    private readonly Moves moves = new();

    public PlanDecision(PlanStory story, PlanReasons reasons, Func<double?, string> money)
    {
        this.story = story;
        this.reasons = reasons;
        this.money = money;
        plan = story.Plan;
        foreach (PlanLine line in story.Lines)
        {
            moves.Add(line.Answer, line.Planned?.Plan, line.Planned?.Gain);
        }
    }

    /// <summary>Where the gain comes from, and what is held back.</summary>
    public string[] Sources =>
        [
            .. moves.Sources(money),
            .. CareView.Count(story.Careful?.HeldBack.Count(held => held.HasFlag(HeldBack.Price)) ?? 0),
        ];

    private bool KeepsTerms => story.Today?.Match(plan.Best.Terms) ?? false;

    /// <summary>The first says so if the cap leaves no choice but to change.</summary>
    public string[] Steps()
    {
        string[] steps = Changes();
        string today = $"Today's prices and terms tie up {money(plan.CurrentWorkingCapital)}";
        string forced = $"{today}, so the cap of {money(plan.MaxWorkingCapital)} forces a change.";
        return plan.IsForcedByTheCap ? [$"{steps[0]} {forced}", .. steps[1..]] : steps;
    }

    private string[] Changes()
    {
        if (story.IsEmpty)
        {
            return ["Stock nothing."];
        }

        if (moves.Prices is not { } prices)
        {
            return [KeepsTerms && plan.Gain == 0 ? NoChange() : Terms()];
        }

        // Under a cap, the rest of the gain is not the prices' alone.
        double? ofPrices = plan.MaxWorkingCapital is null ? reasons.GainFromPrices : null;
        string priced = ofPrices > 0 ? $"{prices}. That alone earns {money(ofPrices)} a year." : $"{prices}.";
        bool termsLead = !KeepsTerms && !(reasons.TermsMove?.Gain < plan.Gain / 2);
        return termsLead ? [Terms(), priced] : [priced, Terms()];
    }

    /// <summary>The best plan at today's prices may drop products too, so a gain of 0 does not mean that all stay.</summary>
    private string NoChange()
    {
        string kept = $"today's prices, and {Wording.Today(story.Any)}";
        return story.Dropped == 0
            ? $"Change nothing: keep {kept}.{Declined()}"
            : $"Keep {kept}, but drop {Display.Plural(story.Dropped, "product")}.{Declined()}";
    }

    private string Terms()
    {
        string chosen = story.Spell(plan.Best.Terms);
        if (KeepsTerms)
        {
            return $"Keep {Wording.Today(story.Any)} for every product.{Declined()}";
        }

        bool namesToday = story.Today is not null && story.Any.Scenario?.CurrentPaymentTerms is not null;
        string step = namesToday
            ? $"Move every product from {Wording.Today(story.Any)} to {chosen}."
            : $"Sell every product on {chosen}.";
        string chance = story.Odds?.OfTerms is { MattersMost: not null } odds
            ? $", and its chance of paying is {OddsView.Chance(odds)}"
            : "";
        if (reasons.TermsMove is not { } move)
        {
            return $"{step}{Declined()}";
        }

        // Careful prices can differ from one term to another, and the two steps must add up to the gain.
        double gain = plan.MaxWorkingCapital is null ? reasons.GainFromTerms ?? move.Gain : move.Gain;
        return $"{step} That alone earns {Worth(gain, move)}{chance}.{Declined()}";
    }

    private string Declined()
    {
        if (story.Careful is not { Declined: { } move } careful)
        {
            return "";
        }

        string chance = careful.OddsOfDeclined is { } odds
            ? $"its chance of paying is {OddsView.Chance(odds)}"
            : "its odds are not known";
        chance = careful.OddsOfDeclined?.ChanceOfGain >= careful.MinChance ? "it risks more" : chance;
        string against = KeepsTerms ? "At face value" : "Beside that, at face value";
        return $" {against} {story.Spell(move.Terms)} would earn {Worth(move.Gain, move)}, but {chance}.";
    }

    private string Worth(double gain, TermsMove move)
    {
        string cash = money(Math.Abs(move.MoreCapital));
        string yearly = $"{money(Math.Abs(gain))} a year{(gain < 0 ? " less" : "")}";
        return $"{yearly}, with {cash} {(move.MoreCapital < 0 ? "less" : "more")} cash tied up";
    }
}
