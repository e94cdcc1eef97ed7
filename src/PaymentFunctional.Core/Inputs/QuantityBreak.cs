namespace PaymentFunctional;

/// <summary>A supplier's lower price for larger orders. It applies to all units of the order.</summary>
/// <param name="From">The smallest order that earns it.</param>
/// <param name="UnitCost">What every unit then costs.</param>
public readonly record struct QuantityBreak(double From, double UnitCost)
{
    /// <summary>The most breaks that one product may have.</summary>
    public static int MaxCount => 100;
}
