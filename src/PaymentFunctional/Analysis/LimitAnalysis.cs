namespace PaymentFunctional;

/// <summary>What the business limits do to the answer.</summary>
public static class LimitAnalysis
{
    /// <summary>A smaller rise, relative to the margin before ordering costs, is rounding.</summary>
    private const double LeastRise = 1e-12;

    /// <summary>The limits whose removal, one at a time, would raise the profit, including any that only keeps another regime from winning.</summary>
    /// <param name="scenario">The product.</param>
    public static IReadOnlyList<BindingLimit> Binding(Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        return Binding(scenario, Solver.SolutionOf(scenario));
    }

    /// <summary>Limits that no policy meets together, none of which can be spared; empty when some policy meets them all.</summary>
    /// <param name="scenario">The product.</param>
    public static IReadOnlyList<Input> Conflict(Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        if (!IsInfeasible(scenario))
        {
            return [];
        }

        LimitSet spared = scenario
            .PresentLimits.Members()
            .Aggregate(LimitSet.None, (removed, member) =>
                removed | member.Limit.If(IsInfeasible(scenario.Without(removed | member.Limit)))
            );
        return (scenario.PresentLimits & ~spared).Inputs();
    }

    /// <summary>The binding limits of a product that is already solved.</summary>
    /// <param name="scenario">The product.</param>
    /// <param name="solution">Its solution.</param>
    public static IReadOnlyList<BindingLimit> Binding(Scenario scenario, in Solution solution)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        LimitSet candidates = solution.Touched & scenario.PresentLimits;
        if (candidates == LimitSet.None || solution.Status is not (Status.Optimal or Status.Unprofitable))
        {
            return [];
        }

        double noise = solution.Plan is { } plan
            ? LeastRise * (plan.Profit + (scenario.OrderCost / plan.Policy.CycleYears))
            : 0;
        List<BindingLimit> binding = [];
        foreach ((LimitSet limit, Input input) in candidates.Members())
        {
            Solution freed = Solver.SolutionOf(scenario.Without(limit));
            if (freed.Supremum > solution.Supremum + noise)
            {
                binding.Add(new(input, freed.Plan?.Profit - solution.Supremum));
            }
        }

        return binding;
    }

    private static bool IsInfeasible(Scenario scenario) => Solver.SolutionOf(scenario).Status == Status.Infeasible;
}
