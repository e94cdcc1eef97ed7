using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>A list price and a cycle in each lane, with the demand and the profit that they bring.</summary>
internal struct Sales<T>
{
    public T Price;
    public T CycleDays;
    public T Demand;
    public T Profit;
}

/// <summary>
/// One product at fixed terms in each lane, under limits on its price and cycle: <see cref="FixedTerm"/> on vectors. It
/// works in the user's units, so a limit that binds comes back exactly, and the inputs must be of moderate scale.
/// </summary>
internal struct Offers<T>
    where T : struct, ILanes<T>
{
    /// <summary>K and the shift; λ·g; and m·g, the share of the list price that is kept.</summary>
    public T Market;
    public T Shift;
    public T Sensitivity;
    public T Kept;

    public T UnitCost;
    public T HoldingCost;
    public T OrderCost;
    public T MinPrice;
    public T MaxPrice;
    public T MinCycleDays;
    public T MaxCycleDays;

    /// <summary>Reads all that does not depend on the terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Read(int lane, Scenario scenario, in CostCurve costs)
    {
        ref readonly Limits limits = ref scenario.LimitsInPlace;
        LaneMath.Lane(ref Market, lane) = scenario.MarketSize;
        LaneMath.Lane(ref UnitCost, lane) = costs.UnitCost;
        LaneMath.Lane(ref HoldingCost, lane) = costs.HoldingCost;
        LaneMath.Lane(ref OrderCost, lane) = costs.OrderCost;
        LaneMath.Lane(ref MinPrice, lane) = double.MaxNative(limits.Price.Min, limits.PriceBand.Min);
        LaneMath.Lane(ref MaxPrice, lane) = double.MinNative(limits.Price.Max, limits.PriceBand.Max);
        LaneMath.Lane(ref MinCycleDays, lane) = limits.CycleDays.Min;
        LaneMath.Lane(ref MaxCycleDays, lane) = limits.CycleDays.Max;
    }

    /// <summary>Theorems 1 and 3, and then each limit in turn. The profit is 0 where nothing pays.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Sales<T> Best()
    {
        // τ = κ·exp(τ/2), and T = 2τm/λh.
        T perKept = Sensitivity / Kept;
        T kappa =
            perKept
            * T.Sqrt(HoldingCost * OrderCost * (Math.E / 2) / Market)
            * LaneMath.Exp(((perKept * UnitCost) - Shift) * 0.5);
        T pays = T.Less(0, Kept) & T.Less(kappa, LaneMath.BreakEven);
        T tau = LaneMath.Lambert(T.Select(pays, kappa, LaneMath.BreakEven));
        T price = PriceFor(WithinCycle(tau * (2 * Year.Days) / (perKept * HoldingCost)), 0);
        T demand = DemandAt(price);
        Sales<T> sales = Earning(
            price,
            WithinCycle(T.Sqrt(OrderCost * 2 / (HoldingCost * demand)) * Year.Days),
            demand
        );
        sales.Profit = pays & T.Less(0, sales.Profit) & sales.Profit;
        return sales;
    }

    /// <summary>
    /// Equations (16) and (26) at a given cycle. The profit is 0 where that cycle is not allowed or does not pay.
    /// </summary>
    /// <param name="cycleDays">The cycle.</param>
    /// <param name="ofSafety">What the safety stock of that cycle adds to the cost of a unit.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Sales<T> At(T cycleDays, T ofSafety)
    {
        T price = PriceFor(cycleDays, ofSafety);
        Sales<T> sales = Earning(price, cycleDays, DemandAt(price));
        sales.Profit -= sales.Demand * ofSafety;
        T isAllowed =
            T.Less(MinCycleDays, cycleDays * (1 + Allowance.Tolerance))
            & T.Less(cycleDays, MaxCycleDays * (1 + Allowance.Tolerance));
        sales.Profit = isAllowed & T.Less(0, Kept) & T.Less(0, sales.Profit) & sales.Profit;
        return sales;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly T CostOfUnit(T cycleDays) => T.Fma(HoldingCost, cycleDays * (0.5 / Year.Days), UnitCost);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly T PriceFor(T cycleDays, T ofSafety) =>
        T.Min(
            T.Max(T.Fma(CostOfUnit(cycleDays) + ofSafety, Sensitivity, Kept) / (Sensitivity * Kept), MinPrice),
            MaxPrice
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T WithinCycle(T days) => T.Min(T.Max(days, MinCycleDays), MaxCycleDays);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly T DemandAt(T price) => Market * LaneMath.Exp(Shift - (Sensitivity * price));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Sales<T> Earning(T price, T cycleDays, T demand) =>
        new()
        {
            Price = price,
            CycleDays = cycleDays,
            Demand = demand,
            Profit = (demand * ((Kept * price) - CostOfUnit(cycleDays))) - (OrderCost * Year.Days / cycleDays),
        };
}
