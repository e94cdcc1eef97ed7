namespace PaymentFunctional.Cli;

/// <summary>Answers in words, shared by the terminal, the notes and the report.</summary>
internal static class Wording
{
    public const string Invalid = "invalid";

    public static readonly Regime[] Regimes = [Regime.Advance, Regime.Cash, Regime.Credit];

    public static string Name(this Regime regime) =>
        regime == Regime.Advance ? "advance"
        : regime == Regime.Credit ? "credit"
        : "cash";

    /// <summary>An answer beyond a double is no answer, so it counts as invalid, with a note of its own.</summary>
    public static string Name(this Status status) =>
        status switch
        {
            Status.Optimal => "optimal",
            Status.Unprofitable => "unprofitable",
            Status.Unbounded => "unbounded",
            Status.Infeasible => "infeasible",
            _ => Invalid,
        };

    public static string Name(this FitStatus status) =>
        status == FitStatus.Fitted ? "fitted"
        : status == FitStatus.Uncertain ? "uncertain"
        : "refused";

    /// <summary>The winning regime or, without one, the status.</summary>
    public static string Name(this Outcome outcome) =>
        outcome switch
        {
            Outcome.Optimal optimal => optimal.Plan.Policy.Regime.Name(),
            Outcome.OutOfRange => "out of range",
            _ => outcome.Status.Name(),
        };

    public static string Term(double days) =>
        days < 0 ? $"{Days(-days)} in advance"
        : days > 0 ? $"{Days(days)}{(Display.Count(days) == "1" ? "'s" : "'")} credit"
        : "cash";

    public static string Decision(Plan plan)
    {
        Policy policy = plan.Policy;
        string discounted =
            plan.NetPrice == policy.Price ? "" : $" ({Display.Money(plan.NetPrice)} after the discount)";
        return $"{(policy.Regime == Regime.Credit ? "Offer" : "Ask for")} {(policy.Regime == Regime.Advance ? "payment " : "")}{Term(policy.PaymentDays)} at {Display.Money(policy.Price)}{discounted}; "
            + $"order {Display.Count(plan.OrderQuantity)} units every {Days(policy.CycleDays)}.";
    }

    /// <summary>The decision or, where there is none, the status and its cause.</summary>
    public static string Headline(Product product) =>
        product.Solution.Plan is { } plan ? Decision(plan) : Sentence($"{product.Status}: {product.Cause}");

    public static string Sentence(string text) =>
        text.Length == 0 || text.Split(' ')[0].Contains('_', StringComparison.Ordinal)
            ? text + "."
            : $"{char.ToUpperInvariant(text[0])}{text[1..]}.";

    public static string Cost(BindingLimit binding) =>
        binding.Cost is { } cost
            ? $"{binding.Limit} costs {Display.Money(cost)} a year"
            : $"{binding.Limit} binds: without it there would be no optimum";

    /// <summary>The cause and the cure of an outcome that is not an optimum.</summary>
    public static string? Cause(Scenario scenario, in Solution solution) =>
        solution.Status == Status.Optimal
            ? null
            : solution.ToOutcome() switch
            {
                Outcome.Unprofitable =>
                    "no allowed price, term and cycle covers the costs; do not stock it unless costs fall, demand rises or limits loosen",
                Outcome.Unbounded { Regime: Regime.Credit } =>
                    "profit rises for ever with the credit period, because credit costs no interest or bad debt here; set max_credit_days",
                Outcome.Unbounded when scenario.AdvanceDiscount > 0 =>
                    $"profit still rises as prepayment reaches {Days(Year.Days / scenario.AdvanceDiscount)}, where the discount is 100%; set max_advance_days below that",
                Outcome.Unbounded =>
                    "profit rises for ever with earlier prepayment, because it loses no sales here; set max_advance_days",
                Outcome.Infeasible => LimitAnalysis.Conflict(scenario) switch
                {
                    [var only] when only == Input.AllowedPaymentDays =>
                        "no term in allowed_payment_days can be offered; add one that can",
                    var limits =>
                        $"no policy meets these limits together: {string.Join(", ", limits)}; relax one of them",
                },
                _ =>
                    "the answer is beyond the range of a double; set max_credit_days and max_advance_days, or check the inputs and their units",
            };

    public static bool HasLongFreeTerm(Scenario scenario, in Solution solution) =>
        solution.Plan is { Policy.PaymentDays: var days }
        && Math.Abs(days) > Year.Days
        && (
            scenario.PresentLimits
            & (LimitSet.AllowedPaymentDays | (days < 0 ? LimitSet.MaxAdvanceDays : LimitSet.MaxCreditDays))
        ) == 0;

    /// <summary>What a reader should know even when there is an optimum.</summary>
    public static void AddWarnings(Scenario scenario, in Solution solution, List<string> notes)
    {
        if (HasLongFreeTerm(scenario, solution))
        {
            notes.Add(
                $"the term is over a year and has no limit; set {(solution.Plan?.Policy.Regime == Regime.Advance ? Input.MaxAdvanceDays : Input.MaxCreditDays)}"
            );
        }

        if (solution.Status == Status.Optimal && solution.AdvanceIsUnbounded)
        {
            notes.Add("advance has no optimum of its own, but always earns less");
        }

        if (scenario.AdvanceDiscount > 1)
        {
            notes.Add(
                $"advance_discount is {Display.Percent(scenario.AdvanceDiscount)} a year; if you meant {Display.Significant(scenario.AdvanceDiscount)}%, add the % sign"
            );
        }

        if (scenario.Limits.Menu is { } menu && SkippedTerms(scenario, menu) is { Length: > 0 } skipped)
        {
            notes.Add($"left out of allowed_payment_days, as not offered, too long or discounted by 100%: {skipped}");
        }

        if (!scenario.Offers(Regime.Advance))
        {
            notes.Add("advance is not offered: give advance_sensitivity or advance_loss_30d");
        }

        if (!scenario.Offers(Regime.Credit))
        {
            notes.Add("credit is not offered: give credit_sensitivity or credit_lift_30d");
        }
    }

    private static string SkippedTerms(Scenario scenario, Menu menu) =>
        string.Join(' ', menu.Where(term => !TermRange.Allows(scenario, term)).Select(term => ((Cell)term).Text));

    private static string Days(double days) =>
        Display.Count(days) is var count && count == "1" ? "1 day" : $"{count} days";
}
