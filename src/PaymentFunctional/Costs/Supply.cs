namespace PaymentFunctional;

/// <summary>A year of supplying a product: its order, its costs, and the money that it ties up.</summary>
internal readonly record struct Supply
{
    public double Order { get; init; }

    public double Purchasing { get; init; }

    public double Holding { get; init; }

    public double Ordering { get; init; }

    public double StockValue { get; init; }

    public double Cost => Purchasing + Holding + Ordering;

    public double Capital => StockValue;
}
