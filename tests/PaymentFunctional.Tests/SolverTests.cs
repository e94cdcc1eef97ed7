namespace PaymentFunctional.Tests;

public sealed class SolverTests
{
    [Fact]
    public void ThePapersExampleGivesItsPublishedFigures()
    {
        Plan credit = PaperInputs.Solve().Plan();
        Plan advance = Solver.BestIn(PaperInputs.Build(), Regime.Advance).Plan();
        Assert.Equal(
            (Regime.Credit, 0.578, 31.52, 1253.04),
            (
                credit.Policy.Regime,
                Math.Round(credit.Policy.PaymentYears, 3),
                Math.Round(credit.Policy.Price, 2),
                Math.Round(credit.Profit, 2)
            )
        );
        Assert.Equal(
            (-0.198, 31.28, 0.682, 1249.92),
            (
                Math.Round(advance.Policy.PaymentYears, 3),
                Math.Round(advance.Policy.Price, 2),
                Math.Round(advance.Policy.CycleYears, 3),
                Math.Round(advance.Profit, 2)
            )
        );

        // The paper prints 0.650; its equations give this.
        Assert.Equal(0.65349, credit.Policy.CycleYears, 5);
    }

    [Fact]
    public void ARegimeWithoutItsSensitivityIsNotOffered()
    {
        Solution solution = Solver.SolutionOf(CashOnly.Build());
        Assert.Equal(
            (null, 1249.91, null),
            (solution.AdvanceProfit, Math.Round(solution.CashProfit ?? 0, 4), solution.CreditProfit)
        );
        Assert.IsType<Outcome.Infeasible>(Solver.BestIn(CashOnly.Build(), Regime.Credit));
        Assert.Equal(
            [Input.AllowedPaymentDays],
            LimitAnalysis.Conflict((CashOnly with { AllowedPaymentDays = [-30, 30] }).Build())
        );
    }

    [Fact]
    public void AnOpenEndIsUnboundedUnlessALimitOrAnotherRegimeRemovesIt()
    {
        ScenarioInputs advance = PaperInputs with { AdvanceSensitivity = 0.0135, CreditSensitivity = null };
        ScenarioInputs credit = PaperInputs with { InterestRate = 0, DefaultRisk = 0 };
        Assert.Equal(new Outcome.Unbounded(Regime.Advance), advance.Solve());
        Assert.Equal(new Outcome.Unbounded(Regime.Advance), (advance with { MaxAdvanceDays = 3650 }).Solve());
        Assert.Equal(
            new Outcome.Unbounded(Regime.Advance),
            (advance with { AdvanceSensitivity = 0, AdvanceDiscount = 0 }).Solve()
        );
        Assert.Equal(new Outcome.Unbounded(Regime.Credit), credit.Solve());
        Assert.Equal(new Outcome.Unbounded(Regime.Credit), (credit with { MarketSize = 1e-9, MaxPrice = 40 }).Solve());
        Assert.Equal(-3649.999999, (advance with { MaxAdvanceDays = 3649.999999 }).Solve().Plan().Policy.PaymentDays);
        Assert.Equal(Regime.Advance, (advance with { AdvanceSensitivity = 0.01352 }).Solve().Plan().Policy.Regime);
        Assert.Equal(Regime.Credit, (advance with { CreditSensitivity = 0.3153 }).Solve().Plan().Policy.Regime);
        Assert.Equal(
            (true, false),
            (
                Solver.SolutionOf((advance with { CreditSensitivity = 0.3153 }).Build()).AdvanceIsUnbounded,
                Solver.SolutionOf(PaperInputs.Build()).AdvanceIsUnbounded
            )
        );
        Assert.IsType<Outcome.Unprofitable>((credit with { MaxPrice = 9 }).Solve());

        Plan rationed = (credit with { MaxPrice = 40, MaxDemand = 500 }).Solve().Plan();
        Assert.Equal((40, 500), (rationed.Policy.Price, rationed.Demand));
        Close((Math.Log(500 / 300.0) + 2) / 0.2153, rationed.Policy.PaymentYears, 1e-13);
    }

    [Fact]
    public void AProductThatLosesOnCashCanPayOnCredit()
    {
        ScenarioInputs thin = PaperInputs with { MarketSize = 0.8 };
        Assert.IsType<Outcome.Unprofitable>(thin.Solve());
        Solution solution = Solver.SolutionOf((thin with { CreditSensitivity = 0.6 }).Build());
        Assert.Equal(
            (Regime.Credit, null, null),
            (solution.Plan?.Policy.Regime, solution.CashProfit, solution.AdvanceProfit)
        );
    }

