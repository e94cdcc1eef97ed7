using static PaymentFunctional.Interval;

namespace PaymentFunctional;

/// <summary>What a term does to the price, demand and revenue, computed again in intervals.</summary>
/// <param name="Paid">g(L).</param>
/// <param name="Shift">What the term adds to ln D.</param>
/// <param name="Scale">The factor of m that does not depend on L.</param>
/// <param name="DefaultRisk">d2.</param>
/// <param name="Interest">ρ·(L + late).</param>
internal readonly record struct EnclosedCurve(Line Paid, Line Shift, Interval Scale, double DefaultRisk, Line Interest)
{
    /// <summary>With a rate for capital, m is less the charge for receivables.</summary>
    public static EnclosedCurve Of(Scenario scenario, in TermRange range, double capitalRate = 0)
    {
        if (range.Written is not { IsPlain: false } terms)
        {
            return Of(scenario, range.Regime, mayBeLate: range.Regime == Regime.Credit, capitalRate);
        }

        (TermPart first, TermPart balance) = terms.Parts(scenario.DiscountUptake.GetValueOrDefault());
        Interval paid = 0;
        Interval kept = 0;
        Interval shift = 0;
        foreach (TermPart part in (ReadOnlySpan<TermPart>)[first, balance])
        {
            EnclosedCurve curve = Of(scenario, part.Regime, part.MayBeLate, capitalRate);
            Interval years = (Interval)part.Days / Year.Days;
            Interval share = part.Share * (1 - (Interval)part.Discount) * curve.Paid.At(years);
            paid += share;
            kept += share * curve.Kept(years);
            shift += part.Share * curve.Shift.At(years);
        }

        return new(paid, shift, kept / paid, DefaultRisk: 0, Interest: default);
    }

    /// <summary>m(L).</summary>
    public Interval Kept(Interval years) => Scale * (Collected(years) - Interest.At(years));

    /// <summary>
    /// A line that ln m lies under; null unless ln m is surely concave there, with m &gt; 0 and d2·L ≥ 0.
    /// </summary>
    public Line? TangentOfLogKept(Interval years)
    {
        Interval unscaled = Collected(years) - Interest.At(years);
        if (!(unscaled.Lo > 0 && Scale.Lo > 0 && (DefaultRisk == 0 || years.Lo >= 0)))
        {
            return null;
        }

        Interval shrinkage = ((DefaultRisk * Collected(years)) + Interest.Slope) / unscaled;
        return new Line(Log(Scale * unscaled) + (shrinkage * years), -shrinkage);
    }

    private static EnclosedCurve Of(Scenario scenario, Regime regime, bool mayBeLate, double capitalRate)
    {
        TermCurve rates = TermCurve.Of(scenario, regime);
        Interval late = mayBeLate ? (Interval)scenario.DaysLate / Year.Days : 0;
        Interval untaxed = scenario.IncludedTaxRate == 0 ? 1 : 1 / (1 + (Interval)scenario.IncludedTaxRate);

        // Receivables include the tax that the seller does not keep.
        Interval interest = rates.InterestShare + (capitalRate * (1 + (Interval)scenario.IncludedTaxRate));
        return new(
            new(1, rates.Discount),
            new(0, rates.Sensitivity),
            scenario.AverageDiscount == 0 ? untaxed : untaxed * (1 - (Interval)scenario.AverageDiscount),
            rates.DefaultRisk,
            new(interest * late, interest)
        );
    }

    private Interval Collected(Interval years) => Exp(-DefaultRisk * years);
}
