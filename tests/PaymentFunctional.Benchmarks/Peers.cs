using MathNet.Numerics.Optimization;
using Vector = MathNet.Numerics.LinearAlgebra.Double.DenseVector;

namespace PaymentFunctional.Benchmarks;

/// <summary>This solver against general optimisers, on one core.</summary>
internal static class Peers
{
    /// <summary>The rows are repeated in a shuffled order, too long for the processor to learn its branches by heart.</summary>
    private const int Repeats = 100;

    private const double Agreement = 1e-8,
        PeerTolerance = 1e-10;

    public static int Retail()
    {
        Workload work = new([.. ReferenceRow.Optima.Where(row => row.Family == "retail")]);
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
        Workload work = new(ReferenceRow.Limited);
        using NLopt slsqp = new(NLopt.Slsqp, PeerTolerance);
        double[] times = work.Race(("NLopt SLSQP", work.Peer(slsqp.Maximise)), ("Solver.SolveMany", work.Batch));
        Console.WriteLine($"limited: {times[0] / times[1]:F1}");
        return 0;
    }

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
        private readonly ReferenceRow[] rows;
        private readonly Scenario[] scenarios;
        private readonly PeerProblem[][] problems;
        private readonly Solution[] solutions;
        private readonly double[] profits;

        public Workload(IReadOnlyList<ReferenceRow> distinct)
        {
            (ReferenceRow Row, Scenario Scenario, PeerProblem[] Problems)[] prepared =
            [
                .. distinct.Select(row => (row, row.Inputs.Build(), PeerProblem.Of(row.Inputs.Build()))),
            ];
            var shuffled = Enumerable.Repeat(prepared, Repeats).SelectMany(copy => copy).ToArray();
            new Random(1).Shuffle(shuffled);
            (rows, scenarios, problems) = (
                [.. shuffled.Select(x => x.Row)],
                [.. shuffled.Select(x => x.Scenario)],
                [.. shuffled.Select(x => x.Problems)]
            );
            (solutions, profits) = (new Solution[rows.Length], new double[rows.Length]);
        }

        public Action Peer(Func<PeerProblem, double> maximise) =>
            () =>
            {
                for (int row = 0; row < rows.Length; row++)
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
            for (int row = 0; row < rows.Length; row++)
            {
                profits[row] = Solver.Solve(scenarios[row]) is Outcome.Optimal optimal ? optimal.Plan.Profit : 0;
            }
        }

        public void Batch()
        {
            Solver.SolveMany(scenarios, solutions, maxThreads: 1);
            for (int row = 0; row < rows.Length; row++)
            {
                profits[row] = solutions[row].Plan?.Profit ?? 0;
            }
        }

        public double[] Race(params (string Name, Action Run)[] runners)
        {
            Console.WriteLine(
                $"{rows.Length / Repeats} scenarios, one core, vector width {BatchSolver.Width} doubles ({64 * BatchSolver.Width} bits)"
            );
            double[] times = Timing.Compare([.. runners.Select(runner => runner.Run)]);
            foreach (((string name, Action run), double time) in runners.Zip(times))
            {
                run();
                int[] optima = [.. Enumerable.Range(0, rows.Length).Where(row => rows[row].Status == Status.Optimal)];
                int found = optima.Count(row =>
                    Math.Abs((profits[row] / rows[row].Expected("profit")) - 1) <= Agreement
                );
                Console.WriteLine(
                    $"{name, -18}{1e9 * time / rows.Length, 10:N0} ns a scenario, {found / Repeats} of {optima.Length / Repeats} optima found"
                );
            }

            return times;
        }
    }
}