    [Theory]
    [InlineData(1e-3, 1e305, 0.2)]
    [InlineData(0.05, 300, 500)]
    public void AnAnswerBeyondADoubleIsSaidToBeSo(double sensitivity, double market, double lift) =>
        Assert.IsType<Outcome.OutOfRange>(
            (
                PaperInputs with
                {
                    PriceSensitivity = sensitivity / 1e3,
                    MarketSize = market,
                    CreditSensitivity = lift,
                }
            ).Solve()
        );

    [Fact]
    public void AProductThatPaysOnlyAtATermBeyondADoubleIsOutOfRange() =>
        Assert.IsType<Outcome.OutOfRange>(
            (CashOnly with { MarketSize = 0.5, CreditSensitivity = 1e-308, InterestRate = 0, DefaultRisk = 0 }).Solve()
        );

    [Fact]
    public void CreditHasAnOptimumWhenItsTwoCostsAreEqual() =>
        Assert.Equal(
            Regime.Credit,
            (PaperInputs with { DefaultRisk = 0.01, MinPrice = 1 }).Solve().Plan().Policy.Regime
        );

    [Fact]
    public void LimitsThatOnlyAFullDiscountWouldMeetAreInfeasible() =>
        Assert.IsType<Outcome.Infeasible>(
            (CashOnly with { AdvanceSensitivity = 0, MinPrice = 1, MinOrderQuantity = 300, MaxCycleDays = 365 }).Solve()
        );

    [Fact]
    public void AHopelessPriceOrCostIsUnprofitableNotOutOfRange()
    {
        Assert.IsType<Outcome.Unprofitable>((PaperInputs with { MinPrice = 1e6, AdvanceDiscount = 0 }).Solve());
        Assert.IsType<Outcome.Unprofitable>((CashOnly with { MinPrice = 1e150 }).Solve());
        Assert.IsType<Outcome.Unprofitable>((PaperInputs with { UnitCost = 1e308, PriceSensitivity = 10 }).Solve());
        Assert.IsType<Outcome.Unprofitable>((PaperInputs with { AllowedPaymentDays = [20_000] }).Solve());
    }

    [Fact]
    public void ADiscountCanRescueAHopelessListPrice()
    {
        Plan free = (CashOnly with { InterestRate = 0 }).Solve().Plan();
        Plan discounted = (CashOnly with { InterestRate = 0, AdvanceSensitivity = 0, MinPrice = 1e5 }).Solve().Plan();
        Close(free.Profit, discounted.Profit, 1e-12);

        // Every longer term earns the same; the shortest is the answer.
        Close(10 * ((free.Policy.Price / 1e5) - 1), discounted.Policy.PaymentYears, 1e-11);
    }

    [Fact]
    public void AnExactTieGoesToCashOrToTheShorterTerm()
    {
        ScenarioInputs flat = PaperInputs with
        {
            InterestRate = 0,
            DefaultRisk = 0,
            AdvanceSensitivity = 0,
            CreditSensitivity = 0,
        };
        Assert.Equal(0, flat.Solve().Plan().Policy.PaymentDays);
        Assert.Equal(0, (flat with { AllowedPaymentDays = [-30, 0, 30] }).Solve().Plan().Policy.PaymentDays);
        Assert.Equal(30, (flat with { AllowedPaymentDays = [30, 60] }).Solve().Plan().Policy.PaymentDays);
        Assert.Equal(-30, (flat with { AllowedPaymentDays = [-60, -30, 30] }).Solve().Plan().Policy.PaymentDays);
    }

    [Fact]
    public void AMenuSkipsTermsThatAreTooLongOrFree()
    {
        Assert.Equal(
            60,
            (PaperInputs with { AllowedPaymentDays = [-3650, 30, 60, 90], MaxCreditDays = 60 })
                .Solve()
                .Plan()
                .Policy.PaymentDays
        );
        Assert.Equal(
            -30,
            (PaperInputs with { AllowedPaymentDays = [-60, -30], MaxAdvanceDays = 30 })
                .Solve()
                .Plan()
                .Policy.PaymentDays
        );
        Assert.IsType<Outcome.Infeasible>((PaperInputs with { AllowedPaymentDays = [-3650] }).Solve());
        Assert.Null(Solver.SolutionOf((PaperInputs with { AllowedPaymentDays = [30] }).Build()).CashProfit);
    }

