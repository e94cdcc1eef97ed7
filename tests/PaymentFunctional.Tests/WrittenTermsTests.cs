using static PaymentFunctional.TestKit.WrittenOut;

namespace PaymentFunctional.Tests;

public sealed class WrittenTermsTests
{
    private static ScenarioInputs Shop => CashShop with { InterestRate = 0.08, BadDebt30d = 0.005 };

    [Theory]
    [InlineData("net 30", "30", "NET30", "n30", "N/30", "30 days", " Net  30 Days ", "30 days net")]
    [InlineData("net 30 EOM", "30 days EOM", "net 30, end of month")]
    [InlineData("cash", "COD", "Due on receipt", "immediate payment", "0", "-0", "net 0")]
    [InlineData("30 days in advance", "-30", "−30")]
    [InlineData("2/10 net 30", "2% 10 net 30", "2%10NET30", "2/10, n/30", "2% 10 days, net 30 days")]
    [InlineData("1.5/10 net 30 EOM", "1,5% 10 net 30 eom")]
    [InlineData("30% now, balance 60 days EOM", "30% now, rest net 60 end of month")]
    [InlineData("30% now, balance 60 days", "30% on delivery, 70% net 60", "30 % now balance in 60 days")]
    [InlineData("50% 45 days in advance, balance 30 days", "50% -45, rest net 30")]
    [InlineData("net 30", "Net-30", "net - 30", "1 month", "net 1 month")]
    [InlineData("net 14", "2 weeks")]
    [InlineData("net 30 EOM", "End of Following Month", "due end of next month")]
    [InlineData("net 40 EOM", "10 Days after End of Next Month")]
    [InlineData(
        "net 10 EOM",
        "10th, 1 Month after Invoice Date",
        "10 days after end of month",
        "10th of the following month"
    )]
    [InlineData("net 100 EOM", "90 days, on the 10th", "90 days end of month, on the 10th")]
    [InlineData("60 days in advance", "2 months in advance")]
    [InlineData("net 0 EOM", "EOM", "end of month", "net EOM")]
    [InlineData("net 30 EOM", "EOM+30", "EOM + 30 days", "1 month EOM")]
    [InlineData("50% now, balance 30 days", "50% deposit, balance 30 days", "50% down payment, 50% net-30")]
    [InlineData("50% 14 days in advance, balance 30 days", "50% deposit 2 weeks in advance, balance 1 month")]
    public void EverySpellingGivesTheUsualOne(string usual, params string[] others) =>
        Assert.All([usual, .. others], text => Assert.Equal(usual, Terms(text).ToString()));

    [Theory]
    [InlineData("")]
    [InlineData("net")]
    [InlineData("30 60")]
    [InlineData("net -30")]
    [InlineData("1,000")]
    [InlineData("2/30 net 10")]
    [InlineData("100/10 net 30")]
    [InlineData("30% now, 60% net 30")]
    [InlineData("-30 days in advance")]
    [InlineData("net 1e999")]
    [InlineData("0/10 net 30")]
    [InlineData("2/30 net 30")]
    [InlineData("0% now, balance 30 days")]
    [InlineData("100% now, balance 30 days")]
    [InlineData("30% 10 days EOM, balance 30 days")]
    [InlineData("30% now, balance soon")]
    public void TermsThatCannotBeReadShowThoseThatCan(string text) =>
        Assert.Contains(
            "2/10 net 30",
            Assert.Single(PaymentTerms.Parse(text).Errors()).Problem,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData(200, true)]
    [InlineData(201, false)]
    public void TermsHaveALongestSpelling(int length, bool isRead) =>
        Assert.Equal(isRead, PaymentTerms.TryParse("30".PadLeft(length, '0'), out _));

    [Fact]
    public void NoTextIsNoTermsAndNoDayIsNegativeZero()
    {
        Assert.False(PaymentTerms.TryParse(null, out _));
        Assert.False(double.IsNegative((Shop with { AllowedPaymentDays = [-0.0] }).AllowedPaymentDays![0]));
        Assert.False(double.IsNegative(Terms("30% -0, balance 30 days").Reach.Min));
        Assert.Equal("net 0 EOM", Terms("0 days EOM").ToString());
    }

