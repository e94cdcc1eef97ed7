using FsCheck.Xunit;

namespace PaymentFunctional.Properties;

public sealed class BatchProperties(ITestOutputHelper output)
{
    [Fact]
    public void ARowsAnswerIsThatOfOneScenarioWhateverItsNeighboursPositionOrVectorWidth() =>
        Census.Run(output, Sample.Of(Mixed), 100, Census.Regimes, sample =>
        {
            Random random = new(sample.Seed);
            Scenario[] scenarios =
            [
                .. Enumerable.Range(0, random.Next(20)).Select(_ => Mixed(random).Build()),
                sample.Scenario,
            ];
            random.Shuffle(scenarios);
            Solution[] alone = [.. scenarios.Select(Solver.SolutionOf)];
            Solution[] narrow = new Solution[alone.Length];
            Solution[] wide = new Solution[alone.Length];
            VectorSolver<Lanes>.Solve(scenarios, narrow);
            VectorSolver<WideLanes>.Solve(scenarios, wide);
            Assert.Equal(alone, narrow);
            Assert.Equal(alone, wide);
            return Solver.Solve(sample.Scenario).Kind();
        });

    [Fact]
    public void TheNumberOfThreadsChangesNothing() => Census.Run(output, Sample.Of(Mixed), 30, [], sample =>
        {
            Random random = new(sample.Seed);
            Scenario[] pool = [sample.Scenario, .. Enumerable.Range(0, 150).Select(_ => Mixed(random).Build())];
            Solution[] alone = [.. pool.Select(Solver.SolutionOf)];
            int[] picks = [.. Enumerable.Range(0, random.Next(513, 4400)).Select(_ => random.Next(pool.Length))];
            Solution[] together = new Solution[picks.Length];
            int threads = random.OneOf(1, 2, 7, int.MaxValue);
            Solver.SolveMany([.. picks.Select(pick => pool[pick])], together, threads);
            Assert.True(picks.Select(pick => alone[pick]).SequenceEqual(together));
            return $"{threads} threads";
        });

    [Fact]
    public void NewtonsMethodAndTheBracketingSearchAgree() =>
        Census.Run(output, Sample.Of(Families.Any), 4000, [.. Census.Regimes, "Unprofitable", "Unbounded"], sample =>
        {
            Outcome tuned = Solver.Solve(sample.Scenario);
            Outcome general = GeneralSolver.Solve(sample.Scenario).ToOutcome();
            Assert.Equal(general.Kind(), tuned.Kind());
            if (general is Outcome.Optimal { Plan: var plan })
            {
                Close(plan.Profit, tuned.Plan().Profit, 0, 1e-12 * sample.Printed.Margin(plan.Policy));
                Close(plan.Policy.Price, tuned.Plan().Policy.Price, 1e-10);
                Close(plan.Policy.CycleDays, tuned.Plan().Policy.CycleDays, 1e-10);
                Close(plan.Policy.PaymentDays, tuned.Plan().Policy.PaymentDays, 1e-9, 1e-7);
            }

            return tuned.Kind();
        });

    [Fact]
    public void AMenuOnVectorsAgreesWithTheGeneralSolver() =>
        Census.Run(output, Sample.Of(WithAMenu), 4000, [.. Census.Regimes, "Unprofitable", "Infeasible"], sample =>
        {
            Solution tuned = Solver.SolutionOf(sample.Scenario);
            Solution general = GeneralSolver.Solve(sample.Scenario);
            Assert.Equal(general.ToOutcome().Kind(), tuned.ToOutcome().Kind());
            Assert.Equal(
                LimitAnalysis.BindingInputs(sample.Scenario, general),
                LimitAnalysis.BindingInputs(sample.Scenario, tuned)
            );
            if ((general.Plan, tuned.Plan) is ({ } plan, { } found))
            {
                double rounding = 1e-12 * plan.Demand * plan.NetPrice;
                Assert.Equal(
                    plan.Policy with
                    {
                        Price = 0,
                        CycleDays = 0,
                    },
                    found.Policy with
                    {
                        Price = 0,
                        CycleDays = 0,
                    }
                );
                Close(plan.Policy.Price, found.Policy.Price, 1e-10);
                Close(plan.NetPrice, found.NetPrice, 1e-10);
                Close(plan.OrderQuantity, found.OrderQuantity, 1e-10);
                Close(plan.Profit, found.Profit, 0, rounding);
                Close(general.AdvanceProfit ?? -1, tuned.AdvanceProfit ?? -1, 0, rounding);
                Close(general.CashProfit ?? -1, tuned.CashProfit ?? -1, 0, rounding);
                Close(general.CreditProfit ?? -1, tuned.CreditProfit ?? -1, 0, rounding);
            }

            return tuned.ToOutcome().Kind();
        });

    [Property]
    public void TheVectorExponentialIsWithinTwoUlps(int seed)
    {
        double x = new Random(seed).Between(-1, 1) * new Random(seed + 1).OneOf(0.4, 5, 700);
        Close(Math.Exp(x), LaneMath.Exp<Lanes>(x)[0], 0, 2 * (Math.BitIncrement(Math.Exp(x)) - Math.Exp(x)));
    }

    [Property]
    public void LambertsFunctionSolvesItsEquation(int seed)
    {
        double tau = Math.Pow(new Random(seed).NextDouble(), seed % 3 == 0 ? 20 : 1);
        Close(tau, LaneMath.Lambert<Lanes>(tau * Math.Exp(-tau / 2))[0], 1e-15);
    }

    private static ScenarioInputs WithAMenu(Random random) =>
        random.Next(3) == 0
            ? WrittenOut.WithTerms(random, Families.WithLimits(random, Families.Retail(random)))
            : random.OneOf(Families.Any, Families.Limited, AwkwardFamilies.Everyday)(random) with
            {
                AllowedPaymentDays = random.GetItems<double>([-90, -30, 0, 15, 30, 60, 400], 3),
                DaysLate = random.OneOf(0, 9),
            };

    private static ScenarioInputs Mixed(Random random) =>
        random.OneOf(WithAMenu, Families.Any, Families.Any, Families.Any, Families.Limited, Families.Extreme)(random);
}
