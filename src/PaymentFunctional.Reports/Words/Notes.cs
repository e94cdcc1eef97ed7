namespace PaymentFunctional.Reports;

/// <summary>The causes, cures and warnings that go with an answer.</summary>
public static class Notes
{
    /// <summary>The cause, and then the warnings, as one cell.</summary>
    public static string Of(Answer answer)
    {
        List<string> notes = Remarks(answer);
        if (answer.Cause is { } cause)
        {
            notes.Insert(0, cause);
        }

        return string.Join(". ", notes);
    }

    /// <summary>What a reader of one product should know besides its answer.</summary>
    public static string[] InFull(Answer answer) =>
        [
            .. answer.BindingLimits.Select(Cost),
            .. Remarks(answer).Select(CareView.ForAPerson),
            .. Warnings.Of(answer.Cautions & ~(Caution.TermsKept | Caution.Untested)),
            .. answer.Cautions.HasFlag(Caution.Untested)
                ? [$"the advice is untested, since it rests on past prices alone; {Wording.TrialFor(answer.TrialCost)}"]
                : Array.Empty<string>(),
        ];

    /// <summary>The cause and the cure of an outcome that is not an optimum.</summary>
    internal static string? Cause(Answer answer, Scenario scenario) =>
        answer.Solution.Status == Status.Optimal ? null : Cause(answer, scenario, answer.Solution.ToOutcome());

    /// <summary>What a reader should know even when there is an optimum.</summary>
    private static List<string> Remarks(Answer answer)
    {
        List<string> notes = answer.FitDoubt is { } doubt ? [doubt] : [];
        if (answer.FitWarning is { } warning)
        {
            notes.Add(warning);
        }
        if (answer.Scenario is not { } scenario)
        {
            return notes;
        }

        if (CareView.Note(answer) is { } held)
        {
            notes.Insert(0, held);
        }

        if (answer.Advice?.ObstacleToOdds is { } obstacle)
        {
            notes.Add(obstacle.Message);
        }

        Caution cautions = answer.Cautions;
        if (cautions.HasFlag(Caution.LongTerm))
        {
            Input limit =
                answer.Solution.Plan?.Policy.Regime == Regime.Advance ? Input.MaxAdvanceDays : Input.MaxCreditDays;
            notes.Add($"the term is over a year and has no limit; set {limit}");
        }

        if (cautions.HasFlag(Caution.OpenAdvance))
        {
            notes.Add("advance has no optimum of its own, but always earns less");
        }

        if (scenario.AdvanceDiscount > 1)
        {
            notes.Add(
                $"advance_discount is {Display.Percent(scenario.AdvanceDiscount)} a year; "
                    + $"if you meant {Display.Significant(scenario.AdvanceDiscount)}%, add the % sign"
            );
        }

        if (scenario.KeepsCurrentTerms)
        {
            notes.AddRange(Warnings.Of(Caution.TermsKept));
            return notes;
        }

        if (scenario.AllowedTerms is { } menu && !menu.All(scenario.Allows))
        {
            notes.Add(Skipped(answer, [.. menu.Where(terms => !scenario.Allows(terms))]));
        }

        if (!scenario.Offers(Regime.Advance))
        {
            notes.Add("advance is not offered: give advance_sensitivity or advance_loss_30d");
        }

        if (!scenario.Offers(Regime.Credit))
        {
            notes.Add("credit is not offered: give credit_sensitivity or credit_lift_30d");
        }

        return notes;
    }

    private static string Cost(BindingLimit binding) =>
        binding.Cost is { } cost
            ? $"{binding.Limit} costs {Display.Money(cost)} a year"
            : $"{binding.Limit} binds: without it there would be no optimum";

    private static string Cause(Answer answer, Scenario scenario, Outcome outcome) =>
        outcome switch
        {
            Outcome.Unprofitable => "no allowed price, term and cycle covers the costs; "
                + "do not stock it unless costs fall, demand rises or limits loosen",
            Outcome.Unbounded { Regime: Regime.Credit } =>
                "profit rises for ever with the credit period, because credit costs no interest or bad debt here; "
                    + "set max_credit_days",
            Outcome.Unbounded when scenario.AdvanceDiscount > 0 =>
                $"profit still rises as prepayment reaches {Wording.Days(365 / scenario.AdvanceDiscount)}, "
                    + "where the discount is 100%; set max_advance_days below that",
            Outcome.Unbounded =>
                "profit rises for ever with earlier prepayment, because it loses no sales here; set max_advance_days",
            Outcome.Infeasible => Conflict(answer.Conflict),
            _ when scenario.HasSteps =>
                "the answer is beyond the range of a double, or too few steps meet the limits for it to be found; "
                    + "set the longest terms, check the units, or widen the limits on the cycle",
            _ => "the answer is beyond the range of a double; "
                + "set max_credit_days and max_advance_days, or check the inputs and their units",
        };

    private static string Conflict(IReadOnlyList<Input> limits) =>
        limits switch
        {
            [var only] when only.Kind == InputKind.List => $"no term in {only} can be offered; add one that can",
            _ when limits.Contains(Input.PriceStep) =>
                $"no price point meets these limits together: {string.Join(", ", limits)}; relax one of them",
            _ => $"no policy meets these limits together: {string.Join(", ", limits)}; relax one of them",
        };

    private static string Skipped(Answer answer, PaymentTerms[] skipped)
    {
        bool isWritten = answer.Given(Input.AllowedPaymentTerms).Length > 0;
        string names = isWritten
            ? string.Join("; ", skipped.Select(answer.Spell))
            : string.Join(' ', skipped.Select(terms => ((Cell)terms.DueDays).Text));
        Input menu = isWritten ? Input.AllowedPaymentTerms : Input.AllowedPaymentDays;
        return $"left out of {menu}, as not offered, too long or discounted by 100%: {names}";
    }
}
