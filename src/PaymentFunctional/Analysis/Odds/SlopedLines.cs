using System.Runtime.Intrinsics;

namespace PaymentFunctional;

/// <summary>How a cost moves with one input, in which it is a straight line.</summary>
/// <param name="Product">The product with that input at the farther end of its range.</param>
/// <param name="Reach">How far that is from the given value.</param>
/// <param name="Deviations">How far the input is from it in each draw.</param>
internal readonly record struct CostSlope(Scenario Product, double Reach, double[] Deviations);

/// <summary>A cost that is a straight line in demand, in every draw. Each line that is followed writes over the last.</summary>
/// <param name="given">The product.</param>
/// <param name="slopes">One for each input that moves its costs.</param>
internal sealed class SlopedLines(Scenario given, CostSlope[] slopes)
{
    private readonly double[] standingCosts = new double[Draws.Count];
    private readonly double[] costsPerUnit = new double[Draws.Count];

    public void Follow(Func<Scenario, (double Standing, double PerUnit)> lineOf)
    {
        (double standing, double perUnit) = lineOf(given);
        Array.Fill(standingCosts, standing);
        Array.Fill(costsPerUnit, perUnit);
        foreach ((Scenario product, double reach, double[] deviations) in slopes)
        {
            (double movedStanding, double movedPerUnit) = lineOf(product);
            standingCosts.Add(deviations, (movedStanding - standing) / reach);
            costsPerUnit.Add(deviations, (movedPerUnit - perUnit) / reach);
        }
    }

    /// <summary>Writes the cost of each draw whose demand is strictly between two ends.</summary>
    public void Write(double[] column, double[] demands, Bounds between)
    {
        Span<Vector128<double>> costs = column.Pairs();
        Span<Vector128<double>> sold = demands.Pairs();
        Span<Vector128<double>> standing = standingCosts.Pairs();
        Span<Vector128<double>> perUnit = costsPerUnit.Pairs();
        Vector128<double> least = Vector128.Create(between.Min);
        Vector128<double> most = Vector128.Create(between.Max);
        for (int pair = 0; pair < costs.Length; pair++)
        {
            Vector128<double> isBetween = Vector128.LessThan(least, sold[pair]) & Vector128.LessThan(sold[pair], most);
            Vector128<double> cost = standing[pair] + (perUnit[pair] * sold[pair]);
            costs[pair] = (isBetween & cost) | Vector128.AndNot(costs[pair], isBetween);
        }
    }
}