    [Fact]
    public void ALimitThatBindsIsReturnedExactly()
    {
        Plan plan = (PaperInputs with { MaxCreditDays = 31, MaxPrice = 29.9, MinCycleDays = 301 }).Solve().Plan();
        Assert.Equal((29.9, 301), (plan.Policy.Price, plan.Policy.CycleDays));
        Assert.Equal(31, (PaperInputs with { MaxCreditDays = 31 }).Solve().Plan().Policy.PaymentDays);
        Assert.Equal(
            -13,
            (PaperInputs with { MaxAdvanceDays = 13, CreditSensitivity = null }).Solve().Plan().Policy.PaymentDays
        );
        Assert.Equal(77, (PaperInputs with { MinOrderQuantity = 77 }).Solve().Plan().OrderQuantity);
    }

    /// <summary>
    /// The free optimum breaks a limit on the cycle and one on the order, and either may be the one that binds.
    /// </summary>
    [Fact]
    public void WhereTwoLimitsAreBrokenNoPointOfAGridOverThemEarnsMore()
    {
        Random random = new(5);
        for (int trial = 0; trial < 400; trial++)
        {
            ScenarioInputs free = CashOnly with { MarketSize = random.LogBetween(1, 30) };
            Plan best = free.Solve().Plan();
            double days = best.Policy.CycleDays * random.LogBetween(0.3, 3);
            double order = best.OrderQuantity * random.LogBetween(0.3, 3);
            ScenarioInputs limited =
                days > best.Policy.CycleDays ? free with { MinCycleDays = days } : free with { MaxCycleDays = days };
            limited =
                order > best.OrderQuantity
                    ? limited with
                    {
                        MinOrderQuantity = order,
                    }
                    : limited with
                    {
                        MaxOrderQuantity = order,
                    };

            Printed printed = new(limited);
            IEnumerable<double> profits =
                from cycle in Steps(days)
                from quantity in Steps(order)
                let price = Math.Log(free.MarketSize * cycle / (365 * quantity) ?? 0) / 0.05
                let policy = new Policy(0, price, cycle)
                where printed.Allows(policy, 1e-12)
                select printed.Profit(policy);
            Assert.True(profits.Append(0).Max() <= Solver.SolutionOf(limited.Build()).Supremum + 1e-9);
        }

        static IEnumerable<double> Steps(double limit) =>
            Enumerable.Range(-20, 41).Select(step => limit * Math.Pow(1.04, step));
    }

    [Fact]
    public void LimitsThatMeetInOnePointAreFeasible()
    {
        ScenarioInputs point = CashOnly with { MinOrderQuantity = 70, MaxCycleDays = 365, MaxDemand = 70 };
        Close(70, point.Solve().Plan().Demand, 1e-13);
        Assert.Equal(
            [Input.MinOrderQuantity, Input.MaxCycleDays, Input.MaxDemand],
            LimitAnalysis.Conflict((point with { MaxDemand = 69.9999, MinPrice = 1 }).Build())
        );
        Assert.IsType<Outcome.Infeasible>((CashOnly with { MinOrderQuantity = 301, MaxCycleDays = 365 }).Solve());
    }

    [Fact]
    public void AFixedPriceMakesTheDiscountMatter()
    {
        ScenarioInputs fixedPrice = PaperInputs with { MinPrice = 40, MaxPrice = 40, CreditSensitivity = null };
        Assert.True(
            fixedPrice.Solve().Plan().Profit > (fixedPrice with { AdvanceDiscount = 0 }).Solve().Plan().Profit + 10
        );
    }

    [Fact]
    public void ALimitThatOnlyKeepsAnotherRegimeFromWinningBinds()
    {
        ScenarioInputs noCredit = PaperInputs with { MaxCreditDays = 0, MaxAdvanceDays = 365 };
        Assert.Equal(Regime.Advance, noCredit.Solve().Plan().Policy.Regime);
        BindingLimit binding = Assert.Single(LimitAnalysis.Binding(noCredit.Build()));
        Assert.Equal((Input.MaxCreditDays, 3.127), (binding.Limit, Math.Round(binding.Cost ?? 0, 3)));
        Assert.Null(
            Assert
                .Single(
                    LimitAnalysis.Binding((PaperInputs with { AdvanceSensitivity = 0, MaxAdvanceDays = 30 }).Build())
                )
                .Cost
        );
    }

