namespace PaymentFunctional;

/// <summary>Credit that was given: its days, its weight in a fit, and the share of it that was lost.</summary>
internal readonly record struct Debt(double Days, double Weight, double Lost)
{
    public double Years => Days / Year.Days;

    /// <summary>The invoices that were on credit and are closed.</summary>
    public static Debt[] Among(IReadOnlyList<Invoice> invoices)
    {
        double largest = invoices.Select(invoice => invoice.Amount).DefaultIfEmpty().Max();
        return
        [
            .. invoices
                .Where(invoice => invoice is { PaymentDays: > 0, IsOpen: false })
                .Select(invoice => new Debt(
                    invoice.PaymentDays,
                    invoice.Amount / largest,
                    invoice.WrittenOff / invoice.Amount
                )),
        ];
    }

    public static double Mean(IEnumerable<Debt> debts, Func<Debt, double> value) =>
        debts.Sum(debt => debt.Weight * value(debt)) / debts.Sum(debt => debt.Weight);

    /// <summary>Equation (4).</summary>
    public double Expected(double risk) => 0 - NearOne.ExpMinusOne(-risk * Years);
}
