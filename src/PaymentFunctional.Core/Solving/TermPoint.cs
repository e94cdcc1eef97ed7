namespace PaymentFunctional;

/// <summary>
/// The best price and cycle at one term, in the variables of <see cref="LogModel"/>. The four weights split the price
/// x: they are the purchase, holding, ordering and profit per unit sold, each over m.
/// </summary>
internal readonly record struct TermPoint
{
    public double Days { get; init; }

    /// <summary>x.</summary>
    public double Price { get; init; }

    /// <summary>δ.</summary>
    public double Demand { get; init; }

    /// <summary>y.</summary>
    public double Cycle { get; init; }

    /// <summary>ln m.</summary>
    public double LogKept { get; init; }

    public double Purchasing { get; init; }

    public double Holding { get; init; }

    public double Ordering { get; init; }

    /// <summary>Negative when the product does not pay at this term.</summary>
    public double Margin { get; init; }

    /// <summary>
    /// θ: what a larger order saves in ordering, or costs in holding, whichever limits let it act on.
    /// </summary>
    public double Balance { get; init; }

    /// <summary>
    /// Has the sign of the slope in L of the best profit or, where there is none, of the best margin.
    /// </summary>
    public double Slope { get; init; }

    public bool Pays => Margin > 0;
}
