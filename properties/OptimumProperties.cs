namespace PaymentFunctional.Properties;

/// <summary>The solver's answer against the equations as printed.</summary>
public sealed class OptimumProperties(ITestOutputHelper output)
{
    [Fact]
    public void NoPolicyNearOrFarBeatsTheAnswer() =>
        Census.Run(output, Sample.Of(Families.Any), 1000, [.. Census.Regimes, "Unprofitable", "Unbounded"], IsUnbeaten);

    [Fact]
    public void NoFeasiblePolicyBeatsTheAnswerUnderLimits() =>
        Census.Run(
            output,
            Sample.Of(Families.Limited),
            1500,
            [.. Census.Regimes, "Unprofitable", "Infeasible"],
            IsUnbeaten
        );

    [Fact]
    public void NoFeasiblePolicyBeatsTheAnswerWhereNumbersCoincide() =>
        Census.Run(
            output,
            Sample.Of(AwkwardFamilies.Any),
            1500,
            [.. Census.Regimes, "Unprofitable", "Infeasible"],
            IsUnbeaten
        );

    [Fact]
    public void TheGainIsOverTodaysPriceOnCashAtItsEconomicCycle() =>
        Census.Run(output, Sample.Of(AwkwardFamilies.Everyday), 600, Census.Regimes, sample =>
        {
            Solution solution = Solver.SolutionOf(sample.Scenario);
            double? gain = ProfitModel.Gain(sample.Scenario, solution);
            if (solution.Plan is not { Policy: var best })
            {
                Assert.Null(gain);
                return Census.Skipped;
            }

            double price = sample.Inputs.CurrentPrice ?? 0;
            double today = sample.Printed.Eq12(price, sample.Printed.Eq17(0, price));
            double rounding = 1e-12 * price * sample.Inputs.CurrentDemand ?? 0;
            Close(sample.Printed.Profit(best) - today, gain, 1e-10, rounding);
            Assert.True(gain >= -rounding, "Today's policy is allowed, so the best cannot earn less.");
            return best.Regime.ToString();
        });

    [Fact]
    public void TheAnswerBreaksNoLimitAndReportsWhatThePrintedEquationsGive() =>
        Census.Run(
            output,
            Sample.Of(random => random.OneOf(Families.Any, Families.Limited)(random)),
            3000,
            Census.Regimes,
            sample =>
            {
                Outcome outcome = Solver.Solve(sample.Scenario);
                if (outcome is Outcome.Optimal { Plan: var plan, Plan.Policy: var policy })
                {
                    Assert.True(sample.Printed.Allows(policy, 1e-11));
                    Close(sample.Printed.Profit(policy), plan.Profit, 0, 1e-10 * sample.Printed.Margin(policy));
                    Close(sample.Printed.Demand(policy.PaymentYears, policy.Price), plan.Demand, 1e-11);
                    Close(plan.Demand * policy.CycleYears, plan.OrderQuantity, 1e-11);
                    Close(
                        policy.Price * (1 + (Math.Min(0, policy.PaymentYears) * sample.Scenario.AdvanceDiscount)),
                        plan.NetPrice,
                        1e-11
                    );
                }

                return outcome.Kind();
            }
        );

    [Fact]
    public void AChangeOfCurrencyOrTimeUnitChangesNothing() =>
        Census.Run(
            output,
            Sample.Of(random => random.OneOf(Families.Any, Families.Limited)(random)),
            2000,
            [.. Census.Regimes, "Unprofitable", "Unbounded", "Infeasible"],
            sample =>
            {
                Random random = new(sample.Seed);
                double reach = random.OneOf(1e3, 1e40);
                double money = random.LogBetween(1 / reach, reach);
                double time = random.LogBetween(1 / reach, reach);
                Outcome before = Solver.Solve(sample.Scenario);
                Outcome after = Rescaled(sample.Inputs, money, time).Solve();
                Assert.Equal(before.Kind(), after.Kind());
                if (before is Outcome.Optimal { Plan: var plan })
                {
                    Policy policy = after.Plan().Policy;
                    Close(
                        plan.Profit,
                        after.Plan().Profit / (money * time),
                        0,
                        1e-10 * sample.Printed.Margin(plan.Policy)
                    );
                    Close(plan.Policy.Price, policy.Price / money, 1e-9);
                    Close(plan.Policy.CycleDays, policy.CycleDays * time, 1e-9);
                    Close(plan.Policy.PaymentDays, policy.PaymentDays * time, 1e-8, 1e-6);
                }

                return before.Kind();
            }
        );

