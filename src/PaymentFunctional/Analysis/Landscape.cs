using System.ComponentModel;
using MathNet.Numerics;

namespace PaymentFunctional;

/// <summary>The shape of the profit around an answer, as numbers for a plot.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Landscape
{
    private const int CurvePoints = 60;
    private const int SurfacePoints = 41;
    private const int MapPoints = 90;

    /// <summary>
    /// The best profit at each term around the allowed ones, as if terms had no limits; NaN where nothing pays or is
    /// feasible.
    /// </summary>
    /// <param name="scenario">The product.</param>
    public static IReadOnlyList<(double Days, double Profit)> ProfitByTerm(Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        Scenario free = scenario.Without(LimitSet.Terms);
        double[] terms = [.. Reach(scenario, Regime.Advance).Reverse(), 0, .. Reach(scenario, Regime.Credit)];
        return
        [
            .. terms
                .Where(days => free.Allows(PaymentTerms.Net(days)))
                .Select(days => (days, Solver.SolutionOf(free.AtTerm(days)).Plan?.Profit ?? double.NaN)),
        ];
    }

    /// <summary>The profit over list price and cycle, at a policy's term.</summary>
    /// <param name="scenario">The product.</param>
    /// <param name="policy">The policy at the centre.</param>
    public static Grid<double> Surface(Scenario scenario, Policy policy)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        double paid = Blend.Of(scenario, scenario.TermsOf(policy)).Paid;
        double halfWidth = Math.Min(0.6 * policy.Price, 0.5 / (scenario.PriceSensitivity * paid));
        return new(
            Generate.LinearSpaced(SurfacePoints, policy.Price - halfWidth, policy.Price + halfWidth),
            Generate.LinearSpaced(SurfacePoints, policy.CycleDays / 4, policy.CycleDays * 2.5),
            (price, cycle) => ProfitModel.Break(scenario, policy with { Price = price, CycleDays = cycle }).Profit
        );
    }

    /// <summary>
    /// The answer over α1 and α2, around the product and both switch points; null without an interest rate and a
    /// default risk.
    /// </summary>
    /// <param name="scenario">The product.</param>
    public static Grid<Solution>? RegimeMap(Scenario scenario)
    {
        if (scenario is not { InterestRate: not null, DefaultRisk: { } risk, KeepsCurrentTerms: false })
        {
            return null;
        }

        double price = scenario.PriceSensitivity * CashPrice(scenario);
        return new(
            Span(scenario.AdvanceSensitivity, scenario.InterestShare * price),
            Span(scenario.CreditSensitivity, (risk + scenario.InterestShare) * price),
            (advance, credit) => Solver.SolutionOf(scenario.Responding(advance, credit))
        );

        static double[] Span(double? own, double switchPoint)
        {
            double end = Math.Max(1.25 * own.GetValueOrDefault(), 2 * switchPoint);
            return Generate.LinearSpaced(MapPoints, 0, end > 0 ? end : 1);
        }
    }

    /// <summary>
    /// The share by which an unprofitable product's demand curve must rise before it pays; null if no rise up to a
    /// thousandfold does.
    /// </summary>
    /// <param name="scenario">The product.</param>
    public static double? SalesToPay(Scenario scenario)
    {
        if (Solver.SolutionOf(scenario).Status != Status.Unprofitable)
        {
            return null;
        }

        double tooLittle = 1;
        double enough = Generate.LogSpaced(61, 0, 3).FirstOrDefault(Pays);
        while (enough - tooLittle > 1e-10)
        {
            double middle = (tooLittle + enough) / 2;
            if (Pays(middle))
            {
                enough = middle;
            }
            else
            {
                tooLittle = middle;
            }
        }

        return enough > 1 ? enough - 1 : null;

        bool Pays(double factor) =>
            Solver.SolutionOf(scenario with { MarketSize = scenario.MarketSize * factor }).Status
                is Status.Optimal
                    or Status.Unbounded;
    }

    private static double CashPrice(Scenario scenario) =>
        Solver.SolutionOf(scenario.AtTerm(0)).Plan?.Policy.Price
        ?? scenario.Costs.UnitCost + (2 / scenario.PriceSensitivity);

    /// <summary>Terms from cash to somewhat past the regime's limit, its best term and the menu.</summary>
    private static IEnumerable<double> Reach(Scenario scenario, Regime regime)
    {
        double sign = (int)regime;
        double limit = Math.Abs(TermRange.Whole(scenario, regime).Far);
        Peak best = GeneralSolver.Best(scenario, regime);
        double listed = scenario.Menu?.Terms.Max(terms => sign * scenario.PaymentDaysOf(terms)) ?? 0;
        double own = double.IsFinite(best.Score.Rank) ? Math.Abs(best.Plan.Policy.PaymentDays) : Year.Days;
        double pastBest = (own == limit ? 1.4 : 2) * own;
        double pastLimit = limit <= Year.Days ? 1.2 * limit : 0;
        double far = new[] { 60, 1.2 * listed, pastBest, pastLimit }.Max();
        return Generate.LinearSpaced(CurvePoints + 1, 0, sign * far).Skip(1);
    }
}
