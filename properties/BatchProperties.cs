using FsCheck.Xunit;

namespace PaymentFunctional.Properties;

public sealed class BatchProperties(ITestOutputHelper output)
{
    [Property(MaxTest = 30)]
    public void ARowsAnswerIsThatOfOneScenarioWhateverItsNeighboursPositionWidthOrThreads(int seed, byte extra, bool large)
    {
        Random random = new(seed);
        Scenario[] pool = [.. Enumerable.Range(0, 150).Select(_ => random.OneOf(Families.Any, Families.Any, Families.Limited, Families.Extreme)(random).Build())];
        Scenario[] scenarios = random.GetItems(pool, extra + (large ? 4100 : 0));
        Solution[] alone = [.. scenarios.Select(Solver.SolutionOf)], together = new Solution[scenarios.Length];

        Solver.SolveMany(scenarios, together, random.OneOf(1, 2, 7, int.MaxValue));
        Assert.Equal(alone, together);

        int block = Math.Min(scenarios.Length, 50);
        Solution[] narrow = new Solution[block], wide = new Solution[block];
        VectorSolver<Lanes>.Solve(scenarios.AsSpan(0, block), narrow);
        VectorSolver<WideLanes>.Solve(scenarios.AsSpan(0, block), wide);
        Assert.Equal(alone[..block], narrow);
        Assert.Equal(alone[..block], wide);
    }

    [Fact]
    public void NewtonsMethodAndTheBracketingSearchAgree() =>
        Census.Run(output, Sample.Of(Families.Any), 4000, [.. Census.Regimes, "Unprofitable", "Unbounded"], sample =>
        {
            Outcome tuned = Solver.Solve(sample.Scenario), general = GeneralSolver.Solve(sample.Scenario).ToOutcome();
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
}