    [Fact]
    public void TheSolverEndsWithoutNaNOnEveryValidInput() =>
        Census.Run(
            output,
            Sample.Of(Families.Extreme),
            5000,
            [.. Census.Regimes, "Unprofitable", "Unbounded", "Infeasible", "OutOfRange"],
            sample =>
            {
                Solution solution = Solver.SolutionOf(sample.Scenario);
                Assert.NotEqual(Status.Unsolved, solution.Status);
                Assert.All([solution.AdvanceProfit, solution.CashProfit, solution.CreditProfit], profit =>
                    Assert.True(profit is null or (> 0 and <= double.MaxValue))
                );
                if (solution.Plan is { Policy: var policy } plan)
                {
                    Assert.True(double.IsFinite(policy.PaymentDays));
                    Assert.All(
                        [policy.Price, policy.CycleDays, plan.NetPrice, plan.Demand, plan.OrderQuantity, plan.Profit],
                        value => Assert.True(value > 0 && double.IsNormal(value))
                    );
                }

                // The checker shares no arithmetic with the solver, and must never bound the profit below the answer.
                double bound = new BoundChecker(sample.Scenario).Bound(new Hints(sample.Scenario));
                Assert.True(
                    solution.Plan is null || bound >= solution.Plan?.Profit * (1 - 1e-6),
                    $"The bound is {bound}."
                );
                return solution.ToOutcome().Kind();
            }
        );

    [Fact]
    public void EachRegimesProfitIsItsOwnOptimumAndTheBestOfThemWins() =>
        Census.Run(
            output,
            Sample.Of(random => random.OneOf(Families.Any, Families.Limited)(random)),
            3000,
            Census.Regimes,
            sample =>
            {
                Solution solution = Solver.SolutionOf(sample.Scenario);
                double?[] profits = [solution.AdvanceProfit, solution.CashProfit, solution.CreditProfit];
                foreach (
                    (Regime regime, double? profit) in new[] { Regime.Advance, Regime.Cash, Regime.Credit }.Zip(profits)
                )
                {
                    Outcome own = Solver.BestIn(sample.Scenario, regime);
                    Assert.Equal(own is Outcome.Optimal, profit.HasValue);
                    if (own is Outcome.Optimal { Plan: var plan })
                    {
                        Close(plan.Profit, profit, 0, 1e-11 * sample.Printed.Margin(plan.Policy));
                        Assert.True(plan.Policy.Regime == regime || plan.Policy.Regime == Regime.Cash);
                    }
                }

                Assert.Equal(solution.Plan?.Profit ?? profits.Max(), profits.Max());
                return solution.ToOutcome().Kind();
            }
        );

    private static string IsUnbeaten(Sample sample)
    {
        Outcome outcome = Solver.Solve(sample.Scenario);
        if (outcome is Outcome.Unbounded unbounded)
        {
            AssertKeepsRising(sample, unbounded.Regime);
        }
        else if (outcome is not Outcome.OutOfRange)
        {
            Plan? best = (outcome as Outcome.Optimal)?.Plan;
            Printed printed = sample.Printed;
            Assert.DoesNotContain(Rivals(sample, best?.Policy), rival =>
                printed.Allows(rival) && printed.Profit(rival) > Ceiling(rival)
            );

            // A product that exactly breaks even shows a profit of a few ulps in the printed equations.
            double Ceiling(Policy rival) =>
                outcome switch
                {
                    Outcome.Optimal { Plan: var plan } => plan.Profit + (1e-11 * printed.Margin(plan.Policy)),
                    Outcome.Unprofitable => 1e-14 * Math.Abs(printed.Margin(rival)),
                    _ => double.NegativeInfinity,
                };
        }

        return outcome.Kind();
    }

