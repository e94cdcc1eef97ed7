using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>Written terms as a few numbers. With them, the best price and cycle are those of a plain term.</summary>
/// <param name="Paid">g = Σ w·g.</param>
/// <param name="Kept">m = Σ w·g·m(L) / g.</param>
/// <param name="Shift">Σ w·α·L: what the terms add to ln D.</param>
/// <param name="Days">The mean day on which payment is due.</param>
/// <param name="DaysUntilPaid">The mean day on which it comes.</param>
internal readonly record struct Blend(double Paid, double Kept, double Shift, double Days, double DaysUntilPaid)
{
    /// <summary>1 − δ: the share of the net price that is invoiced.</summary>
    public double Invoiced { get; private init; }

    public static Blend Of(Scenario scenario, PaymentTerms terms) =>
        Of(scenario.Rates, TermResponse.Of(scenario), terms);

    /// <summary>The same from rates and a response alone, as a customer or a draw has them.</summary>
    public static Blend Of(in TermRates rates, in TermResponse response, PaymentTerms terms, EarlyPayer payer = default)
    {
        (TermPart first, TermPart balance) = terms.Parts(rates.Uptake);
        Blend one = OfPart(rates, response, balance, payer);
        if (terms.IsPlain)
        {
            return one;
        }

        Blend other = OfPart(rates, response, first, payer);
        double paid = one.Paid + other.Paid;
        return new(
            paid,
            Mean(one.Kept, other.Kept),
            one.Shift + other.Shift,
            Mean(one.Days, other.Days),
            Mean(one.DaysUntilPaid, other.DaysUntilPaid)
        )
        {
            Invoiced = one.Invoiced,
        };

        double Mean(double ofOne, double ofOther) => ((one.Paid * ofOne) + (other.Paid * ofOther)) / paid;
    }

    /// <summary>m, less a charge at some yearly rate for the time that the seller waits to be paid.</summary>
    public double KeptAfter(double capitalRate) => Kept - (capitalRate * Invoiced * DaysUntilPaid / Year.Days);

    /// <summary>Equation (3) at these terms.</summary>
    public double Demand(Scenario scenario, double price) =>
        Math.Exp(Math.Log(scenario.MarketSize) + Shift - (scenario.PriceSensitivity * Paid * price));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Blend OfPart(in TermRates rates, in TermResponse response, TermPart part, EarlyPayer payer)
    {
        TermCurve curve = TermCurve.Of(rates, response, part);
        double ahead = payer.DaysAhead(part);
        curve = ahead == 0 ? curve : curve with { LateYears = curve.LateYears - (ahead / Year.Days) };
        double late = (part.MayBeLate ? rates.DaysLate : 0) - ahead;
        return new(
            part.Paid(rates.AdvanceDiscount),
            curve.Kept(part.Years).Share,
            part.Share * curve.Sensitivity * part.Years,
            part.Days,
            part.Days + late
        )
        {
            Invoiced = 1 - rates.AverageDiscount,
        };
    }
}
