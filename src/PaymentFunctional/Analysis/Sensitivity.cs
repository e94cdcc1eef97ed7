using MathNet.Numerics.LinearAlgebra;

namespace PaymentFunctional;

/// <summary>How much the best profit depends on one input.</summary>
public sealed record Sensitivity
{
    private Sensitivity(Input input, double elasticity)
    {
        Input = input;
        Elasticity = elasticity + 0.0;
    }

    /// <summary>The input: in the model's form for those of the source paper, and else as it was given.</summary>
    public Input Input { get; }

    /// <summary>
    /// The percent by which the best profit moves when the input rises by one percent and the others stay.
    /// </summary>
    public double Elasticity { get; }

    /// <summary>
    /// The elasticities by the envelope theorem, largest first; empty unless there is an optimum. Where regimes tie, or
    /// more limits meet than the policy has decisions, the best profit has a kink and the value belongs to neither side
    /// alone.
    /// </summary>
    /// <param name="scenario">The product.</param>
    public static IReadOnlyList<Sensitivity> Of(Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        if (Solver.SolutionOf(scenario).Plan is not { } plan)
        {
            return [];
        }

        Breakdown parts = ProfitModel.Break(scenario, plan.Policy);
        PaymentTerms terms = scenario.TermsOf(plan.Policy);
        PaymentTerms today = scenario.CurrentPaymentTerms.GetValueOrDefault();
        double x = scenario.PriceSensitivity * plan.NetPrice;
        double demandWorth = DemandWorth(scenario, plan, parts);
        double listed = plan.Demand * plan.Policy.Price;
        double discounted = Sum(terms, OfDiscount);
        double lost = Sum(terms, OfRisk);
        double taxed = -parts.Kept * scenario.IncludedTaxRate / (1 + scenario.IncludedTaxRate);
        double givenAway = -parts.Kept * scenario.AverageDiscount / (1 - scenario.AverageDiscount);
        double late = Sum(terms, (part, curve) => -curve.InterestShare * curve.LateYears * Untaxed(part, curve));

        (Input Input, bool IsGiven, double Effect)[] effects =
        [
            (
                Input.UnitCost,
                true,
                scenario.UnitCostAt(plan.OrderQuantity) == scenario.UnitCost ? parts.Purchasing + parts.Waste : 0
            ),
            (Input.OrderCost, true, parts.Ordering),
            (Input.HoldingCost, true, parts.Holding),
            (Input.MarketSize, true, demandWorth),
            (Input.PriceSensitivity, true, -x * demandWorth),
            (
                Input.InterestRate,
                scenario.InterestRate.HasValue,
                parts.Interest + (scenario.InterestShare * ProfitModel.Replenish(scenario, plan).Payables)
            ),
            (Input.AdvanceSensitivity, scenario.Offers(Regime.Advance), ShiftFromToday(Regime.Advance) * demandWorth),
            (Input.CreditSensitivity, scenario.Offers(Regime.Credit), ShiftFromToday(Regime.Credit) * demandWorth),
            (Input.AdvanceDiscount, scenario.Offers(Regime.Advance), discounted),
            (Input.DefaultRisk, scenario.DefaultRisk.HasValue, lost),
            (Input.DaysLate, scenario.DaysLate > 0, late),
            (Input.IncludedTaxRate, scenario.IncludedTaxRate > 0, taxed),
            (Input.AverageDiscount, scenario.AverageDiscount != 0, givenAway),
        ];

        // Any other fact may move the order too, so it is tried rather than derived.
        Input[] derived = [.. effects.Select(effect => effect.Input), Input.DiscountUptake];
        IEnumerable<Input> others = Uncertainty.Inputs.Where(input =>
            scenario.Given[input] > 0 && !derived.Contains(input) && !derived.Contains(input.OtherForm)
        );
        effects = [.. effects, .. others.Select(input => (input, true, Tried(scenario, input)))];
        return
        [
            .. effects
                .Where(effect => effect.IsGiven)
                .Select(effect => new Sensitivity(effect.Input, effect.Effect / plan.Profit))
                .OrderByDescending(sensitivity => Math.Abs(sensitivity.Elasticity)),
        ];

        double OfDiscount(TermPart part, TermCurve curve)
        {
            double revenue = listed * curve.Kept(part.Years).Share;
            double sales = scenario.PriceSensitivity * plan.Policy.Price * demandWorth;
            return part.Share * curve.Discount * part.Years * (revenue - sales);
        }

        double OfRisk(TermPart part, TermCurve curve) =>
            -curve.DefaultRisk * part.Years * curve.Collected(part.Years) * Untaxed(part, curve);

        double Untaxed(TermPart part, TermCurve curve) => listed * part.Paid(scenario.AdvanceDiscount) * curve.Scale;

        // Today's demand is given, so a sensitivity acts only on the move from today's terms.
        double ShiftFromToday(Regime regime) => Shift(terms, regime) - Shift(today, regime);

        double Shift(PaymentTerms at, Regime regime) =>
            Sum(at, (part, curve) => part.Regime == regime ? part.Share * curve.Sensitivity * part.Years : 0);

        double Sum(PaymentTerms at, Func<TermPart, TermCurve, double> effect)
        {
            (TermPart first, TermPart balance) = at.Parts(scenario.Rates.Uptake);
            return effect(first, TermCurve.Of(scenario, first)) + effect(balance, TermCurve.Of(scenario, balance));
        }
    }

