namespace PaymentFunctional;

/// <summary>The share of revenue lost in one band of terms, as seen and as fitted.</summary>
public sealed record DefaultRate
{
    internal DefaultRate(double fromDays, double toDays, int invoices, double observed, double fitted)
    {
        FromDays = fromDays;
        ToDays = toDays;
        Invoices = invoices;
        Observed = observed;
        Fitted = fitted;
    }

    /// <summary>The shortest term in the band.</summary>
    public double FromDays { get; }

    /// <summary>The longest term in the band.</summary>
    public double ToDays { get; }

    /// <summary>The number of invoices.</summary>
    public int Invoices { get; }

    /// <summary>The share that was written off.</summary>
    public double Observed { get; }

    /// <summary>The share by equation (4).</summary>
    public double Fitted { get; }
}
