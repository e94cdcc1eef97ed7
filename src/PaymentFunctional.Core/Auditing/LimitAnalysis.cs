using System.ComponentModel;

namespace PaymentFunctional;

/// <summary>What the business limits do to the answer.</summary>
public static class LimitAnalysis
{
    /// <summary>A smaller rise, relative to the margin before ordering costs, is rounding.</summary>
    private const double LeastRise = 1e-12;

    /// <summary>
    /// The limits whose removal, one at a time, would raise the profit, including any that only keeps another regime
    /// from winning.
    /// </summary>
    /// <param name="scenario">The product.</param>
    public static IReadOnlyList<BindingLimit> Binding(Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        return Binding(scenario, Solver.SolutionOf(scenario));
    }

    /// <summary>
    /// Limits that no policy meets together, none of which can be spared; empty when some policy meets them all.
    /// </summary>
    /// <param name="scenario">The product.</param>
    public static IReadOnlyList<Input> Conflict(Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        if (!IsInfeasible(scenario))
        {
            return [];
        }

        LimitSet spared = LimitSet.None;
        foreach ((LimitSet limit, _) in scenario.PresentLimits.Members())
        {
            spared |= limit.If(IsInfeasible(scenario.Without(spared | limit)));
        }
        return (scenario.PresentLimits & ~spared).Inputs();
    }

    /// <summary>The binding limits of a product that is already solved.</summary>
    /// <param name="scenario">The product.</param>
    /// <param name="solution">Its solution.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static IReadOnlyList<BindingLimit> Binding(Scenario scenario, in Solution solution)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        List<BindingLimit> binding = [];
        foreach ((LimitSet limit, Input input) in Candidates(scenario, solution).Members())
        {
            Solution freed = Solver.SolutionOf(scenario.Without(limit));
            if (freed.Supremum > ToBeat(scenario, solution))
            {
                binding.Add(new(input, freed.Plan?.Profit - solution.Supremum));
            }
        }

        return binding;
    }

    /// <summary>The same limits without their costs, which with steps is much less work.</summary>
    /// <param name="scenario">The product.</param>
    /// <param name="solution">Its solution.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static IReadOnlyList<Input> BindingInputs(Scenario scenario, in Solution solution)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        LimitSet binding = LimitSet.None;
        for (LimitSet rest = Candidates(scenario, solution); rest != LimitSet.None; rest &= rest - 1)
        {
            LimitSet limit = rest & ~(rest - 1);
            double toBeat = ToBeat(scenario, solution);
            bool binds =
                LongerTermEarnsMore(scenario, limit, toBeat, solution.Plan)
                || CanBeat(scenario.Without(limit), limit, toBeat, solution.Plan);
            binding |= limit.If(binds);
        }

        return binding == LimitSet.None ? [] : binding.Inputs();
    }

    private static LimitSet Candidates(Scenario scenario, in Solution solution) =>
        (solution.Touched & scenario.PresentLimits).If(solution.Status is Status.Optimal or Status.Unprofitable);

    private static double ToBeat(Scenario scenario, in Solution solution) =>
        solution.Plan is { } plan
            ? plan.Profit + (LeastRise * (plan.Profit + (scenario.Costs.OrderCost / plan.Policy.CycleYears)))
            : 0;

    /// <summary>Where only the terms are limited, a slightly longer one at the same price and cycle often spares a search.</summary>
    private static bool LongerTermEarnsMore(Scenario scenario, LimitSet limit, double profit, Plan? near)
    {
        if (!scenario.IsFreeButForTermLengths || near is not { Policy: var policy })
        {
            return false;
        }

        LimitSet longest = policy.Regime == Regime.Advance ? LimitSet.MaxAdvanceDays : LimitSet.MaxCreditDays;
        if (limit != longest || policy.Regime == Regime.Cash)
        {
            return false;
        }

        Blend longer = Blend.Of(scenario, PaymentTerms.Net(policy.PaymentDays * 1.001));
        double margin = (longer.Kept * longer.Paid * policy.Price) - scenario.Costs.OfAUnit(policy.CycleYears);
        double ordering = scenario.Costs.OrderCost / policy.CycleYears;
        return (longer.Demand(scenario, policy.Price) * margin) - ordering > profit;
    }

    /// <summary>
    /// The steps of the plan at hand usually show a rise at once. Failing that, only pieces that promise one are
    /// searched.
    /// </summary>
    private static bool CanBeat(Scenario freed, LimitSet limit, double profit, Plan? near)
    {
        if (!freed.HasSteps)
        {
            return Solver.SolutionOf(freed).Supremum > profit;
        }

        // A longest term frees only its own regime.
        Regime? only = limit switch
        {
            LimitSet.MaxAdvanceDays => Regime.Advance,
            LimitSet.MaxCreditDays => Regime.Credit,
            _ => null,
        };
        if (near is { Policy: var policy } plan && freed.Menu is null && (only ?? policy.Regime) == policy.Regime)
        {
            LogModel model = new(freed, Region.Of(freed, Piece.Around(freed, plan)));
            double further = policy.PaymentDays * (only is null ? 1 : 1.001);
            TermRange there = TermRange.Only(TermRange.Whole(freed, policy.Regime).Days.Clamp(further));
            if (Peak.Smooth(freed, model, there).Score.Rank > profit)
            {
                return true;
            }
        }

        IEnumerable<TermRange> ranges = TermRange
            .All(freed)
            .Where(range => freed.Menu is not null || range.Regime == (only ?? range.Regime));
        return ranges.Any(range =>
            StepSearch.Best(freed, Math.Log(freed.MarketSize), range, profit).Score.Rank > profit
        );
    }

    private static bool IsInfeasible(Scenario scenario) => Solver.SolutionOf(scenario).Status == Status.Infeasible;
}
