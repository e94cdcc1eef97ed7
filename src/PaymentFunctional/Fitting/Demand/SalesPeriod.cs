namespace PaymentFunctional;

/// <summary>One period of a product's sales history.</summary>
/// <param name="Price">What buyers paid.</param>
/// <param name="Quantity">The units sold, which may be 0.</param>
public readonly record struct SalesPeriod(double Price, double Quantity)
{
    /// <summary>The term on offer, in days: negative before delivery, positive after.</summary>
    public double PaymentDays { get; init; }

    /// <summary>The day on which it starts. If every period has one, they are put in that order.</summary>
    public DateOnly? Date { get; init; }

    /// <summary>Its length, where periods differ as months do.</summary>
    public double? Days { get; init; }

    /// <summary>What a unit cost the seller.</summary>
    public double? UnitCost { get; init; }

    /// <summary>Other causes of sales, such as a promotion, in the same order in every period.</summary>
    public IReadOnlyList<double>? Controls { get; init; }

    /// <summary>What keeps the period from being fitted, or null.</summary>
    public InputError? Check() =>
        Input.Price.Check(Price)
        ?? Input.Quantity.Check(Quantity)
        ?? Input.PaymentDays.Check(PaymentDays)
        ?? Input.PeriodDays.Check(Days ?? 1)
        ?? (UnitCost is { } cost ? Input.UnitCost.Check(cost) : null);
}
