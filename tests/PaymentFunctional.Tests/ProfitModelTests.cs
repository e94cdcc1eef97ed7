namespace PaymentFunctional.Tests;

public sealed class ProfitModelTests
{
    [Fact]
    public void ATermNeedsItsRegimeAndADiscountUnder100Percent()
    {
        Assert.Equal(
            "payment_days makes the discount 100% or more; "
                + "ask for less than 3650 days ahead, or lower advance_discount",
            Error(PaperInputs, new(-3650, 30, 30))
        );
        Assert.Equal(
            "payment_days needs the effect of that term on sales; give advance_sensitivity or advance_loss_30d",
            Error(PaperInputs with { AdvanceSensitivity = null }, new(-1, 30, 30))
        );
        Assert.Equal(
            "payment_days needs the effect of that term on sales; give credit_sensitivity or credit_lift_30d",
            Error(PaperInputs with { CreditSensitivity = null }, new(1, 30, 30))
        );
        Assert.StartsWith(
            "price gives, with this term and cycle, amounts beyond the range of a double",
            Error(PaperInputs, new(1e7, 30, 30)),
            StringComparison.Ordinal
        );
        Assert.Contains("range of a double", Error(PaperInputs, new(0, 30, 1e-307)), StringComparison.Ordinal);
        Assert.Equal(3, ProfitModel.Evaluate(PaperInputs.Build(), new(double.NaN, 0, 0)).Errors().Length);

        static string Error(ScenarioInputs inputs, Policy policy) =>
            Assert.Single(ProfitModel.Evaluate(inputs.Build(), policy).Errors()).Message;
    }

    [Fact]
    public void ACertainDefaultLosesAllOfTheRevenue()
    {
        Breakdown parts = ProfitModel
            .Evaluate((PaperInputs with { DefaultRisk = 1000 }).Build(), new(365, 30, 30))
            .Value();
        Assert.Equal(-parts.Revenue, parts.BadDebt);
    }

    [Theory]
    [InlineData(0, 30, 200, "")]
    [InlineData(30, 35.0000000001, 100, "")]
    [InlineData(-60, 30, 200, "max_advance_days")]
    [InlineData(90, 30, 200, "max_credit_days")]
    [InlineData(10, 30, 200, "allowed_payment_days")]
    [InlineData(0, 20, 99, "min_price min_cycle_days max_demand")]
    [InlineData(0, 35.000000001, 100, "max_price")]
    [InlineData(0, 30, 400, "max_order_quantity max_cycle_days")]
    [InlineData(0, 30, 10, "min_order_quantity min_cycle_days")]
    public void BrokenLimitsAreNamed(double days, double price, double cycle, string broken)
    {
        ScenarioInputs limited = PaperInputs with
        {
            MaxAdvanceDays = 30,
            MaxCreditDays = 60,
            AllowedPaymentDays = [-60, 0, 30.0000000001, 90],
            MinPrice = 25,
            MaxPrice = 35,
            MinOrderQuantity = 10,
            MaxOrderQuantity = 60,
            MinCycleDays = 100,
            MaxCycleDays = 300,
            MaxDemand = 100,
        };
        Assert.Equal(
            broken,
            string.Join(' ', ProfitModel.Evaluate(limited.Build(), new(days, price, cycle)).Value().BrokenLimits)
        );
    }

    [Fact]
    public void TodaysProfitUsesTheBestCycleThatTheLimitsAllow()
    {
        ScenarioInputs today = PaperInputs with { CurrentPrice = 20 };
        double demand = 300 / Math.E;
        double economic = (10 * demand) - Math.Sqrt(2 * 30 * 2 * demand);
        Close(economic, ProfitModel.CurrentProfit(today.Build()), 1e-14);
        Close(
            new Printed(PaperInputs).Eq12(20, 1),
            ProfitModel.CurrentProfit((today with { MinCycleDays = 365 }).Build()),
            1e-14
        );
        Close(
            new Printed(PaperInputs).Eq12(20, 0.2),
            ProfitModel.CurrentProfit((today with { MaxCycleDays = 73 }).Build()),
            1e-14
        );
        Close(
            new Printed(PaperInputs).Eq12(20, 200 / demand),
            ProfitModel.CurrentProfit((today with { MinOrderQuantity = 200 }).Build()),
            1e-14
        );
        Close(
            new Printed(PaperInputs).Eq12(20, 1),
            ProfitModel.CurrentProfit((today with { MinCycleDays = 365, MaxCycleDays = 365 }).Build()),
            1e-14
        );
        Close(
            economic,
            ProfitModel.CurrentProfit((today with { MinOrderQuantity = 200, MaxCycleDays = 10 }).Build()),
            1e-14
        );
        Close(1253.0423947829331 - economic, ProfitModel.Gain(today.Build(), Solver.SolutionOf(today.Build())), 1e-12);
        Assert.Equal(0, ProfitModel.CurrentProfit((today with { CurrentPrice = 1e6 }).Build()));
        Assert.Null(ProfitModel.CurrentProfit(PaperInputs.Build()));
    }

    [Fact]
    public void TheShortfallIsFromTheBestOrFromNotSelling()
    {
        Close(1253.0423947829331 - new Printed(PaperInputs).Eq12(20, 1), Shortfall(PaperInputs), 1e-12);
        Close(
            -new Printed(PaperInputs with { MarketSize = 0.5 }).Eq12(20, 1),
            Shortfall(PaperInputs with { MarketSize = 0.5 }),
            1e-12
        );
        Assert.Equal(
            0,
            ProfitModel.Shortfall(
                Solver.SolutionOf(PaperInputs.Build()),
                ProfitModel.Evaluate(PaperInputs.Build(), PaperInputs.Solve().Plan().Policy).Value()
            )
        );
        Assert.Null(Shortfall(PaperInputs with { AdvanceSensitivity = 0 }));

        static double? Shortfall(ScenarioInputs inputs) =>
            ProfitModel.Shortfall(
                Solver.SolutionOf(inputs.Build()),
                ProfitModel.Evaluate(inputs.Build(), new(0, 20, 365)).Value()
            );
    }
}
