using LanguageExt;
using MathNet.Numerics.RootFinding;

namespace PaymentFunctional;

/// <summary>
/// One of the source paper's assumptions, at one policy. A broken one is a warning: the solver relies on none of them.
/// </summary>
public sealed record Assumption
{
    private Assumption(
        string name,
        string inequality,
        double left,
        double right,
        bool holds,
        string ifHeld,
        string ifBroken
    )
    {
        Name = name;
        Inequality = inequality;
        Left = left;
        Right = right;
        Holds = holds;
        Meaning = holds ? ifHeld : ifBroken;
    }

    /// <summary>A short name, such as <c>theorem_4</c>.</summary>
    public string Name { get; }

    /// <summary>
    /// The inequality in the paper's symbols, with the tax rate t and the lateness where the product has them. Its c
    /// and h are those of the order's quantity break and, in the theorems, include supplier terms, safety stock,
    /// backorders and spoilage.
    /// </summary>
    public string Inequality { get; }

    /// <summary>The value of its left side.</summary>
    public double Left { get; }

    /// <summary>The value of its right side.</summary>
    public double Right { get; }

    /// <summary>Whether it holds.</summary>
    public bool Holds { get; }

    /// <summary>What that means, in a sentence.</summary>
    public string Meaning { get; }

    /// <summary>The name of every assumption that may be tested.</summary>
    public static IReadOnlyList<string> Names { get; } =
    [
        "holding_covers_interest",
        "advance_lowers_demand",
        "credit_outweighs_default",
        "discount_below_100",
        "theorem_1",
        "theorem_2",
        "theorem_3",
        "theorem_4",
    ];

    /// <summary>The assumptions that bear on a policy and on the regimes that are offered.</summary>
    /// <param name="scenario">The product.</param>
    /// <param name="policy">The policy at which to test them.</param>
    public static Validation<InputError, IReadOnlyList<Assumption>> At(Scenario scenario, Policy policy) =>
        ProfitModel.Evaluate(scenario, policy).Map<IReadOnlyList<Assumption>>(_ => [.. Of(scenario, policy)]);

    private static IEnumerable<Assumption> Of(Scenario scenario, Policy policy)
    {
        Breakdown parts = ProfitModel.Break(scenario, policy);
        SupplyCost supply = scenario.CostAt(scenario.TierOf(parts.OrderQuantity));
        CostCurve costs = supply.Curve;
        Inequalities printed = new(scenario, policy);
        double h = costs.HoldingCost;
        double lambda = scenario.PriceSensitivity;
        double d1 = scenario.AdvanceDiscount;
        double r = 2 * scenario.InterestShare;
        double p = policy.Price;
        double t = policy.CycleYears;
        double received = p * scenario.Rates.NetShare;
        double early = Math.Min(0, policy.PaymentYears);
        double kept = Blend.Of(scenario, scenario.TermsOf(policy)).Kept;
        double d2 = scenario.DefaultRisk.GetValueOrDefault();
        const string peak = "At this term, the paper's price and cycle are a peak of the profit.";
        const string noPeak = "The cycle is so long that the paper's formulas do not give a peak of the profit here.";

        if (scenario.InterestRate is { } rate)
        {
            yield return AtLeast(
                Names[0],
                printed.Holding,
                supply.Holding,
                rate * received,
                "The holding cost covers the interest on a unit's price.",
                "The holding cost is less than the interest on a unit's price, so it may leave out the cost of capital."
            );
        }

        if (scenario.AdvanceSensitivity is { } loss)
        {
            yield return AtLeast(
                Names[1],
                "α1 ≥ λ·d1·P",
                loss,
                lambda * d1 * p,
                "Asking for prepayment loses more sales than its discount wins.",
                "At a fixed list price, the discount wins more sales than prepayment loses, which the paper rules out."
            );
        }

        if (scenario.CreditSensitivity is { } lift)
        {
            yield return new(
                Names[2],
                "α2 > d2",
                lift,
                d2,
                lift > d2,
                "Credit adds sales faster than it adds bad debt.",
                "Bad debt grows at least as fast as credit adds sales, so credit cannot pay by itself."
            );
        }

        if (scenario.Offers(Regime.Advance))
        {
            yield return new(
                Names[3],
                "−d1·L < 1",
                0 - (d1 * early),
                1,
                -d1 * early < 1,
                "The prepayment discount stays under 100%.",
                "The discount gives the product away."
            );
        }

        if (policy.Regime != Regime.Credit)
        {
            yield return AtLeast(Names[4], printed.Theorem1, kept, lambda * h * t / 4, peak, noPeak);
        }

        if (scenario.AdvanceSensitivity is { } alpha1)
        {
            yield return AtLeast(
                Names[5],
                printed.Theorem2,
                d1 * r,
                (alpha1 - (lambda * d1 * p)) * (((1 - (r * early)) * d1) - (r / 2)),
                "The paper's condition for one best advance period at this price and cycle is met.",
                "The paper's argument for one best advance period does not apply here."
            );
        }

        if (policy.Regime != Regime.Advance)
        {
            yield return AtLeast(Names[6], printed.Theorem3, kept / t, lambda * h / 4, peak, noPeak);
        }

        if (scenario.CreditSensitivity is { } alpha2)
        {
            double cost = costs.OfAUnit(t);

            // Lateness makes profit drop just past cash, so the slope there does not settle it.
            (double left, double right) = printed.LatenessCosts
                ? (BestCreditMargin(scenario, p, cost), received - cost)
                : (received * (alpha2 - d2), (r * received / 2) + (alpha2 * cost));
            yield return AtLeast(
                Names[7],
                printed.Theorem4,
                left,
                right,
                "At this price and cycle, some credit earns at least as much as cash.",
                "At this price and cycle, no credit earns as much as cash."
            );
        }
    }

    /// <summary>The most that exp(α2·L)·(m·P − cost) can be on credit. Its slope changes sign at most once.</summary>
    private static double BestCreditMargin(Scenario scenario, double price, double cost)
    {
        TermCurve curve = TermCurve.Of(scenario, Regime.Credit);
        double years =
            Slope(0) > 0 && Brent.TryFindRoot(Slope, 0, 1 / curve.InterestShare, 1e-12, 500, out double root)
                ? root
                : 0;
        return Math.Exp(curve.Sensitivity * years) * Margin(years);

        double Margin(double term) => (curve.Kept(term).Share * price) - cost;

        double Slope(double term)
        {
            double lost = (curve.DefaultRisk * curve.Collected(term)) + curve.InterestShare;
            return (curve.Sensitivity * Margin(term) / price) - (curve.Scale * lost);
        }
    }

    private static Assumption AtLeast(
        string name,
        string inequality,
        double left,
        double right,
        string ifHeld,
        string ifBroken
    ) => new(name, inequality, left, right, left >= right, ifHeld, ifBroken);
}
