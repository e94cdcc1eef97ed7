namespace PaymentFunctional;

/// <summary>The business limits. An absent minimum is 0 and an absent maximum is infinite.</summary>
internal readonly record struct Limits
{
    /// <summary>A plan this close to a limit, relatively, rests on it.</summary>
    private const double Nearness = 1e-9;

    private const double None = double.PositiveInfinity;

    public double MaxAdvanceDays { get; init; }
    public double MaxCreditDays { get; init; }
    public Menu? Menu { get; init; }
    public Bounds Price { get; init; }
    public Bounds Order { get; init; }
    public Bounds CycleDays { get; init; }
    public double MaxDemand { get; init; }

    /// <summary>The limits that are set.</summary>
    public LimitSet Present =>
        LimitSet.MaxAdvanceDays.If(MaxAdvanceDays < None)
        | LimitSet.MaxCreditDays.If(MaxCreditDays < None)
        | LimitSet.AllowedPaymentDays.If(Menu is not null)
        | LimitSet.MinPrice.If(Price.Min > 0)
        | LimitSet.MaxPrice.If(Price.Max < None)
        | LimitSet.MinOrderQuantity.If(Order.Min > 0)
        | LimitSet.MaxOrderQuantity.If(Order.Max < None)
        | LimitSet.MinCycleDays.If(CycleDays.Min > 0)
        | LimitSet.MaxCycleDays.If(CycleDays.Max < None)
        | LimitSet.MaxDemand.If(MaxDemand < None);

    public static Limits Of(ScenarioInputs given) =>
        new()
        {
            MaxAdvanceDays = given.MaxAdvanceDays ?? None,
            MaxCreditDays = given.MaxCreditDays ?? None,
            Menu = given.Menu,
            Price = new(given.MinPrice ?? 0, given.MaxPrice ?? None),
            Order = new(given.MinOrderQuantity ?? 0, given.MaxOrderQuantity ?? None),
            CycleDays = new(given.MinCycleDays ?? 0, given.MaxCycleDays ?? None),
            MaxDemand = given.MaxDemand ?? None,
        };

    public double? ValueOf(LimitSet limit) =>
        limit switch
        {
            LimitSet.MaxAdvanceDays => MaxAdvanceDays,
            LimitSet.MaxCreditDays => MaxCreditDays,
            LimitSet.MinPrice => Price.Min,
            LimitSet.MaxPrice => Price.Max,
            LimitSet.MinOrderQuantity => Order.Min,
            LimitSet.MaxOrderQuantity => Order.Max,
            LimitSet.MinCycleDays => CycleDays.Min,
            LimitSet.MaxCycleDays => CycleDays.Max,
            LimitSet.MaxDemand => MaxDemand,
            _ => null,
        };

    public Limits Without(LimitSet removed)
    {
        return this with
        {
            MaxAdvanceDays = removed.Has(LimitSet.MaxAdvanceDays) ? None : MaxAdvanceDays,
            MaxCreditDays = removed.Has(LimitSet.MaxCreditDays) ? None : MaxCreditDays,
            Menu = removed.Has(LimitSet.AllowedPaymentDays) ? null : Menu,
            Price = Opened(Price, LimitSet.MinPrice, LimitSet.MaxPrice),
            Order = Opened(Order, LimitSet.MinOrderQuantity, LimitSet.MaxOrderQuantity),
            CycleDays = Opened(CycleDays, LimitSet.MinCycleDays, LimitSet.MaxCycleDays),
            MaxDemand = removed.Has(LimitSet.MaxDemand) ? None : MaxDemand,
        };

        Bounds Opened(Bounds bounds, LimitSet min, LimitSet max) =>
            new(removed.Has(min) ? 0 : bounds.Min, removed.Has(max) ? None : bounds.Max);
    }

    /// <summary>The limits that a policy with this demand breaks.</summary>
    public LimitSet BrokenBy(Policy policy, double demand)
    {
        double? listed = Menu?.Find(policy.PaymentDays);
        LimitSet offMenu = LimitSet.AllowedPaymentDays.If(Menu is not null && listed is null);
        return offMenu
            | Passed(policy with { PaymentDays = listed ?? policy.PaymentDays }, demand, 1 + Allowance.Tolerance);
    }

    /// <summary>The limits, other than the menu, that a plan rests on.</summary>
    public LimitSet ReachedBy(in Plan plan)
    {
        // A limit of 0 days is reached by cash, though no share of 0 lies under it.
        LimitSet closed =
            LimitSet.MaxAdvanceDays.If(MaxAdvanceDays == 0) | LimitSet.MaxCreditDays.If(MaxCreditDays == 0);
        return closed.If(plan.Policy.PaymentDays == 0) | Passed(plan.Policy, plan.Demand, 1 - Nearness);
    }

    private LimitSet Passed(Policy policy, double demand, double factor)
    {
        double quantity = demand * policy.CycleYears;
        return LimitSet.MaxAdvanceDays.If(Above(-policy.PaymentDays, MaxAdvanceDays))
            | LimitSet.MaxCreditDays.If(Above(policy.PaymentDays, MaxCreditDays))
            | LimitSet.MinPrice.If(Above(Price.Min, policy.Price))
            | LimitSet.MaxPrice.If(Above(policy.Price, Price.Max))
            | LimitSet.MinOrderQuantity.If(Above(Order.Min, quantity))
            | LimitSet.MaxOrderQuantity.If(Above(quantity, Order.Max))
            | LimitSet.MinCycleDays.If(Above(CycleDays.Min, policy.CycleDays))
            | LimitSet.MaxCycleDays.If(Above(policy.CycleDays, CycleDays.Max))
            | LimitSet.MaxDemand.If(Above(demand, MaxDemand));

        bool Above(double value, double limit) => value > limit * factor;
    }
}
