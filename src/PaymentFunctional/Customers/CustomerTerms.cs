namespace PaymentFunctional;

/// <summary>What one customer would earn and owe on some terms.</summary>
public sealed record CustomerTerms
{
    internal CustomerTerms(PaymentTerms terms, double paymentDays)
    {
        Terms = terms;
        PaymentDays = paymentDays;
    }

    /// <summary>The terms.</summary>
    public PaymentTerms Terms { get; }

    /// <summary>The mean day on which payment is due.</summary>
    public double PaymentDays { get; }

    /// <summary>Whether their effect on sales is known. If it is not, only <see cref="BreakEven"/> can be relied on.</summary>
    public bool CanBeChosen { get; internal init; }

    /// <summary>A year, after the goods, interest and bad debt.</summary>
    public double Profit { get; internal init; }

    /// <summary>How much more that is than on today's terms.</summary>
    public double Gain { get; internal init; }

    /// <summary>What the customer owes on average; negative if it pays in advance.</summary>
    public double Receivables { get; internal init; }

    /// <summary>The change in sales that the inputs lead one to expect, as a share.</summary>
    public double SalesChange { get; internal init; }

    /// <summary>The change in sales at which they earn what today's terms do; null for those, or if a sale on them loses money.</summary>
    public double? BreakEven { get; internal init; }
}
