using LanguageExt;

namespace PaymentFunctional;

/// <summary>A proof, in outward-rounded interval arithmetic, of how much any allowed policy can earn.</summary>
public sealed record Certificate
{
    /// <summary>
    /// The gap allowed between the bound and the profit, relative to the margin before ordering costs.
    /// </summary>
    private const double Tolerance = 1e-9;

    /// <summary>A bound this far above the best profit, relatively, comes from a proof that failed.</summary>
    private const double Loose = 1e-3;

    /// <summary>The rounding allowed in an evaluated profit, relative to its revenue.</summary>
    private const double Agreement = 1e-13;

    internal const string HeldTooLong =
        "an order would be held so long that its holding cost is well over its price, and the proof for spoilage does not reach that far; set max_cycle_days";

    private Certificate(bool isCertified, double? bound)
    {
        IsCertified = isCertified;
        ProfitBound = bound is { } proved && double.IsFinite(proved) ? proved : null;
    }

    /// <summary>
    /// Whether the policy keeps the limits and comes within 1e-9 of the bound, relative to its margin before ordering
    /// costs.
    /// </summary>
    public bool IsCertified { get; }

    /// <summary>
    /// No allowed policy in any regime earns more a year. Null if no policy is allowed, or no useful bound was proved.
    /// </summary>
    public double? ProfitBound { get; }

    /// <summary>
    /// How far under the bound the policy's profit may be; null without a bound or an allowed policy.
    /// </summary>
    public double? Gap { get; private init; }

    /// <summary>Why no bound could be proved, where the checker knows; else null.</summary>
    public string? Reason { get; private init; }

    /// <summary>
    /// Certifies the solver's own answer: an optimum, or that nothing pays, or that nothing meets the limits.
    /// </summary>
    /// <param name="scenario">The product.</param>
    public static Certificate ForOptimum(Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        Solution best = Solver.SolutionOf(scenario);
        if (best.Plan is { } plan)
        {
            return Of(scenario, best, plan.Policy);
        }

        Hints hints = new(scenario);
        BoundChecker checker = new(scenario);
        return WithoutPolicy(best, checker.Bound(hints), hints.BreakEvenRevenue).ExplainedBy(checker);
    }

    /// <summary>Certifies a policy from any source, or refuses it.</summary>
    /// <param name="scenario">The product.</param>
    /// <param name="policy">The policy that is claimed to be best.</param>
    public static Validation<InputError, Certificate> ForPolicy(Scenario scenario, Policy policy) =>
        ProfitModel.Evaluate(scenario, policy).Map(_ => Of(scenario, Solver.SolutionOf(scenario), policy));

    /// <summary>
    /// A product that exactly breaks even cannot be bounded by 0 itself, so it has the tolerance of its revenue.
    /// </summary>
    internal static Certificate WithoutPolicy(in Solution best, double bound, double breakEvenRevenue) =>
        best.Status switch
        {
            Status.Infeasible => new(double.IsNegativeInfinity(bound), null),
            Status.Unprofitable when bound >= 0 && bound <= Tolerance * breakEvenRevenue => new(true, bound),
            _ => new(false, IfUseful(bound, best)),
        };

    /// <summary>Compares a policy with the checker's bound, which is never altered.</summary>
    internal static Certificate WithPolicy(Scenario scenario, in Solution best, Policy policy, double bound)
    {
        Breakdown parts = ProfitModel.Break(scenario, policy);
        if (parts.Broken != LimitSet.None)
        {
            return new(false, IfUseful(bound, best));
        }

        (Interval profit, Interval margin, Interval revenue) = new BoundChecker(scenario).Earnings(
            policy,
            scenario.TierOf(parts.OrderQuantity)
        );

        // A profit that the checker does not arrive at shows that it knows another model, and so does one above its bound.
        double rounding = Agreement * Math.Max(revenue.Hi, Math.Abs(parts.Profit));
        if (parts.Profit < profit.Lo - rounding || parts.Profit > profit.Hi + rounding || bound < profit.Lo)
        {
            return new(false, null);
        }

        // The bound covers prices that pass their limit by the allowance, which shows beside a very thin margin.
        Interval allowed = (Tolerance * margin) + (2 * Allowance.Tolerance * revenue);
        double gap = (bound - profit).Hi;
        bool isCertified = gap <= allowed.Lo;
        double? shown = isCertified ? bound : IfUseful(bound, best);
        return new(isCertified, shown) { Gap = shown is { } proved && double.IsFinite(proved) ? gap : null };
    }

    private static Certificate Of(Scenario scenario, in Solution best, Policy policy)
    {
        BoundChecker checker = new(scenario);
        return WithPolicy(scenario, best, policy, checker.Bound(new Hints(scenario))).ExplainedBy(checker);
    }

    private static double? IfUseful(double bound, in Solution best) =>
        bound <= best.Supremum * (1 + Loose) ? bound : null;

    private Certificate ExplainedBy(BoundChecker checker) =>
        this is { IsCertified: false, ProfitBound: null } && checker.LacksConvexity
            ? this with
            {
                Reason = HeldTooLong,
            }
            : this;
}
