using MathNet.Numerics;

namespace PaymentFunctional;

/// <summary>Values over a rectangle, indexed [x, y].</summary>
internal sealed record Grid<T>(double[] X, double[] Y, T[,] Values);

/// <summary>The shape of the profit around an answer, as numbers for a plot.</summary>
internal static class Landscape
{
    private const int CurvePoints = 60,
        SurfacePoints = 41,
        MapPoints = 90;

    /// <summary>The best profit at each term around the allowed ones, as if terms had no limits; NaN where nothing pays or is feasible.</summary>
    public static (double Days, double Profit)[] ProfitByTerm(Scenario scenario)
    {
        Scenario free = scenario.Without(LimitSet.Terms);
        double[] terms = [.. Reach(scenario, Regime.Advance).Reverse(), 0, .. Reach(scenario, Regime.Credit)];
        return
        [
            .. terms
                .Where(days => TermRange.Allows(free, days))
                .Select(days => (days, Solver.SolutionOf(free.AtTerm(days)).Plan?.Profit ?? double.NaN)),
        ];
    }

    /// <summary>The profit of a policy as its term alone moves.</summary>
    public static (double Days, double Profit)[] ProfitAlongTerm(
        Scenario scenario,
        Policy policy,
        double from,
        double to
    ) =>
        [
            .. Generate
                .LinearSpaced(CurvePoints, from, to)
                .Select(days => (days, ProfitModel.Break(scenario, policy with { PaymentDays = days }).Profit)),
        ];

    /// <summary>The profit over list price and cycle, at a policy's term.</summary>
    public static Grid<double> Surface(Scenario scenario, Policy policy)
    {
        double paid = Terms.Of(scenario, policy.Regime).PaidShare(policy.PaymentYears);
        double spread = Math.Min(0.6 * policy.Price, 0.5 / (scenario.PriceSensitivity * paid));
        return Tabulate(
            Generate.LinearSpaced(SurfacePoints, policy.Price - spread, policy.Price + spread),
            Generate.LinearSpaced(SurfacePoints, policy.CycleDays / 4, policy.CycleDays * 2.5),
            (price, cycle) => ProfitModel.Break(scenario, policy with { Price = price, CycleDays = cycle }).Profit
        );
    }

    /// <summary>Rising, round levels of a surface at widening distances below its top, which makes evenly spaced rings around a peak.</summary>
    public static double[] Levels(Grid<double> surface)
    {
        double[] values = [.. surface.Values.Cast<double>().Where(double.IsFinite).Order()];
        double top = values[^1],
            depth = top - values[values.Length / 4],
            unit = Math.Pow(10, Math.Floor(Math.Log10(depth / 20)));
        return
        [
            .. Enumerable
                .Range(2, 4)
                .Select(ring => Math.Round((top - (depth * ring * ring / 25)) / unit) * unit)
                .Distinct()
                .Order(),
        ];
    }

    /// <summary>The answer over α1 and α2, around the product and both switch points; null without an interest rate and a default risk.</summary>
    public static Grid<Solution>? RegimeMap(Scenario scenario)
    {
        if (scenario is not { InterestRate: not null, DefaultRisk: { } risk })
        {
            return null;
        }

        double price = scenario.PriceSensitivity * CashPrice(scenario);
        return Tabulate(
            Span(scenario.AdvanceSensitivity, scenario.InterestShare * price),
            Span(scenario.CreditSensitivity, (risk + scenario.InterestShare) * price),
            (advance, credit) =>
                Solver.SolutionOf(scenario with { AdvanceSensitivity = advance, CreditSensitivity = credit })
        );

        static double[] Span(double? own, double switchPoint) =>
            Generate.LinearSpaced(
                MapPoints,
                0,
                Math.Max(1.25 * own.GetValueOrDefault(), 2 * switchPoint) is > 0 and double end ? end : 1
            );
    }

    /// <summary>The share by which an unprofitable product's demand curve must rise before it pays; null if no rise up to a thousandfold does.</summary>
    public static double? SalesToPay(Scenario scenario)
    {
        if (Solver.SolutionOf(scenario).Status != Status.Unprofitable)
        {
            return null;
        }

        (double tooLittle, double enough) = (1, Generate.LogSpaced(61, 0, 3).FirstOrDefault(Pays));
        while (enough - tooLittle > 1e-10)
        {
            double middle = (tooLittle + enough) / 2;
            (Pays(middle) ? ref enough : ref tooLittle) = middle;
        }

        return enough > 1 ? enough - 1 : null;

        bool Pays(double factor) =>
            Solver.SolutionOf(scenario with { MarketSize = scenario.MarketSize * factor }).Status
                is Status.Optimal
                    or Status.Unbounded;
    }

    /// <summary>The terms of the menu or, without one, terms in common use, that are worth a break-even.</summary>
    public static IEnumerable<double> TermsToCompare(Scenario scenario) =>
        (scenario.Limits.Menu ?? new Menu([-30, 30, 60, 90])).Where(days => days != 0);

    private static double CashPrice(Scenario scenario) =>
        Solver.SolutionOf(scenario.AtTerm(0)).Plan?.Policy.Price ?? scenario.UnitCost + (2 / scenario.PriceSensitivity);

    /// <summary>Terms from cash to somewhat past the regime's limit, its best term and the menu.</summary>
    private static IEnumerable<double> Reach(Scenario scenario, Regime regime)
    {
        double sign = (int)regime,
            limit = Math.Abs(TermRange.Whole(scenario, regime).Far);
        Peak best = GeneralSolver.Best(scenario, regime);
        double listed = scenario.Limits.Menu?.Max(days => sign * days) ?? 0;
        double own = double.IsFinite(best.Score.Rank) ? Math.Abs(best.Plan.Policy.PaymentDays) : Year.Days;
        double far = Math.Max(
            Math.Max(60, 1.2 * listed),
            Math.Max((own == limit ? 1.4 : 2) * own, limit <= Year.Days ? 1.2 * limit : 0)
        );
        return Generate.LinearSpaced(CurvePoints + 1, 0, sign * far).Skip(1);
    }

    private static Grid<T> Tabulate<T>(double[] x, double[] y, Func<double, double, T> value)
    {
        T[,] values = new T[x.Length, y.Length];
        for (int i = 0; i < x.Length; i++)
        {
            for (int j = 0; j < y.Length; j++)
            {
                values[i, j] = value(x[i], y[j]);
            }
        }

        return new(x, y, values);
    }
}
