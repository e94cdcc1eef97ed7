using static PaymentFunctional.Interval;

namespace PaymentFunctional;

/// <summary>
/// A rigorous upper bound on the profit of every allowed policy. It calls no solver, and wrong advice can only make the
/// bound too high.
/// </summary>
internal sealed class BoundChecker(Relaxation problem)
{
    private const int MaxCuts = 50_000;

    private readonly Scenario scenario = problem.Product;

    public BoundChecker(Scenario scenario)
        : this(new Relaxation(scenario)) { }

    /// <summary>Whether the condition on spoilage failed somewhere.</summary>
    public bool LacksConvexity { get; private set; }

    /// <summary>
    /// At least 0 if any policy may be allowed; minus infinity if surely none is; infinity if nothing could be proved.
    /// </summary>
    public double Bound(IAdvisor advisor) =>
        TermRange.All(scenario).Select(range => Bound(range, advisor)).DefaultIfEmpty(RegionChecker.Nothing).Max();

    /// <summary>Encloses a policy's profit, its margin before ordering costs, and the revenue that it keeps.</summary>
    public (Interval Profit, Interval Margin, Interval Revenue) Earnings(Policy policy, int tier)
    {
        TermRange range = TermRange.Only(scenario, scenario.TermsOf(policy), isWritten: true);
        EnclosedCurve curve = EnclosedCurve.Of(scenario, range);
        Interval years = (Interval)range.Near / Year.Days;
        Interval cycleYears = (Interval)policy.CycleDays / Year.Days;
        Interval price = curve.Paid.At(years) * policy.Price;
        Interval demand = Exp(Log(scenario.MarketSize) + curve.Shift.At(years) - (scenario.PriceSensitivity * price));
        Interval kept = curve.Kept(years) * price;
        EnclosedCosts costs = EnclosedCosts.Of(scenario, tier);
        Interval margin = demand * (kept - costs.OfAUnit(cycleYears));
        return (margin - (costs.Ordering / cycleYears), margin, demand * kept);
    }

    /// <summary>
    /// The checker starts from every step of every tier and makes each cut itself, so its pieces always cover them all.
    /// </summary>
    public double Bound(TermRange range, IAdvisor advisor)
    {
        Stack<Piece> pieces = new(Enumerable.Range(0, scenario.Tiers).Select(tier => Piece.Whole(scenario, tier)));
        double bound = RegionChecker.Nothing;
        for (int cuts = 0; pieces.TryPop(out Piece piece); )
        {
            if (
                cuts < MaxCuts
                && advisor.CutFor(range, piece) is { } cut
                && problem.Split(piece, cut) is var (lower, upper)
            )
            {
                cuts++;
                pieces.Push(lower);
                pieces.Push(upper);
                continue;
            }

            RegionChecker checker = new(problem, piece, range);
            bound = Math.Max(bound, checker.Bound(() => advisor.For(range, piece)));
            LacksConvexity |= checker.LacksConvexity;
        }

        return bound;
    }
}
