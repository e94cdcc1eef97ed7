namespace PaymentFunctional;

/// <summary>Finds what is unsafe about an answer that is right for its inputs.</summary>
public static class Cautions
{
    /// <summary>The cautions that apply; none unless there is an optimum.</summary>
    /// <param name="scenario">The product.</param>
    /// <param name="solution">Its solution.</param>
    public static Caution Of(Scenario scenario, in Solution solution)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        if (solution.Plan is not { } plan)
        {
            return Caution.None;
        }

        return If(Caution.LongTerm, HasLongFreeTerm(scenario, plan.Policy))
            | If(Caution.OpenAdvance, solution.AdvanceIsUnbounded);
    }

    private static Caution If(Caution caution, bool applies) => applies ? caution : Caution.None;

    private static bool HasLongFreeTerm(Scenario scenario, Policy policy)
    {
        LimitSet longest = policy.Regime == Regime.Advance ? LimitSet.MaxAdvanceDays : LimitSet.MaxCreditDays;
        return Math.Abs(policy.PaymentDays) > Year.Days
            && scenario.Limits.Menu is null
            && !scenario.PresentLimits.Has(longest);
    }
}
