using LanguageExt;
using static System.FormattableString;

namespace PaymentFunctional;

/// <summary>What a given policy earns: equations (3) to (13).</summary>
public static class ProfitModel
{
    /// <summary>
    /// The demand, profit and breakdown of a policy, and the limits that it breaks. In the source paper's example,
    /// 211 days' credit at 31.52 with a cycle of 239 days earns 1253.04.
    /// </summary>
    /// <param name="scenario">The product.</param>
    /// <param name="policy">Its term must lie in an offered regime, short of a 100% discount.</param>
    public static Validation<InputError, Breakdown> Evaluate(Scenario scenario, Policy policy)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        return Validated
            .Unless(
                [
                    CheckTerm(scenario, policy.PaymentDays),
                    Input.Price.Check(policy.Price),
                    Input.CycleDays.Check(policy.CycleDays),
                ],
                () => Break(scenario, policy)
            )
            .Bind(parts => Validated.Unless([CheckRange(parts)], () => parts));
    }

    /// <summary>
    /// The profit or loss at today's price, on cash terms and with their best cycle; null without a current price.
    /// The cycle keeps the limits on orders and cycles if any cycle can.
    /// </summary>
    /// <param name="scenario">The product.</param>
    public static double? CurrentProfit(Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        if (scenario.CurrentPrice is not { } price)
        {
            return null;
        }

        Limits limits = scenario.Limits;
        double demand = Demand(scenario, 0, price),
            economic = EconomicCycle(scenario, demand);
        double shortest = double.MaxNumber(limits.CycleDays.Min, Year.Days * limits.Order.Min / demand);
        double longest = Math.Min(limits.CycleDays.Max, Year.Days * limits.Order.Max / demand);
        double years = (shortest <= longest ? Math.Clamp(economic, shortest, longest) : economic) / Year.Days;
        double margin = demand == 0 ? 0 : demand * (price - scenario.UnitCost - (scenario.HoldingCost * years / 2));
        return margin - (scenario.OrderCost / years) is var profit && double.IsFinite(profit) ? profit : null;
    }

    /// <summary>How much more a solution earns than <see cref="CurrentProfit"/>; null without an optimum or a current price.</summary>
    /// <param name="scenario">The product.</param>
    /// <param name="solution">Its solution.</param>
    public static double? Gain(Scenario scenario, in Solution solution) =>
        solution.Plan is { } plan && plan.Profit - CurrentProfit(scenario) is { } gain && double.IsFinite(gain)
            ? gain
            : null;

    /// <summary>How much more the best policy earns; not stocking at all counts as a policy. Null where there is no best.</summary>
    /// <param name="best">The product's solution.</param>
    /// <param name="given">What another policy earns.</param>
    public static double? Shortfall(in Solution best, Breakdown given)
    {
        ArgumentNullException.ThrowIfNull(given);
        // The best policy's own shortfall would be rounding, of either sign.
        double shortfall = best.Supremum - given.Profit;
        return best.Status is not (Status.Optimal or Status.Unprofitable) ? null
            : Math.Abs(shortfall) < 1e-13 * given.Revenue ? 0
            : shortfall;
    }

    internal static InputError? CheckTerm(Scenario scenario, double days)
    {
        Regime regime = Policy.RegimeOf(days);
        Input sensitivity = regime == Regime.Advance ? Input.AdvanceSensitivity : Input.CreditSensitivity;
        return Input.PaymentDays.Check(days)
            ?? (
                !scenario.Offers(regime)
                    ? new(
                        Input.PaymentDays,
                        $"needs the effect of that term on sales; give {sensitivity} or {sensitivity.OtherForm}"
                    )
                : TermCurve.Of(scenario, regime).DiscountsEverything(days)
                    ? new(
                        Input.PaymentDays,
                        Invariant(
                            $"makes the discount 100% or more; ask for less than {Year.Days / scenario.AdvanceDiscount:G6} days ahead, or lower advance_discount"
                        )
                    )
                : null
            );
    }

    internal static Breakdown Break(Scenario scenario, Policy policy)
    {
        TermCurve curve = TermCurve.Of(scenario, policy.Regime);
        double years = policy.PaymentYears,
            netPrice = curve.PaidShare(years) * policy.Price;
        double demand = Demand(scenario, policy.PaymentDays, policy.Price),
            revenue = demand * netPrice;
        return new Breakdown
        {
            NetPrice = netPrice,
            Demand = demand,
            OrderQuantity = demand * policy.CycleYears,
            Revenue = revenue,
            Interest = 0 - (curve.InterestShare * years * revenue),
            BadDebt = 0 + (NearOne.ExpMinusOne(-curve.DefaultRisk * years) * revenue),
            Purchasing = 0 - (scenario.UnitCost * demand),
            Holding = 0 - (scenario.HoldingCost * demand * policy.CycleYears / 2),
            Ordering = -scenario.OrderCost / policy.CycleYears,
            Broken = scenario.Limits.BrokenBy(policy, demand),
        };
    }

    private static double Demand(Scenario scenario, double paymentDays, double price) =>
        PaymentRegime.Of(scenario, Policy.RegimeOf(paymentDays)).Demand(paymentDays / Year.Days, price);

    private static double EconomicCycle(Scenario scenario, double demand) =>
        Year.Days * Math.Sqrt(2 * scenario.OrderCost / (scenario.HoldingCost * demand));

    private static InputError? CheckRange(Breakdown parts) =>
        double.IsFinite(parts.Profit) && double.IsFinite(parts.OrderQuantity)
            ? null
            : new(
                Input.Price,
                "gives, with this term and cycle, amounts beyond the range of a double; check the policy, or use larger units"
            );
}
