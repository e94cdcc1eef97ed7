namespace PaymentFunctional.Tests;

/// <summary>What a caller gets at the ends of a double, and for a missing argument.</summary>
public sealed class EdgeTests
{
    [Fact]
    public void AMissingArgumentIsNamed()
    {
        Names("scenario", () => Certificate.ForOptimum(null!));
        Names("scenario", () => PaymentRegime.Of(null!, Regime.Cash));
        Names("scenario", () => ProfitModel.GainFromTerms(null!, default));
        Names("scenario", () => Solver.BestPriceAndCycle(null!, PaymentTerms.Net(30)));
        Names("scenario", () => Solver.BestTerm(null!, Regime.Cash, 1, 1));
        Names("given", () => ProfitModel.Shortfall(default, null!));
        Names("input", () => InputError.Missing(null!));
        Names("products", () => Planner.Plan(null!));

        static void Names(string argument, Func<object?> call) => Assert.Throws<ArgumentNullException>(argument, call);
    }

    [Fact]
    public void TheLargestDoubleIsStillANumber()
    {
        QuantityBreak largest = new(double.MaxValue, double.MaxValue);
        Assert.Empty(
            Scenario.Create(PaperInputs with { UnitCost = double.MaxValue, QuantityBreaks = [largest] }).Errors()
        );
    }

    [Fact]
    public void AnAmountBeyondADoubleIsNoAnswer()
    {
        ScenarioInputs vast = CashShop with { CurrentDemand = 1e305, CurrentPrice = 1e10 };
        Assert.Null(ProfitModel.CurrentProfit(vast.Build()));
        Assert.EndsWith(
            "check the policy, or use larger units",
            ProfitModel.Evaluate(vast.Build(), new(0, 1e10, 30)).Errors()[0].Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void NumbersCanBeGivenByTheirInputs() =>
        Assert.Equal(
            new ScenarioInputs { UnitCost = 10, MaxPrice = 30 },
            new([(Input.UnitCost, 10), (Input.OrderCost, null), (Input.MaxPrice, 30)])
        );

    [Fact]
    public void ABadEndOfARangeIsNamedAsSuch() =>
        Assert.StartsWith(
            "unit_cost of the range must be above 0",
            Uncertainty.Range(Input.UnitCost, 10, -1, 12).Errors()[0].Message,
            StringComparison.Ordinal
        );
}
