namespace PaymentFunctional;

/// <summary>
/// A share of an invoice, the day on which it is due, and the discount that it earns by being paid then.
/// </summary>
internal readonly record struct TermPart(double Share, double Days, double Discount)
{
    public double Years => Days / Year.Days;

    public Regime Regime => Policy.RegimeOf(Days);

    /// <summary>Only credit is paid late, and not by a buyer who takes a discount.</summary>
    public bool MayBeLate => Days > 0 && Discount == 0;

    /// <summary>w·g: its share of the list price, after both kinds of discount.</summary>
    public double Paid(double advanceDiscount) => Share * (1 - Discount) * (1 + (advanceDiscount * Math.Min(Years, 0)));

    /// <summary>Whether a share of the list price is a discount of 100%, up to rounding.</summary>
    public static bool IsNothing(double paidShare) => paidShare <= 1e-12;
}
