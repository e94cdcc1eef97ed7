using static PaymentFunctional.Tests.CarefulTests;

namespace PaymentFunctional.Tests;

public sealed class CarefulPlanTests
{
    private static ScenarioInputs Free => OnCredit with { MaxPriceChange = null };

    /// <summary><see cref="CarefulTests"/> holds the advice for one product to the rule, and a plan reaches it by other code.</summary>
    [Theory]
    [InlineData(0.01, 0.001, 30, HeldBack.Price)]
    [InlineData(0.08, 0.001, 60, HeldBack.Price)]
    [InlineData(0.06, 0.2, 30, HeldBack.Price | HeldBack.Terms)]
    public void APlanOfOneProductIsTheAdviceForIt(double lift, double liftError, double days, HeldBack held)
    {
        ScenarioInputs product = Free with { CreditLift30d = lift };
        Uncertainty[] doubts = Doubts(product, elasticityError: 0.5, liftError);
        Advice advice = Advice.For(product.Build(), doubts, 0.7).Value();
        CarefulPlan plan = CarefulPlan.Of([product.Build()], [doubts], 0.7).Value();

        Assert.Equal((days, held, held), (plan.Plan.Best.PaymentDays, plan.HeldBack[0], advice.HeldBack));
        Close(advice.Solution.Plan?.Policy.Price ?? 0, plan.Plan.Products[0].Plan?.Policy.Price, 1e-9);
        Close(advice.Odds?.GainLow ?? 0, plan.Odds.Whole?.GainLow, 1e-5);
        Close(advice.Odds?.GainHigh ?? 0, plan.Odds.Whole?.GainHigh, 1e-5);

        // Equation (26), where 1% is lost for each 30 days.
        Close(8 + (15 / Math.Pow(0.99, days / 30)), plan.FacePrices[0], 1e-5);
    }

    /// <summary>Net 60 needs 3% more sales at a price of 23, 4.3% at today's 20, and 8% at 17.50. The price stays today's.</summary>
    [Theory]
    [InlineData(-2.5, 0.036, 60, HeldBack.Price)]
    [InlineData(-8, 0.06, 30, HeldBack.Price | HeldBack.Terms)]
    public void TermsAreJudgedAtThePricesThatWillBeCharged(
        double elasticity,
        double lift,
        double faceDays,
        HeldBack held
    )
    {
        ScenarioInputs product = Free with { Elasticity = elasticity, CreditLift30d = lift };
        CarefulPlan plan = CarefulPlan.Of([product.Build()], [Doubts(product, 99, liftError: 0.05)], 0.7).Value();

        Assert.Equal((faceDays, 30), (plan.AtFaceValue.Best.PaymentDays, plan.Plan.Best.PaymentDays));
        Assert.Equal((20, held), (plan.Plan.Products[0].Plan?.Policy.Price, plan.HeldBack[0]));
        Assert.Equal(held.HasFlag(HeldBack.Terms), plan.Declined is not null);
    }

    /// <summary>
    /// Net 90 is best at face value, and far from sure to pay. At the 10th percentile, a move from net 30 to net 60 loses
    /// 3% of a product's profit, and the move back 6%.
    /// </summary>
    [Theory]
    [InlineData(30, 60, 30, 30, 30)]
    [InlineData(60, 30, 60, 60)]
    [InlineData(60, 60, 30)]
    public void WhereProductsDifferTodayThePlanTakesTheTermsThatRiskLeast(int kept, params int[] todays)
    {
        ScenarioInputs product = OnCredit with { AllowedPaymentDays = [30, 60, 90] };
        Scenario[] products =
        [
            .. todays.Select(days => (product with { CurrentPaymentTerms = PaymentTerms.Net(days) }).Build()),
        ];
        Uncertainty[] lift = [Uncertainty.Range(Input.CreditLift30d, 0.06, 0, 0.12).Value()];
        CarefulPlan plan = CarefulPlan.Of(products, [.. products.Select(_ => lift)], 0.9).Value();

        Assert.Equal((90, kept), (plan.AtFaceValue.Best.PaymentDays, plan.Plan.Best.PaymentDays));
    }

