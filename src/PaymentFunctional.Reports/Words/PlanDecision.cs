namespace PaymentFunctional.Reports;

/// <summary>What a plan asks the seller to do, with the step that earns most first.</summary>
internal sealed class PlanDecision
{
    private readonly PlanStory story;
    private readonly BusinessPlan plan;
    private readonly Func<double?, string> money;
    private readonly Moves moves = new();

    public PlanDecision(PlanStory story, Func<double?, string> money)
    {
        this.story = story;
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

    public string[] Steps()
    {
        if (story.IsEmpty)
        {
            return ["Stock nothing."];
        }

        if (moves.Prices is not { } prices)
        {
            bool changesNothing = KeepsTerms && plan.Gain == 0;
            return
            [
                changesNothing
                    ? $"Change nothing: keep today's prices, and {Wording.Today(story.Any)}.{Declined()}"
                    : Terms(),
            ];
        }

        // Under a cap, the rest of the gain is not the prices' alone.
        double? ofPrices = plan.MaxWorkingCapital is null ? plan.GainFromPrices : null;
        string priced = ofPrices > 0 ? $"{prices}. That alone earns {money(ofPrices)} a year." : $"{prices}.";
        bool termsLead = !KeepsTerms && !(plan.TermsMove?.Gain < plan.Gain / 2);
        return termsLead ? [Terms(), priced] : [priced, Terms()];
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
        string that = plan.MaxWorkingCapital is null
            ? "That alone"
            : "Beside the best on today's terms within the cap, that";
        return plan.TermsMove is { } move ? $"{step} {that} earns {Worth(move)}{chance}.{Declined()}" : step;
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
        return $" At face value {story.Spell(move.Terms)} would earn {Worth(move)}, but {chance}.";
    }

    private string Worth(TermsMove move)
    {
        string cash = money(Math.Abs(move.MoreCapital));
        string gain = $"{money(Math.Abs(move.Gain))} a year{(move.Gain < 0 ? " less" : "")}";
        return $"{gain}, with {cash} {(move.MoreCapital < 0 ? "less" : "more")} cash tied up";
    }
}
