namespace PaymentFunctional;

/// <summary>A limit whose removal would raise the profit.</summary>
public sealed record BindingLimit
{
    internal BindingLimit(Input limit, double? cost)
    {
        Limit = limit;
        Cost = cost;
    }

    /// <summary>The limit.</summary>
    public Input Limit { get; }

    /// <summary>The profit that it costs a year; null when there would be no optimum without it.</summary>
    public double? Cost { get; }
}
