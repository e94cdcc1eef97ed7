namespace PaymentFunctional;

/// <summary>
/// A product's costs in the form of the source paper: a cycle T costs D·(c + hT/2) + o/T a year. Supplier terms, safety
/// stock and backorders only change c and h. Spoilage also puts φ(θT) in place of the half.
/// </summary>
/// <param name="UnitCost">c.</param>
/// <param name="HoldingCost">h.</param>
/// <param name="OrderCost">o.</param>
/// <param name="Spoilage">θ.</param>
/// <param name="Draw">1 + θs: what is bought for each unit sold, if orders came all the time.</param>
internal readonly record struct CostCurve(
    double UnitCost,
    double HoldingCost,
    double OrderCost,
    double Spoilage,
    double Draw
)
{
    /// <summary>Whether it has the form that the vectors solve, at a scale where they cannot overflow.</summary>
    public bool IsPlain =>
        Spoilage == 0 && Scale.IsModerate(UnitCost) && Scale.IsModerate(HoldingCost) && Scale.IsModerate(OrderCost);

    /// <summary>What each unit sold costs, apart from ordering.</summary>
    public double OfAUnit(double cycleYears) =>
        UnitCost + (HoldingCost * cycleYears * Decay.Stock(Spoilage * cycleYears));

    /// <summary>Its slope in ln T.</summary>
    public double SlopeOfAUnit(double cycleYears)
    {
        double t = Spoilage * cycleYears;
        return HoldingCost * cycleYears * (Decay.Order(t) - Decay.Stock(t));
    }

    /// <summary>What one more unit of demand costs, where every order is of one size.</summary>
    public double OfOneMore(double demand, double order)
    {
        double cycle = CycleOf(order / demand);
        double t = Spoilage * cycle;
        double ordering = Draw * OrderCost / order;
        if (t == 0)
        {
            return UnitCost + ordering;
        }

        // Purchases grow with demand by g = (2·sinh(t/2)/t)², which is 1 + t²/12 + t⁴/360 + … near 0.
        double excess = t < 0.03 ? (t / 12) + (t * t * t / 360) : (Math.Pow(2 * Math.Sinh(t / 2) / t, 2) - 1) / t;
        return UnitCost + (HoldingCost * cycle * excess) + (ordering * (1 + (t * excess)));
    }

    /// <summary>Equations (17) and (27).</summary>
    public double BestCycle(double demand) =>
        Decay.BestCycle(Math.Sqrt(2 * OrderCost / (HoldingCost * demand)), Spoilage);

    /// <summary>Q/D: the years of demand that a cycle's order comes to.</summary>
    public double CoverOf(double cycleYears) =>
        Spoilage == 0 || double.IsInfinity(cycleYears)
            ? cycleYears
            : Draw * cycleYears * Decay.Order(Spoilage * cycleYears);

    public Bounds CoverOf(Bounds cycleDays) =>
        new(CoverOf(cycleDays.Min / Year.Days), CoverOf(cycleDays.Max / Year.Days));

    public double CycleOf(double cover) => Decay.CycleFor(cover / Draw, Spoilage);
}