    /// <summary>Equations (7), (11) and (12), as each regime writes them, against the parts of the profit.</summary>
    [Theory]
    [InlineData(-30)]
    [InlineData(0)]
    [InlineData(30)]
    public void EachRegimeCountsTaxAndLateness(double days)
    {
        Scenario scenario = (PaperInputs with { IncludedTaxRate = 0.2, DaysLate = 9 }).Build();
        Policy policy = new(days, 35, 73);
        double profit = PaymentRegime.Of(scenario, policy.Regime).Profit(days / 365, 35, 0.2);
        Close(ProfitModel.Evaluate(scenario, policy).Value().Profit, profit, 1e-12);
    }

    [Fact]
    public void TermsHaveNoWorthWhereTodaysCannotKeepTheLimits()
    {
        // At today's price, only the lift from credit fills the smallest order within the longest cycle.
        ScenarioInputs tight = Shop with
        {
            CreditLift30d = 0.1,
            MaxCreditDays = 60,
            MaxPriceChange = 0,
            MinOrderQuantity = 110,
            MaxCycleDays = 36.5,
        };
        Solution best = Solver.SolutionOf(tight.Build());
        Assert.Equal((Status.Optimal, null), (best.Status, ProfitModel.GainFromTerms(tight.Build(), best)));
    }

    [Fact]
    public void ADiscountThatIsTodaysIsPricedAsABlend()
    {
        PaymentTerms today = Terms("2/10 net 30");
        ScenarioInputs given = Shop with
        {
            CurrentPaymentTerms = today,
            DiscountUptake = 0.4,
            CreditLift30d = 0.1,
            AllowedPaymentDays = [60],
        };
        double held = (given with { AllowedPaymentDays = null, AllowedPaymentTerms = [today] }).Solve().Plan().Profit;
        Solution best = Solver.SolutionOf(given.Build());
        Close(best.Supremum - held, ProfitModel.GainFromTerms(given.Build(), best), 1e-10);
    }

    [Fact]
    public void OtherSensitivitiesLeaveTodaysDemandAsItIs()
    {
        Scenario scenario = (Shop with { CurrentPaymentTerms = Terms("net 30"), CreditLift30d = 0.1 }).Build();
        Close(1000, ProfitModel.Evaluate(scenario.Responding(0, 3), new(30, 20, 73)).Value().Demand, 1e-13);
    }

    [Fact]
    public void ADiscountHasAYearlyCostAndAMeanDay()
    {
        Close(Math.Pow(1 / 0.98, 365 / 20.0) - 1, Terms("2/10 net 30").DiscountYearlyRate, 1e-13);
        Assert.Null(Terms("30% now, balance 60 days").DiscountYearlyRate);
        Close(
            ((0.392 * 25) + (0.6 * 45)) / 0.992,
            (Shop with { DiscountUptake = 0.4 }).Build().PaymentDaysOf(Terms("2/10 net 30 EOM")),
            1e-14
        );
    }

    [Fact]
    public void APriceWithTaxIncludesIt() =>
        Assert.Equal(21.87, (Shop with { CurrentPrice = 24, IncludedTaxRate = 0.2 }).Solve().Plan().Policy.Price, 2);

    [Fact]
    public void TodaysDemandIsAtTodaysTerms()
    {
        Scenario scenario = (
            Shop with
            {
                CurrentPaymentTerms = Terms("2/10 net 30"),
                DiscountUptake = 0.4,
                CreditLift30d = 0.1,
            }
        ).Build();
        Policy today = new(scenario.PaymentDaysOf(Terms("2/10 net 30")), 20, 73) { Terms = Terms("2/10 net 30") };
        Breakdown parts = ProfitModel.Evaluate(scenario, today).Value();
        Close(1000, parts.Demand, 1e-13);
        Close(-160, parts.Discounts, 1e-13);
        Close(parts.Profit, ProfitModel.CurrentProfit(scenario), 1e-13);
        Assert.Equal(0, ProfitModel.Evaluate(scenario, today with { PaymentDays = 22 }).Value().Discounts);
    }

