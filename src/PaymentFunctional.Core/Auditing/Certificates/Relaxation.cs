namespace PaymentFunctional;

/// <summary>
/// The problem that a bound is proved for. By default it is the product as it is. In a plan's bound, the product pays for its
/// capital and for a share of its supplier's deliveries, and is freed from their schedule.
/// </summary>
internal sealed record Relaxation(Scenario Product)
{
    /// <summary>μ.</summary>
    public double CapitalRate { get; init; }

    /// <summary>w·S: what each order pays towards deliveries.</summary>
    public double DeliveryShare { get; init; }

    /// <summary>Whether it stands for a product on a schedule, whose mean order may lie between two packs.</summary>
    public bool IsScheduled { get; init; }

    /// <summary>What spoils of the stock that a schedule adds enlarges the order, and may be what reaches a break or a limit.</summary>
    private bool ScheduleEnlargesOrders =>
        Product.Given.Spoilage > 0 && (Product.Limits.Packs is not null || Product.Given.ServiceLevel is not null);

    /// <summary>Limits that every allowed policy of a piece keeps, once the stock that a schedule adds is left out.</summary>
    public Region LimitsOf(in Piece piece)
    {
        Region region = Region.Of(Product, piece);
        if (!IsScheduled)
        {
            return region;
        }

        Bounds orders = Product.Limits.Packs?.Within(region.Order) ?? region.Order;
        bool hasOrders = !Allowance.Exceeds(orders.Min, orders.Max);
        return region with { Order = ScheduleEnlargesOrders && hasOrders ? orders with { Min = 0 } : orders };
    }

    /// <summary>Two pieces that hold every allowed policy of one; null if the cut would lose some.</summary>
    public (Piece Lower, Piece Upper)? Split(Piece piece, Cut cut) =>
        IsScheduled && !cut.IsOfPrice ? null : piece.Split(cut);

    public EnclosedCosts CostsOf(int tier)
    {
        EnclosedCosts costs = EnclosedCosts.Of(Product, tier, CapitalRate);
        return costs with { Ordering = costs.Ordering + DeliveryShare };
    }

    public EnclosedCurve CurveOf(in TermRange range) => EnclosedCurve.Of(Product, range, CapitalRate);
}
