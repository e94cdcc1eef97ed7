using MathNet.Numerics.Optimization;
using Vector = MathNet.Numerics.LinearAlgebra.Double.DenseVector;

namespace PaymentFunctional.Benchmarks;

/// <summary>This solver against general optimisers, on one core.</summary>
internal static class Peers
{
    /// <summary>Too many for the processor to learn their branches by heart.</summary>
    private const int Products = 10_000;

    private const double Agreement = 1e-8;
    private const double PeerTolerance = 1e-10;

    public static int Retail()
    {
        Workload work = new(Families.Retail);
        using NLopt lbfgs = new(NLopt.Lbfgs, PeerTolerance);
        double[] times = work.Race(
            ("Math.NET BFGS-B", work.Peer(BfgsB)),
            ("NLopt L-BFGS", work.Peer(lbfgs.Maximise)),
            ("Solver.Solve", work.Single),
            ("Solver.SolveMany", work.Batch)
        );
        Console.WriteLine($"single: {times[1] / times[2]:F1}");
        Console.WriteLine($"batch: {times[1] / times[3]:F1}");
        return 0;
    }

    public static int Limited()
    {
        Workload work = new(random => Families.WithLimits(random, Families.Retail(random)));
        using NLopt slsqp = new(NLopt.Slsqp, PeerTolerance);
        double[] times = work.Race(("NLopt SLSQP", work.Peer(slsqp.Maximise)), ("Solver.SolveMany", work.Batch));
        Console.WriteLine($"limited: {times[0] / times[1]:F1}");
        return 0;
    }

    public static int Perishable()
    {
        Workload work = new(random => Families.Retail(random) with { DailySpoilage = random.LogBetween(2e-4, 0.02) });
        using NLopt slsqp = new(NLopt.Slsqp, PeerTolerance);
        double[] times = work.Race(("NLopt SLSQP", work.Peer(slsqp.Maximise)), ("Solver.SolveMany", work.Batch));
        Console.WriteLine($"perishable: {times[0] / times[1]:F1}");
        return 0;
    }

    private static double CertifiedProfit(Scenario scenario) =>
        Certificate.ForOptimum(scenario).IsCertified
            ? Solver.SolutionOf(scenario).Plan?.Profit ?? 0
            : throw new InvalidOperationException($"The optimum of {scenario} is not certified.");

    private static double BfgsB(PeerProblem problem)
    {
        double least = double.PositiveInfinity;
        IObjectiveFunction objective = ObjectiveFunction.Gradient(point =>
        {
            double[] gradient = new double[3];
            double loss = problem.Loss(point.AsArray() ?? point.ToArray(), gradient);
            least = Math.Min(least, loss);
            return (loss, new Vector(gradient));
        });
        try
        {
            new BfgsBMinimizer(1e-6, PeerTolerance, PeerTolerance, 200).FindMinimum(
                objective,
                new Vector(problem.Lower),
                new Vector(problem.Upper),
                new Vector([.. problem.Start])
            );
        }
        catch (Exception stalled) when (stalled is OptimizationException or ArgumentException)
        {
            // A stalled search keeps the best point that it saw.
        }

        return problem.Profit(least);
    }

    private sealed class Workload
    {
        private readonly double[] optima;
        private readonly Scenario[] scenarios;
        private readonly PeerProblem[][] problems;
        private readonly Solution[] solutions;
        private readonly double[] profits;

        public Workload(Func<Random, ScenarioInputs> family)
        {
            Random random = new(1);
            scenarios = [.. Enumerable.Range(0, Products).Select(_ => family(random).Build())];
            problems = Array.ConvertAll(scenarios, PeerProblem.Of);
            optima = Array.ConvertAll(scenarios, CertifiedProfit);
            solutions = new Solution[Products];
            profits = new double[Products];
        }

        public Action Peer(Func<PeerProblem, double> maximise) =>
            () =>
            {
                for (int row = 0; row < Products; row++)
                {
                    profits[row] = 0;
                    foreach (PeerProblem problem in problems[row])
                    {
                        profits[row] = double.MaxNumber(profits[row], maximise(problem));
                    }
                }
            };

        public void Single()
        {
            for (int row = 0; row < Products; row++)
            {
                profits[row] = Solver.Solve(scenarios[row]) is Outcome.Optimal optimal ? optimal.Plan.Profit : 0;
            }
        }

        public void Batch()
        {
            Solver.SolveMany(scenarios, solutions, maxThreads: 1);
            for (int row = 0; row < Products; row++)
            {
                profits[row] = solutions[row].Plan?.Profit ?? 0;
            }
        }

        public double[] Race(params (string Name, Action Run)[] runners)
        {
            Console.WriteLine(
                $"{Products:N0} scenarios, one core, "
                    + $"vector width {BatchSolver.Width} doubles ({64 * BatchSolver.Width} bits)"
            );
            double[] times = Timing.Compare([.. runners.Select(runner => runner.Run)]);
            foreach (((string name, Action run), double time) in runners.Zip(times))
            {
                run();
                int found = optima.Zip(profits).Count(pair => Math.Abs((pair.Item2 / pair.Item1) - 1) <= Agreement);
                Console.WriteLine(
                    $"{name, -18}{1e9 * time / Products, 10:N0} ns a scenario, "
                        + $"{found} of {optima.Count(bound => bound > 0)} optima found"
                );
            }

            return times;
        }
    }
}