    /// <summary>The slope of the best profit in the logarithm of an input, by a central difference.</summary>
    private static double Tried(Scenario scenario, Input input)
    {
        const double step = 1e-6;
        double value = scenario.Given[input].GetValueOrDefault();
        return (At(1 + step) - At(1 - step)) / (2 * step);

        double At(double factor) =>
            Solver.SolutionOf(scenario.Redrawn(scenario.Given.Replacing(input, value * factor))).Supremum;
    }

    /// <summary>
    /// What a rise of 1 in ln D is worth: the margin, less the multipliers of the limits on demand and on the order.
    /// </summary>
    private static double DemandWorth(Scenario scenario, in Plan plan, Breakdown parts)
    {
        double margin = parts.Profit - parts.Ordering;
        // A step holds its decision as a limit does, and so does the edge of a quantity break.
        bool isAtABreak = Allowance.Matches(plan.OrderQuantity, scenario.TierAt(plan.OrderQuantity).From);
        LimitSet reached =
            scenario.Limits.ReachedBy(plan)
            | (scenario.PresentLimits & LimitSet.Steps)
            | LimitSet.MinOrderQuantity.If(isAtABreak);
        if (!reached.Has(LimitSet.Orders | LimitSet.MaxDemand))
        {
            return margin;
        }

        // The gradient and the limits' normals, in (L, ln P, ln T).
        TermCurve curve = TermCurve.Of(scenario, plan.Policy.Regime);
        double years = plan.Policy.PaymentYears;
        double x = scenario.PriceSensitivity * plan.NetPrice;
        double kept = parts.Kept;
        CostCurve costs = scenario.CostAt(scenario.TierOf(plan.OrderQuantity)).Curve;
        double orderSlope = 1 / Decay.Order(-costs.Spoilage * plan.Policy.CycleYears);
        double priceSlope = curve.Discount / curve.PaidShare(years);
        double demandSlope = curve.Sensitivity - (x * priceSlope);
        double[] gradient =
        [
            (margin * demandSlope) + (kept * (priceSlope - curve.Kept(years).Shrinkage)),
            kept - (x * margin),
            -parts.Ordering - (plan.Demand * costs.SlopeOfAUnit(plan.Policy.CycleYears)),
        ];
        double[][] normals =
        [
            Normal(reached.Has(LimitSet.MaxDemand), [demandSlope, -x, 0]),
            Normal(reached.Has(LimitSet.Orders), [demandSlope, -x, orderSlope]),
            Normal(years == 0 || scenario.Menu is not null || reached.Has(LimitSet.TermLengths), [1, 0, 0]),
            Normal(reached.Has(LimitSet.Prices), [0, 1, 0]),
            Normal(reached.Has(LimitSet.Cycles), [0, 0, 1]),
        ];
        Vector<double> multipliers =
            Matrix<double>.Build.DenseOfColumnArrays(normals).PseudoInverse() * Vector<double>.Build.Dense(gradient);
        return margin - multipliers[0] - multipliers[1];

        static double[] Normal(bool active, double[] normal) => active ? normal : new double[3];
    }
}
