using System.Text.Json.Serialization;

namespace PaymentFunctional;

/// <summary>The answer to a search for the best policy: one of the records nested here.</summary>
[JsonDerivedType(typeof(Optimal), nameof(Optimal))]
[JsonDerivedType(typeof(Unprofitable), nameof(Unprofitable))]
[JsonDerivedType(typeof(Unbounded), nameof(Unbounded))]
[JsonDerivedType(typeof(Infeasible), nameof(Infeasible))]
[JsonDerivedType(typeof(OutOfRange), nameof(OutOfRange))]
public abstract record Outcome
{
    private Outcome() { }

    /// <summary>Which member of the family this is.</summary>
    public Status Status => StatusOfCase;

    // Abstract and out of reach, so that no other assembly can add to the family through the copy constructor.
    private protected abstract Status StatusOfCase { get; }

    /// <summary>No allowed policy earns more than this one, and it earns more than nothing.</summary>
    /// <param name="Plan">The policy and its results.</param>
    public sealed record Optimal(Plan Plan) : Outcome
    {
        private protected override Status StatusOfCase => Status.Optimal;
    }

    /// <summary>No allowed policy makes a profit: do not stock the product.</summary>
    public sealed record Unprofitable : Outcome
    {
        private protected override Status StatusOfCase => Status.Unprofitable;
    }

    /// <summary>
    /// Profit keeps rising towards an end of the regime that no policy reaches: the term needs a limit.
    /// </summary>
    /// <param name="Regime">The regime with the open end.</param>
    public sealed record Unbounded(Regime Regime) : Outcome
    {
        private protected override Status StatusOfCase => Status.Unbounded;
    }

    /// <summary>No policy meets the limits. <see cref="LimitAnalysis.Conflict"/> names them.</summary>
    public sealed record Infeasible : Outcome
    {
        private protected override Status StatusOfCase => Status.Infeasible;
    }

    /// <summary>The answer is too large, too small or too finely balanced to be held in doubles.</summary>
    public sealed record OutOfRange : Outcome
    {
        private protected override Status StatusOfCase => Status.OutOfRange;
    }
}

/// <summary>The members of <see cref="Outcome"/>, as a value.</summary>
public enum Status
{
    /// <summary>The status of a default <see cref="Solution"/>, which no solver has filled.</summary>
    Unsolved,

    /// <summary>See <see cref="Outcome.Optimal"/>.</summary>
    Optimal,

    /// <summary>See <see cref="Outcome.Unprofitable"/>.</summary>
    Unprofitable,

    /// <summary>See <see cref="Outcome.Unbounded"/>.</summary>
    Unbounded,

    /// <summary>See <see cref="Outcome.Infeasible"/>.</summary>
    Infeasible,

    /// <summary>See <see cref="Outcome.OutOfRange"/>.</summary>
    OutOfRange,
}
