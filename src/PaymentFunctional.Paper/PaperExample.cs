using MathNet.Numerics;

namespace PaymentFunctional.Paper;

/// <summary>A figure that the source paper prints, beside what its equations give.</summary>
public sealed record PublishedFigure(string Name, double Published, int Decimals, double Computed)
{
    public bool IsReproduced => Math.Round(Computed, Decimals) == Published;
}

/// <summary>The numerical example of the source paper's section 6.</summary>
public static class PaperExample
{
    /// <summary>The paper prints λ = 0.1, but its results are those of λ = 0.05.</summary>
    public static ScenarioInputs Inputs { get; } =
        new()
        {
            UnitCost = 10,
            OrderCost = 30,
            HoldingCost = 2,
            InterestRate = 0.02,
            MarketSize = 300,
            PriceSensitivity = 0.05,
            AdvanceSensitivity = 0.0153,
            CreditSensitivity = 0.2153,
            AdvanceDiscount = 0.1,
            DefaultRisk = 0.125,
        };

    internal const double DaysAYear = 365;

    public static Scenario Scenario { get; } = Build(Inputs);

    /// <summary>L, P, T and the profit, as printed for a regime of the example.</summary>
    public static IReadOnlyList<PublishedFigure> Figures(Regime regime)
    {
        (double years, double price, double cycle, double profit) =
            regime == Regime.Advance ? (-0.198, 31.28, 0.682, 1249.92) : (0.578, 31.52, 0.650, 1253.04);
        Plan plan = Best(Inputs, regime).GetValueOrDefault();
        return
        [
            new("L", years, 3, plan.Policy.PaymentYears),
            new("P", price, 2, plan.Policy.Price),
            new("T", cycle, 3, plan.Policy.CycleYears),
            new("profit", profit, 2, plan.Profit),
        ];
    }

    /// <summary>The advance profit that Table 3 is said to show without a discount.</summary>
    public static PublishedFigure ProfitWithoutDiscount =>
        new("profit", 166.35, 2, Best(Inputs with { AdvanceDiscount = 0 }, Regime.Advance).GetValueOrDefault().Profit);

    /// <summary>Figures 2 and 4: the profit as the term alone moves, from cash to well past a policy's own.</summary>
    public static IReadOnlyList<(double Days, double Profit)> AlongTerm(Policy policy)
    {
        double far = 2.5 * policy.PaymentDays;
        PaymentRegime regime = PaymentRegime.Of(Scenario, policy.Regime);
        return
        [
            .. from days in Generate.LinearSpaced(60, Math.Min(0, far), Math.Max(0, far))
            select (days, regime.Profit(days / DaysAYear, policy.Price, policy.CycleYears)),
        ];
    }

    public static Plan? Best(ScenarioInputs inputs, Regime regime) =>
        (Solver.BestIn(Build(inputs), regime) as Outcome.Optimal)?.Plan;

    public static ClaimCase Case(ScenarioInputs inputs, double years = 0) =>
        new(inputs, new(years * DaysAYear, 31.28, 0.682 * DaysAYear));

    /// <summary>For inputs that this assembly or a test made, which cannot be bad data.</summary>
    public static Scenario Build(ScenarioInputs inputs) =>
        Scenario
            .Create(inputs)
            .IfFail(_ => throw new ArgumentException("The inputs of a claim must be valid.", nameof(inputs)));
}