    [Fact]
    public void WithoutTheirSensitivityTodaysTermsAreKept()
    {
        Scenario scenario = (
            Shop with
            {
                CurrentPaymentTerms = Terms("net 30"),
                AdvanceLoss30d = 0,
                MaxCreditDays = 0,
            }
        ).Build();
        Solution solution = Solver.SolutionOf(scenario);
        Assert.Equal(
            (30, Caution.TermsKept, 0),
            (
                solution.Plan?.Policy.PaymentDays,
                Cautions.Of(scenario, solution, false),
                ProfitModel.GainFromTerms(scenario, solution)
            )
        );
        Assert.True(Certificate.ForOptimum(scenario).IsCertified);
        Assert.Contains(
            "credit_lift_30d",
            ProfitModel.Evaluate(scenario, new(0, 20, 30)).Errors()[0].Problem,
            StringComparison.Ordinal
        );
        Assert.Equal(Status.Infeasible, BreakEven.At(scenario, 60).Value().Status);
    }

    [Fact]
    public void ABreakEvenIsMeasuredFromTodaysTerms()
    {
        ScenarioInputs today = Shop with
        {
            CurrentPaymentTerms = Terms("net 30"),
            DiscountUptake = 0.4,
            MaxPriceChange = 0,
        };
        BreakEven tie = BreakEven.At(today.Build(), Terms("2/10 net 30")).Value();
        ScenarioInputs moved = today with
        {
            CreditLift30d = 0,
            AllowedPaymentTerms = [Terms("2/10 net 30")],
            CurrentDemand = 1000 * (1 + tie.SalesChange),
        };
        Close(today.Solve().Plan().Profit, moved.Solve().Plan().Profit, 1e-10);
        Close(today.Solve().Plan().Profit, tie.CurrentTermsProfit, 1e-13);
        Assert.Null(tie.CashProfit);
        Close(
            tie.SalesChange ?? 0,
            BreakEven.At((today with { CreditLift30d = 0.3 }).Build(), Terms("2/10 net 30")).Value().SalesChange,
            1e-9
        );
    }

    [Fact]
    public void TermsAndStepsNameWhatTheyLack()
    {
        ScenarioInputs bare = Shop with { InterestRate = null, BadDebt30d = null };
        Assert.Equal(
            [Input.DiscountUptake, Input.InterestRate, Input.DefaultRisk],
            Faulty(bare with { CurrentPaymentTerms = Terms("2/10 net 30") })
        );
        Assert.Equal(
            [Input.AllowedPaymentTerms],
            Faulty(Shop with { AllowedPaymentDays = [0], AllowedPaymentTerms = [default] })
        );
        Assert.Equal(
            [Input.CurrentPaymentTerms],
            Faulty(Shop with { CurrentPaymentTerms = Terms("-365"), AdvanceDiscount = 1 })
        );
        Assert.Equal(
            [Input.CurrentPrice, Input.PriceStep],
            Faulty(PaperInputs with { MaxPriceChange = 0.1, PriceEnding = 0.99 })
        );
        Assert.Equal([Input.DiscountUptake], Faulty(Shop with { DiscountUptake = 1.01 }));
        Assert.All<QuantityBreak[]>(
            [
                [new(9, 9), new(9, 8)],
                [new(5, 9), new(9, 9.5)],
                [new(5, 11)],
                [new(5, 0)],
                [.. Enumerable.Range(1, 101).Select(from => new QuantityBreak(from, 9))],
            ],
            breaks => Assert.Equal([Input.QuantityBreaks], Faulty(Shop with { QuantityBreaks = breaks }))
        );
    }

