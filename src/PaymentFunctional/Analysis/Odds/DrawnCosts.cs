using System.Runtime.Intrinsics;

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
    private readonly Slope[]? slopes;

    /// <summary>The lines of the policy that was tried last. On a schedule, many prices share a cycle.</summary>
    private (FollowedPolicy FollowedPolicy, CostLine[] Lines)? drawnLines;

    /// <summary>The same where the slopes give them: the line as given, and its two costs in each draw.</summary>
    private (FollowedPolicy FollowedPolicy, CostLine Given)? sloped;
    private readonly double[] standingCosts = new double[Draws.Count];
    private readonly double[] costsPerUnit = new double[Draws.Count];

    public DrawnCosts(Realisations<Realisation> realisations)
    {
        this.realisations = realisations;
        Scenario given = realisations.Given.Product;

        // Interest moves the cost of supply only through a supplier's terms.
        Uncertainty[] moving = Array.FindAll(realisations.Uncertainties, one =>
            one.Input.Role == InputRole.Cost || (one.Input == Input.InterestRate && given.SupplierPaymentTerms.HasValue)
        );

        // How long buyers wait, and whether a supplier's discount is taken, follow from those same costs.
        bool adapts = given.Given.BackorderCost > 0 || given.CostAt(tier: 0).TakesDiscount is not null;
        bool isLinear = Array.TrueForAll(moving, one => !adapts && LinearInputs.Contains(one.Input));
        slopes = isLinear ? [.. moving.Select(SlopeOf).Where(slope => slope.Reach != 0)] : null;
    }

    /// <summary>The cost in each draw of following a policy, at that draw's demand.</summary>
    public double[] Of(FollowedPolicy followed, double[] demands)
    {
        if (slopes is null)
        {
            return OneByOne(followed, demands);
        }

        if (sloped?.FollowedPolicy.IsSuppliedAs(followed) != true)
        {
            sloped = (followed, FollowSlopes(followed, slopes));
        }

        return KeepsItsCycle(sloped.Value.Given, followed.Orders, demands)
            ? OnTheLines(demands)
            : OneByOne(followed, demands);
    }

    /// <summary>The same from each draw's own realisation.</summary>
    public double[] OneByOne(FollowedPolicy followed, double[] demands)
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
            ? [.. Enumerable.Repeat(new CostLine(followed, realisations.Given.Product), Draws.Count)]
            : Array.ConvertAll(realisations.Drawn, drawn => new CostLine(followed, drawn.Product));

    private static bool KeepsItsCycle(CostLine line, Bounds orders, double[] demands) =>
        orders == Bounds.Positive || Array.TrueForAll(demands, demand => line.Holds(demand, orders));

    /// <summary>Fills the two columns, and gives the line as given.</summary>
    private CostLine FollowSlopes(FollowedPolicy followed, Slope[] all)
    {
        CostLine given = new(followed, realisations.Given.Product);
        Array.Fill(standingCosts, given.StandingCost);
        Array.Fill(costsPerUnit, given.CostPerUnit);
        foreach ((Scenario product, double reach, double[] deviations) in all)
        {
            CostLine moved = new(followed, product);
            standingCosts.Add(deviations, (moved.StandingCost - given.StandingCost) / reach);
            costsPerUnit.Add(deviations, (moved.CostPerUnit - given.CostPerUnit) / reach);
        }

        return given;
    }

    private double[] OnTheLines(double[] demands)
    {
        double[] column = new double[Draws.Count];
        Span<Vector128<double>> costs = column.Pairs();
        Span<Vector128<double>> sold = demands.Pairs();
        Span<Vector128<double>> standing = standingCosts.Pairs();
        Span<Vector128<double>> perUnit = costsPerUnit.Pairs();
        for (int pair = 0; pair < costs.Length; pair++)
        {
            Vector128<double> sells = Vector128.GreaterThan(sold[pair], Vector128<double>.Zero);
            costs[pair] = sells & (standing[pair] + (perUnit[pair] * sold[pair]));
        }

        return column;
    }

    private Slope SlopeOf(Uncertainty uncertainty)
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

    /// <param name="Product">The product with one input at the farther end of its range.</param>
    /// <param name="Reach">How far that is from the given value.</param>
    /// <param name="Deviations">How far the input is from it in each draw.</param>
    private readonly record struct Slope(Scenario Product, double Reach, double[] Deviations);
}
