namespace PaymentFunctional.Tests;

/// <summary>A bracket would hide a wrong step behind a right answer, so the steps are tested by themselves.</summary>
public sealed class SearchTests
{
    [Theory]
    [InlineData(1, -3, 0.25)]
    [InlineData(1, -99, 0.5)]
    [InlineData(-99, 1, 0.5)]
    public void TheFirstStepIsTheSecantsUnlessItHugsAnEnd(double fa, double fb, double share) =>
        Assert.Equal(share, Chandrupatla.First(fa, fb));

    /// <summary>
    /// The curve x = 70 + 10·f + bend·f² has its root at 70, and turns between f = −4 and 6 unless −10/12 &lt; bend
    /// &lt; 10/8.
    /// </summary>
    [Theory]
    [InlineData(0, true)]
    [InlineData(1.2, true)]
    [InlineData(1.3, false)]
    [InlineData(-0.8, true)]
    [InlineData(-0.9, false)]
    public void AnInverseQuadraticIsSolvedInOneStepWhileItIsMonotone(double bend, bool monotone)
    {
        double share = Chandrupatla.Next(At(1), At(-4), At(6));
        Close(monotone ? 70 : (At(1).X + At(-4).X) / 2, At(1).X + (share * (At(-4).X - At(1).X)), 1e-14);

        (double X, double F) At(double f) => (70 + (10 * f) + (bend * f * f), f);
    }

    [Fact]
    public void OfAClosedBracketsEndsTheOneThatPaysWinsAndThenTheFlatter()
    {
        TermPoint flat = new() { Margin = 1, Slope = -0.1 };
        TermPoint steep = flat with { Slope = 2 };
        TermPoint losing = new() { Margin = 0, Slope = 0.01 };
        Assert.Equal((flat, flat), (RangeSearch.Better(flat, steep), RangeSearch.Better(steep, flat)));
        Assert.Equal((steep, steep), (RangeSearch.Better(steep, losing), RangeSearch.Better(losing, steep)));
    }

    /// <summary>Each limit that an answer touches costs another solve when binding limits are listed.</summary>
    [Fact]
    public void AnAnswerTouchesOnlyTheLimitsThatItRestsOn()
    {
        Assert.Equal(LimitSet.None, PaperInputs.Build().PresentLimits);
        Assert.Equal(
            LimitSet.MaxPrice,
            Solver
                .SolutionOf((PaperInputs with { MaxPrice = 30, MaxDemand = 999, MaxCreditDays = 999 }).Build())
                .Touched
        );
        Assert.Equal(
            LimitSet.MaxCreditDays,
            Solver.SolutionOf((PaperInputs with { MaxCreditDays = 30, MaxAdvanceDays = 365 }).Build()).Touched
        );
    }

    /// <summary>The general solver would hide a broken Newton step behind a right answer.</summary>
    [Fact]
    public void OrdinaryProductsAreSettledOnVectors()
    {
        Scenario[] scenarios =
        [
            .. ReferenceRow.Optima.Where(row => row.Family is "retail" or "thin").Select(row => row.Inputs.Build()),
        ];
        Assert.All(scenarios.Chunk(50), block =>
            Assert.Equal(0, VectorSolver<Lanes>.Solve(block, new Solution[block.Length]))
        );
    }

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

    /// <summary>With no effect on sales and no cost of credit, every term earns the same.</summary>
    [Theory]
    [InlineData(0, -30, 0, 30)]
    [InlineData(30, 60, 30)]
    [InlineData(-10, -30, -10)]
    [InlineData(-30, -30, 30)]
    public void BothSolversGiveATieOnAMenuToTheShorterTerm(double chosen, params int[] menu)
    {
        ScenarioInputs indifferent = CashShop with
        {
            InterestRate = 0,
            CreditLift30d = 0,
            BadDebt30d = 0,
            AdvanceLoss30d = 0,
            AllowedPaymentDays = [.. menu.Select(days => (double)days)],
        };
        Assert.Equal(chosen, indifferent.Solve().Plan().Policy.PaymentDays);
        Assert.Equal(chosen, GeneralSolver.Solve(indifferent.Build()).Plan?.Policy.PaymentDays);
    }

    [Fact]
    public void OtherLimitsAndExtremeScalesGoToTheGeneralSolver() =>
        Assert.All(
            [
                Input.MaxPrice,
                Input.MarketSize,
                Input.InterestRate,
                Input.AdvanceSensitivity,
                Input.CreditSensitivity,
                Input.DefaultRisk,
            ],
            input =>
                Assert.Equal(
                    1,
                    VectorSolver<Lanes>.Solve(
                        [
                            PaperInputs.Build(),
                            (PaperInputs with { MaxAdvanceDays = 30, MaxCreditDays = 30 }).With(input, 1e-31).Build(),
                        ],
                        new Solution[2]
                    )
                )
        );
}
