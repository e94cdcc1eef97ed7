namespace PaymentFunctional.Tests;

/// <summary>A menu is solved on vectors, with the answers of the general solver.</summary>
public sealed class MenuRowsTests
{
    [Fact]
    public void MenusWithAPriceBandAreSettledOnVectors()
    {
        Random random = new(1);
        Scenario[] block =
        [
            .. Enumerable.Range(0, 50).Select(_ => Families.Banded(random, Families.Retail(random)).Build()),
        ];
        Assert.Equal(0, VectorSolver<Lanes>.Solve(block, new Solution[block.Length]));
    }

    /// <summary>On this menu the paper's example sells 62 to 64 a year, in orders of 43 or 44.</summary>
    [Theory]
    [InlineData("min_order_quantity", 40)]
    [InlineData("min_order_quantity", 50)]
    [InlineData("max_order_quantity", 50)]
    [InlineData("max_order_quantity", 40)]
    [InlineData("max_demand", 70)]
    [InlineData("max_demand", 60)]
    [InlineData("max_cycle_days", 30)]
    [InlineData("max_cycle_days", 1e-31)]
    [InlineData("min_price", 5000)]
    [InlineData("order_multiple", 12)]
    public void AMenuInABlockKeepsItsLimits(string limit, double value)
    {
        ScenarioInputs listed = PaperInputs with { AllowedPaymentDays = [-30, 0, 30], DaysLate = 9 };
        Scenario limited = listed.With(Input.OfScenario.First(input => input.Name == limit), value).Build();
        AssertAsTheGeneralSolver(limited);
    }

    [Theory]
    [InlineData("min_order_quantity", 1 + 1e-7)]
    [InlineData("max_order_quantity", 1 - 1e-7)]
    [InlineData("max_demand", 1 - 1e-7)]
    public void ALimitThatAMenuJustPassesIsKept(string name, double share)
    {
        ScenarioInputs free = PaperInputs with { AllowedPaymentDays = [0] };
        Plan plan = free.Solve().Plan();
        Input limit = Input.Limits.First(input => input.Name == name);
        double reached = limit == Input.MaxDemand ? plan.Demand : plan.OrderQuantity;
        Plan limited = free.With(limit, share * reached).Solve().Plan();

        Close(share * reached, limit == Input.MaxDemand ? limited.Demand : limited.OrderQuantity, 1e-9);
    }

    [Fact]
    public void ATermThatIsNotAllowedCountsForNothingOnVectors()
    {
        ScenarioInputs listed = PaperInputs with { AllowedPaymentDays = [-30, 0, 30], MinPrice = 20, MaxPrice = 40 };
        Solution late = Solver.SolutionOf((listed with { AdvanceSensitivity = null }).Build());
        Solution early = Solver.SolutionOf((listed with { CreditSensitivity = null }).Build());
        Assert.Null(late.AdvanceProfit);
        Assert.Null(early.CreditProfit);

        Solution cash = Solver.SolutionOf((listed with { MaxAdvanceDays = 0, MaxCreditDays = 0 }).Build());
        Assert.All([cash.AdvanceProfit, cash.CashProfit, cash.CreditProfit], profit => Close(1249.91, profit, 1e-6));
        Assert.Null(Solver.SolutionOf((listed with { AllowedPaymentDays = [-30, 30] }).Build()).CashProfit);
    }

    [Theory]
    [InlineData(0, -30, 0, 30)]
    [InlineData(30, 60, 30)]
    [InlineData(-10, -30, -10)]
    [InlineData(-30, -30, 30)]
    public void BothSolversGiveATieOnAMenuToTheShorterTerm(double chosen, params int[] menu)
    {
        ScenarioInputs indifferent = CashShop.IndifferentTo(menu);
        Assert.Equal(chosen, indifferent.Solve().Plan().Policy.PaymentDays);
        Assert.Equal(chosen, GeneralSolver.Solve(indifferent.Build()).Plan?.Policy.PaymentDays);
    }

    private static void AssertAsTheGeneralSolver(Scenario product)
    {
        Solution[] solutions = new Solution[3];
        Solver.SolveMany([PaperInputs.Build(), product, product], solutions);
        Solution general = GeneralSolver.Solve(product);

        Assert.All(solutions[1..], solution => Assert.Equal(general.Status, solution.Status));
        Assert.All(solutions[1..], solution => Close(general.Plan?.Profit ?? 0, solution.Plan?.Profit ?? 0, 1e-12));
    }
}
