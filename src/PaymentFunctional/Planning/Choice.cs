namespace PaymentFunctional;

/// <summary>How one product is sold and ordered. The default is not to stock it.</summary>
/// <param name="Price">The list price.</param>
/// <param name="CycleDays">The mean time between its orders.</param>
/// <param name="Demand">Units a year.</param>
/// <param name="Tier">Its quantity break.</param>
/// <param name="Profit">A year, before deliveries and before any charge for capital.</param>
/// <param name="Capital">Its receivables and stock.</param>
internal readonly record struct Choice(
    double Price,
    double CycleDays,
    double Demand,
    int Tier,
    double Profit,
    double Capital
)
{
    public Leftover Leftover { get; init; }

    public bool IsStocked => CycleDays > 0;

    /// <summary>The mean order.</summary>
    public double Order => Demand * (CycleDays / Year.Days);

    /// <summary>The profit less a charge for the capital.</summary>
    public double ValueAt(double capitalRate) => Profit - (capitalRate * Capital);

    public Policy PolicyOf(Scenario product, PaymentTerms terms) =>
        new(Blend.Of(product, terms).Days, Price, CycleDays) { Terms = terms };

    /// <summary>Null if it is not stocked.</summary>
    public Course? CourseOf(Scenario product, PaymentTerms terms) =>
        IsStocked ? Course.Of(product, PolicyOf(product, terms), Order, Tier, Leftover) : null;
}
