namespace PaymentFunctional.Tests;

public sealed class StepTests
{
    [Fact]
    public void CasesOf144Give288Units()
    {
        Scenario scenario = (CashShop with { OrderMultiple = 144 }).Build();
        Plan plan = Solver.Solve(scenario).Plan();
        Assert.Equal((288, 18.17), (plan.OrderQuantity, Math.Round(plan.Policy.Price, 2)));

        // Today, 144 costs 180 + 347.22 in holding and ordering, and 288 costs 360 + 173.61.
        Close(10_000 - 180 - (50_000 / 144.0), ProfitModel.CurrentProfit(scenario), 1e-13);
    }

    /// <summary>All-units discounts from Snyder and Shen's textbook, as stockpyl's tests record them.</summary>
    [Theory]
    [InlineData(8, 0.3, 1300, 0.75, 400, 0.72, 800, 0.68, 978.60)]
    [InlineData(2250, 0.25, 182500, 1490, 1200, 1220, 2400, 1100, 201251093.75)]
    public void TheTextbookBreaksComeOut(
        double order,
        double rate,
        double demand,
        double cost,
        double first,
        double less,
        double second,
        double least,
        double yearly
    )
    {
        ScenarioInputs inputs = CashShop with
        {
            UnitCost = cost,
            OrderCost = order,
            HoldingRate = rate,
            CurrentDemand = demand,
            CurrentPrice = 2 * cost,
            MaxPriceChange = 0,
            QuantityBreaks = [new(first, less), new(second, least)],
        };
        Plan plan = inputs.Solve().Plan();
        Assert.Equal((second, least), (plan.OrderQuantity, inputs.Build().UnitCostAt(plan.OrderQuantity)));
        Close((2 * cost * demand) - yearly, plan.Profit, 1e-12);
        Close(plan.Profit, ProfitModel.CurrentProfit(inputs.Build()), 1e-12);
    }

    [Theory]
    [InlineData(1, 0.99, 17.99)]
    [InlineData(0.1, 0, 18.2)]
    [InlineData(0.05, 0.04, 18.24)]
    [InlineData(1000, 0, 1000)]
    public void APriceIsWrittenAsItsStepsAre(double step, double ending, double price)
    {
        Peak peak = GeneralSolver.Best((CashShop with { PriceStep = step, PriceEnding = ending }).Build(), Regime.Cash);
        Assert.Equal(price, peak.Plan.Policy.Price);
    }

    [Fact]
    public void NoPricePointWithinTheLimitsIsInfeasible()
    {
        Scenario scenario = (CashShop with { PriceStep = 5, PriceEnding = 2, MaxPriceChange = 0.05 }).Build();
        Assert.Equal([Input.MaxPriceChange, Input.PriceStep], LimitAnalysis.Conflict(scenario));
        Assert.True(Certificate.ForOptimum(scenario).IsCertified);
        Assert.Equal(
            19.8,
            (CashShop with { CurrentPrice = 18, Elasticity = -1, PriceStep = 0.1, MaxPriceChange = 0.1 })
                .Solve()
                .Plan()
                .Policy.Price
        );
    }

    [Fact]
    public void APolicyOffItsStepsBreaksThem()
    {
        Scenario scenario = (
            CashShop with
            {
                PriceStep = 1,
                PriceEnding = 0.99,
                OrderMultiple = 144,
                MaxPriceChange = 0.01,
            }
        ).Build();
        Assert.Equal(
            [Input.MaxPriceChange, Input.OrderMultiple, Input.PriceStep],
            ProfitModel.Evaluate(scenario, new(0, 18, 30)).Value().BrokenLimits
        );
        Assert.Equal(
            [Input.MaxPriceChange, Input.OrderMultiple],
            LimitAnalysis.Binding(scenario).Select(one => one.Limit).Take(2)
        );
    }

    [Theory]
    [InlineData(1e-6)]
    [InlineData(1e-12)]
    [InlineData(1e-300)]
    public void TinyStepsAndAFlatOptimumAreSettled(double step)
    {
        ScenarioInputs flat = CashShop with
        {
            InterestRate = 0,
            AdvanceSensitivity = 0,
            AdvanceDiscount = 0.5,
            MaxAdvanceDays = 700,
        };
        Assert.All([CashShop, flat], free =>
        {
            ScenarioInputs stepped = free with { PriceStep = step, OrderMultiple = step };
            Close(free.Solve().Plan().Profit, stepped.Solve().Plan().Profit, 1e-11);
            Assert.True(Certificate.ForOptimum(stepped.Build()).IsCertified);
        });
    }

    [Fact]
    public void StepsThatOnlyACoincidenceCouldMeetEndWithoutAnAnswer()
    {
        ScenarioInputs fixedCycle = CashShop with { CurrentDemand = 1e6, MinCycleDays = 30, MaxCycleDays = 30 };
        Assert.IsType<Outcome.OutOfRange>((fixedCycle with { PriceStep = 1e-3, OrderMultiple = 1 }).Solve());
    }
}
