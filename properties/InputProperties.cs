namespace PaymentFunctional.Properties;

/// <summary>No input can be forgotten: this walks over the declarations, so it covers an input from the day that it is added.</summary>
public sealed class InputProperties(ITestOutputHelper output)
{
    public static TheoryData<string> Numbers =>
        [.. Input.OfScenario.Where(input => input.IsNumber).Select(input => input.Name)];

    /// <summary>
    /// Solve, evaluate, the certificate, a plan and the odds must all see one profit, before and after the input moves.
    /// It must move that profit in some cases, or it is read by nothing.
    /// </summary>
    [Theory]
    [MemberData(nameof(Numbers))]
    public void EveryEngineRespondsToAnInputAlike(string name)
    {
        Input input = Input.OfScenario.Single(one => one.Name == name);
        Census.Run(output, Sample.Of(Product), Census.AtLeast(40), ["moved the profit"], sample =>
        {
            Random random = new(sample.Seed);
            ScenarioInputs before = Giving(sample.Inputs, input, random);
            ScenarioInputs after = before.With(input, before[input] * random.OneOf(0.9, 1.04));
            if (Scenario.Create(before).IsFail || Scenario.Create(after).IsFail)
            {
                return Census.Skipped;
            }

            Advice first = Agreed(before);
            Advice second = Agreed(after);
            if (first.Solution.Plan is { } plan && Uncertainty.Inputs.Contains(input))
            {
                AssertTheOddsSeeIt(before, after, input, plan.Policy);
                AssertTheCostsKeepTheirOwnSensitivities(before, plan.Profit);
            }

            return first.Solution.Plan?.Profit == second.Solution.Plan?.Profit ? "no effect" : "moved the profit";
        });
    }

    private static Advice Agreed(ScenarioInputs inputs)
    {
        Scenario scenario = inputs.Build();
        Advice advice = Advice.For(scenario);
        Assert.True(Certificate.ForOptimum(scenario).IsCertified);
        if (advice.Solution.Plan is { } plan)
        {
            double rounding = 1e-11 * plan.Demand * plan.NetPrice;
            Close(plan.Profit, GeneralSolver.Solve(scenario).Supremum, 0, rounding, "the general solver");
            Close(plan.Profit, ProfitModel.Evaluate(scenario, plan.Policy).Value().Profit, 0, rounding, "evaluate");
            Close(plan.Profit, Planner.Plan([scenario]).Value().Best.Profit, 0, rounding, "the plan");
        }

        return advice;
    }

    /// <summary>Odds that are sure of the second value must give the gain that evaluating it does.</summary>
    private static void AssertTheOddsSeeIt(ScenarioInputs before, ScenarioInputs after, Input input, Policy policy)
    {
        Scenario scenario = before.Build();
        Odds odds = Odds.Of(scenario, policy, [Uncertainty.Of(input, new(after[input] ?? 0, 0)).Value()]).Value();

        // The odds turn the demand curve about today's sales, and keep the terms' effect on them.
        double today = TodaysDemand(scenario);
        ScenarioInputs turned =
            input == Input.CurrentDemand ? after : (after with { MarketSize = null, CurrentDemand = today });
        Scenario truth = turned.Build();
        Policy same = policy with { PaymentDays = truth.PaymentDaysOf(scenario.TermsOf(policy)) };

        // Today keeps the cycle that is cheapest at face value, as the advice keeps its own.
        double cycleDays = 365 * scenario.Costs.CycleOf(CheapestSupply.Of(scenario, today).Order / today);
        Policy kept = new(0, before.CurrentPrice ?? 0, cycleDays);
        double gain =
            ProfitModel.Evaluate(truth, same).Value().Profit - ProfitModel.Evaluate(truth, kept).Value().Profit;
        Close(gain, odds.GainLow, 0, 1e-9 * today * (before.CurrentPrice ?? 0), "the odds");
    }

    /// <summary>These three are read off the breakdown, so a new cost that joins one of their lines must not count as theirs.</summary>
    private static void AssertTheCostsKeepTheirOwnSensitivities(ScenarioInputs given, double profit)
    {
        ScenarioInputs apart = given with { HoldingRate = null, HoldingCost = given.Build().HoldingCost };
        IReadOnlyList<Sensitivity> stated = Sensitivity.Of(apart.Build());
        Assert.All([Input.UnitCost, Input.HoldingCost, Input.OrderCost], cost =>
        {
            Close(
                (At(1 + 1e-7) - At(1 - 1e-7)) / 2e-7 / profit,
                stated.Single(one => one.Input == cost).Elasticity,
                1e-4,
                1e-6,
                $"the sensitivity to {cost}"
            );

            double At(double factor) => Solver.SolutionOf(apart.With(cost, apart[cost] * factor).Build()).Supremum;
        });
    }

    private static double TodaysDemand(Scenario scenario)
    {
        PaymentTerms terms = scenario.CurrentPaymentTerms.GetValueOrDefault();
        return ProfitModel
            .Evaluate(scenario, new(scenario.PaymentDaysOf(terms), scenario.CurrentPrice ?? 0, 30) { Terms = terms })
            .Value()
            .Demand;
    }

    /// <summary>A small shop, of the size that the declarations' examples are for.</summary>
    private static ScenarioInputs Product(Random random) =>
        new()
        {
            UnitCost = random.Between(9, 20),
            OrderCost = random.LogBetween(1, 100),
            HoldingRate = 0.25,
            CurrentPrice = 30,
            CurrentDemand = random.LogBetween(100, 20_000),
            Elasticity = -random.Between(1.5, 4),
            InterestRate = 0.1,
            AdvanceLoss30d = random.Between(0, 0.01),
            CreditLift30d = random.Between(0.01, 0.06),
            BadDebt30d = 0.004,
            AdvanceDiscount = 0.1,
            DiscountUptake = 0.4,
            SupplierPaymentTerms = WrittenOut.Terms(random.OneOf("cash", "2/10 net 30", "net 60")),
            LeadDays = 7,
            ServiceLevel = random.OneOf<double?>(null, 0.9),
            DemandVariability = 0.4,
            MaxAdvanceDays = 30,
            MaxCreditDays = 90,
            MaxPriceChange = random.OneOf<double?>(null, 0.05),
            AllowedPaymentTerms =
            [
                .. random
                    .GetItems(["cash", "net 30", "2/10 net 30", "30 days in advance", "net 90"], 2)
                    .Select(WrittenOut.Terms),
            ],
        };

    /// <summary>The product with an input at its example, and with whatever that cannot do without.</summary>
    private static ScenarioInputs Giving(ScenarioInputs product, Input input, Random random)
    {
        ScenarioInputs given = product[input] is not null
            ? product
            : product.Replacing(input, Example(input) * random.OneOf(1, 1, 0.3));
        foreach (Input needed in ScenarioInputs.Missing(other => other.IsNumber && given[other] is not null))
        {
            given = given.Replacing(needed, Example(needed));
        }

        return given;
    }

    private static double Example(Input input) =>
        double.Parse(input.Example.TrimEnd('%'), System.Globalization.CultureInfo.InvariantCulture)
        / (input.Example.EndsWith('%') ? 100 : 1);
}
