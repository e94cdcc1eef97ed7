namespace PaymentFunctional.Tests;

/// <summary>What the library's front doors promise a program.</summary>
public sealed class FrontDoorTests
{
    [Fact]
    public void APlanThatIsReturnedNeitherChangesNorCallsBack()
    {
        int calls = 0;
        Scenario product = (
            CashShop.IndifferentTo(0, 30, 60, 90) with
            {
                CreditLift30d = 0.02,
                InterestRate = 0.05,
            }
        ).Build();
        BusinessPlan plan = Planner
            .Plan([product], new() { MaxWorkingCapital = 1500, Progress = _ => calls++ })
            .Value();
        (int, double, TermResult) returned = (calls, plan.ProfitBound, plan.Best);

        Assert.Equal(4, plan.CompareTerms().Count);
        _ = (plan.RunnersUp(2), plan.TurnsOnInterestBasis(), plan.GainFromPrices, plan.TermsMove);
        Assert.NotEqual(0, calls);
        Assert.Equal(returned, (calls, plan.ProfitBound, plan.Best));
        Assert.Throws<NotSupportedException>(() => ((IList<PlannedProduct>)plan.Products)[0] = null!);
    }

    [Fact]
    public void OneListGivesEachProductTheRangeAroundItsOwnValue()
    {
        Scenario[] products =
        [
            CashShop.Build(),
            (CashShop with { Elasticity = -3.5 }).Build(),
            (CashShop with { Elasticity = null, PriceSensitivity = 0.1 }).Build(),
        ];
        BusinessPlan plan = Planner.Plan(products).Value();
        Odds each = Odds.Of(
                plan,
                [
                    [Guess(-2.5, -4)],
                    [Guess(-3.5, -4)],
                    [],
                ]
            )
            .Value();
        Odds all = Odds.Of(plan, [Guess(-3, -4)]).Value();

        Assert.Equal((each.GainLow, each.GainHigh), (all.GainLow, all.GainHigh));
        Assert.Equal([1], Assert.Single(Odds.Of(plan, [Guess(-3, -3.2)]).Errors()).Products);

        static Uncertainty Guess(double given, double low) =>
            Uncertainty.Range(Input.Elasticity, given, low, -2).Value();
    }

    /// <summary>The figures are the source paper's.</summary>
    [Fact]
    public void AdviceHoldsAProductWithAllThatFollowsFromItsSolution()
    {
        ScenarioInputs limited = PaperInputs with { CurrentPrice = 30.6809, MaxAdvanceDays = 0, MaxOrderQuantity = 40 };
        IReadOnlyList<Advice> advice = Advice.ForEach([
            (PaperInputs with { CurrentPrice = 30.6809 }).Build(),
            limited.Build(),
        ]);

        Close(1253.0424 - 1249.9100, advice[0].Gain, 0, 2e-4);
        Assert.Equal(Caution.HalfInterest, advice[0].Cautions);
        Assert.Contains(advice[1].BindingLimits, binding => binding.Limit == Input.MaxOrderQuantity);
    }
}
