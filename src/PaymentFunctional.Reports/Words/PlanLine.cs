namespace PaymentFunctional.Reports;

/// <summary>One row of a catalogue, with its part in the plan unless it is invalid.</summary>
public sealed record PlanLine(Answer Answer, PlannedProduct? Planned, string? Note)
{
    internal const string DropIt = "drop it";

    public Odds? Odds { get; init; }

    public HeldBack HeldBack { get; init; }

    /// <summary>Why it is dropped or invalid; null if it is stocked.</summary>
    internal string? Cause { get; init; }

    /// <summary>Its price as it can be charged; null unless it is stocked.</summary>
    internal double? NewPrice => field ??= Answer.Chargeable(Planned?.Plan?.Policy.Price);

    /// <summary>Today's, to the same digit.</summary>
    internal double? TodaysPrice => field ??= Answer.Chargeable(Answer.Scenario?.CurrentPrice);

    internal bool IsRepriced => Planned?.Plan is { } plan && plan.Policy.Price != Planned.Scenario.CurrentPrice;

    internal bool IsDropped => Planned is { Plan: null, Error: null };

    public string Status => Planned is { Error: null } ? Planned.Status.Name() : Wording.Invalid;

    /// <summary>Null unless it is stocked.</summary>
    public double? WorkingCapital => Planned is { Plan: not null } ? Planned.WorkingCapital : null;

    /// <summary>What to order, where packs on a schedule or a break make the mean order and the cycle too little to go by.</summary>
    public string? Ordering =>
        (Planned, Sizes) switch
        {
            ({ Orders.BreakAvoided: { } from }, _) =>
                $"keep each order just under {((Cell)from).Text}: at that break's lower cost, the supplier's credit would not meet the cap",
            ({ Orders.IsWhenNeeded: true }, { } sizes) =>
                $"order {sizes} with the last delivery before stock runs out, about every {Cycle}",
            (_, { } sizes) => $"order {sizes}, every {Cycle}",
            _ => null,
        };

    /// <summary>The orders of a product that comes in packs on a schedule, such as "468 or 480".</summary>
    public string? Sizes =>
        Planned is { Orders: { } orders, DeliveryDays: not null } && Answer.Given(Input.OrderMultiple).Length > 0
            ? string.Join(
                " or ",
                new Cell[] { orders.Smallest, orders.Largest }
                    .Select(size => size.Text)
                    .Distinct()
            )
            : null;

    internal string When =>
        Planned?.Orders?.IsWhenNeeded == true ? $"when needed, about every {Cycle}" : $"every {Cycle}";

    private string Cycle => Wording.Days(Planned?.Plan?.Policy.CycleDays ?? 0);

    /// <summary>Why a product is not stocked; null if it is.</summary>
    public static string? WhyDropped(PlannedProduct product, bool isCapped, bool isHeldBack)
    {
        string capital = isCapped ? " and the capital tied up" : "";
        return product switch
        {
            { Plan: not null } => null,
            { Status: PaymentFunctional.Status.Infeasible } =>
                "no policy meets its limits at the plan's terms; solve it to see which conflict",
            _ when isHeldBack =>
                $"{DropIt}: at the plan's terms and schedule, no careful price covers its costs{capital}",
            { Scenario.Supplier: not null, DeliveryDays: null } =>
                $"{DropIt} with its supplier, whose products do not cover their deliveries{capital}",
            _ => $"{DropIt}: at the plan's terms and schedule, no allowed order covers its costs{capital}",
        };
    }
}
