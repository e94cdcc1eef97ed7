namespace PaymentFunctional;

/// <summary>What a buyer needs to follow a policy, and what its supply ties up. Amounts of stock are in units.</summary>
public sealed record Replenishment
{
    internal Replenishment() { }

    /// <summary>The stock that is kept against a bad week.</summary>
    public double SafetyStock { get; internal init; }

    /// <summary>Order when the stock on hand and on order, less backorders, falls to this; null on a fixed cycle.</summary>
    public double? ReorderPoint { get; internal init; }

    /// <summary>On a fixed cycle of a schedule, order enough to bring that stock up to this.</summary>
    public double? OrderUpTo { get; internal init; }

    /// <summary>What is thrown away a year.</summary>
    public double Spoiled { get; internal init; }

    /// <summary>The same in money, at the price that stock is valued at.</summary>
    public double SpoiledValue { get; internal init; }

    /// <summary>The same as a share of what is bought.</summary>
    public double SpoiledShare => SpoiledValue == 0 ? 0 : SpoiledValue / Purchases;

    /// <summary>What buyers are waiting for when a delivery comes.</summary>
    public double MaxBackorder { get; internal init; }

    /// <summary>Whether to pay early for the supplier's discount; null if it offers none.</summary>
    public bool? TakesSupplierDiscount { get; internal init; }

    /// <summary>What forgoing that discount costs a year, after interest; negative if forgoing it is cheaper.</summary>
    public double? SupplierDiscountWorth { get; internal init; }

    /// <summary>The mean stock, in money.</summary>
    public double StockValue { get; internal init; }

    /// <summary>What is owed to the supplier on average; negative where it is paid in advance.</summary>
    public double Payables { get; internal init; }

    /// <summary>A year's, at the price that stock is valued at.</summary>
    internal double Purchases { get; init; }

    /// <summary>The same after any discount.</summary>
    internal double Invoiced { get; init; }

    /// <summary>The demand that a service level's safety stock guards; 0 without one.</summary>
    internal double ExposedDemand { get; init; }

    /// <summary>The time over which it does so.</summary>
    internal double ExposedDays { get; init; }
}
