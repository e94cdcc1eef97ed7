namespace PaymentFunctional;

/// <summary>A year of supplying a product: its order, its costs, and the money that it ties up.</summary>
internal readonly record struct Supply
{
    public double Order { get; init; }

    /// <summary>The units that are thrown away.</summary>
    public double Spoiled { get; init; }

    /// <summary>What the units that are sold cost, after the supplier's discount and the interest on its credit.</summary>
    public double Purchasing { get; init; }

    /// <summary>The same for those that spoil.</summary>
    public double Waste { get; init; }

    public double Holding { get; init; }

    /// <summary>What it costs to keep buyers waiting.</summary>
    public double Waiting { get; init; }

    public double Ordering { get; init; }

    public double StockValue { get; init; }

    public double Payables { get; init; }

    public double Cost => Purchasing + Waste + Holding + Waiting + Ordering;

    public double Capital => StockValue - Payables;
}
