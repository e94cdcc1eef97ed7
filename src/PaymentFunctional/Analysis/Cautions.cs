using System.ComponentModel;

namespace PaymentFunctional;

/// <summary>Finds what is unsafe about an answer that is right for its inputs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Cautions
{
    /// <summary>The cautions that apply; none unless there is an optimum.</summary>
    /// <param name="scenario">The product.</param>
    /// <param name="solution">Its solution.</param>
    /// <param name="basisWasChosen">
    /// Whether the interest basis is the user's own choice, which needs no warning.
    /// </param>
    public static Caution Of(Scenario scenario, in Solution solution, bool basisWasChosen)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        if (solution.Plan is not { } plan)
        {
            return Caution.None;
        }

        bool restsOnHalf = !basisWasChosen && TurnsOnTheBasis(scenario, plan.Policy, solution.CashProfit);
        Replenishment? supply = scenario.Given.Has(Input.ServiceLevel) ? ProfitModel.Replenish(scenario, plan) : null;
        return Caution.LongTerm.If(HasLongFreeTerm(scenario, plan.Policy))
            | Caution.OpenAdvance.If(solution.AdvanceIsUnbounded)
            | Caution.HalfInterest.If(restsOnHalf)
            | PolicyCautions.Of(scenario, plan, supply);
    }

    /// <summary>The cautions that the odds of a plan call for.</summary>
    /// <param name="odds">Null if there are none.</param>
    /// <param name="scenario">The product.</param>
    /// <param name="plan">Null if it is not sold.</param>
    public static Caution Of(Odds? odds, Scenario scenario, Plan? plan)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        if (odds is null || plan is not { Policy: var policy })
        {
            return Caution.None;
        }

        bool movesPrice = !Allowance.Matches(policy.Price, scenario.CurrentPrice.GetValueOrDefault());
        double todaysDays = scenario.PaymentDaysOf(scenario.CurrentPaymentTerms.GetValueOrDefault());
        return Caution.SureOfPrice.If(movesPrice && odds.IsSureOf(Input.PriceSensitivity))
            | OfTerms(odds, todaysDays, policy.PaymentDays);
    }

    /// <summary>The same for a move between two mean days of payment.</summary>
    internal static Caution OfTerms(Odds? odds, double from, double to)
    {
        if (odds is null || Allowance.Matches(from, to))
        {
            return Caution.None;
        }

        bool isSureOfCredit = Math.Max(from, to) > 0 && odds.IsSureOf(Input.CreditSensitivity);
        bool isSureOfAdvance = Math.Min(from, to) < 0 && odds.IsSureOf(Input.AdvanceSensitivity);
        return Caution.SureOfTerms.If(isSureOfCredit || isSureOfAdvance);
    }

    private static bool TurnsOnTheBasis(Scenario scenario, Policy policy, double? cashProfit)
    {
        Regime regime = policy.Regime;
        // More interest only favours prepayment and only hurts credit.
        bool cannotChange =
            (regime == Regime.Advance || (regime == Regime.Cash && !scenario.Offers(Regime.Advance)))
            && scenario.Menu is not { IsWritten: true };

        // The shortcuts all take the cash profit to be the same on both bases, which a supplier's credit undoes.
        bool hasShortcuts = scenario.SupplierPaymentTerms is null;
        cashProfit = hasShortcuts ? cashProfit : null;
        if (scenario is not { InterestBasis: InterestBasis.Half, InterestRate: > 0 } || (cannotChange && hasShortcuts))
        {
            return false;
        }

        if (cashProfit is { } profit && WinnerBySlopes(scenario, profit) is { } winner)
        {
            return winner != regime;
        }

        Scenario full = scenario.OnBasis(InterestBasis.Full);
        if (full is { HasSteps: true, Menu: null } && cashProfit is { } cash)
        {
            return IsOvertaken(full, policy, cash);
        }

        Solution solution = Solver.SolutionOf(full);
        if (solution.Plan is { } plan)
        {
            return plan.Policy.Regime != regime;
        }

        return solution.ToOutcome() is not Outcome.Unbounded open || open.Regime != regime;
    }

    /// <summary>The switch points on the full basis settle it, unless both regimes rise from cash.</summary>
    private static Regime? WinnerBySlopes(Scenario scenario, double cashProfit)
    {
        if (!scenario.IsFreeButForTermLengths)
        {
            return null;
        }

        // The cash profit is (oλh/2)·(1 − τ)/τ², and λP is 1 + λc + τ.
        double unit = scenario.Costs.OrderCost * scenario.PriceSensitivity * scenario.Costs.HoldingCost / 2;
        double tau = 2 / (1 + Math.Sqrt(1 + (4 * cashProfit / unit)));
        double price = 1 + (scenario.PriceSensitivity * scenario.Costs.UnitCost) + tau;
        ref readonly Limits limits = ref scenario.LimitsInPlace;
        bool advanceRises = limits.MaxAdvanceDays > 0 && scenario.AdvanceSensitivity < scenario.InterestRate * price;
        bool creditRises =
            limits.MaxCreditDays > 0
            && scenario.CreditSensitivity > (scenario.DefaultRisk + scenario.InterestRate) * price;
        return (advanceRises, creditRises) switch
        {
            (true, true) => null,
            (true, false) => Regime.Advance,
            (false, true) => Regime.Credit,
            _ => Regime.Cash,
        };
    }

    private static bool HasLongFreeTerm(Scenario scenario, Policy policy)
    {
        LimitSet longest = policy.Regime == Regime.Advance ? LimitSet.MaxAdvanceDays : LimitSet.MaxCreditDays;
        return Math.Abs(policy.PaymentDays) > Year.Days
            && scenario.Menu is null
            && !scenario.PresentLimits.Has(longest);
    }

    /// <summary>
    /// The basis changes neither what cash earns nor which policies are allowed, which spares most of a search over
    /// steps.
    /// </summary>
    private static bool IsOvertaken(Scenario full, Policy policy, double cashProfit)
    {
        double inHand = Math.Max(cashProfit, policy.Regime == Regime.Cash ? 0 : ProfitModel.Break(full, policy).Profit);
        double advance = Best(Regime.Advance, inHand);
        if (policy.Regime == Regime.Cash)
        {
            return advance > cashProfit;
        }

        double rival = Math.Max(advance, cashProfit);
        return inHand <= rival && Best(Regime.Credit, rival) <= rival;

        double Best(Regime regime, double floor) =>
            full.Offers(regime) ? Peak.Of(full, new(full), TermRange.Whole(full, regime), floor).Score.Rank : 0;
    }
}