    /// <summary>A limit on the open end must bind, wherever it is put.</summary>
    private static void AssertKeepsRising(Sample sample, Regime regime)
    {
        double end =
            regime == Regime.Advance && sample.Inputs.AdvanceDiscount > 0
                ? 365 * (1 - 1e-9) / sample.Scenario.AdvanceDiscount
                : 20_000;
        Outcome limited = Solver.BestIn(
            sample.Inputs.With(regime == Regime.Advance ? Input.MaxAdvanceDays : Input.MaxCreditDays, end).Build(),
            regime
        );
        if (limited is Outcome.Optimal { Plan.Policy.PaymentDays: var days })
        {
            Assert.Equal(end, Math.Abs(days));
            return;
        }

        // By that term the profit has passed the range of a double, or has yet to pass 0. Either way it is still
        // rising.
        Assert.Contains(limited.Status, new[] { Status.OutOfRange, Status.Unprofitable });
        Assert.Equal(
            0,
            regime == Regime.Advance
                ? sample.Scenario.AdvanceSensitivity
                : sample.Scenario.InterestRate + sample.Scenario.DefaultRisk
        );
    }

    private static IEnumerable<Policy> Rivals(Sample sample, Policy? best)
    {
        Random random = new(sample.Seed);
        ScenarioInputs given = sample.Inputs;
        for (int count = 0; count < 150; count++)
        {
            double size = random.LogBetween(1e-5, 0.3);
            Policy rival =
                best is { } near && count % 2 == 0
                    ? new(
                        near.PaymentDays + (Jitter(size) * (30 + Math.Abs(near.PaymentDays))),
                        near.Price * (1 + Jitter(size)),
                        near.CycleDays * (1 + Jitter(size))
                    )
                    : sample.AnyPolicy(random, (Regime)random.Next(-1, 2));
            yield return new(
                given.AllowedPaymentDays?.MinBy(days => Math.Abs(days - rival.PaymentDays))
                    ?? Within(rival.PaymentDays, -given.MaxAdvanceDays, given.MaxCreditDays),
                Within(rival.Price, given.MinPrice, given.MaxPrice),
                Within(rival.CycleDays, given.MinCycleDays, given.MaxCycleDays)
            );
        }

        double Jitter(double size) => random.Next(3) == 0 ? 0 : random.Between(-size, size);

        static double Within(double value, double? min, double? max) =>
            Math.Min(Math.Max(value, min ?? value), max ?? double.MaxValue);
    }

    /// <summary>The same product with each unit of money worth 1/money, and a "year" that is time years long.</summary>
    private static ScenarioInputs Rescaled(ScenarioInputs given, double money, double time) =>
        given with
        {
            UnitCost = given.UnitCost * money,
            OrderCost = given.OrderCost * money,
            HoldingCost = given.HoldingCost * money * time,
            PriceSensitivity = given.PriceSensitivity / money,
            MinPrice = given.MinPrice * money,
            MaxPrice = given.MaxPrice * money,
            MarketSize = given.MarketSize * time,
            MaxDemand = given.MaxDemand * time,
            InterestRate = given.InterestRate * time,
            AdvanceSensitivity = given.AdvanceSensitivity * time,
            CreditSensitivity = given.CreditSensitivity * time,
            AdvanceDiscount = given.AdvanceDiscount * time,
            DefaultRisk = given.DefaultRisk * time,
            MaxAdvanceDays = given.MaxAdvanceDays / time,
            MaxCreditDays = given.MaxCreditDays / time,
            MinCycleDays = given.MinCycleDays / time,
            MaxCycleDays = given.MaxCycleDays / time,
            AllowedPaymentDays = given.AllowedPaymentDays?.Select(days => days / time).ToArray(),
        };
}
