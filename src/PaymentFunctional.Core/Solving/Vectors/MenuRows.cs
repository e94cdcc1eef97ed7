using System.Runtime.CompilerServices;
using static PaymentFunctional.LaneMath;

namespace PaymentFunctional;

/// <summary>
/// One product with a menu in each lane, taken through its terms together. A lane in which a limit on orders or on
/// demand matters, or whose numbers are extreme, is left to <see cref="GeneralSolver"/>.
/// </summary>
internal struct MenuRows<T>
    where T : struct, ILanes<T>
{
    /// <summary>
    /// Each stage is compiled by itself, because the compiler stops inlining vector operations in a long method.
    /// </summary>
    private const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    private Offers<T> offers;

    /// <summary>The sensitivity of a regime that is not offered is NaN, which fails every comparison.</summary>
    private T sensitivity;
    private T interest;
    private T risk;
    private T discount;
    private T loss;
    private T lift;
    private T lateYears;
    private T netShare;
    private T earliest;
    private T latest;
    private T minOrder;
    private T maxOrder;
    private T maxDemand;

    /// <summary>
    /// The term at hand: its mean day, NaN past the menu's end, and for terms of several parts their blend.
    /// </summary>
    private T days;
    private T isBlend;
    private T blendPaid;
    private T blendKept;
    private T blendShift;

    private T isAllowed;
    private T isSound;
    private T touchesLow;
    private T touchesHigh;
    private T touchesOthers;
    private Leader tried;
    private Leader advance;
    private Leader cash;
    private Leader credit;
    private Leader winner;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Suits(Scenario scenario) =>
        scenario.PresentLimits.Has(LimitSet.Menus)
        && scenario.HasModerateScale
        && scenario.Paths.Menus
        && scenario.PresentLimits.IsWithin(LimitSet.OnMenus)
        && !scenario.KeepsCurrentTerms;

    /// <summary>
    /// Solves up to one vector of rows, and returns how many of them it had to leave to the general solver.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Solve(ReadOnlySpan<Scenario> scenarios, ReadOnlySpan<int> rows, Span<Solution> solutions)
    {
        int longest = 0;
        for (int lane = 0; lane < rows.Length; lane++)
        {
            longest = Math.Max(longest, Read(lane, scenarios[rows[lane]]));
        }

        Start();
        for (int index = 0; index < longest; index++)
        {
            isBlend = 0;
            for (int lane = 0; lane < rows.Length; lane++)
            {
                ReadTerms(lane, scenarios[rows[lane]], index);
            }

            Offer(index);
            Sell();
            Check();
            Rank();
        }

        Finish();
        int general = 0;
        for (int lane = 0; lane < rows.Length; lane++)
        {
            if (Lane(ref isSound, lane) != 0)
            {
                Write(lane, scenarios[rows[lane]], out solutions[rows[lane]]);
            }
            else
            {
                solutions[rows[lane]] = GeneralSolver.Solve(scenarios[rows[lane]]);
                general++;
            }
        }

        return general;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Not(T mask) => T.Select(mask, 0, T.Less(0, 1));

    [MethodImpl(Hot)]
    private int Read(int lane, Scenario scenario)
    {
        ref readonly Limits limits = ref scenario.LimitsInPlace;
        offers.Read(lane, scenario, scenario.Costs);
        Lane(ref sensitivity, lane) = scenario.PriceSensitivity;
        Lane(ref interest, lane) = scenario.InterestShare;
        Lane(ref risk, lane) = scenario.DefaultRisk.GetValueOrDefault();
        Lane(ref discount, lane) = scenario.AdvanceDiscount;
        Lane(ref loss, lane) = scenario.AdvanceSensitivity ?? double.NaN;
        Lane(ref lift, lane) = scenario.CreditSensitivity ?? double.NaN;
        Lane(ref lateYears, lane) = scenario.DaysLate * (1 / Year.Days);
        Lane(ref netShare, lane) = scenario.Rates.NetShare;
        Lane(ref earliest, lane) = limits.MaxAdvanceDays;
        Lane(ref latest, lane) = limits.MaxCreditDays;
        Lane(ref minOrder, lane) = limits.Order.Min;
        Lane(ref maxOrder, lane) = limits.Order.Max;
        Lane(ref maxDemand, lane) = limits.MaxDemand;
        return limits.Menu!.Terms.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReadTerms(int lane, Scenario scenario, int index)
    {
        ReadOnlySpan<PaymentTerms> menu = scenario.LimitsInPlace.Menu!.Terms.Span;
        if (index >= menu.Length)
        {
            Lane(ref days, lane) = double.NaN;
        }
        else if (menu[index].IsPlain)
        {
            Lane(ref days, lane) = menu[index].DueDays;
        }
        else
        {
            ReadBlend(lane, scenario, menu[index]);
        }
    }

    private void ReadBlend(int lane, Scenario scenario, PaymentTerms terms)
    {
        Blend blend = Blend.Of(scenario, terms);
        Lane(ref days, lane) = scenario.Allows(terms) ? blend.Days : double.NaN;
        Lane(ref isBlend, lane) = 1;
        Lane(ref blendPaid, lane) = blend.Paid;
        Lane(ref blendKept, lane) = blend.Kept;
        Lane(ref blendShift, lane) = blend.Shift;
    }

    [MethodImpl(Hot)]
    private void Start()
    {
        advance.Rank = cash.Rank = credit.Rank = Score.Infeasible.Rank;
        advance.Days = cash.Days = credit.Days = 0;
        cash.Index = cash.Paid = cash.Sales.Price = cash.Sales.CycleDays = cash.Sales.Demand = 0;
        touchesLow = touchesHigh = touchesOthers = 0;
        isSound = Not(T.Less(offers.MaxPrice, offers.MinPrice));
    }

    [MethodImpl(Hot)]
    private void Offer(int index)
    {
        T isEarly = T.Less(days, 0);
        T isLate = T.Less(0, days);
        T blended = T.Less(0, isBlend);
        T years = days * (1 / Year.Days);
        T alpha = T.Select(isEarly, loss, isLate & lift);
        T paid = T.Select(blended, blendPaid, T.Fma(isEarly & discount, years, 1));
        T kept = (Exp(0 - ((isLate & risk) * years)) - (interest * (years + (isLate & lateYears)))) * netShare;
        offers.Shift = T.Select(blended, blendShift, alpha * years);
        offers.Sensitivity = sensitivity * paid;
        offers.Kept = T.Select(blended, blendKept, kept) * paid;
        T isTooLong =
            T.Less(earliest * (1 + Allowance.Tolerance), 0 - days) | T.Less(latest * (1 + Allowance.Tolerance), days);
        isAllowed = T.Less(-1, alpha) & T.Less(-1, T.Abs(days)) & Not(isTooLong);
        tried.Days = days;
        tried.Index = index;
        tried.Paid = paid;
    }

    [MethodImpl(Hot)]
    private void Sell()
    {
        tried.Sales = offers.Best();
        tried.Rank = tried.Sales.Profit;
    }

    [MethodImpl(Hot)]
    private void Rank()
    {
        T isEarly = T.Less(days, 0);
        T isLate = T.Less(0, days);
        advance.Consider(tried, isAllowed & isEarly);
        credit.Consider(tried, isAllowed & isLate);
        cash.Consider(tried, isAllowed & Not(isEarly | isLate));
    }

    /// <summary>Notes the limits that a term rests on, and whether its numbers can be trusted.</summary>
    [MethodImpl(Hot)]
    private void Check()
    {
        ref readonly Sales<T> sales = ref tried.Sales;
        T pays = T.Less(0, sales.Profit);
        T order = sales.Demand * sales.CycleDays * (1 / Year.Days);
        T isClear =
            T.Less(minOrder * (1 + 1e-8), order)
            & T.Less(order * (1 + 1e-8), maxOrder)
            & T.Less(sales.Demand * (1 + 1e-8), maxDemand);
        T isUnlimited = Not(
            T.Less(0, minOrder) | T.Less(maxOrder, double.PositiveInfinity) | T.Less(maxDemand, double.PositiveInfinity)
        );
        T isModerate =
            T.Less(1e-6, tried.Paid)
            & T.Less(T.Abs(offers.Shift), 100)
            & T.Less(T.Abs(offers.Kept), 1e6)
            & T.Less(offers.Sensitivity * T.Abs(sales.Price), 200)
            & T.Less(1e-30, sales.CycleDays)
            & T.Less(sales.CycleDays, 1e30);
        isSound &= Not(isAllowed) | (isModerate & T.Select(pays, isClear, isUnlimited));

        T isFree = pays & T.Less(offers.MinCycleDays, sales.CycleDays) & T.Less(sales.CycleDays, offers.MaxCycleDays);
        touchesLow |= isAllowed & Not(T.Less(offers.MinPrice, sales.Price));
        touchesHigh |= isAllowed & Not(T.Less(sales.Price, offers.MaxPrice));
        touchesOthers |= isAllowed & Not(isFree);
    }

    /// <summary>
    /// Each regime that is offered includes cash, and the winner follows the rule of <see cref="Score.Winner"/>.
    /// </summary>
    [MethodImpl(Hot)]
    private void Finish()
    {
        advance.Consider(cash, T.Less(-1, loss) & T.Less(-1, cash.Rank));
        credit.Consider(cash, T.Less(-1, lift) & T.Less(-1, cash.Rank));
        T leftEarly = T.Less(advance.Days, 0);
        winner = cash;
        winner.Take(advance, leftEarly);
        winner.Take(credit, T.Less(0, credit.Days) & (Not(leftEarly) | Ties.CreditWins(advance.Rank, credit.Rank)));

        const LimitSet low = LimitSet.MinPrice | LimitSet.MaxPriceChange;
        const LimitSet high = LimitSet.MaxPrice | LimitSet.MaxPriceChange;
        T prices = T.Select(touchesLow, T.Select(touchesHigh, (int)(low | high), (int)low), touchesHigh & (int)high);
        touchesOthers = T.Select(touchesOthers, (int)LimitSet.All, prices + (int)LimitSet.Terms);
        isSound &= 1;
    }

    [MethodImpl(Hot)]
    private void Write(int lane, Scenario scenario, out Solution solution)
    {
        Menu menu = scenario.LimitsInPlace.Menu!;
        double price = Lane(ref winner.Sales.Price, lane);
        double cycleDays = Lane(ref winner.Sales.CycleDays, lane);
        double demand = Lane(ref winner.Sales.Demand, lane);
        Policy policy = new(Lane(ref winner.Days, lane), price, cycleDays)
        {
            Terms = menu.IsWritten ? menu.Terms[(int)Lane(ref winner.Index, lane)] : null,
        };
        Plan plan = new(
            policy,
            price * Lane(ref winner.Paid, lane),
            demand,
            demand * policy.CycleYears,
            Lane(ref winner.Rank, lane)
        );
        solution = new(
            openEnd: default,
            Status.Optimal,
            plan,
            new(Status.Optimal, Lane(ref advance.Rank, lane)),
            new(Status.Optimal, Lane(ref cash.Rank, lane)),
            new(Status.Optimal, Lane(ref credit.Rank, lane)),
            (LimitSet)(int)Lane(ref touchesOthers, lane)
        );
    }

    /// <summary>The best term of a regime so far.</summary>
    private struct Leader
    {
        public T Rank;
        public T Days;
        public T Index;
        public T Paid;
        public Sales<T> Sales;

        [MethodImpl(Hot)]
        public void Consider(in Leader other, in T applies)
        {
            if (T.All(Not(applies)))
            {
                return;
            }
            Take(other, applies & Ties.Displaces(other.Rank, other.Days, Rank, Days));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Take(in Leader other, T mask)
        {
            Rank = T.Select(mask, other.Rank, Rank);
            Days = T.Select(mask, other.Days, Days);
            Index = T.Select(mask, other.Index, Index);
            Paid = T.Select(mask, other.Paid, Paid);
            Sales.Price = T.Select(mask, other.Sales.Price, Sales.Price);
            Sales.CycleDays = T.Select(mask, other.Sales.CycleDays, Sales.CycleDays);
            Sales.Demand = T.Select(mask, other.Sales.Demand, Sales.Demand);
        }
    }
}
