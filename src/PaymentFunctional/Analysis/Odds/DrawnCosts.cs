namespace PaymentFunctional;

/// <summary>
/// What supplying a product costs in every draw. The cost of a policy is a straight line in what an order, a year's
/// holding and money cost, so a few realisations give all of them. Any other cost takes a realisation for each draw.
/// </summary>
internal sealed class DrawnCosts
{
    private static readonly Input[] LinearInputs =
    [
        Input.OrderCost,
        Input.HoldingCost,
        Input.HoldingRate,
        Input.InterestRate,
    ];

    private readonly Realisations<Realisation> realisations;

    /// <summary>Null where the cost is no straight line.</summary>
    private readonly CostSlope[]? slopes;

    /// <summary>The policy that was tried last, and its lines. On a schedule, many prices share a cycle.</summary>
    private (FollowedPolicy FollowedPolicy, CostLine[] Lines)? drawnLines;
    private FollowedPolicy? sloped;

    public DrawnCosts(Realisations<Realisation> realisations)
    {
        this.realisations = realisations;

        // Interest moves the cost of supply only through a supplier's terms.
        Uncertainty[] moving = Array.FindAll(realisations.Uncertainties, one =>
            one.Input.Role == InputRole.Cost || (one.Input == Input.InterestRate && Given.SupplierPaymentTerms.HasValue)
        );

        // How long buyers wait, and whether a supplier's discount is taken, follow from those same costs.
        bool adapts = Given.Inputs.BackorderCost > 0 || Given.CostAt(tier: 0).TakesDiscount is not null;
        bool isLinear = Array.TrueForAll(moving, one => !adapts && LinearInputs.Contains(one.Input));
        slopes = isLinear ? [.. moving.Select(SlopeOf).Where(slope => slope.Reach != 0)] : null;
    }

    private Scenario Given => realisations.Given.Product;

    private SlopedLines OnItsCycle => field ??= new(Given, slopes!);

    private SlopedLines OfOneOrder => field ??= new(Given, slopes!);

    /// <summary>The cost in each draw of following a policy, at that draw's demand.</summary>
    public double[] Of(FollowedPolicy followed, double[] demands)
    {
        if (slopes is null || (followed.Orders != Bounds.Positive && !HasLinesAtItsLimits(followed)))
        {
            return OneByOne(followed, demands);
        }

        if (sloped?.IsSuppliedAs(followed) != true)
        {
            OnItsCycle.Follow(product => new CostLine(followed, product).Line);
            sloped = followed;
        }

        double[] costs = new double[Draws.Count];
        OnItsCycle.Write(costs, demands, Bounds.Positive);
        (double smallest, double largest) = followed.Orders;
        WriteOrdersOf(smallest, new(0, smallest / followed.CycleYears));
        WriteOrdersOf(largest, new(largest / followed.CycleYears, double.PositiveInfinity));
        return costs;

        void WriteOrdersOf(double order, Bounds atDemands)
        {
            if (atDemands.Min < atDemands.Max)
            {
                OfOneOrder.Follow(product => CostLine.OfOrders(order, followed, product));
                OfOneOrder.Write(costs, demands, atDemands);
            }
        }
    }

    /// <summary>The same from each draw's own realisation.</summary>
    private double[] OneByOne(FollowedPolicy followed, double[] demands)
    {
        if (drawnLines?.FollowedPolicy.IsSuppliedAs(followed) != true)
        {
            drawnLines = (followed, LinesOf(followed));
        }

        CostLine[] lines = drawnLines.Value.Lines;
        double[] costs = new double[demands.Length];
        for (int draw = 0; draw < costs.Length; draw++)
        {
            costs[draw] = lines[draw].At(demands[draw], followed.Orders);
        }

        return costs;
    }

    private CostLine[] LinesOf(FollowedPolicy followed) =>
        slopes is []
            ? [.. Enumerable.Repeat(new CostLine(followed, Given), Draws.Count)]
            : Array.ConvertAll(realisations.Drawn, drawn => new CostLine(followed, drawn.Product));

    /// <summary>Spoilage, and safety stock for a cycle's own length, bend the cost of a cycle that a limit stretches.</summary>
    private bool HasLinesAtItsLimits(FollowedPolicy followed) =>
        Given.Costs.Spoilage == 0 && !(followed.Rhythm.IsOnACycle && Given.CostAt(tier: 0).Safety.Growth > 0);

    private CostSlope SlopeOf(Uncertainty uncertainty)
    {
        double given = uncertainty.At(0);
        double above = uncertainty.At(Uncertainty.Edge) - given;
        double below = uncertainty.At(-Uncertainty.Edge) - given;
        double[] deviations = DrawColumn.Of(-given);
        deviations.Add(Draws.Of(uncertainty, realisations.Stream));
        return above >= -below
            ? new(realisations.Moving(uncertainty, Uncertainty.Edge).Product, above, deviations)
            : new(realisations.Moving(uncertainty, -Uncertainty.Edge).Product, below, deviations);
    }
}
