namespace PaymentFunctional;

/// <summary>Checks one stocked product of a plan, in one way of ordering it: its schedule, packs, break, limits and figures.</summary>
internal sealed class RowChecker
{
    /// <summary>A little over the allowance, for the width of an interval, and within what a bound covers.</summary>
    private const double Allowed = 1.005 * Allowance.Tolerance;

    /// <summary>A stated figure may be off by this share of itself, as on another processor.</summary>
    private const double Agreement = 1e-9;

    private readonly Scenario product;
    private readonly StatedRow row;
    private readonly Policy policy;
    private readonly EnclosedYear year;
    private readonly List<PlanFault> faults = [];

    private RowChecker(Scenario product, StatedRow row, WayToOrder way, bool isCapped)
    {
        this.product = product;
        this.row = row;
        policy = row.Policy.GetValueOrDefault();
        year = new(product, row, TermsOf(policy), way);

        CheckSchedule(way);
        (Interval smallest, Interval largest) = Orders(way);
        CheckLimits(smallest, largest);

        // Every order pays the cost of the break that the smallest earns.
        double unitCost = product.UnitCostAt(smallest.Middle);
        bool isOnCredit = product.SupplierPaymentTerms?.Reach.Max > 0;
        if (isCapped && isOnCredit && product.UnitCostAt(largest.Middle) != unitCost)
        {
            faults.Add(new(PlanFaultKind.AcrossABreak, Input.QuantityBreaks.Name));
        }

        Earnings = year.At(unitCost);
        CheckFigures(unitCost);
    }

    public Earnings Earnings { get; }

    public IReadOnlyList<PlanFault> Faults => faults;

    /// <summary>A plan does not say which way packs are ordered, so it is the one that its figures agree with best.</summary>
    public static RowChecker Of(Scenario product, StatedRow row, bool isCapped)
    {
        RowChecker usual = new(
            product,
            row,
            product.Supplier is null ? WayToOrder.Freely : WayToOrder.OnACycle,
            isCapped
        );
        if (usual.faults is [] || product.Supplier is null || product.Limits.Packs is null)
        {
            return usual;
        }

        RowChecker whenNeeded = new(product, row, WayToOrder.WhenNeeded, isCapped);
        return whenNeeded.faults.Count < usual.faults.Count ? whenNeeded : usual;
    }

    public static PaymentTerms TermsOf(Policy policy) => policy.Terms ?? PaymentTerms.Net(policy.PaymentDays);

    /// <summary>The fault of a figure that is not within rounding of what was found.</summary>
    /// <param name="name">Its column.</param>
    /// <param name="stated">Null if it is not stated.</param>
    /// <param name="found">What it must be.</param>
    /// <param name="gross">The size of what it is a difference of.</param>
    public static PlanFault[] Compare(string name, double? stated, Interval found, double gross = 0)
    {
        if (stated is not { } value)
        {
            return [];
        }

        double rounding = (Agreement * Math.Abs(value)) + (Allowance.Tolerance * gross);
        bool agrees =
            double.IsFinite(rounding + found.Middle) && value >= found.Lo - rounding && value <= found.Hi + rounding;
        return agrees
            ? []
            : [new(PlanFaultKind.WrongFigure, name, value, Math.Max(found.Lo, Math.Min(found.Hi, value)))];
    }

    private static bool Matches(Interval found, double wanted) =>
        found.Lo >= wanted * (1 - Allowed) && found.Hi <= wanted * (1 + Allowed);

    private void CheckSchedule(WayToOrder way)
    {
        double interval = row.DeliveryDays.GetValueOrDefault();
        bool fits = way switch
        {
            WayToOrder.OnACycle => Matches(policy.CycleDays, Math.Round(policy.CycleDays / interval) * interval),
            WayToOrder.WhenNeeded => policy.CycleDays >= interval * (1 - Allowed),
            _ => true,
        };

        // An interval that is missing is its supplier's fault, and is named there.
        if (!fits && interval > 0)
        {
            faults.Add(new(PlanFaultKind.OffSchedule, Input.CycleDays.Name, policy.CycleDays, interval));
        }
    }

    /// <summary>The smallest and the largest order that is placed.</summary>
    private (Interval Smallest, Interval Largest) Orders(WayToOrder way)
    {
        if (product.Given.OrderMultiple is not { } pack)
        {
            return (year.Order, year.Order);
        }

        double packs = year.Order.Middle / pack;
        if (packs > Steps.MostCounted || Matches(year.Order, Math.Round(packs) * pack))
        {
            return (Math.Round(packs) * pack, Math.Round(packs) * pack);
        }

        if (way != WayToOrder.OnACycle || !(packs > 1))
        {
            faults.Add(new(PlanFaultKind.OffItsSteps, Input.OrderMultiple.Name, year.Order.Middle));
            return (year.Order, year.Order);
        }

        return (Math.Floor(packs) * pack, Math.Ceiling(packs) * pack);
    }

    private void CheckLimits(Interval smallest, Interval largest)
    {
        Limits limits = product.Limits;
        AtLeast(Input.MinPrice, policy.Price, limits.Price.Min);
        AtMost(Input.MaxPrice, policy.Price, limits.Price.Max);
        AtLeast(Input.MaxPriceChange, policy.Price, limits.PriceBand.Min);
        AtMost(Input.MaxPriceChange, policy.Price, limits.PriceBand.Max);
        AtLeast(Input.MinOrderQuantity, smallest, limits.Order.Min);
        AtMost(Input.MaxOrderQuantity, largest, limits.Order.Max);
        AtLeast(Input.MinCycleDays, policy.CycleDays, limits.CycleDays.Min);
        AtMost(Input.MaxCycleDays, policy.CycleDays, limits.CycleDays.Max);
        AtMost(Input.MaxDemand, year.Demand, limits.MaxDemand);
        if (limits.PriceSteps?.Holds(policy.Price) == false)
        {
            faults.Add(new(PlanFaultKind.OffItsSteps, Input.PriceStep.Name, policy.Price));
        }

        void AtLeast(Input limit, Interval value, double least) =>
            Unless(least == 0 || value.Lo >= least * (1 - Allowed), limit, value, least);

        void AtMost(Input limit, Interval value, double most) =>
            Unless(double.IsInfinity(most) || value.Hi <= most * (1 + Allowed), limit, value, most);

        void Unless(bool isKept, Input limit, Interval value, double end) =>
            faults.AddRange(isKept ? [] : [new(PlanFaultKind.BrokenLimit, limit.Name, value.Middle, end)]);
    }

    private void CheckFigures(double unitCost) =>
        faults.AddRange([
            .. Compare(Input.PaymentDays.Name, policy.PaymentDays, year.PaymentDays, gross: Year.Days),
            .. Compare("net_price", row.NetPrice, year.NetPrice),
            .. Compare("demand", row.Demand, year.Demand),
            .. Compare("order_quantity", row.OrderQuantity, year.Order),
            .. Compare("order_unit_cost", row.OrderUnitCost, unitCost),
            .. Compare("safety_stock", row.SafetyStock, year.SafetyStock),
            .. Compare("spoiled", row.Spoiled, year.Spoiled),
            .. Compare("max_backorder", row.MaxBackorder, year.MaxBackorder),
            .. Compare(PlanChecker.Profit, row.Profit, Earnings.Profit, Earnings.Gross),
            .. Compare(PlanChecker.WorkingCapital, row.WorkingCapital, Earnings.Capital, Earnings.Gross),
        ]);
}