    /// <summary>At the bad end of the range, net 45 loses about 100 a year to bad debt, and net 15 about 170 in sales.</summary>
    [Fact]
    public void WhereTodaysTermsCannotStayTheSaferOnesAreTaken()
    {
        Scenario product = (OnCredit with { AllowedPaymentDays = [15, 45] }).Build();
        Uncertainty[] lift = [Uncertainty.Range(Input.CreditLift30d, 0.06, 0, 0.12).Value()];
        CarefulPlan plan = CarefulPlan.Of([product], [lift], 0.95).Value();

        Assert.Equal(45, plan.Plan.Best.PaymentDays);
        Assert.Equal(plan.Plan.Gain, plan.Plan.TermsMove?.Gain);
        Assert.Equal(45, Advice.For(product, lift, 0.95).Value().Solution.Plan?.Policy.PaymentDays);
    }

    [Fact]
    public void OneLargeProductOutweighsTheCommonestTerms()
    {
        ScenarioInputs large = OnCredit with { CurrentDemand = 100_000, CurrentPaymentTerms = PaymentTerms.Net(60) };
        Uncertainty[] lift = [Uncertainty.Range(Input.CreditLift30d, 0.06, 0, 0.12).Value()];
        CarefulPlan plan = CarefulPlan
            .Of([OnCredit.Build(), OnCredit.Build(), large.Build()], [lift, lift, lift], 0.95)
            .Value();

        Assert.Equal(60, plan.Plan.Best.PaymentDays);
    }

    /// <summary>Buyers owe 20,000·30/365 = 1644 today, so at today's price the cap would mean selling nothing.</summary>
    [Fact]
    public void UnderACapAPriceMayRiseForTheCashThatItFrees()
    {
        Scenario product = (Free with { AllowedPaymentDays = [30] }).Build();
        Uncertainty[] elasticity = [Uncertainty.Range(Input.Elasticity, -2.5, -6, -1.5).Value()];

        Assert.Equal(20, PriceUnder(cap: null));
        Assert.InRange(PriceUnder(cap: 1560) ?? 0, 20.6, 23.2);

        double? PriceUnder(double? cap) =>
            CarefulPlan
                .Of([product], [elasticity], 0.8, new() { MaxWorkingCapital = cap })
                .Value()
                .Plan.Products[0]
                .Plan?.Policy.Price;
    }

    /// <summary>The points next to today's 20 are 18 and 21, and neither is within 2% of it.</summary>
    [Fact]
    public void AProductWithNoPricePointInReachKeepsTodaysPrice()
    {
        ScenarioInputs product = OnCredit with { MaxPriceChange = 0.02, PriceStep = 3 };
        CarefulPlan plan = CarefulPlan.Of([product.Build()], [Doubts(product, 0.5, liftError: 0.2)], 0.7).Value();

        Assert.Equal(Status.Infeasible, plan.AtFaceValue.Products[0].Status);
        Assert.Equal((20, 0), (plan.Plan.Products[0].Plan?.Policy.Price, plan.Plan.Gain));
        Assert.Equal((true, null), (plan.HeldBack[0].HasFlag(HeldBack.Price), plan.FacePrices[0]));
    }

    [Fact]
    public void AProductThatIsLeftOutHoldsNothingBack()
    {
        Uncertainty[] doubts = Doubts(Free, 0.5, liftError: 0.2);
        Scenario unpriced = (Free with { CreditLift30d = null }).Build();
        CarefulPlan plan = CarefulPlan
            .Of(
                [unpriced, Free.Build()],
                [
                    [],
                    doubts,
                ],
                0.7
            )
            .Value();

        Assert.NotNull(plan.Plan.Products[0].Error);
        Assert.Equal([HeldBack.None, HeldBack.Price | HeldBack.Terms], plan.HeldBack);
        Assert.Null(plan.FacePrices[0]);
    }

    [Fact]
    public void ALongPlanSaysHowManyProductsItHasWeighed()
    {
        List<int> counts = [];
        Scenario[] products = [.. Enumerable.Repeat((Cheap with { MaxPriceChange = 0 }).Build(), 300)];
        Uncertainty[][] none = [.. products.Select(_ => Array.Empty<Uncertainty>())];

        CarefulPlan.Of(products, none, 0.7, new() { Weighed = counts.Add }).Value();

        Assert.Equal([256, 300], counts.Distinct());
    }

    private static Uncertainty[] Doubts(ScenarioInputs product, double elasticityError, double liftError) =>
        [
            Uncertainty.Of(Input.Elasticity, new(product.Elasticity ?? 0, elasticityError)).Value(),
            Uncertainty.Of(Input.CreditLift30d, new(product.CreditLift30d ?? 0, liftError)).Value(),
        ];
}
