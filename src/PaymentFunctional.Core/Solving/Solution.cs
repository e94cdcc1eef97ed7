using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>
/// An outcome and the best profit of each regime, as a value, so that a batch allocates nothing per scenario.
/// </summary>
public readonly record struct Solution
{
    private readonly Plan plan;
    private readonly Regime openEnd;
    private readonly Status ifItPays;
    private readonly Score advance;
    private readonly Score cash;
    private readonly Score credit;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Solution(
        Regime openEnd,
        Status ifItPays,
        Plan plan,
        Score advance,
        Score cash,
        Score credit,
        LimitSet touched
    )
    {
        this.openEnd = openEnd;
        this.ifItPays = ifItPays;
        this.advance = advance;
        this.cash = cash;
        this.credit = credit;
        this.plan = plan;
        Touched = touched;
    }

    /// <summary>Which kind of answer this is.</summary>
    public Status Status => new Score(ifItPays, plan.Profit).Status;

    /// <summary>The best policy, when <see cref="Status"/> is <see cref="Status.Optimal"/>.</summary>
    public Plan? Plan => Status == Status.Optimal ? plan : null;

    /// <summary>The regime with the open end, when <see cref="Status"/> is <see cref="Status.Unbounded"/>.</summary>
    public Regime? UnboundedRegime => Status == Status.Unbounded ? openEnd : null;

    /// <summary>Π1: the best profit with L ≤ 0; null if the regime is not offered or has no optimum.</summary>
    public double? AdvanceProfit => advance.Attained;

    /// <summary>The best profit with L = 0; null if cash has no optimum.</summary>
    public double? CashProfit => cash.Attained;

    /// <summary>Π2: the best profit with L ≥ 0; null if the regime is not offered or has no optimum.</summary>
    public double? CreditProfit => credit.Attained;

    /// <summary>The limits that some regime's best point rests on. Removing any other changes nothing.</summary>
    internal LimitSet Touched { get; }

    /// <summary>Whether the advance regime has an open end, even if another regime wins.</summary>
    internal bool AdvanceIsUnbounded => advance.Status == Status.Unbounded;

    /// <summary>The least upper bound on profit; 0 when nothing pays.</summary>
    internal double Supremum => Math.Max(0, plan.Profit);

    /// <summary>The same answer as a record to match on.</summary>
    /// <exception cref="InvalidOperationException">This is a default value, which no solver has filled.</exception>
    public Outcome ToOutcome() => ToOutcome(Status, openEnd, plan);

    internal static Outcome ToOutcome(Status status, Regime openEnd, in Plan plan) =>
        status switch
        {
            Status.Optimal => new Outcome.Optimal(plan),
            Status.Unprofitable => new Outcome.Unprofitable(),
            Status.Unbounded => new Outcome.Unbounded(openEnd),
            Status.Infeasible => new Outcome.Infeasible(),
            Status.OutOfRange => new Outcome.OutOfRange(),
            _ => throw new InvalidOperationException(
                "This solution has not been solved; pass it to Solver.SolveMany first."
            ),
        };
}
