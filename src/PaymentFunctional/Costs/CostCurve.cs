namespace PaymentFunctional;

/// <summary>A product's costs in the form of the source paper: a cycle T costs D·(c + hT/2) + o/T a year.</summary>
/// <param name="UnitCost">c.</param>
/// <param name="HoldingCost">h.</param>
/// <param name="OrderCost">o.</param>
internal readonly record struct CostCurve(double UnitCost, double HoldingCost, double OrderCost)
{
    /// <summary>Whether it has the form that the vectors solve, at a scale where they cannot overflow.</summary>
    public bool IsPlain => Scale.IsModerate(UnitCost) && Scale.IsModerate(HoldingCost) && Scale.IsModerate(OrderCost);

    /// <summary>What each unit sold costs, apart from ordering.</summary>
    public double OfAUnit(double cycleYears) => UnitCost + (HoldingCost * cycleYears / 2);

    /// <summary>Equations (17) and (27).</summary>
    public double BestCycle(double demand) => Math.Sqrt(2 * OrderCost / (HoldingCost * demand));
}
