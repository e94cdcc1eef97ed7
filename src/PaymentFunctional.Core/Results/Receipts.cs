namespace PaymentFunctional;

/// <summary>What becomes of a year's sales at list prices, line by line. A product has these, and so has a customer.</summary>
/// <param name="Rates">What terms cost.</param>
/// <param name="Response">How buyers answer to them.</param>
/// <param name="AtListPrices">The sales.</param>
/// <param name="Payer">Whether they are paid before they are due.</param>
internal readonly record struct Receipts(
    TermRates Rates,
    TermResponse Response,
    double AtListPrices,
    EarlyPayer Payer = default
)
{
    /// <summary>Some costs, with the revenue on some terms and all that comes off it.</summary>
    public Breakdown AddedTo(Breakdown costs, PaymentTerms terms)
    {
        (TermPart first, TermPart balance) = terms.Parts(Rates.Uptake);
        return AddedTo(terms.IsPlain ? costs : AddedTo(costs, first), balance);
    }

    private Breakdown AddedTo(Breakdown sum, TermPart part)
    {
        TermCurve curve = TermCurve.Of(Rates, Response, part);
        double invoiced = AtListPrices * part.Share * curve.PaidShare(part.Years);
        double paid = invoiced * (1 - part.Discount);
        double untaxed = paid * curve.Scale;
        double yearsWaited = part.Years + curve.LateYears - (Payer.DaysAhead(part) / Year.Days);
        return sum with
        {
            Revenue = sum.Revenue + invoiced,
            Discounts = sum.Discounts - (invoiced * part.Discount) - (paid * Rates.AverageDiscount),
            Tax = sum.Tax - (untaxed * Rates.IncludedTaxRate),
            Interest = sum.Interest - (curve.InterestShare * yearsWaited * untaxed),
            BadDebt = sum.BadDebt + (NearOne.ExpMinusOne(-curve.DefaultRisk * part.Years) * untaxed),
        };
    }
}
