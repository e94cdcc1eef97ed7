namespace PaymentFunctional;

/// <summary>The business limits. An absent minimum is 0 and an absent maximum is infinite.</summary>
internal readonly record struct Limits(
    double MaxAdvanceDays,
    double MaxCreditDays,
    Menu? Menu,
    double MinPrice,
    double MaxPrice,
    double MinOrderQuantity,
    double MaxOrderQuantity,
    double MinCycleDays,
    double MaxCycleDays,
    double MaxDemand
)
{
    /// <summary>A value this close to a limit, relatively, is at the limit and does not break it.</summary>
    private const double Tolerance = 1e-9;

    private const double None = double.PositiveInfinity;

    /// <summary>The limits that are set.</summary>
    public LimitSet Present =>
        LimitSet.MaxAdvanceDays.If(MaxAdvanceDays < None)
        | LimitSet.MaxCreditDays.If(MaxCreditDays < None)
        | LimitSet.AllowedPaymentDays.If(Menu is not null)
        | LimitSet.MinPrice.If(MinPrice > 0)
        | LimitSet.MaxPrice.If(MaxPrice < None)
        | LimitSet.MinOrderQuantity.If(MinOrderQuantity > 0)
        | LimitSet.MaxOrderQuantity.If(MaxOrderQuantity < None)
        | LimitSet.MinCycleDays.If(MinCycleDays > 0)
        | LimitSet.MaxCycleDays.If(MaxCycleDays < None)
        | LimitSet.MaxDemand.If(MaxDemand < None);

    public static Limits Of(ScenarioInputs given) =>
        new(
            given.MaxAdvanceDays ?? None,
            given.MaxCreditDays ?? None,
            given.Menu,
            given.MinPrice ?? 0,
            given.MaxPrice ?? None,
            given.MinOrderQuantity ?? 0,
            given.MaxOrderQuantity ?? None,
            given.MinCycleDays ?? 0,
            given.MaxCycleDays ?? None,
            given.MaxDemand ?? None
        );

    public Limits Without(LimitSet removed) =>
        new(
            removed.HasFlag(LimitSet.MaxAdvanceDays) ? None : MaxAdvanceDays,
            removed.HasFlag(LimitSet.MaxCreditDays) ? None : MaxCreditDays,
            removed.HasFlag(LimitSet.AllowedPaymentDays) ? null : Menu,
            removed.HasFlag(LimitSet.MinPrice) ? 0 : MinPrice,
            removed.HasFlag(LimitSet.MaxPrice) ? None : MaxPrice,
            removed.HasFlag(LimitSet.MinOrderQuantity) ? 0 : MinOrderQuantity,
            removed.HasFlag(LimitSet.MaxOrderQuantity) ? None : MaxOrderQuantity,
            removed.HasFlag(LimitSet.MinCycleDays) ? 0 : MinCycleDays,
            removed.HasFlag(LimitSet.MaxCycleDays) ? None : MaxCycleDays,
            removed.HasFlag(LimitSet.MaxDemand) ? None : MaxDemand
        );

    /// <summary>The limits that a policy with this demand breaks.</summary>
    public LimitSet BrokenBy(Policy policy, double demand) =>
        Passed(policy, demand, static (value, bound) => value > bound * (1 + Tolerance))
        | LimitSet.AllowedPaymentDays.If(
            Menu is not null && !Menu.Any(term => Math.Abs(term - policy.PaymentDays) <= Tolerance * Math.Abs(term))
        );

    /// <summary>The limits, other than the menu, that a plan rests on.</summary>
    public LimitSet ReachedBy(in Plan plan) =>
        Passed(plan.Policy, plan.Demand, static (value, bound) => value >= bound * (1 - Tolerance));

    private LimitSet Passed(Policy policy, double demand, Func<double, double, bool> above)
    {
        double days = policy.PaymentDays,
            quantity = demand * policy.CycleYears;
        return LimitSet.MaxAdvanceDays.If(above(-days, MaxAdvanceDays))
            | LimitSet.MaxCreditDays.If(above(days, MaxCreditDays))
            | LimitSet.MinPrice.If(above(MinPrice, policy.Price))
            | LimitSet.MaxPrice.If(above(policy.Price, MaxPrice))
            | LimitSet.MinOrderQuantity.If(above(MinOrderQuantity, quantity))
            | LimitSet.MaxOrderQuantity.If(above(quantity, MaxOrderQuantity))
            | LimitSet.MinCycleDays.If(above(MinCycleDays, policy.CycleDays))
            | LimitSet.MaxCycleDays.If(above(policy.CycleDays, MaxCycleDays))
            | LimitSet.MaxDemand.If(above(demand, MaxDemand));
    }
}
