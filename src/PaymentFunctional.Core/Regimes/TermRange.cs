namespace PaymentFunctional;

/// <summary>
/// An unbroken stretch of allowed terms within one regime, in days. A menu's term is a stretch of no length.
/// </summary>
/// <param name="Regime">The regime whose equations apply.</param>
/// <param name="Near">The end nearer to cash.</param>
/// <param name="Far">The other end, possibly infinite.</param>
/// <param name="FarIsOpen">Whether the far end is not itself allowed.</param>
internal readonly record struct TermRange(Regime Regime, double Near, double Far, bool FarIsOpen = false)
{
    /// <summary>The same days, from the earliest to the latest.</summary>
    public Bounds Days => new(Math.Min(Near, Far), Math.Max(Near, Far));

    /// <summary>The written terms, if the stretch is one entry of a menu of them.</summary>
    public PaymentTerms? Written { get; init; }

    public static TermRange Only(double days) => new(Policy.RegimeOf(days), days, days);

    public static TermRange Only(Scenario scenario, PaymentTerms terms, bool isWritten) =>
        Only(scenario.PaymentDaysOf(terms)) with
        {
            Written = isWritten ? terms : null,
        };

    /// <summary>From cash to the regime's limit, or to the term at which the discount reaches 100%.</summary>
    public static TermRange Whole(Scenario scenario, Regime regime)
    {
        Limits limits = scenario.Limits;
        double far = regime switch
        {
            Regime.Advance => 0 - limits.MaxAdvanceDays,
            Regime.Credit => limits.MaxCreditDays,
            _ => 0,
        };
        TermCurve curve = TermCurve.Of(scenario, regime);
        return curve.DiscountsEverything(far)
            ? new(regime, 0, -Year.Days / curve.Discount, FarIsOpen: true)
            : new(regime, 0, far, double.IsInfinity(far));
    }

    /// <summary>Stretches that together hold every allowed term.</summary>
    public static IEnumerable<TermRange> All(Scenario scenario) =>
        scenario.Menu is { } menu
            ? menu.Terms.Where(scenario.Allows).Select(terms => Only(scenario, terms, menu.IsWritten))
            : new[] { Regime.Advance, Regime.Cash, Regime.Credit }
                .Where(scenario.Offers)
                .Select(regime => Whole(scenario, regime));
}
