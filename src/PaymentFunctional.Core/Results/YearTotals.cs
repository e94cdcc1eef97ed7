namespace PaymentFunctional;

/// <summary>
/// A year of a whole catalogue, or of a book of customers, line by line. Costs are negative, so the lines from
/// <see cref="Revenue"/> to <see cref="Deliveries"/> sum to the profit.
/// </summary>
public sealed record YearTotals
{
    internal YearTotals(IEnumerable<Breakdown> parts)
    {
        foreach (Breakdown part in parts)
        {
            Units += part.Demand;
            Revenue += part.Revenue;
            Discounts += part.Discounts;
            Tax += part.Tax;
            Interest += part.Interest;
            BadDebt += part.BadDebt;
            Purchasing += part.Purchasing;
            Waste += part.Waste;
            Holding += part.Holding;
            Backorders += part.Backorders;
            Ordering += part.Ordering;
        }
    }

    /// <summary>The units that are sold. A customer's are counted in money, at list prices.</summary>
    public double Units { get; }

    /// <inheritdoc cref="Breakdown.Revenue"/>
    public double Revenue { get; }

    /// <inheritdoc cref="Breakdown.Discounts"/>
    public double Discounts { get; }

    /// <inheritdoc cref="Breakdown.Tax"/>
    public double Tax { get; }

    /// <inheritdoc cref="Breakdown.Interest"/>
    public double Interest { get; }

    /// <inheritdoc cref="Breakdown.BadDebt"/>
    public double BadDebt { get; }

    /// <inheritdoc cref="Breakdown.Purchasing"/>
    public double Purchasing { get; }

    /// <inheritdoc cref="Breakdown.Waste"/>
    public double Waste { get; }

    /// <inheritdoc cref="Breakdown.Holding"/>
    public double Holding { get; }

    /// <inheritdoc cref="Breakdown.Backorders"/>
    public double Backorders { get; }

    /// <inheritdoc cref="Breakdown.Ordering"/>
    public double Ordering { get; }

    /// <summary>What the suppliers charge for their deliveries.</summary>
    public double Deliveries { get; internal init; }

    /// <summary>What is left.</summary>
    public double Profit { get; internal init; }

    /// <summary>Receivables and stock, less payables, on average over the year.</summary>
    public double WorkingCapital { get; internal init; }
}
