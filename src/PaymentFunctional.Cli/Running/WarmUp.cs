using System.Runtime.CompilerServices;

namespace PaymentFunctional.Cli;

/// <summary>
/// Validation and vector code cannot be precompiled, so another core compiles them while this one reads the flags.
/// </summary>
internal static class WarmUp
{
    public static void Start()
    {
        // The native executable has nothing to compile.
        if (RuntimeFeature.IsDynamicCodeCompiled)
        {
            new Thread(SolveOne) { IsBackground = true }.Start();
        }
    }

    private static void SolveOne()
    {
        ScenarioInputs inputs = new()
        {
            UnitCost = 1,
            OrderCost = 1,
            HoldingCost = 1,
            MarketSize = 99,
            PriceSensitivity = 1,
        };
        if (Scenario.Create(inputs).Split().Value is { } scenario)
        {
            Solver.SolutionOf(scenario);
        }
    }
}
