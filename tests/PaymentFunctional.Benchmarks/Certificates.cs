namespace PaymentFunctional.Benchmarks;

internal static class Certificates
{
    public static int Run()
    {
        foreach (
            IGrouping<string, ReferenceRow> family in ReferenceRow
                .Optima.Concat(ReferenceRow.Limited)
                .Where(row => row.Status != Status.Unbounded)
                .GroupBy(row => row.Family)
        )
        {
            Scenario[] scenarios = [.. family.Select(row => row.Inputs.Build())];
            int certified = 0;
            double[] times = Timing.Compare(
                () => certified = scenarios.Count(scenario => Certificate.ForOptimum(scenario).IsCertified),
                () => Array.ForEach(scenarios, scenario => Solver.Solve(scenario))
            );
            Console.WriteLine(
                $"{family.Key, -8} {certified} of {scenarios.Length} certified, "
                    + $"{1e6 * times[0] / scenarios.Length:F1} µs each, {times[0] / times[1]:F0} times a solve"
            );
        }

        return 0;
    }
}
