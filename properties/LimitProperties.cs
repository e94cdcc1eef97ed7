namespace PaymentFunctional.Properties;

public sealed class LimitProperties(ITestOutputHelper output)
{
    [Fact]
    public void ATighterLimitNeverRaisesTheProfit() =>
        Census.Run(output, Sample.Of(Families.Limited), 2000, [.. Census.Regimes, "Infeasible"], sample =>
        {
            Random random = new(sample.Seed);
            ScenarioInputs given = sample.Inputs;
            Input limit = random.OneOf([.. Given(given), Input.MaxCreditDays]);
            ScenarioInputs tighter =
                limit == Input.AllowedPaymentDays
                    ? given with
                    {
                        AllowedPaymentDays = [random.OneOf([.. given.AllowedPaymentDays!])],
                    }
                    : given.With(
                        limit,
                        (given[limit] ?? 100)
                            * Math.Pow(
                                random.Between(1, 1.5),
                                limit.Name.StartsWith("min", StringComparison.Ordinal) ? 1 : -1
                            )
                    );
            if (Scenario.Create(tighter).IsFail)
            {
                return Census.Skipped;
            }

            Solution loose = Solver.SolutionOf(sample.Scenario);
            Solution tight = Solver.SolutionOf(tighter.Build());
            Assert.True(tight.Supremum <= loose.Supremum * (1 + 1e-10));
            Assert.True(loose.Status != Status.Infeasible || tight.Status == Status.Infeasible);
            return tight.ToOutcome().Kind();
        });

    [Fact]
    public void LimitsThatTheUnlimitedAnswerMeetsChangeNothing() =>
        Census.Run(output, Sample.Of(Families.Any), 1500, Census.Regimes, sample =>
        {
            if (Solver.Solve(sample.Scenario) is not Outcome.Optimal { Plan: var plan, Plan.Policy: var policy })
            {
                return Census.Skipped;
            }

            Random random = new(sample.Seed);
            ScenarioInputs limited = sample.Inputs with
            {
                MinPrice = policy.Price / Room(),
                MaxPrice = policy.Price * Room(),
                MinCycleDays = policy.CycleDays / Room(),
                MaxCycleDays = policy.CycleDays * Room(),
                MinOrderQuantity = plan.OrderQuantity / Room(),
                MaxOrderQuantity = plan.OrderQuantity * Room(),
                MaxDemand = plan.Demand * Room(),
                AllowedPaymentDays = random.Next(3) == 0 ? [-30, 0, 45, policy.PaymentDays] : null,
            };
            Plan same = limited.Solve().Plan();
            Close(plan.Profit, same.Profit, 0, 1e-11 * sample.Printed.Margin(policy));
            Close(policy.Price, same.Policy.Price, 1e-9);
            Close(policy.CycleDays, same.Policy.CycleDays, 1e-9);
            Close(policy.PaymentDays, same.Policy.PaymentDays, 1e-8, 1e-6);
            return policy.Regime.ToString();

            double? Room() => random.OneOf<double?>(null, 1, random.LogBetween(1.0001, 3));
        });

    [Fact]
    public void ALimitBindsExactlyWhenItsRemovalRaisesTheProfit() =>
        Census.Run(
            output,
            Sample.Of(random => random.OneOf(Families.Any, Families.Limited)(random)),
            2000,
            ["0 bind", "1 bind", "2 bind"],
            sample =>
            {
                Solution solution = Solver.SolutionOf(sample.Scenario);
                IReadOnlyList<BindingLimit> binding = LimitAnalysis.Binding(sample.Scenario);
                if (solution.Status is not (Status.Optimal or Status.Unprofitable))
                {
                    Assert.Empty(binding);
                    return Census.Skipped;
                }

                foreach (Input limit in Given(sample.Inputs))
                {
                    Solution freed = Solver.SolutionOf(Removing(sample.Inputs, limit).Build());
                    double rise = freed.Supremum - solution.Supremum;
                    BindingLimit? named = binding.SingleOrDefault(one => one.Limit == limit);
                    Assert.True(
                        named is null
                            ? rise <= 1e-8 * solution.Supremum
                            : rise > 0 && named.Cost == (freed.Plan is null ? null : rise),
                        $"{limit} adds {rise}"
                    );
                }

                return $"{binding.Count} bind";
            }
        );

    [Fact]
    public void AConflictIsInfeasibleByItselfAndNeedsEveryMember() =>
        Census.Run(output, Sample.Of(Families.Limited), 1500, ["0 conflict", "2 conflict", "3 conflict"], sample =>
        {
            IReadOnlyList<Input> conflict = LimitAnalysis.Conflict(sample.Scenario);
            Assert.Equal(Solver.Solve(sample.Scenario) is Outcome.Infeasible, conflict.Count > 0);
            ScenarioInputs alone = Given(sample.Inputs).Except(conflict).Aggregate(sample.Inputs, Removing);
            Assert.Equal(conflict.Count > 0, alone.Solve() is Outcome.Infeasible);
            Assert.All(conflict, member => Assert.IsNotType<Outcome.Infeasible>(Removing(alone, member).Solve()));
            return $"{conflict.Count} conflict";
        });

    private static IEnumerable<Input> Given(ScenarioInputs inputs) =>
        Input.Limits.Where(limit => Removing(inputs, limit) != inputs);

    private static ScenarioInputs Removing(ScenarioInputs inputs, Input limit) =>
        limit == Input.AllowedPaymentDays ? inputs with { AllowedPaymentDays = null } : inputs.With(limit, null);
}
