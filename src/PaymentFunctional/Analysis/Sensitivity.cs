using MathNet.Numerics.LinearAlgebra;

namespace PaymentFunctional;

/// <summary>How much the best profit depends on one input.</summary>
public sealed record Sensitivity
{
    private Sensitivity(Input input, double elasticity) => (Input, Elasticity) = (input, elasticity + 0.0);

    /// <summary>The input, in the model's form.</summary>
    public Input Input { get; }

    /// <summary>The percent by which the best profit moves when the input rises by one percent and the others stay.</summary>
    public double Elasticity { get; }

    /// <summary>
    /// The elasticities by the envelope theorem, largest first; empty unless there is an optimum. Where regimes tie, or more
    /// limits meet than the policy has decisions, the best profit has a kink and the value belongs to neither side alone.
    /// </summary>
    /// <param name="scenario">The product.</param>
    public static IReadOnlyList<Sensitivity> Of(Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        if (Solver.SolutionOf(scenario).Plan is not { } plan)
        {
            return [];
        }

        Policy policy = plan.Policy;
        TermCurve curve = TermCurve.Of(scenario, policy.Regime);
        Breakdown parts = ProfitModel.Break(scenario, policy);
        double years = policy.PaymentYears,
            x = scenario.PriceSensitivity * plan.NetPrice,
            kept = parts.Revenue + parts.Interest + parts.BadDebt;
        double demandWorth = DemandWorth(scenario, plan, parts),
            discount = curve.Discount * years / curve.PaidShare(years);
        (Input Input, double? Given, double Effect)[] effects =
        [
            (Input.UnitCost, scenario.UnitCost, parts.Purchasing),
            (Input.OrderCost, scenario.OrderCost, parts.Ordering),
            (Input.HoldingCost, scenario.HoldingCost, parts.Holding),
            (Input.MarketSize, scenario.MarketSize, demandWorth),
            (Input.PriceSensitivity, scenario.PriceSensitivity, -x * demandWorth),
            (Input.InterestRate, scenario.InterestRate, parts.Interest),
            (
                Input.AdvanceSensitivity,
                scenario.AdvanceSensitivity,
                curve.Sensitivity * Math.Min(years, 0) * demandWorth
            ),
            (Input.CreditSensitivity, scenario.CreditSensitivity, curve.Sensitivity * Math.Max(years, 0) * demandWorth),
            (Input.AdvanceDiscount, scenario.AdvanceSensitivity, discount * (kept - (x * demandWorth))),
            (
                Input.DefaultRisk,
                scenario.DefaultRisk,
                -curve.DefaultRisk * years * curve.Collected(years) * parts.Revenue
            ),
        ];
        return
        [
            .. effects
                .Where(effect => effect.Given.HasValue)
                .Select(effect => new Sensitivity(effect.Input, effect.Effect / plan.Profit))
                .OrderByDescending(sensitivity => Math.Abs(sensitivity.Elasticity)),
        ];
    }

    /// <summary>What a rise of 1 in ln D is worth: the margin, less the multipliers of the limits on demand and on the order.</summary>
    private static double DemandWorth(Scenario scenario, in Plan plan, Breakdown parts)
    {
        double margin = parts.Profit - parts.Ordering;
        LimitSet reached = scenario.Limits.ReachedBy(plan);
        const LimitSet order = LimitSet.MinOrderQuantity | LimitSet.MaxOrderQuantity;
        if ((reached & (order | LimitSet.MaxDemand)) == 0)
        {
            return margin;
        }

        // The gradient and the limits' normals, in (L, ln P, ln T).
        TermCurve curve = TermCurve.Of(scenario, plan.Policy.Regime);
        double years = plan.Policy.PaymentYears,
            x = scenario.PriceSensitivity * plan.NetPrice,
            kept = parts.Revenue + parts.Interest + parts.BadDebt;
        double priceSlope = curve.Discount / curve.PaidShare(years),
            demandSlope = curve.Sensitivity - (x * priceSlope);
        double[] gradient =
        [
            (margin * demandSlope) + (kept * (priceSlope - curve.Kept(years).Shrinkage)),
            kept - (x * margin),
            parts.Holding - parts.Ordering,
        ];
        double[][] normals =
        [
            Normal((reached & LimitSet.MaxDemand) != 0, [demandSlope, -x, 0]),
            Normal((reached & order) != 0, [demandSlope, -x, 1]),
            Normal(years == 0 || scenario.Limits.Menu is not null || (reached & LimitSet.TermLengths) != 0, [1, 0, 0]),
            Normal((reached & (LimitSet.MinPrice | LimitSet.MaxPrice)) != 0, [0, 1, 0]),
            Normal((reached & (LimitSet.MinCycleDays | LimitSet.MaxCycleDays)) != 0, [0, 0, 1]),
        ];
        Vector<double> multipliers =
            Matrix<double>.Build.DenseOfColumnArrays(normals).PseudoInverse() * Vector<double>.Build.Dense(gradient);
        return margin - multipliers[0] - multipliers[1];

        static double[] Normal(bool active, double[] normal) => active ? normal : new double[3];
    }
}
