namespace PaymentFunctional;

/// <summary>An unbroken stretch of allowed terms within one regime, in days. A menu's term is a stretch of no length.</summary>
/// <param name="Regime">The regime whose equations apply.</param>
/// <param name="Near">The end nearer to cash.</param>
/// <param name="Far">The other end, possibly infinite.</param>
/// <param name="FarIsOpen">Whether the far end is not itself allowed.</param>
internal readonly record struct TermRange(Regime Regime, double Near, double Far, bool FarIsOpen = false)
{
    /// <summary>The same days, from the earliest to the latest.</summary>
    public Bounds Days => new(Math.Min(Near, Far), Math.Max(Near, Far));

    public static TermRange Only(double days) => new(Policy.RegimeOf(days), days, days);

    /// <summary>From cash to the regime's limit, or to the term at which the discount reaches 100%.</summary>
    public static TermRange Whole(Scenario scenario, Regime regime)
    {
        Limits limits = scenario.Limits;
        double far =
            regime == Regime.Advance ? 0 - limits.MaxAdvanceDays
            : regime == Regime.Credit ? limits.MaxCreditDays
            : 0;
        TermCurve curve = TermCurve.Of(scenario, regime);
        return curve.DiscountsEverything(far)
            ? new(regime, 0, -Year.Days / curve.Discount, FarIsOpen: true)
            : new(regime, 0, far, double.IsInfinity(far));
    }

    /// <summary>Whether a term is offered, within the longest terms, and short of a 100% discount. The menu is not consulted.</summary>
    public static bool Allows(Scenario scenario, double days)
    {
        Regime regime = Policy.RegimeOf(days);
        return scenario.Offers(regime)
            && !Allowance.Exceeds(-days, scenario.Limits.MaxAdvanceDays)
            && !Allowance.Exceeds(days, scenario.Limits.MaxCreditDays)
            && !TermCurve.Of(scenario, regime).DiscountsEverything(days);
    }

    /// <summary>Stretches that together hold every allowed term.</summary>
    public static IEnumerable<TermRange> All(Scenario scenario) =>
        scenario.Limits.Menu is { } menu
            ? menu.Where(days => Allows(scenario, days)).Select(Only)
            : new[] { Regime.Advance, Regime.Cash, Regime.Credit }
                .Where(scenario.Offers)
                .Select(regime => Whole(scenario, regime));
}
