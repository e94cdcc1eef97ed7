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

    /// <summary>The list prices that max_price_change leaves.</summary>
    public Bounds PriceBand { get; init; }

    public Steps? PriceSteps { get; init; }

    public Steps? Packs { get; init; }

    /// <summary>Whether the two orders between which packs alternate must earn the same quantity break.</summary>
    public bool KeepsToOneBreak { get; init; }

    /// <summary>The limits that are set.</summary>
    public LimitSet Present =>
        LimitSet.MaxAdvanceDays.If(MaxAdvanceDays < None)
        | LimitSet.MaxCreditDays.If(MaxCreditDays < None)
        | MenuLimit
        | LimitSet.MaxPriceChange.If(PriceBand.Max < None)
        | LimitSet.OrderMultiple.If(Packs is not null)
        | LimitSet.PriceStep.If(PriceSteps is not null)
        | LimitSet.MinPrice.If(Price.Min > 0)
        | LimitSet.MaxPrice.If(Price.Max < None)
        | LimitSet.MinOrderQuantity.If(Order.Min > 0)
        | LimitSet.MaxOrderQuantity.If(Order.Max < None)
        | LimitSet.MinCycleDays.If(CycleDays.Min > 0)
        | LimitSet.MaxCycleDays.If(CycleDays.Max < None)
        | LimitSet.MaxDemand.If(MaxDemand < None);

    private LimitSet MenuLimit =>
        Menu switch
        {
            null => LimitSet.None,
            { IsWritten: true } => LimitSet.AllowedPaymentTerms,
            _ => LimitSet.AllowedPaymentDays,
        };

    /// <summary>Whether any part of some terms is beyond the longest terms.</summary>
    public bool AreExceededBy(PaymentTerms terms) =>
        Allowance.Exceeds(-terms.Reach.Min, MaxAdvanceDays) || Allowance.Exceeds(terms.Reach.Max, MaxCreditDays);

    public static Limits Of(ScenarioInputs given) =>
        new()
        {
            MaxAdvanceDays = given.MaxAdvanceDays ?? None,
            MaxCreditDays = given.MaxCreditDays ?? None,
            Menu = Menu.Of(given),
            PriceBand = given is { MaxPriceChange: { } change, CurrentPrice: { } price }
                ? Band(price, change)
                : Bounds.Positive,
            PriceSteps = given.PriceStep is { } step ? new(step, given.PriceEnding ?? 0) : null,
            Packs = given.OrderMultiple is { } pack ? new(pack, 0) : null,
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
            Menu = removed.Has(MenuLimit) ? null : Menu,
            PriceBand = removed.Has(LimitSet.MaxPriceChange) ? Bounds.Positive : PriceBand,
            PriceSteps = removed.Has(LimitSet.PriceStep) ? null : PriceSteps,
            Packs = removed.Has(LimitSet.OrderMultiple) ? null : Packs,
            Price = Opened(Price, LimitSet.MinPrice, LimitSet.MaxPrice),
            Order = Opened(Order, LimitSet.MinOrderQuantity, LimitSet.MaxOrderQuantity),
            CycleDays = Opened(CycleDays, LimitSet.MinCycleDays, LimitSet.MaxCycleDays),
            MaxDemand = removed.Has(LimitSet.MaxDemand) ? None : MaxDemand,
        };

        Bounds Opened(Bounds bounds, LimitSet min, LimitSet max) =>
            new(removed.Has(min) ? 0 : bounds.Min, removed.Has(max) ? None : bounds.Max);
    }

    /// <summary>The limits that a policy with this demand and order breaks.</summary>
    public LimitSet BrokenBy(PaymentTerms terms, Policy policy, double demand, double order)
    {
        PaymentTerms? listed = Menu?.Find(terms);
        LimitSet offSteps =
            LimitSet.PriceStep.If(PriceSteps?.Holds(policy.Price) == false)
            | LimitSet.OrderMultiple.If(Packs?.Holds(order) == false);
        return MenuLimit.If(listed is null)
            | offSteps
            | Passed((listed ?? terms).Reach, policy, demand, order, 1 + Allowance.Tolerance);
    }

    /// <summary>The limits, other than the menu, that a plan rests on.</summary>
    public LimitSet ReachedBy(in Plan plan)
    {
        // A limit of 0 days is reached by cash, though no share of 0 lies under it.
        LimitSet closed =
            LimitSet.MaxAdvanceDays.If(MaxAdvanceDays == 0) | LimitSet.MaxCreditDays.If(MaxCreditDays == 0);
        return closed.If(plan.Policy.PaymentDays == 0)
            | Passed(
                new(plan.Policy.PaymentDays, plan.Policy.PaymentDays),
                plan.Policy,
                plan.Demand,
                plan.OrderQuantity,
                1 - Nearness
            );
    }

    /// <summary>Rounded to 15 digits, so that 10% above 18 is 19.8 and can be a price point.</summary>
    public static Bounds Band(double price, double change)
    {
        return change == 0 ? new(price, price) : new(Tidy(price * Math.Max(0, 1 - change)), Tidy(price * (1 + change)));

        static double Tidy(double value) => value is > 1e-9 and < 1e15 ? (double)(decimal)value : value;
    }

    private LimitSet Passed(Bounds days, Policy policy, double demand, double quantity, double factor)
    {
        return LimitSet.MaxAdvanceDays.If(Above(-days.Min, MaxAdvanceDays))
            | LimitSet.MaxCreditDays.If(Above(days.Max, MaxCreditDays))
            | LimitSet.MaxPriceChange.If(Above(PriceBand.Min, policy.Price) || Above(policy.Price, PriceBand.Max))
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
