namespace PaymentFunctional;

/// <summary>The best plan at one term.</summary>
public sealed record TermResult
{
    internal TermResult(PaymentTerms terms, double paymentDays, double profit, double workingCapital)
    {
        Terms = terms;
        PaymentDays = paymentDays;
        Profit = profit;
        WorkingCapital = workingCapital;
    }

    /// <summary>The terms of every product.</summary>
    public PaymentTerms Terms { get; }

    /// <summary>Their mean day.</summary>
    public double PaymentDays { get; }

    /// <summary>Money a year, after deliveries.</summary>
    public double Profit { get; }

    /// <summary>Receivables plus stock, less payables. It may be negative.</summary>
    public double WorkingCapital { get; }
}
