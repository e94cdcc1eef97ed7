namespace PaymentFunctional;

/// <summary>
/// A scenario in the variables in which every limit is linear: L, x = λp and y = ln T. Money is in units of 1/λ.
/// Demand is δ = ln D = ln K + αL − x, and the order is q = ln Q = δ + y. With spoilage, y is the logarithm of
/// the order's cover, Q/D, which rises with T and keeps every limit linear.
/// </summary>
internal readonly struct LogModel
{
    /// <summary>Limits that miss each other by less than this, in logarithms, meet: the miss is rounding.</summary>
    private const double Slack = Allowance.Tolerance / 10;

    public LogModel(Scenario scenario)
        : this(scenario, Region.Of(scenario)) { }

    public LogModel(Scenario scenario, in Region region)
    {
        Region = region;
        LogSensitivity = Math.Log(scenario.PriceSensitivity);
        Market = Math.Log(scenario.MarketSize);
        UnitCost = LogSensitivity + Math.Log(region.Costs.UnitCost);
        Holding = LogSensitivity + Math.Log(region.Costs.HoldingCost) - Math.Log(2);
        Ordering = LogSensitivity + Math.Log(region.Costs.OrderCost);
        ListPrice = region.Price.Times(scenario.PriceSensitivity);
        Bounds days = region.CycleDays.Log();
        Cycle = Spoils
            ? region.Costs.CoverOf(region.CycleDays).Log()
            : new(days.Min - Math.Log(Year.Days), days.Max - Math.Log(Year.Days));
        Quantity = region.Order.Log();
        MaxDemand = Math.Log(region.MaxDemand);
    }

    /// <summary>The limits in the user's units.</summary>
    public Region Region { get; private init; }

    public bool Spoils => Region.Costs.Spoilage > 0;

    /// <summary>ln λ.</summary>
    public double LogSensitivity { get; }

    /// <summary>ln K.</summary>
    public double Market { get; init; }

    /// <summary>ln λc.</summary>
    public double UnitCost { get; private init; }

    /// <summary>ln(λh/2).</summary>
    public double Holding { get; private init; }

    /// <summary>ln λo.</summary>
    public double Ordering { get; }

    /// <summary>The limits on λP.</summary>
    public Bounds ListPrice { get; private init; }

    /// <summary>The limits on y.</summary>
    public Bounds Cycle { get; private init; }

    /// <summary>The limits on q.</summary>
    public Bounds Quantity { get; private init; }

    /// <summary>The limit on δ itself.</summary>
    public double MaxDemand { get; private init; }

    /// <summary>The δ for which some cycle and order are allowed.</summary>
    public Bounds Demand => new(Quantity.Min - Cycle.Max, Math.Min(MaxDemand, Quantity.Max - Cycle.Min));

    /// <summary>
    /// The same product in another piece of its steps, which has the same limits on the cycle and on demand.
    /// </summary>
    public LogModel Within(in Region piece, double sensitivity) =>
        this with
        {
            Region = piece,
            UnitCost =
                piece.Costs.UnitCost == Region.Costs.UnitCost
                    ? UnitCost
                    : LogSensitivity + Math.Log(piece.Costs.UnitCost),
            Holding =
                piece.Costs.HoldingCost == Region.Costs.HoldingCost
                    ? Holding
                    : LogSensitivity + Math.Log(piece.Costs.HoldingCost / 2),
            ListPrice = piece.Price.Times(sensitivity),
            Quantity = piece.Order.Log(),
        };

    /// <summary>With the limits eased by most of the <see cref="Allowance"/>; the rest is left for rounding.</summary>
    public LogModel Eased()
    {
        const double share = Allowance.Tolerance - (2 * Slack);
        return this with
        {
            Region = Region.Stretched(share),
            ListPrice = ListPrice.Stretched(share),
            Cycle = Spoils ? Region.Costs.CoverOf(Region.CycleDays.Stretched(share)).Log() : Cycle.Widened(share),
            Quantity = Quantity.Widened(share),
            MaxDemand = MaxDemand + share,
        };
    }

    /// <summary>The part of a range in which some price and cycle meet every limit.</summary>
    public TermRange? Feasible(in TermCurve curve, TermRange range)
    {
        Bounds demand = Demand;
        bool ordersClash = demand.Min > demand.Max + Slack || Quantity.Min > Quantity.Max + Slack;
        if (ordersClash || Region.Price.Min > Region.Price.Max)
        {
            return null;
        }

        // The lowest price must bring enough demand, and the highest must not bring too much.
        TermRange? enough = range;
        if (double.IsFinite(demand.Min))
        {
            (double atCash, double slope) = DemandAt(curve, ListPrice.Min);
            enough = Cut(curve, range, atCash - demand.Min, slope);
        }

        if (enough is { } rest && double.IsFinite(demand.Max) && double.IsFinite(ListPrice.Max))
        {
            (double atCash, double slope) = DemandAt(curve, ListPrice.Max);
            return Cut(curve, rest, demand.Max - atCash, -slope);
        }

        return enough;
    }

    /// <summary>The part of a range in which constant + slope·L ≥ 0.</summary>
    private static TermRange? Cut(in TermCurve curve, TermRange range, double constant, double slope)
    {
        bool nearHolds = Holds(range.Near);
        if (nearHolds == Holds(range.Far))
        {
            return nearHolds ? range : null;
        }

        double edge = range.Days.Clamp(-Year.Days * constant / slope);
        if (nearHolds)
        {
            return range with { Far = edge, FarIsOpen = false };
        }

        return double.IsInfinity(edge) || curve.DiscountsEverything(edge) ? null : range with { Near = edge };

        bool Holds(double days) => constant + (slope == 0 || days == 0 ? 0 : slope * (days / Year.Days)) >= -Slack;
    }

    /// <summary>δ at a list price, as a line in L.</summary>
    private (double Constant, double Slope) DemandAt(in TermCurve curve, double listPrice) =>
        (Market + curve.Shift - (listPrice * curve.Paid), curve.Sensitivity - (listPrice * curve.Discount));
}
