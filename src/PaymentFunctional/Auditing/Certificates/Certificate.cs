using LanguageExt;

namespace PaymentFunctional;

/// <summary>A proof, in outward-rounded interval arithmetic, of how much any allowed policy can earn.</summary>
public sealed record Certificate
{
    /// <summary>The gap allowed between the bound and the profit, relative to the margin before ordering costs.</summary>
    private const double Tolerance = 1e-9;

    private Certificate(bool isCertified, double bound) =>
        (IsCertified, ProfitBound) = (isCertified, double.IsFinite(bound) ? bound : null);

    /// <summary>Whether the policy keeps the limits and comes within 1e-9 of the bound, relative to its margin before ordering costs.</summary>
    public bool IsCertified { get; }

    /// <summary>No allowed policy in any regime earns more a year. Null if no policy is allowed, or no finite bound was proved.</summary>
    public double? ProfitBound { get; }

    /// <summary>How far under the bound an allowed policy's profit may be.</summary>
    internal double? Gap { get; private init; }

    /// <summary>Certifies the solver's own answer: an optimum, or that nothing pays, or that nothing meets the limits.</summary>
    /// <param name="scenario">The product.</param>
    public static Certificate ForOptimum(Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        Solution solution = Solver.SolutionOf(scenario);
        if (solution.Plan is { } plan)
        {
            return Of(scenario, plan.Policy);
        }

        double bound = new BoundChecker(scenario).Bound(range => Hints.For(scenario, range));
        return new(
            solution.Status == Status.Infeasible
                ? double.IsNegativeInfinity(bound)
                : solution.Status == Status.Unprofitable && bound == 0,
            bound
        );
    }

    /// <summary>Certifies a policy from any source, or refuses it.</summary>
    /// <param name="scenario">The product.</param>
    /// <param name="policy">The policy that is claimed to be best.</param>
    public static Validation<InputError, Certificate> ForPolicy(Scenario scenario, Policy policy) =>
        ProfitModel.Evaluate(scenario, policy).Map(_ => Of(scenario, policy));

    private static Certificate Of(Scenario scenario, Policy policy)
    {
        BoundChecker checker = new(scenario);
        double bound = checker.Bound(range => Hints.For(scenario, range));
        if (
            scenario.Limits.BrokenBy(policy, ProfitModel.Demand(scenario, policy.PaymentDays, policy.Price))
            != LimitSet.None
        )
        {
            return new(false, bound);
        }

        // A policy may pass a limit by a rounding error, and the bound must cover it too.
        (Interval profit, Interval margin) = checker.Earnings(policy);
        bound = Math.Max(bound, profit.Hi);
        double gap = (bound - profit).Hi;
        return new(gap <= (Tolerance * margin).Lo, bound) { Gap = gap };
    }
}
