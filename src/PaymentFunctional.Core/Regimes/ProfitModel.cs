using System.ComponentModel;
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
        InputError?[] checks =
        [
            CheckUptake(scenario, policy.Terms.GetValueOrDefault()) ?? CheckTerm(scenario, scenario.TermsOf(policy)),
            Input.Price.Check(policy.Price),
            Input.CycleDays.Check(policy.CycleDays),
        ];
        return Validated
            .Unless(checks, () => Break(scenario, policy))
            .Bind(parts => Validated.Unless([CheckRange(parts)], () => parts));
    }

    /// <summary>
    /// The profit or loss at today's price and terms, with their best cycle; null without a current price. The order
    /// comes in packs and earns its breaks, and keeps the limits on orders and cycles if any order can.
    /// </summary>
    /// <param name="scenario">The product.</param>
    public static double? CurrentProfit(Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        if (scenario.CurrentPrice is not { } price)
        {
            return null;
        }

        Blend today = Blend.Of(scenario, scenario.CurrentPaymentTerms.GetValueOrDefault());
        double demand = today.Demand(scenario, price);
        double profit =
            demand == 0 ? 0 : (demand * today.Kept * today.Paid * price) - CheapestSupply.Of(scenario, demand).Cost;
        return double.IsFinite(profit) ? profit : null;
    }

    /// <summary>
    /// How much more a solution earns than <see cref="CurrentProfit"/>; null without an optimum or a current price.
    /// </summary>
    /// <param name="scenario">The product.</param>
    /// <param name="solution">Its solution.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static double? Gain(Scenario scenario, in Solution solution) =>
        CurrentProfit(scenario) is { } today && solution.Plan is { } plan && double.IsFinite(plan.Profit - today)
            ? Allowance.Lead(plan.Profit, today, plan.Revenue)
            : null;

    /// <summary>
    /// How much more a solution earns than the best that today's terms can within the other limits; null if either has
    /// no best.
    /// </summary>
    /// <param name="scenario">The product.</param>
    /// <param name="solution">Its solution.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static double? GainFromTerms(Scenario scenario, in Solution solution)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        if (solution.Plan is not { } plan)
        {
            return null;
        }

        PaymentTerms today = scenario.CurrentPaymentTerms.GetValueOrDefault();
        if (scenario.TermsOf(plan.Policy).Match(today))
        {
            return 0;
        }

        Score kept = Peak.Of(scenario, new(scenario), TermRange.Only(scenario, today, isWritten: true)).Score;
        return kept.Status is Status.Optimal or Status.Unprofitable
            ? Allowance.Lead(plan.Profit, kept.Rank, plan.Revenue)
            : null;
    }

    /// <summary>
    /// How much more the best policy earns; not stocking at all counts as a policy. Null where there is no best.
    /// </summary>
    /// <param name="best">The product's solution.</param>
    /// <param name="given">What another policy earns.</param>
    public static double? Shortfall(in Solution best, Breakdown given)
    {
        ArgumentNullException.ThrowIfNull(given);
        if (best.Status is not (Status.Optimal or Status.Unprofitable))
        {
            return null;
        }

        return Allowance.Lead(best.Supremum, given.Profit, given.Revenue);
    }

    /// <summary>What a buyer needs to follow a plan with a free cycle.</summary>
    internal static Replenishment Replenish(Scenario scenario, in Plan plan) =>
        scenario.CostAt(scenario.TierOf(plan.OrderQuantity)).Replenish(plan.Demand, plan.Policy.CycleYears);

    /// <summary>Why the profit at some terms cannot be known, or null.</summary>
    internal static InputError? CheckTerm(Scenario scenario, PaymentTerms terms)
    {
        Input input = terms.IsPlain ? Input.PaymentDays : Input.PaymentTerms;
        if ((Input.PaymentDays.Check(terms.DueDays) ?? CheckUptake(scenario, terms)) is { } error)
        {
            return error;
        }

        if (scenario.KeepsCurrentTerms ? !scenario.Allows(terms) : !scenario.Offers(terms))
        {
            PaymentTerms unknown = scenario.KeepsCurrentTerms
                ? scenario.CurrentPaymentTerms.GetValueOrDefault()
                : terms;
            Input sensitivity =
                unknown.Reach.Min < 0 && !scenario.Offers(Regime.Advance)
                    ? Input.AdvanceSensitivity
                    : Input.CreditSensitivity;
            return new(input, $"needs the effect of that term on sales; give {sensitivity} or {sensitivity.OtherForm}");
        }

        if (!scenario.Rates.DiscountsEverything(terms))
        {
            return null;
        }

        string cure = Invariant($"ask for less than {Year.Days / scenario.AdvanceDiscount:G6} days ahead");
        return new(input, $"makes the discount 100% or more; {cure}, or lower advance_discount");
    }

    internal static Breakdown Break(Scenario scenario, Policy policy)
    {
        PaymentTerms terms = scenario.TermsOf(policy);
        Blend blend = Blend.Of(scenario, terms);
        double demand = blend.Demand(scenario, policy.Price);
        Supply supply = scenario
            .CostAt(scenario.TierOf(demand * scenario.Costs.CoverOf(policy.CycleYears)))
            .At(demand, policy.CycleYears);
        return Break(scenario, terms, policy.Price, demand, supply) with
        {
            NetPrice = blend.Paid * policy.Price,
            Broken = scenario.Limits.BrokenBy(terms, policy, demand, supply.Order),
        };
    }

    /// <summary>The lines of a year in which some demand is supplied in a given way.</summary>
    internal static Breakdown Break(
        Scenario scenario,
        PaymentTerms terms,
        double price,
        double demand,
        in Supply supply
    )
    {
        Breakdown costs = new()
        {
            Demand = demand,
            OrderQuantity = supply.Order,
            Purchasing = 0 - supply.Purchasing,
            Waste = 0 - supply.Waste,
            Holding = 0 - supply.Holding,
            Backorders = 0 - supply.Waiting,
            Ordering = 0 - supply.Ordering,
        };
        return new Receipts(scenario.Rates, TermResponse.Of(scenario), demand * price).AddedTo(costs, terms);
    }

    private static InputError? CheckUptake(Scenario scenario, PaymentTerms terms) =>
        terms.HasDiscount && scenario.DiscountUptake is null ? InputError.Missing(Input.DiscountUptake) : null;

    private static InputError? CheckRange(Breakdown parts) =>
        double.IsFinite(parts.Profit) && double.IsFinite(parts.OrderQuantity)
            ? null
            : new(
                Input.Price,
                "gives, with this term and cycle, amounts beyond the range of a double; "
                    + "check the policy, or use larger units"
            );
}
