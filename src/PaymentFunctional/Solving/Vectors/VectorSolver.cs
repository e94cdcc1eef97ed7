using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>
/// The tuned path, for scenarios whose only limits are the longest terms. One scenario climbs its two regimes side by side;
/// a block queues only the regimes that rise from cash. Both run the same <see cref="Climb{T}"/>, to the same bits.
/// </summary>
[SkipLocalsInit]
internal static class VectorSolver
{
    public const int BlockSize = 64;

    public static void SolveOne(Scenario scenario, out Solution solution)
    {
        if (!Suits(scenario))
        {
            solution = GeneralSolver.Solve(scenario);
            return;
        }

        Unsafe.SkipInit(out Climb<Lanes> climb);
        climb.Cost = scenario.PriceSensitivity * scenario.UnitCost;
        climb.Scale = Scale<Lanes>(scenario.PriceSensitivity, scenario.HoldingCost * scenario.OrderCost, scenario.MarketSize);
        climb.CashTau = Climb<Lanes>.TauOf(climb.Scale, climb.Cost);
        Crest cash = AtCash(climb.Cost[0], climb.CashTau[0]), advance = cash, credit = cash;
        Ascent early = Ascent.Advance(scenario), late = Ascent.Credit(scenario);
        bool earlyRises = early.RisesFrom(cash), lateRises = late.RisesFrom(cash);
        if (earlyRises || lateRises)
        {
            Ascent first = earlyRises ? early : late, second = lateRises ? late : early;
            climb.Sensitivity = Lanes.Select(Lanes.First, first.Sensitivity, second.Sensitivity);
            climb.Risk = Lanes.Select(Lanes.First, first.Risk, second.Risk);
            climb.Interest = Lanes.Select(Lanes.First, first.Interest, second.Interest);
            climb.Limit = Lanes.Select(Lanes.First, first.Limit, second.Limit);
            Run(new Span<Climb<Lanes>>(ref climb));
            advance = earlyRises ? CrestOf(ref climb, 0) : cash;
            credit = lateRises ? CrestOf(ref climb, 1) : cash;
        }

        Finish(scenario, advance, cash, credit, out solution);
    }

    /// <summary>Solves at most <see cref="BlockSize"/> scenarios.</summary>
    public static void SolveBlock<T>(ReadOnlySpan<Scenario> scenarios, Span<Solution> solutions)
        where T : unmanaged, ILanes<T>
    {
        Span<double> costs = stackalloc double[BlockSize], scales = stackalloc double[BlockSize], taus = stackalloc double[BlockSize];
        SolveCash<T>(scenarios, costs, scales, taus);

        // A regime is written to the queue whether or not it rises, and overwritten if not: cheaper than a branch.
        Span<Climb<T>> climbs = stackalloc Climb<T>[(2 * BlockSize / T.Count) + 1];
        Span<int> places = stackalloc int[(2 * BlockSize) + 1];
        int queued = 0;
        for (int row = 0; row < scenarios.Length; row++)
        {
            Scenario scenario = scenarios[row];
            places[2 * row] = queued;
            Crest cash = AtCash(costs[row], taus[row]);
            Ascent early = Ascent.Advance(scenario), late = Ascent.Credit(scenario);
            bool suits = Suits(scenario);
            Put(climbs, queued, early, costs[row], scales[row], taus[row]);
            queued += suits & early.RisesFrom(cash) ? 1 : 0;
            places[(2 * row) + 1] = queued;
            Put(climbs, queued, late, costs[row], scales[row], taus[row]);
            queued += suits & late.RisesFrom(cash) ? 1 : 0;
        }

        places[2 * scenarios.Length] = queued;
        for (; queued % T.Count != 0; queued++)
        {
            Put(climbs, queued, Ascent.Idle, 1, 0.1, 0.1);
        }

        Run(climbs[..(queued / T.Count)]);
        for (int row = 0; row < scenarios.Length; row++)
        {
            int early = places[2 * row], late = places[(2 * row) + 1], end = places[(2 * row) + 2];
            Crest cash = AtCash(costs[row], taus[row]);
            Crest advance = late > early ? CrestOf(ref climbs[early / T.Count], early % T.Count) : cash;
            Crest credit = end > late ? CrestOf(ref climbs[late / T.Count], late % T.Count) : cash;
            Finish(scenarios[row], advance, cash, credit, out solutions[row]);
        }
    }

    private static bool Suits(Scenario scenario) => scenario.HasModerateScale & (scenario.PresentLimits & ~LimitSet.TermLengths) == 0;

