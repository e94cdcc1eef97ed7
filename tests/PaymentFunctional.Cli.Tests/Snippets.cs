using LanguageExt;

namespace PaymentFunctional.Cli.Tests;

/// <summary>The manual's C#, compiled and run. <see cref="ManualTests"/> checks that the manual has no other.</summary>
public sealed class Snippets
{
    [Fact]
    public void TheEmbeddingPageSolvesManyAndCertifiesOne()
    {
        ScenarioInputs[] catalogue =
        [
            PaperInputs,
            PaperInputs with
            {
                UnitCost = -1,
            },
            PaperInputs with
            {
                MaxCreditDays = 60,
            },
        ];

        Validation<InputError, Scenario>[] rows = [.. catalogue.Select(Scenario.Create)];
        Scenario[] scenarios = [.. rows.Successes()];
        var solutions = new Solution[scenarios.Length];
        Solver.SolveMany(scenarios, solutions);

        double total = solutions.Sum(solution => solution.Plan?.Profit ?? 0);
        bool proved = scenarios.All(scenario => Certificate.ForOptimum(scenario).IsCertified);

        Assert.Equal((2504, true), (Math.Round(total), proved));
    }

    [Fact]
    public void TheEmbeddingPageGoesFromOrderLinesToCarefulAdvice()
    {
        IEnumerable<OrderLine> lines = new SimulatedBusiness(
            BusinessKind.Named("plain") with
            {
                Products = 12,
                MostUnits = 2000,
            },
            4
        ).Lines;

        ScenarioInputs rest = new()
        {
            OrderCost = 6,
            HoldingRate = 0.25,
            InterestRate = 0.09,
            BadDebt30d = 0.005,
        };
        Validation<InputError, CarefulPlan> careful =
            from fits in DemandFit.OfOrderLines(lines, Period.Week)
            from fitted in DemandFit.Pool(fits).Select(fit => fit.ToProduct(rest)).Sequence()
            from plan in CarefulPlan.Of(
                [.. fitted.Select(one => one.Value)],
                [.. fitted.Select(one => one.Uncertainties)],
                0.7
            )
            select plan;

        Assert.Equal(12, careful.Value().Plan.Products.Count);
        Assert.InRange(careful.Value().Odds.Whole!.ChanceOfGain, 0.7, 1);
    }

    [Fact]
    public void TheEmbeddingPagePlansAndGivesTheOdds()
    {
        ScenarioInputs everyday = PaperInputs with { MarketSize = null, PriceSensitivity = null, Elasticity = -2.5 };
        Scenario[] products =
        [
            (everyday with { CurrentPrice = 25, CurrentDemand = 900, AllowedPaymentDays = [30] }).Build(),
        ];

        Validation<InputError, string> advice =
            from plan in Planner.Plan(products, new() { MaxWorkingCapital = 30_000 })
            from guess in Uncertainty.Range(Input.Elasticity, given: -2.5, low: -4, high: -1.5)
            from odds in Odds.Of(plan, [guess])
            select $"{plan.Best.Terms}; measure {odds.MattersMost}";

        Assert.Equal("net 30; measure elasticity", advice.Value());
    }
}
