namespace PaymentFunctional.Tests;

/// <summary>The share of the list price that buyers do not pay.</summary>
public sealed class AverageDiscountTests
{
    private static ScenarioInputs Listed =>
        new()
        {
            UnitCost = 10,
            OrderCost = 20,
            HoldingCost = 2.5,
            CurrentPrice = 25,
            CurrentDemand = 3000,
            Elasticity = -2.5,
            InterestRate = 0.09,
            CreditLift30d = 0.05,
            BadDebt30d = 0.005,
            MaxCreditDays = 60,
            IncludedTaxRate = 0.2,
        };

    [Theory]
    [InlineData(0.2)]
    [InlineData(-0.3)]
    public void AProductEarnsWhatOneListedAtItsNetPriceDoes(double discount)
    {
        Scenario listed = (Listed with { AverageDiscount = discount }).Build();
        Plan net = (Listed with { CurrentPrice = 25 * (1 - discount) }).Solve().Plan();
        Plan plan = Solver.Solve(listed).Plan();
        Close(net.Profit, plan.Profit, 1e-10);
        Close(net.Policy.Price, plan.Policy.Price * (1 - discount), 1e-8);
        Assert.True(Certificate.ForOptimum(listed).IsCertified);
    }

    [Fact]
    public void TheBreakdownHasRevenueAtTheListPriceAndTaxOnWhatIsPaid()
    {
        Scenario scenario = (Listed with { AverageDiscount = 0.2 }).Build();
        Breakdown parts = ProfitModel.Evaluate(scenario, new(0, 25, 30)).Value();
        Close(75_000, parts.Revenue, 1e-12);
        Close(-15_000, parts.Discounts, 1e-12);
        Close(-10_000, parts.Tax, 1e-12);
    }

    [Theory]
    [InlineData(0.2)]
    [InlineData(-0.3)]
    public void ItsSensitivityIsTheSlopeOfTheBestProfit(double discount)
    {
        double slope = (Math.Log(Best(discount * 1.0001)) - Math.Log(Best(discount / 1.0001))) / (2 * Math.Log(1.0001));
        IReadOnlyList<Sensitivity> found = Sensitivity.Of((Listed with { AverageDiscount = discount }).Build());
        Close(slope, found.Single(one => one.Input == Input.AverageDiscount).Elasticity, 1e-6);

        static double Best(double discount) => (Listed with { AverageDiscount = discount }).Solve().Plan().Profit;
    }

    [Fact]
    public void ANegativeOneIsDrawnOnBothSidesOfItsEstimate()
    {
        Uncertainty doubt = Uncertainty.Of(Input.AverageDiscount, new(-0.1, 0.02)).Value();
        Close(-0.14, doubt.At(-2), 1e-12);
        Close(-0.06, doubt.At(2), 1e-12);
    }

    [Fact]
    public void AllOfThePriceCannotBeGivenAway() =>
        Assert.StartsWith("must be below 100%", Input.AverageDiscount.Check(1)?.Problem, StringComparison.Ordinal);

    [Fact]
    public void ACustomersSalesAreNetAlready()
    {
        ScenarioInputs terms = Customer.Defaults with { InterestRate = 0.09, BadDebt30d = 0.005 };
        Customer plain = Customer.Create(1000, 0.3, terms).Value();
        Assert.Equal(plain.Others, Customer.Create(1000, 0.3, terms with { AverageDiscount = 0.2 }).Value().Others);
    }
}
