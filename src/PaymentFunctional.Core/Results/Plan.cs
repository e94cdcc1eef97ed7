using System.Text.Json.Serialization;

namespace PaymentFunctional;

/// <summary>A policy that the solver found, with what follows from it.</summary>
public readonly record struct Plan
{
    [JsonConstructor]
    internal Plan(Policy policy, double netPrice, double demand, double orderQuantity, double profit)
    {
        Policy = policy;
        NetPrice = netPrice;
        Demand = demand;
        OrderQuantity = orderQuantity;
        Profit = profit;
    }

    /// <summary>The term, list price and cycle.</summary>
    public Policy Policy { get; internal init; }

    /// <summary>What the buyer pays, after any discount for paying early.</summary>
    public double NetPrice { get; internal init; }

    /// <summary>Units sold a year.</summary>
    public double Demand { get; }

    /// <summary>Units in each order.</summary>
    public double OrderQuantity { get; internal init; }

    /// <summary>Money a year.</summary>
    public double Profit { get; internal init; }

    internal double Revenue => Demand * NetPrice;
}