    [Fact]
    public void EachErrorOfTermsAndStepsNamesItsCure()
    {
        QuantityBreak[] tooMany = [.. Enumerable.Range(1, 101).Select(from => new QuantityBreak(from, 9))];
        Says("keep those near your orders", Shop with { QuantityBreaks = tooMany });
        Says("from the smallest order up", Shop with { QuantityBreaks = [new(9, 9), new(8, 8)] });
        Says("no break may cost more", Shop with { QuantityBreaks = [new(9, 11)] });
        Says("costs above 0", Shop with { QuantityBreaks = [new(5, 9), new(double.PositiveInfinity, 8)] });
        Says("give only one menu", Shop with { AllowedPaymentDays = [0], AllowedPaymentTerms = [default] });
        Says("at least one term", Shop with { AllowedPaymentTerms = [] });
        Says("all finite", Shop with { AllowedPaymentTerms = [default, PaymentTerms.Net(double.NaN)] });
        Says(
            "short of a 100% advance_discount",
            Shop with
            {
                CurrentPaymentTerms = Terms("-365"),
                AdvanceDiscount = 1,
            }
        );
        Says("check the sensitivities", Shop with { CurrentPaymentTerms = Terms("net 365"), CreditSensitivity = 800 });
        Says("must not be above 100%", Shop with { DiscountUptake = 1.5 });
        Assert.Empty(Scenario.Create(Shop with { QuantityBreaks = tooMany[1..], DiscountUptake = 1 }).Errors());
        Assert.Empty(Scenario.Create(Shop with { QuantityBreaks = [new(0, 10)], DiscountUptake = 0 }).Errors());

        static void Says(string words, ScenarioInputs inputs) =>
            Assert.Contains(words, Assert.Single(Scenario.Create(inputs).Errors()).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("net 30 EOM", 45)]
    [InlineData("2/10 net 30", 30)]
    [InlineData("25% 40 days in advance, balance 45 days EOM", 35)]
    public void AHistoryIsFittedByTheMeanDayWithoutADiscount(string terms, double days) =>
        Assert.Equal(days, Terms(terms).DaysWithoutDiscount);

    [Theory]
    [InlineData("net 30 EOM", "net 45", true)]
    [InlineData("2/10 net 30 EOM", "2/25 net 45", true)]
    [InlineData("2/10 net 30", "net 30", false)]
    [InlineData("2/10 net 30", "2/10 net 31", false)]
    [InlineData("2/10 net 30", "2% 10 days, balance 30 days", false)]
    public void TermsMatchIfTheyAskForTheSamePayments(string one, string other, bool match) =>
        Assert.Equal(match, Terms(one).Match(Terms(other)));

    [Fact]
    public void TermsAreWorthWhatTheBestLosesIfTheyMustStay()
    {
        ScenarioInputs free = Shop with
        {
            CurrentPaymentTerms = Terms("net 30"),
            CreditLift30d = 0.1,
            MaxCreditDays = 90,
        };
        double held = (free with { AllowedPaymentDays = [30] }).Solve().Plan().Profit;
        Solution best = Solver.SolutionOf(free.Build());
        Close(best.Plan?.Profit - held ?? 0, ProfitModel.GainFromTerms(free.Build(), best), 1e-10);
        Close(held, Solver.BestPriceAndCycle(free.Build(), Terms("net 30")).Value().Plan().Profit, 1e-12);
        Assert.Null(ProfitModel.GainFromTerms(free.Build(), Solver.SolutionOf((free with { MaxPrice = 1 }).Build())));
        Assert.Equal(
            Input.DiscountUptake,
            Solver.BestPriceAndCycle(free.Build(), Terms("2/10 net 30")).Errors()[0].Input
        );
    }

    [Fact]
    public void ALimitGivesBackItsValue() =>
        Assert.All(Input.Limits.Where(limit => limit.Name.StartsWith('m') && limit != Input.MaxPriceChange), limit =>
        {
            Assert.Equal(7, Shop.With(limit, 7).Build().LimitOn(limit));
            Assert.Null(Shop.Build().LimitOn(limit));
        });

    [Fact]
    public void UnsafeAdviceIsFlagged()
    {
        Assert.Equal(Caution.LargePriceChange, Of(Shop with { Elasticity = -0.1 }));
        Assert.Equal(Caution.None, Of(Shop with { Elasticity = -0.1, MaxPriceChange = 0.25 }));
        Assert.Equal(Caution.OrderUnderOneUnit, Of(Shop with { OrderCost = 1e-4 }));
        ScenarioInputs marginal = Shop with { CreditLift30d = 0.024, MaxCreditDays = 60 };
        Assert.Equal((Caution.HalfInterest, Caution.None), (Of(marginal), Of(marginal, basisWasChosen: true)));

        static Caution Of(ScenarioInputs inputs, bool basisWasChosen = false) =>
            Cautions.Of(inputs.Build(), Solver.SolutionOf(inputs.Build()), basisWasChosen);
    }
}
