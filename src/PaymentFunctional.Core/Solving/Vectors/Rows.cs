using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>
/// Where a regime's search ended, in each lane: u = |L|, x, τ and m. A search that did not end has τ = 0.
/// </summary>
internal struct Crest<T>
{
    public T Years;
    public T Price;
    public T Tau;
    public T Kept;
}

/// <summary>
/// One scenario in each lane: its inputs, its optimum on cash terms and, once its regimes have climbed, its answer.
/// </summary>
internal struct Rows<T>
    where T : struct, ILanes<T>
{
    /// <summary>
    /// The inputs. The sensitivity of a regime that is not offered is NaN, which fails every comparison.
    /// </summary>
    public T PriceSensitivity;
    public T UnitCost;
    public T OrderCost;
    public T HoldingCost;
    public T MarketSize;
    public T Interest;
    public T Risk;
    public T Discount;
    public T Loss;
    public T Lift;
    public T MaxAdvanceDays;
    public T MaxCreditDays;

    /// <summary>
    /// Set by <see cref="SolveCash"/>: see <see cref="Climb{T}"/>. A regime that does not rise from cash has a limit of
    /// 0.
    /// </summary>
    public T Cost;
    public T Scale;
    public T CashTau;
    public T AdvanceLimit;
    public T CreditLimit;

    public Crest<T> Advance;
    public Crest<T> Credit;

    private T sound;
    private T touched;
    private T days;
    private T price;
    private T netPrice;
    private T cycleDays;
    private T demand;
    private T quantity;
    private T profit;
    private T advanceProfit;
    private T cashProfit;
    private T creditProfit;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Read(int lane, Scenario scenario)
    {
        LaneMath.Lane(ref PriceSensitivity, lane) = scenario.PriceSensitivity;
        LaneMath.Lane(ref UnitCost, lane) = scenario.Costs.UnitCost;
        LaneMath.Lane(ref OrderCost, lane) = scenario.Costs.OrderCost;
        LaneMath.Lane(ref HoldingCost, lane) = scenario.Costs.HoldingCost;
        LaneMath.Lane(ref MarketSize, lane) = scenario.MarketSize;
        LaneMath.Lane(ref Interest, lane) = scenario.InterestShare;
        LaneMath.Lane(ref Risk, lane) = scenario.DefaultRisk.GetValueOrDefault();
        LaneMath.Lane(ref Discount, lane) = scenario.AdvanceDiscount;
        LaneMath.Lane(ref Loss, lane) = scenario.AdvanceSensitivity ?? double.NaN;
        LaneMath.Lane(ref Lift, lane) = scenario.CreditSensitivity ?? double.NaN;
        LaneMath.Lane(ref MaxAdvanceDays, lane) = scenario.LimitsInPlace.MaxAdvanceDays;
        LaneMath.Lane(ref MaxCreditDays, lane) = scenario.LimitsInPlace.MaxCreditDays;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SolveCash()
    {
        Cost = PriceSensitivity * UnitCost;
        Scale = PriceSensitivity * T.Sqrt(HoldingCost * OrderCost * (Math.E / 2) / MarketSize);
        CashTau = Climb<T>.TauOf(Scale * LaneMath.Exp(Cost * 0.5));
        Advance = Credit = new()
        {
            Years = 0,
            Price = 1 + Cost + CashTau,
            Tau = CashTau,
            Kept = 1,
        };

        // The switch points: α1 < ρ·λ·P0 and α2 > (d2 + ρ)·λ·P0.
        AdvanceLimit =
            T.Less(Loss, Interest * Advance.Price) & T.Min(MaxAdvanceDays * (1 / Year.Days), 1 / T.Abs(Discount));
        CreditLimit = T.Less((Risk + Interest) * Credit.Price, Lift) & (MaxCreditDays * (1 / Year.Days));
    }

    /// <summary>Picks the winner, by the rule of <see cref="Score.Winner"/>, and returns to the user's units.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Finish()
    {
        // The profit is (o/T)·(1/τ − 1), with T = 2τm/λh.
        T unit = OrderCost * PriceSensitivity * HoldingCost * 0.5;
        cashProfit = Profit(unit, CashTau, 1);
        T early = T.Max(Profit(unit, Advance.Tau, Advance.Kept), cashProfit);
        T late = T.Max(Profit(unit, Credit.Tau, Credit.Kept), cashProfit);
        advanceProfit = T.Select(T.Less(-1, Loss), early, Score.Infeasible.Rank);
        creditProfit = T.Select(T.Less(-1, Lift), late, Score.Infeasible.Rank);
        profit = T.Max(early, late);

        T leftEarly = T.Less(0, Advance.Years);
        T isCredit = T.Less(0, Credit.Years) & T.Select(leftEarly, Ties.CreditWins(early, late), T.Less(0, 1));
        T earlyDays = Days(Advance.Years, MaxAdvanceDays, out T earlyIsFree);
        T lateDays = Days(Credit.Years, MaxCreditDays, out T lateIsFree);
        touched =
            T.Select(earlyIsFree, 0, (int)LimitSet.MaxAdvanceDays)
            + T.Select(lateIsFree, 0, (int)LimitSet.MaxCreditDays);
        days = T.Select(isCredit, lateDays, 0 - earlyDays);

        // Equation (17) gives the order quantity D·T = 2o/hT. Where advance did not leave cash, its crest is that of
        // cash.
        T paid = 1 - (Discount * Advance.Years);
        T perSensitivity = 1 / PriceSensitivity;
        T holding = T.Select(isCredit, Credit.Tau * Credit.Kept, Advance.Tau * Advance.Kept) * perSensitivity * 2;
        T cycle = holding / HoldingCost;
        netPrice = T.Select(isCredit, Credit.Price, Advance.Price) * perSensitivity;
        price = netPrice / T.Select(isCredit, 1, paid);
        cycleDays = cycle * Year.Days;
        quantity = OrderCost * 2 / holding;
        demand = quantity / cycle;

        // A discount near 100% is an open end, which the general solver tells from an optimum.
        sound = IsSound(in Advance) & IsSound(in Credit) & T.Less(1e-80, CashTau) & T.Less(1e-9, paid) & 1;
    }

    /// <summary>
    /// False, with nothing written, where a step towards the answer may have left the range of a double.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryWrite(int lane, ref Solution solution)
    {
        if (LaneMath.Lane(ref sound, lane) == 0)
        {
            return false;
        }

        solution = new(
            openEnd: default,
            Status.Optimal,
            new(
                new(LaneMath.Lane(ref days, lane), LaneMath.Lane(ref price, lane), LaneMath.Lane(ref cycleDays, lane)),
                LaneMath.Lane(ref netPrice, lane),
                LaneMath.Lane(ref demand, lane),
                LaneMath.Lane(ref quantity, lane),
                LaneMath.Lane(ref profit, lane)
            ),
            new(Status.Optimal, LaneMath.Lane(ref advanceProfit, lane)),
            new(Status.Optimal, LaneMath.Lane(ref cashProfit, lane)),
            new(Status.Optimal, LaneMath.Lane(ref creditProfit, lane)),
            (LimitSet)double.ConvertToIntegerNative<int>(LaneMath.Lane(ref touched, lane))
        );
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Profit(T unit, T tau, T kept) => T.Max(unit * (1 - tau) / (kept * tau * tau), 0);

    /// <summary>A term at its limit is the very number that the user gave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Days(T years, T limit, out T isFree)
    {
        isFree = T.Less(years, limit * (1 / Year.Days));
        return T.Select(isFree, years * Year.Days, limit);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T IsSound(in Crest<T> crest) =>
        T.Less(1e-80, crest.Tau)
        & T.Less(1e-30, crest.Kept)
        & T.Less(crest.Kept, 1e30)
        & T.Less(crest.Price, RangeSearch.LargestExponent);
}
