namespace PaymentFunctional.Reports;

/// <summary>Gives each row of a catalogue its part in a plan, and its note.</summary>
public sealed class PlanLines(BusinessPlan plan, PlanOdds? odds, CarefulPlan? careful)
{
    /// <param name="rows">Every row. The plan holds only the valid ones, in their order.</param>
    public List<PlanLine> Of(IEnumerable<Answer> rows)
    {
        int next = 0;
        return [.. rows.Select(row => row.Scenario is null ? Invalid(row) : Of(row, next++))];
    }

    private static PlanLine Invalid(Answer row)
    {
        PlanLine line = new(row, null, null) { Cause = row.Cause };
        return Noted(line, line.Cause, row.FitDoubt);
    }

    private static PlanLine Noted(PlanLine line, params string?[] notes) =>
        line with
        {
            Note = string.Join(". ", notes.OfType<string>()),
        };

    private PlanLine Of(Answer row, int place)
    {
        PlannedProduct planned = plan.Products[place];
        PlanLine line = new(row, planned, null)
        {
            Odds = odds?.Products[place],
            HeldBack = careful?.HeldBack[place] ?? HeldBack.None,
        };
        double? facePrice = careful?.FacePrices[place];
        HeldBack ofADropped = facePrice is null ? HeldBack.None : line.HeldBack & HeldBack.Price;
        string? cause = planned.Error is { } error
            ? $"line {row.Line}: {error}"
            : PlanLine.WhyDropped(planned, plan.CapitalWorth > 0, ofADropped != HeldBack.None);
        string? held = CareView.Note(
            planned.Plan is null ? ofADropped : line.HeldBack,
            facePrice,
            careful?.Declined is { } move ? row.Spell(move.Terms) : ""
        );
        string? why =
            ofADropped == HeldBack.None || planned.Plan is not null ? cause : $"{cause}; {CareView.ForAPerson(held!)}";
        string? schedule = CareView.OfTheSchedule(planned, line.Odds, careful?.MinChance);
        return Noted(
            line with
            {
                Cause = why,
            },
            cause,
            line.Ordering,
            held,
            schedule,
            row.FitDoubt,
            odds?.Obstacles[place]?.Message
        );
    }
}
