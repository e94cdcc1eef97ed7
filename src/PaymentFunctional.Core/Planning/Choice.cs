using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>How one product is sold and ordered. The default is not to stock it.</summary>
/// <param name="Price">The list price.</param>
/// <param name="CycleDays">The mean time between its orders.</param>
/// <param name="Demand">Units a year.</param>
/// <param name="Tier">Its quantity break.</param>
/// <param name="Profit">A year, before deliveries and before any charge for capital.</param>
/// <param name="Capital">Its receivables and stock, less its payables.</param>
internal readonly record struct Choice(
    double Price,
    double CycleDays,
    double Demand,
    int Tier,
    double Profit,
    double Capital
)
{
    /// <summary>The mean order.</summary>
    public double Order { get; init; }

    public Rhythm Rhythm { get; init; }

    /// <summary>The rate that it was chosen at, and what that made of the supplier's discount.</summary>
    public Financing Financing { get; init; }

    public bool IsStocked => CycleDays > 0;

    public double CycleYears => CycleDays / Year.Days;

    /// <summary>What a price, a cycle and their demand earn and tie up, at some terms and costs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Choice Of(
        in Blend terms,
        in SupplyCost cost,
        int tier,
        (double Price, double CycleDays, double Demand) sales,
        Rhythm rhythm
    )
    {
        (double price, double cycleDays, double demand) = sales;
        Supply supply = cost.At(demand, cycleDays / Year.Days, rhythm);
        double revenue = demand * terms.Paid * price;
        double receivables = revenue * terms.Invoiced * terms.DaysUntilPaid / Year.Days;
        return new(price, cycleDays, demand, tier, (revenue * terms.Kept) - supply.Cost, receivables + supply.Capital)
        {
            Order = supply.Order,
            Rhythm = rhythm,
            Financing = cost.Financing,
        };
    }

    /// <summary>The profit less a charge for the capital.</summary>
    public double ValueAt(double capitalRate) => Profit - (capitalRate * Capital);

    /// <summary>The lines of its profit.</summary>
    public Breakdown Break(Scenario product, PaymentTerms terms) =>
        ProfitModel.Break(
            product,
            terms,
            Price,
            Demand,
            product.CostAt(Tier, Financing).At(Demand, CycleYears, Rhythm)
        );

    public Replenishment? Replenish(Scenario product) =>
        IsStocked ? product.CostAt(Tier, Financing).Replenish(Demand, CycleYears, Rhythm) : null;
}