    private static void SolveCash<T>(ReadOnlySpan<Scenario> scenarios, Span<double> costs, Span<double> scales, Span<double> taus)
        where T : unmanaged, ILanes<T>
    {
        // The scales and taus hold inputs until the second loop replaces them.
        Span<double> markets = stackalloc double[BlockSize];
        int padded = (scenarios.Length + T.Count - 1) / T.Count * T.Count;
        for (int row = 0; row < padded; row++)
        {
            Scenario scenario = scenarios[Math.Min(row, scenarios.Length - 1)];
            costs[row] = scenario.PriceSensitivity * scenario.UnitCost;
            scales[row] = scenario.PriceSensitivity;
            taus[row] = scenario.HoldingCost * scenario.OrderCost;
            markets[row] = scenario.MarketSize;
        }

        for (int row = 0; row < padded; row += T.Count)
        {
            T scale = Scale(T.Load(in scales[row]), T.Load(in taus[row]), T.Load(in markets[row]));
            T.Store(scale, ref scales[row]);
            T.Store(Climb<T>.TauOf(scale, T.Load(in costs[row])), ref taus[row]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Scale<T>(T sensitivity, T holdingTimesOrder, T market)
        where T : struct, ILanes<T> => sensitivity * T.Sqrt(holdingTimesOrder * (Math.E / 2) / market);

    private static Crest AtCash(double cost, double tau) => new(0, 1 + cost + tau, tau, 1);

    /// <summary>Rounds go across the vectors, so that the processor overlaps their long chains of dependent operations.</summary>
    private static void Run<T>(Span<Climb<T>> climbs)
        where T : struct, ILanes<T>
    {
        foreach (ref Climb<T> climb in climbs)
        {
            climb.Start();
        }

        bool moved = true;
        for (int round = 0; moved && round < Climb<T>.MaxRounds; round++)
        {
            moved = false;
            foreach (ref Climb<T> climb in climbs)
            {
                if (!T.All(climb.Done))
                {
                    climb.Step();
                    moved = true;
                }
            }
        }

        foreach (ref Climb<T> climb in climbs)
        {
            climb.Tau &= climb.Done;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Put<T>(Span<Climb<T>> climbs, int place, Ascent ascent, double cost, double scale, double tau)
        where T : struct, ILanes<T>
    {
        ref Climb<T> climb = ref climbs[(int)((uint)place / (uint)T.Count)];
        int lane = place & (T.Count - 1);
        Lane(ref climb.Cost, lane) = cost;
        Lane(ref climb.Scale, lane) = scale;
        Lane(ref climb.CashTau, lane) = tau;
        Lane(ref climb.Sensitivity, lane) = ascent.Sensitivity;
        Lane(ref climb.Risk, lane) = ascent.Risk;
        Lane(ref climb.Interest, lane) = ascent.Interest;
        Lane(ref climb.Limit, lane) = ascent.Limit;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Crest CrestOf<T>(ref Climb<T> climb, int lane)
        where T : struct, ILanes<T> =>
        new(Lane(ref climb.Years, lane), Lane(ref climb.Price, lane), Lane(ref climb.Tau, lane), Lane(ref climb.Kept, lane));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref double Lane<T>(ref T vector, int lane) => ref Unsafe.Add(ref Unsafe.As<T, double>(ref vector), lane);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Finish(Scenario scenario, Crest advance, Crest cash, Crest credit, out Solution solution)
    {
        if (!(Suits(scenario) && advance.IsSound && cash.IsSound && credit.IsSound))
        {
            solution = GeneralSolver.Solve(scenario);
            return;
        }

        Score cashScore = ScoreOf(cash.Profit(scenario)), advanceScore = Score.Infeasible, creditScore = Score.Infeasible;
        double advanceDays = advance.Years * -Year.Days, creditDays = credit.Years * Year.Days;
        LimitSet touched = LimitSet.None;
        if (advance.Years > 0)
        {
            advanceScore = ScoreOf(advance.Profit(scenario));
            if (advance.Years == Ascent.Advance(scenario).Limit)
            {
                (advanceDays, touched) = (-scenario.Limits.MaxAdvanceDays, LimitSet.MaxAdvanceDays);
                bool isOpen = Terms.Of(scenario, Regime.Advance).DiscountsEverything(advanceDays);
                advanceScore = isOpen && advanceScore.Rank > 0 ? advanceScore with { Status = Status.Unbounded } : advanceScore;
            }
        }

        if (credit.Years > 0)
        {
            creditScore = ScoreOf(credit.Profit(scenario));
            if (credit.Years == Ascent.Credit(scenario).Limit)
            {
                (creditDays, touched) = (scenario.Limits.MaxCreditDays, touched | LimitSet.MaxCreditDays);
            }
        }

        touched |= LimitSet.MaxAdvanceDays.If(scenario.Limits.MaxAdvanceDays == 0) | LimitSet.MaxCreditDays.If(scenario.Limits.MaxCreditDays == 0);
        advanceScore = scenario.AdvanceSensitivity.HasValue ? advanceScore.AtLeast(cashScore) : advanceScore;
        creditScore = scenario.CreditSensitivity.HasValue ? creditScore.AtLeast(cashScore) : creditScore;
        Regime regime = Score.Winner(advanceScore, advance.Years > 0, cashScore, creditScore, credit.Years > 0);
        (Crest best, double days, double profit) =
            regime == Regime.Cash ? (cash, 0, cashScore.Rank) : regime == Regime.Credit ? (credit, creditDays, creditScore.Rank) : (advance, advanceDays, advanceScore.Rank);

        // Equation (17) gives the order quantity D·T = 2o/hT.
        double perSensitivity = 1 / scenario.PriceSensitivity, netPrice = best.Price * perSensitivity;
        double holding = 2 * best.Tau * best.Kept * perSensitivity, cycle = holding / scenario.HoldingCost, quantity = 2 * scenario.OrderCost / holding;
        double price = regime == Regime.Advance ? netPrice / (1 - (scenario.AdvanceDiscount * best.Years)) : netPrice;
        Plan plan = new(new(days, price, cycle * Year.Days), netPrice, quantity / cycle, quantity, profit);
        solution = new(regime, plan, advanceScore, cashScore, creditScore, touched);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Score ScoreOf(double profit) => profit > 0 ? new(Status.Optimal, profit) : Score.Unprofitable;
}
