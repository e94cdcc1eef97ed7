namespace PaymentFunctional.Tests;

/// <summary>The general solver would hide a menu that the vectors give up on, or that touches too many limits.</summary>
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
    [InlineData("min_order_quantity", 40, 0)]
    [InlineData("min_order_quantity", 50, 1)]
    [InlineData("max_order_quantity", 50, 0)]
    [InlineData("max_order_quantity", 40, 1)]
    [InlineData("max_demand", 70, 0)]
    [InlineData("max_demand", 60, 1)]
    [InlineData("max_cycle_days", 30, 0)]
    [InlineData("max_cycle_days", 1e-31, 1)]
    [InlineData("min_price", 5000, 1)]
    [InlineData("order_multiple", 12, 1)]
    public void AMenuLeavesTheVectorsOnlyWhereItMust(string limit, double value, int general)
    {
        ScenarioInputs listed = PaperInputs with { AllowedPaymentDays = [-30, 0, 30], DaysLate = 9 };
        Scenario limited = listed.With(Input.OfScenario.First(input => input.Name == limit), value).Build();
        Scenario[] block = [PaperInputs.Build(), limited, limited];
        Assert.Equal(2 * general, VectorSolver<Lanes>.Solve(block, new Solution[block.Length]));
    }

    [Theory]
    [InlineData("min_order_quantity", 1 - 1e-9)]
    [InlineData("max_order_quantity", 1 + 1e-9)]
    [InlineData("max_demand", 1 + 1e-9)]
    public void ALimitThatAMenuAllButReachesIsLeftToTheGeneralSolver(string name, double share)
    {
        ScenarioInputs free = PaperInputs with { AllowedPaymentDays = [0] };
        Plan plan = free.Solve().Plan();
        Input limit = Input.Limits.First(input => input.Name == name);
        double reached = limit == Input.MaxDemand ? plan.Demand : plan.OrderQuantity;
        Assert.Equal(1, VectorSolver<Lanes>.Solve([free.With(limit, share * reached).Build()], new Solution[1]));
    }

    [Fact]
    public void ATermThatIsNotAllowedCountsForNothingOnVectors()
    {
        ScenarioInputs listed = PaperInputs with { AllowedPaymentDays = [-30, 0, 30], MinPrice = 20, MaxPrice = 40 };
        Solution late = Solver.SolutionOf((listed with { AdvanceSensitivity = null }).Build());
        Solution early = Solver.SolutionOf((listed with { CreditSensitivity = null }).Build());
        Assert.Equal((null, LimitSet.Terms), (late.AdvanceProfit, late.Touched));
        Assert.Equal((null, LimitSet.Terms), (early.CreditProfit, early.Touched));

        Solution cash = Solver.SolutionOf((listed with { MaxAdvanceDays = 0, MaxCreditDays = 0 }).Build());
        Assert.All([cash.AdvanceProfit, cash.CashProfit, cash.CreditProfit], profit => Close(1249.91, profit, 1e-6));
        Assert.Null(Solver.SolutionOf((listed with { AllowedPaymentDays = [-30, 30] }).Build()).CashProfit);
    }

    /// <summary>The free price is near 30.7, and the free cycle near 250 days.</summary>
    [Theory]
    [InlineData(20, 40, (int)LimitSet.None)]
    [InlineData(35, 40, (int)(LimitSet.MinPrice | LimitSet.MaxPriceChange))]
    [InlineData(20, 25, (int)(LimitSet.MaxPrice | LimitSet.MaxPriceChange))]
    [InlineData(25, 25, (int)(LimitSet.MinPrice | LimitSet.MaxPrice | LimitSet.MaxPriceChange))]
    public void AMenuTouchesOnlyItsTermsAndThePriceLimitsThatItRestsOn(double least, double most, int prices)
    {
        ScenarioInputs banded = PaperInputs with { AllowedPaymentDays = [0, 30], MinPrice = least, MaxPrice = most };
        Assert.Equal(LimitSet.Terms | (LimitSet)prices, Solver.SolutionOf(banded.Build()).Touched);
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
}
