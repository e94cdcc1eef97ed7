using LanguageExt;

namespace PaymentFunctional;

/// <summary>
/// Global optima, with no starting guess and no tolerance. Every function honours the scenario's limits.
/// </summary>
public static class Solver
{
    /// <summary>
    /// The price, payment term and cycle that earn most. The source paper's example gives 211 days' credit at 31.52,
    /// a cycle of 239 days and 1253.04 a year.
    /// </summary>
    /// <param name="scenario">The product.</param>
    public static Outcome Solve(Scenario scenario) => SolutionOf(scenario).ToOutcome();

    /// <summary>
    /// Solves many scenarios on vector instructions and all cores. Each answer is that of <see cref="Solve"/>, bit for
    /// bit.
    /// </summary>
    /// <param name="scenarios">The products.</param>
    /// <param name="solutions">Receives one answer for each product, in order.</param>
    public static void SolveMany(ReadOnlySpan<Scenario> scenarios, Span<Solution> solutions) =>
        SolveMany(scenarios, solutions, int.MaxValue);

    /// <summary>
    /// Solves many scenarios on a limited number of threads. The answers do not depend on that number.
    /// </summary>
    /// <param name="scenarios">The products.</param>
    /// <param name="solutions">Receives one answer for each product, in order.</param>
    /// <param name="maxThreads">At least 1, which keeps the work on the calling thread.</param>
    public static void SolveMany(ReadOnlySpan<Scenario> scenarios, Span<Solution> solutions, int maxThreads) =>
        SolveMany(scenarios, solutions, maxThreads, CancellationToken.None);

    /// <summary>The same, with a way to stop.</summary>
    /// <param name="scenarios">The products.</param>
    /// <param name="solutions">Receives one answer for each product, in order.</param>
    /// <param name="maxThreads">At least 1, which keeps the work on the calling thread.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    public static void SolveMany(
        ReadOnlySpan<Scenario> scenarios,
        Span<Solution> solutions,
        int maxThreads,
        CancellationToken cancellationToken
    )
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(solutions.Length, scenarios.Length);
        ArgumentOutOfRangeException.ThrowIfLessThan(maxThreads, 1);
        BatchSolver.Solve(scenarios, solutions, maxThreads, cancellationToken);
    }

    /// <summary>
    /// One regime's optimum, cash included: Π1 for advance and Π2 for credit. Infeasible if the regime is not offered.
    /// </summary>
    /// <param name="scenario">The product.</param>
    /// <param name="regime">The regime to stay within.</param>
    public static Outcome BestIn(Scenario scenario, Regime regime)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        if (regime is < Regime.Advance or > Regime.Credit)
        {
            throw new ArgumentOutOfRangeException(nameof(regime));
        }

        Peak peak = GeneralSolver.Best(scenario, regime);
        return Solution.ToOutcome(peak.Score.Status, regime, peak.Plan);
    }

    /// <summary>
    /// Theorems 1 and 3: the best price and cycle for a given term, whether or not it is on the menu.
    /// </summary>
    /// <param name="scenario">The product.</param>
    /// <param name="paymentDays">L in days: negative before delivery, positive after.</param>
    public static Validation<InputError, Outcome> BestPriceAndCycle(Scenario scenario, double paymentDays)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        return Validated.Unless([ProfitModel.CheckTerm(scenario, PaymentTerms.Net(paymentDays))], () =>
            Solve(scenario.AtTerm(paymentDays))
        );
    }

    /// <summary>The best price and cycle for written terms, whether or not they are on the menu.</summary>
    /// <param name="scenario">The product.</param>
    /// <param name="terms">The terms.</param>
    public static Validation<InputError, Outcome> BestPriceAndCycle(Scenario scenario, PaymentTerms terms)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        return Validated.Unless([ProfitModel.CheckTerm(scenario, terms)], () =>
            Solve(scenario.AtTerm(terms, isWritten: true))
        );
    }

    /// <summary>
    /// Theorems 2 and 4: the best term of a regime, on its own side of zero, for a given price and cycle.
    /// </summary>
    /// <param name="scenario">The product.</param>
    /// <param name="regime">The regime to stay within.</param>
    /// <param name="price">P: the list price.</param>
    /// <param name="cycleDays">T in days.</param>
    public static Validation<InputError, Outcome> BestTerm(
        Scenario scenario,
        Regime regime,
        double price,
        double cycleDays
    )
    {
        ArgumentNullException.ThrowIfNull(scenario);
        Limits limits = scenario.Limits;
        Limits pinned = limits with { Price = new(price, price), CycleDays = new(cycleDays, cycleDays) };
        const LimitSet given = LimitSet.Prices | LimitSet.Cycles;
        return Validated.Unless([Input.Price.Check(price), Input.CycleDays.Check(cycleDays)], () =>
            (limits.BrokenBy(default, new(0, price, cycleDays), 0, 0) & given) != 0
                ? new Outcome.Infeasible()
                : BestIn(scenario with { Limits = pinned }, regime)
        );
    }

    /// <summary>The answer of <see cref="Solve"/> as a value, with the best profit of each regime.</summary>
    /// <param name="scenario">The product.</param>
    public static Solution SolutionOf(Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        Solution solution = default;
        VectorSolver<Lanes>.Solve(new(in scenario), new(ref solution));
        return solution;
    }
}
