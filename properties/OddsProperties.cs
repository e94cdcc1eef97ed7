using static PaymentFunctional.Properties.Business;

namespace PaymentFunctional.Properties;

public sealed class OddsProperties(ITestOutputHelper output)
{
    [Fact]
    public void WithErrorsNearZeroTheRangeOfAProductClosesOnItsGain() =>
        Census.Run(output, Sample.Of(Mixed), 400, Census.Regimes, sample =>
        {
            Advice advice = Advice.For(sample.Scenario, Slight(sample.Inputs, 1e-9)).Value();
            if (advice.Solution.Plan is { } plan)
            {
                AssertClosesOn(
                    ProfitModel.Gain(sample.Scenario, advice.Solution),
                    advice.Odds,
                    plan.Demand * plan.NetPrice
                );
            }

            return advice.Solution.ToOutcome().Kind();
        });

    [Fact]
    public void WithErrorsNearZeroTheRangeOfAPlanClosesOnItsGain() =>
        Census.Run(output, Business.Any, 100, ["capped", "free"], business =>
        {
            Random random = new(business.Seed);
            ScenarioInputs[] catalogue = [.. business.Products.Select(product => Limited(random, product))];
            double? cap = random.OneOf<double?>(null, 0.7 * Math.Abs(PlanOf(catalogue).Best.WorkingCapital));
            BusinessPlan plan = PlanOf(catalogue, cap);
            Odds odds = Odds.Of(plan, [.. catalogue.Select(product => Slight(product, 1e-9))]).Value();
            double revenue = catalogue.Sum(product => product.MarketSize / product.PriceSensitivity ?? 0);

            AssertClosesOn(plan.Gain, odds, revenue);
            Assert.All(Enumerable.Zip(plan.Products, odds.Products), one =>
                AssertClosesOn(one.First.Gain, one.Second, revenue)
            );
            return cap is null ? "free" : "capped";
        });

    [Fact]
    public void NoErrorHoweverLargeGivesOddsThatAreNotFinite() =>
        Census.Run(output, Sample.Of(Mixed), 400, ["odds", "none"], sample =>
        {
            Random random = new(sample.Seed);
            Uncertainty[] some =
            [
                .. Slight(sample.Inputs, random.LogBetween(0.1, 1e300)).Where(_ => random.Next(4) == 0),
            ];
            Advice advice = Advice.For(sample.Scenario, some).Value();

            Assert.Equal(advice.Solution.Plan is not null, advice.Odds is null != advice.ObstacleToOdds is null);
            Assert.True(double.IsFinite(advice.Odds?.GainLow ?? 0) && double.IsFinite(advice.Odds?.GainHigh ?? 0));
            return advice.Odds is null ? "none" : "odds";
        });

    [Fact]
    public void CarefulAdviceStaysBetweenTodayAndTheBestAndMovesOnlyWhatIsLikelyToPay() =>
        Census.Run(output, Sample.Of(Mixed), 300, ["moved", "kept"], sample =>
        {
            Random random = new(sample.Seed);
            double minChance = random.Between(0.5, 0.95);
            Advice advice = Advice
                .For(sample.Scenario, Slight(sample.Inputs, random.LogBetween(0.01, 0.3)), minChance)
                .Value();
            if (advice.Solution.Plan is not { Policy: var policy } plan)
            {
                return Census.Skipped;
            }

            PaymentTerms terms = sample.Scenario.TermsOf(policy);
            PaymentTerms todays = sample.Inputs.CurrentPaymentTerms.GetValueOrDefault();
            double today = sample.Inputs.CurrentPrice ?? 0;
            Input[] excused = policy.Price == today ? [Input.PriceStep] : [];
            Assert.Empty(ProfitModel.Evaluate(sample.Scenario, policy).Value().BrokenLimits.Except(excused));
            Assert.True(
                policy.Price == today || plan.Profit <= Solver.SolutionOf(sample.Scenario).Supremum * (1 + 1e-10)
            );

            Scenario asToday = (
                sample.Inputs with
                {
                    MaxPriceChange = 0,
                    PriceStep = null,
                    PriceEnding = null,
                }
            ).Build();
            bool isTodayAllowed =
                asToday.Allows(todays)
                && (asToday.Menu is null || asToday.Menu.Find(todays) is not null)
                && Solver.SolutionOf(asToday.AtTerm(todays)).Status == Status.Optimal;
            if (!isTodayAllowed)
            {
                return "today breaks a limit";
            }

            bool isKept = Allowance.Matches(policy.Price, today) && terms.Match(todays);
            Assert.True(
                isKept || advice.Odds?.ChanceOfGain >= minChance,
                $"{policy} has a chance of {advice.Odds?.ChanceOfGain}"
            );
            return isKept ? "kept" : "moved";
        });

    private static void AssertClosesOn(double? gain, Odds? odds, double revenue)
    {
        Close(gain ?? double.NaN, odds?.GainLow, 1e-7, 1e-7 * revenue);
        Close(gain ?? double.NaN, odds?.GainHigh, 1e-7, 1e-7 * revenue);
    }

    /// <summary>Every input that can be uncertain is, by a share of itself.</summary>
    private static Uncertainty[] Slight(ScenarioInputs given, double share) =>
        [
            .. from input in Uncertainty.Inputs
            let value = given[input] ?? 0
            where value > 0
            select Uncertainty.Of(input, new(value, share * value)).Value(),
        ];

    private static ScenarioInputs Mixed(Random random)
    {
        ScenarioInputs given = WrittenOut.WithSteps(random, Families.WithLimits(random, Families.Retail(random)));
        return WithAPrice(random, random.Next(2) == 0 ? given : WrittenOut.WithTerms(random, given));
    }

    private static ScenarioInputs Limited(Random random, ScenarioInputs given)
    {
        ScenarioInputs limits = Families.WithLimits(random, given with { HoldingCost = given.UnitCost * 0.25 });
        return WithAPrice(random, given) with
        {
            MaxCycleDays = random.OneOf(given.MaxCycleDays, null),
            MinOrderQuantity = limits.MinOrderQuantity,
            MaxOrderQuantity = limits.MaxOrderQuantity,
            MaxDemand = limits.MaxDemand,
        };
    }

    private static ScenarioInputs WithAPrice(Random random, ScenarioInputs given) =>
        given with
        {
            CurrentPrice = (given.UnitCost + (1 / given.PriceSensitivity)) * random.Between(0.85, 1.2),
        };
}
