namespace PaymentFunctional;

/// <summary>
/// Where a policy's money comes from and goes, a year. Costs are negative, so the parts sum to the profit.
/// </summary>
public sealed record Breakdown
{
    internal Breakdown() { }

    /// <summary>What the buyer pays, after any discount for paying early.</summary>
    public double NetPrice { get; internal init; }

    /// <summary>Units sold a year, equation (3).</summary>
    public double Demand { get; internal init; }

    /// <summary>Units in each order.</summary>
    public double OrderQuantity { get; internal init; }

    /// <summary>Demand times the list price, less any discount for prepayment.</summary>
    public double Revenue { get; internal init; }

    /// <summary>The average discount, and early-payment discounts that buyers take.</summary>
    public double Discounts { get; internal init; }

    /// <summary>The sales tax that prices include.</summary>
    public double Tax { get; internal init; }

    /// <summary>Earned on prepayments, equation (5), or lost on credit, equation (9).</summary>
    public double Interest { get; internal init; }

    /// <summary>Revenue that is never paid, equation (4).</summary>
    public double BadDebt { get; internal init; }

    /// <summary>−c·D, after the supplier's discount and the interest on its credit.</summary>
    public double Purchasing { get; internal init; }

    /// <summary>−h times the mean stock, which is D·T/2 in the source paper.</summary>
    public double Holding { get; internal init; }

    /// <summary>What the units that spoil were bought for.</summary>
    public double Waste { get; internal init; }

    /// <summary>The cost of keeping buyers waiting.</summary>
    public double Backorders { get; internal init; }

    /// <summary>−o/T.</summary>
    public double Ordering { get; internal init; }

    /// <summary>Equations (7), (11) and (12).</summary>
    public double Profit =>
        Revenue + Discounts + Tax + Interest + BadDebt + Purchasing + Waste + Holding + Backorders + Ordering;

    /// <summary>The limits that the policy breaks by more than rounding: one part in 10^11.</summary>
    public IReadOnlyList<Input> BrokenLimits => [.. Broken.Inputs()];

    /// <summary>What the seller keeps of the revenue.</summary>
    internal double Kept => Revenue + Discounts + Tax + Interest + BadDebt;

    internal LimitSet Broken { get; init; }
}