    [Fact]
    public void TheFullBasisIsThePaperWithTwiceTheRate() =>
        Assert.Equal(
            (PaperInputs with { InterestRate = 0.04, MaxAdvanceDays = 30 }).Solve(),
            (PaperInputs with { InterestBasis = InterestBasis.Full, MaxAdvanceDays = 30 }).Solve()
        );

    [Fact]
    public void TheSubProblemsReproduceTheExampleAndRefuseBadArguments()
    {
        Scenario scenario = PaperInputs.Build();
        Assert.Equal(31.52, Solver.BestPriceAndCycle(scenario, 0.578 * 365).Value().Plan().Policy.Price, 2);
        Assert.Equal(
            -0.198,
            Solver.BestTerm(scenario, Regime.Advance, 31.2794, 0.68163 * 365).Value().Plan().Policy.PaymentYears,
            3
        );
        Assert.Equal(
            0.578,
            Solver.BestTerm(scenario, Regime.Credit, 31.5232, 0.65349 * 365).Value().Plan().Policy.PaymentYears,
            3
        );
        Assert.Equal(
            [Input.PaymentDays],
            Solver.BestPriceAndCycle(scenario, double.NaN).Errors().Select(error => error.Input)
        );
        Assert.Equal(
            [Input.Price, Input.CycleDays],
            Solver.BestTerm(scenario, Regime.Credit, 0, -1).Errors().Select(error => error.Input)
        );
        Assert.All(
            [
                PaperInputs with
                {
                    MinPrice = 32,
                },
                PaperInputs with
                {
                    MaxPrice = 30,
                },
                PaperInputs with
                {
                    MinCycleDays = 201,
                },
                PaperInputs with
                {
                    MaxCycleDays = 199,
                },
            ],
            limited =>
                Assert.IsType<Outcome.Infeasible>(Solver.BestTerm(limited.Build(), Regime.Credit, 31, 200).Value())
        );
        Assert.IsType<Outcome.Optimal>(
            Solver
                .BestTerm(
                    (PaperInputs with { MinOrderQuantity = 1, AllowedPaymentDays = [30] }).Build(),
                    Regime.Credit,
                    31,
                    200
                )
                .Value()
        );
    }

    [Fact]
    public void ABatchAllocatesNothingWithOrWithoutLimits()
    {
        Scenario[] scenarios = [.. ReferenceRow.Optima.Concat(ReferenceRow.Limited).Select(row => row.Inputs.Build())];
        Solution[] solutions = new Solution[scenarios.Length];

        // Fewer bytes than scenarios: no object for any of them. The runtime's own show in some runs, not in all.
        Assert.InRange(Enumerable.Range(0, 3).Min(_ => Allocated()), 0, scenarios.Length);

        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            Solver.SolveMany(scenarios, solutions, 1);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    [Fact]
    public void MisuseOfTheApiThrows()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => Solver.SolveMany([PaperInputs.Build()], new Solution[2]));
        Assert.Throws<ArgumentOutOfRangeException>(() => Solver.SolveMany([], [], 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => Solver.BestIn(PaperInputs.Build(), (Regime)2));
        Assert.Contains(
            "SolveMany",
            Assert.Throws<InvalidOperationException>(() => default(Solution).ToOutcome()).Message,
            StringComparison.Ordinal
        );
        Assert.Equal((Status.Unsolved, null), (default(Solution).Status, default(Solution).Plan));
        Assert.All<Action>(
            [
                () => Scenario.Create(null!),
                () => Solver.Solve(null!),
                () => Solver.BestIn(null!, Regime.Cash),
                () => Solver.BestPriceAndCycle(null!, 0),
                () => Solver.BestTerm(null!, Regime.Cash, 1, 1),
                () => ProfitModel.Evaluate(null!, default),
                () => ProfitModel.CurrentProfit(null!),
                () => Certificate.ForOptimum(null!),
            ],
            call => Assert.Throws<ArgumentNullException>(call)
        );
    }

    /// <summary>No term changes sales or costs anything, so the two differ only in their last bits.</summary>
    [Fact]
    public void ATieBetweenAdvanceAndCreditGoesToAdvanceInBothSolvers() => Assert.All(Enumerable.Range(1, 200), cents =>
        {
            ScenarioInputs inputs = CashShop.IndifferentTo(-90, 30) with
            {
                UnitCost = 9 + (cents / 100.0),
                AdvanceDiscount = 0.1,
            };

            Assert.Equal(-90, inputs.Solve().Plan().Policy.PaymentDays);
            Assert.Equal(-90, GeneralSolver.Solve(inputs.Build()).Plan?.Policy.PaymentDays);
        });
}
