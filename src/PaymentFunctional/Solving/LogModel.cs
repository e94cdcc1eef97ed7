namespace PaymentFunctional;

/// <summary>
/// A scenario in the variables in which every limit is linear: L, x = λp and y = ln T. Money is in units of 1/λ.
/// Demand is δ = ln D = ln K + αL − x, and the order is q = ln Q = δ + y.
/// </summary>
internal readonly struct LogModel
{
    /// <summary>Limits that miss each other by less than this, in logarithms, meet: the miss is rounding.</summary>
    private const double Slack = 1e-12;

    public LogModel(Scenario scenario)
    {
        Limits limits = scenario.Limits;
        LogSensitivity = Math.Log(scenario.PriceSensitivity);
        Market = Math.Log(scenario.MarketSize);
        UnitCost = LogSensitivity + Math.Log(scenario.UnitCost);
        Holding = LogSensitivity + Math.Log(scenario.HoldingCost) - Math.Log(2);
        Ordering = LogSensitivity + Math.Log(scenario.OrderCost);
        ListPrice = new(scenario.PriceSensitivity * limits.MinPrice, scenario.PriceSensitivity * limits.MaxPrice);
        Cycle = new(
            Math.Log(limits.MinCycleDays) - Math.Log(Year.Days),
            Math.Log(limits.MaxCycleDays) - Math.Log(Year.Days)
        );
        Quantity = new(Math.Log(limits.MinOrderQuantity), Math.Log(limits.MaxOrderQuantity));
        MaxDemand = Math.Log(limits.MaxDemand);
    }

    /// <summary>ln λ.</summary>
    public double LogSensitivity { get; }

    /// <summary>ln K.</summary>
    public double Market { get; init; }

    /// <summary>ln λc.</summary>
    public double UnitCost { get; }

    /// <summary>ln(λh/2).</summary>
    public double Holding { get; }

    /// <summary>ln λo.</summary>
    public double Ordering { get; }

    /// <summary>The limits on λP.</summary>
    public Bounds ListPrice { get; }

    /// <summary>The limits on y.</summary>
    public Bounds Cycle { get; }

    /// <summary>The limits on q.</summary>
    public Bounds Quantity { get; }

    /// <summary>The limit on δ itself.</summary>
    public double MaxDemand { get; }

    /// <summary>The δ for which some cycle and order are allowed.</summary>
    public Bounds Demand => new(Quantity.Min - Cycle.Max, Math.Min(MaxDemand, Quantity.Max - Cycle.Min));

    /// <summary>The part of a range in which some price and cycle meet every limit.</summary>
    public TermRange? Feasible(Terms terms, TermRange range)
    {
        Bounds demand = Demand;
        if (demand.Min > demand.Max + Slack)
        {
            return null;
        }

        // The lowest price must bring enough demand, and the highest must not bring too much.
        TermRange? enough = double.IsInfinity(demand.Min)
            ? range
            : Cut(
                terms,
                range,
                Market - ListPrice.Min - demand.Min,
                terms.Sensitivity - (ListPrice.Min * terms.Discount)
            );
        return enough is not { } rest || double.IsInfinity(demand.Max) || double.IsInfinity(ListPrice.Max)
            ? enough
            : Cut(
                terms,
                rest,
                demand.Max - Market + ListPrice.Max,
                (ListPrice.Max * terms.Discount) - terms.Sensitivity
            );
    }

    /// <summary>The part of a range in which constant + slope·L ≥ 0.</summary>
    private static TermRange? Cut(Terms terms, TermRange range, double constant, double slope)
    {
        bool nearHolds = Holds(range.Near),
            farHolds = Holds(range.Far);
        if (nearHolds == farHolds)
        {
            return nearHolds ? range : null;
        }

        double edge = Math.Clamp(
            -Year.Days * constant / slope,
            Math.Min(range.Near, range.Far),
            Math.Max(range.Near, range.Far)
        );
        return nearHolds ? range with { Far = edge, FarIsOpen = false }
            : double.IsInfinity(edge) || terms.DiscountsEverything(edge) ? null
            : range with { Near = edge };

        bool Holds(double days) => constant + (slope == 0 || days == 0 ? 0 : slope * (days / Year.Days)) >= -Slack;
    }
}

internal readonly record struct Bounds(double Min, double Max)
{
    /// <summary>Unlike Math.Clamp, this bears bounds that rounding has crossed.</summary>
    public double Clamp(double value) =>
        value < Min ? Min
        : value > Max ? Max
        : value;
}
