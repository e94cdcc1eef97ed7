namespace PaymentFunctional;

/// <summary>What terms cost a seller, whatever is sold. A product has these rates, and so has a customer.</summary>
/// <param name="InterestShare">ρ: r/2, or r on the full basis.</param>
/// <param name="AdvanceDiscount">d1.</param>
/// <param name="Uptake">The share of sales on which an early-payment discount is taken.</param>
/// <param name="DaysLate">How long after the due day credit is paid.</param>
/// <param name="IncludedTaxRate">t.</param>
/// <param name="AverageDiscount">δ.</param>
internal readonly record struct TermRates(
    double InterestShare,
    double AdvanceDiscount,
    double Uptake,
    double DaysLate,
    double IncludedTaxRate,
    double AverageDiscount
)
{
    /// <summary>The share of a price that is neither discount nor tax.</summary>
    public double NetShare => (1 - AverageDiscount) / (1 + IncludedTaxRate);

    public static TermRates Of(ScenarioInputs given) =>
        new(
            given.InterestShare,
            given.AdvanceDiscount.GetValueOrDefault(),
            given.DiscountUptake.GetValueOrDefault(),
            given.DaysLate.GetValueOrDefault(),
            given.IncludedTaxRate.GetValueOrDefault(),
            given.AverageDiscount.GetValueOrDefault()
        );

    public bool DiscountsEverything(PaymentTerms terms) =>
        TermPart.IsNothing(1 + (AdvanceDiscount * (Math.Min(0, terms.Reach.Min) / Year.Days)));
}
