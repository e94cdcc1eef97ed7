namespace PaymentFunctional;

/// <summary>Credit that was given: its days, its weight in a fit, and the share of it that was lost.</summary>
internal readonly record struct Debt(double Days, double Weight, double Lost)
{
    public double Years => Days / Year.Days;

    public static Debt Of(Invoice invoice, double largestAmount) =>
        new(invoice.PaymentDays, invoice.Amount / largestAmount, invoice.WrittenOff / invoice.Amount);

    public static double Mean(IEnumerable<Debt> debts, Func<Debt, double> value) =>
        debts.Sum(debt => debt.Weight * value(debt)) / debts.Sum(debt => debt.Weight);

    /// <summary>Equation (4).</summary>
    public double Expected(double risk) => 0 - NearOne.ExpMinusOne(-risk * Years);
}
