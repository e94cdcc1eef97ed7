using static PaymentFunctional.TestKit.WrittenOut;

namespace PaymentFunctional.Tests;

/// <summary>A deposit before delivery and a balance after it must keep the rules of both regimes.</summary>
public sealed class DepositTests
{
    private static PaymentTerms Deposit => Terms("30% 20 days in advance, balance 60 days");

    private static ScenarioInputs Shop =>
        CashShop with
        {
            InterestRate = 0.08,
            BadDebt30d = 0.005,
            CreditLift30d = 0.05,
            AdvanceLoss30d = 0.02,
        };

    [Theory]
    [InlineData(20, 60)]
    [InlineData(19, 60, "max_advance_days")]
    [InlineData(20, 59, "max_credit_days")]
    public void EachPartKeepsItsOwnLimit(double earliest, double latest, params string[] broken)
    {
        ScenarioInputs limited = Shop with { MaxAdvanceDays = earliest, MaxCreditDays = latest };
        Breakdown parts = ProfitModel.Evaluate(limited.Build(), AtDeposit()).Value();
        Assert.Equal(broken, parts.BrokenLimits.Select(limit => limit.Name));
        Assert.Equal(broken is [], limited.Build().Allows(Deposit));
        Assert.Equal(broken is [], (limited with { AllowedPaymentTerms = [Deposit] }).Solve() is Outcome.Optimal);
    }

    [Fact]
    public void EachPartNeedsItsOwnEffectOnSales()
    {
        ScenarioInputs neither = Shop with { AdvanceLoss30d = null, CreditLift30d = null };
        Assert.Matches("^payment_terms .*advance_loss_30d", Refusal(Shop with { AdvanceLoss30d = null }, Deposit));
        Assert.Matches("^payment_terms .*credit_lift_30d", Refusal(Shop with { CreditLift30d = null }, Deposit));
        Assert.Matches("^payment_terms .*credit_lift_30d", Refusal(neither, Terms("30% now, balance 60 days")));

        // It is leaving today's terms whose effect is not known.
        ScenarioInputs prepaid = Shop with { AdvanceLoss30d = null, CurrentPaymentTerms = Terms("-20") };
        Assert.Matches("^payment_days .*advance_loss_30d", Refusal(prepaid, Terms("net 30")));
    }

    [Fact]
    public void NeitherPartMayBeDiscountedToNothing()
    {
        ScenarioInputs steep = Shop with { AdvanceDiscount = 20 };
        Assert.Contains("100% or more", Refusal(steep, Deposit), StringComparison.Ordinal);
        Assert.Equal([Input.CurrentPaymentTerms], Faulty(steep with { CurrentPaymentTerms = Deposit }));
    }

    [Fact]
    public void OnlyABalanceAfterDeliveryNeedsTheRiskOfDefault()
    {
        ScenarioInputs bare = CashShop with { InterestRate = 0.08 };
        Assert.Equal([Input.DefaultRisk], Faulty(bare with { CurrentPaymentTerms = Deposit }));
        Assert.Empty(Faulty(bare with { CurrentPaymentTerms = Terms("30% 20 days in advance, balance now") }));
    }

    [Fact]
    public void ADiscountNeedsItsUptakeWhereverItIsWritten()
    {
        PaymentTerms discount = Terms("2/10 net 30");
        Policy policy = new(22, 20, 30) { Terms = discount };
        Assert.Equal([Input.DiscountUptake], Faulty(Shop with { AllowedPaymentTerms = [Deposit, discount] }));
        Assert.Equal(Input.DiscountUptake, Assert.Single(ProfitModel.Evaluate(Shop.Build(), policy).Errors()).Input);
    }

    [Fact]
    public void AnAnswerNamesItsTermsOnlyIfTheyWereWritten()
    {
        PaymentTerms plain = Terms("net 30");
        Assert.Equal(plain, Solver.BestPriceAndCycle(Shop.Build(), plain).Value().Plan().Policy.Terms);
        Assert.Null(Solver.BestPriceAndCycle(Shop.Build(), 30).Value().Plan().Policy.Terms);
        Assert.Null(GeneralSolver.Solve(Shop.Build().AtTerm(30)).Plan?.Policy.Terms);
        Assert.Equal(Deposit, Solver.Solve(Shop.Build().AtTerm(Deposit)).Plan().Policy.Terms);
    }

    [Fact]
    public void TheSolversAgreeOnADiscountedDepositWithTaxAndLatePayers()
    {
        ScenarioInputs given = Shop with { AdvanceDiscount = 0.5, IncludedTaxRate = 0.2, DaysLate = 9 };
        Assert.All([Deposit, Terms("net 30")], terms =>
        {
            Scenario scenario = (given with { AllowedPaymentTerms = [terms], MaxPrice = 19, MaxDemand = 1e4 }).Build();
            Assert.All([Solver.Solve(scenario), GeneralSolver.Solve(scenario).ToOutcome()], outcome =>
            {
                Breakdown parts = ProfitModel.Evaluate(scenario, outcome.Plan().Policy).Value();
                Close(parts.Profit, outcome.Plan().Profit, 1e-12);
                Close(parts.NetPrice, outcome.Plan().NetPrice, 1e-12);
                Close(parts.OrderQuantity, outcome.Plan().OrderQuantity, 1e-12);
            });
        });
    }

    /// <summary>Under a price of 19, demand is at least what that price brings at these terms.</summary>
    [Theory]
    [InlineData(1.001, true)]
    [InlineData(0.999, false)]
    public void ALimitOnDemandIsJudgedAtTheBlend(double share, bool isFeasible)
    {
        ScenarioInputs given = Shop with { AdvanceDiscount = 0.5, AllowedPaymentTerms = [Deposit], MaxPrice = 19 };
        double paid = 1 - (0.3 * 0.5 * 20 / 365);
        double lift = Math.Pow(0.98, 0.3 * 20 / 30) * Math.Pow(1.05, 0.7 * 60 / 30);
        double least = 1000 * lift * Math.Exp(0.125 * (20 - (19 * paid)));
        Assert.Equal(isFeasible, (given with { MaxDemand = share * least }).Solve() is Outcome.Optimal);
    }

    private static Policy AtDeposit() => new((0.3 * -20) + (0.7 * 60), 20, 30) { Terms = Deposit };

    private static string Refusal(ScenarioInputs inputs, PaymentTerms terms) =>
        Assert.Single(Solver.BestPriceAndCycle(inputs.Build(), terms).Errors()).Message;
}
