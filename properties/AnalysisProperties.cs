namespace PaymentFunctional.Properties;

public sealed class AnalysisProperties(ITestOutputHelper output)
{
    [Fact]
    public void ElasticitiesMatchDifferencesOfTheBestProfitWithAndWithoutLimits() =>
        Census.Run(
            output,
            Sample.Of(random => random.OneOf(Families.Retail, Families.Limited, Families.Limited)(random)),
            800,
            Census.Regimes,
            sample =>
            {
                const double step = 1e-7;
                Outcome outcome = Solver.Solve(sample.Scenario);
                IReadOnlyList<Sensitivity> sensitivities = Sensitivity.Of(sample.Scenario);
                Assert.Equal(outcome is Outcome.Optimal, sensitivities.Count > 0);
                foreach (Sensitivity sensitivity in sensitivities)
                {
                    double difference =
                        (Profit(sensitivity.Input, 1 + step) - Profit(sensitivity.Input, 1 - step))
                        / (2 * step * outcome.Plan().Profit);
                    Close(
                        difference,
                        sensitivity.Elasticity,
                        1e-4,
                        1e-5 * sample.Printed.Margin(outcome.Plan().Policy) / outcome.Plan().Profit,
                        sensitivity.Input.Name
                    );
                }

                return outcome.Kind();

                double Profit(Input input, double factor) =>
                    sample.Inputs.With(input, sample.Inputs[input] * factor).Solve().Plan().Profit;
            }
        );

    [Fact]
    public void MovingDemandByTheBreakEvenChangeTiesWithCash() =>
        Census.Run(
            output,
            Sample.Of(random => random.OneOf(Families.Retail, Families.Limited)(random)),
            1000,
            ["Advance", "Credit", "Infeasible"],
            sample =>
            {
                double days = new Random(sample.Seed).OneOf(-30, -7, 30, 90);
                BreakEven tie = BreakEven.At(sample.Scenario, days).Value();
                Assert.NotEqual(Status.OutOfRange, tie.Status);
                if (tie.SalesChange is not { } change)
                {
                    AssertNoShiftTies(sample.Inputs, days, tie);
                    return tie.Status.ToString();
                }

                Plan cash = (sample.Inputs with { AllowedPaymentDays = [0] }).Solve().Plan();
                ScenarioInputs moved = sample.Inputs with
                {
                    AllowedPaymentDays = [days],
                    AdvanceSensitivity = 0,
                    CreditSensitivity = 0,
                    MarketSize = sample.Inputs.MarketSize * (1 + change),
                };
                Close(cash.Profit, moved.Solve().Plan().Profit, 1e-8);
                return moved.Solve().Kind();
            }
        );

    /// <summary>Over a wide grid of markets, the term stays on one side of cash wherever it is allowed.</summary>
    private static void AssertNoShiftTies(ScenarioInputs inputs, double days, BreakEven tie)
    {
        Assert.NotEmpty(tie.Reason!);
        Outcome cash = (inputs with { AllowedPaymentDays = [0] }).Solve();
        if (cash is not Outcome.Optimal { Plan.Profit: var target })
        {
            Assert.Equal((cash.Status, null), (tie.Status, tie.CashProfit));
            return;
        }

        ScenarioInputs unmoved = inputs with
        {
            AllowedPaymentDays = [days],
            AdvanceSensitivity = 0,
            CreditSensitivity = 0,
        };
        IEnumerable<bool> beatsCash = Enumerable
            .Range(-60, 121)
            .Select(step =>
                (unmoved with { MarketSize = inputs.MarketSize * Math.Exp(Math.Sinh(step / 12.0) / 5) }).Solve()
            )
            .Where(outcome => outcome is Outcome.Optimal or Outcome.Unprofitable)
            .Select(outcome => outcome is Outcome.Optimal optimal && optimal.Plan.Profit > target);
        Assert.InRange(beatsCash.Distinct().Count(), 0, 1);
    }
}
