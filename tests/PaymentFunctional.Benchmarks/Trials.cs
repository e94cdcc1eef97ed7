namespace PaymentFunctional.Benchmarks;

/// <summary>Whether careful advice pays, on businesses whose truth is known.</summary>
internal static class Trials
{
    private const int Businesses = 40;

    /// <param name="only">The names of some kinds, or none for all.</param>
    public static int Run(string[] only)
    {
        Console.WriteLine("| business | best | promised | true | width | covered | misled |");
        List<Trial> trials = [];
        foreach (BusinessKind kind in only is [] ? BusinessKind.All : [.. only.Select(BusinessKind.Named)])
        {
            trials.Add(Trial.Of(kind, Businesses));
            Show(kind.Name, trials[^1]);
        }

        Show("mean", Trial.Mean(trials));
        return 0;
    }

    private static void Show(string name, Trial trial) =>
        Console.WriteLine(
            $"| {name} | {trial.Best:0.00%} | {trial.Promised:0.00%} | {trial.True:0.00%} | {trial.Width:0.00%} | {trial.Covered:0%} | {trial.Misled:0%} |"
        );
}
