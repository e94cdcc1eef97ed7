namespace PaymentFunctional;

/// <summary>One way to pay a supplier, for each unit of its price.</summary>
/// <param name="Share">Σ w·g: what is paid.</param>
/// <param name="OwedYears">Σ w·g·L: what is owed, for each unit of a year's purchases. It is negative in advance.</param>
internal readonly record struct SupplierPayment(double Share, double OwedYears)
{
    public static SupplierPayment Of(PaymentTerms? terms, bool takesDiscount)
    {
        if (terms is not { } written)
        {
            return new(1, 0);
        }

        (TermPart first, TermPart balance) = written.Parts(takesDiscount ? 1 : 0);
        double early = first.Paid(advanceDiscount: 0);
        double rest = balance.Paid(advanceDiscount: 0);
        return new(early + rest, (early * first.Years) + (rest * balance.Years));
    }

    /// <summary>Σ w·g·(1 − rate·L).</summary>
    public double CostAt(double rate) => Share - (rate * OwedYears);
}
