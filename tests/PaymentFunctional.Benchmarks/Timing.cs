using System.Diagnostics;

namespace PaymentFunctional.Benchmarks;

internal static class Timing
{
    private const int Rounds = 9;

    /// <summary>
    /// The median seconds per call of each action. Rounds take the actions in turn, so a slow spell touches them all.
    /// </summary>
    public static double[] Compare(params Action[] actions)
    {
        foreach (Action action in actions)
        {
            SecondsPerCall(action, 1.5);
        }

        double[][] rounds =
        [
            .. Enumerable.Range(0, Rounds).Select(_ => actions.Select(action => SecondsPerCall(action, 0.2)).ToArray()),
        ];
        return [.. actions.Select((_, index) => Median(rounds.Select(round => round[index])))];
    }

    public static double Median(IEnumerable<double> values) => MathNet.Numerics.Statistics.Statistics.Median(values);

    private static double SecondsPerCall(Action action, double atLeast)
    {
        Stopwatch clock = Stopwatch.StartNew();
        int calls = 0;
        do
        {
            action();
            calls++;
        } while (clock.Elapsed.TotalSeconds < atLeast);
        return clock.Elapsed.TotalSeconds / calls;
    }
}
