using static System.FormattableString;

namespace PaymentFunctional.Paper;

/// <summary>Whether a claim held in one case, and the numbers that show it.</summary>
public sealed record Observation(bool Holds, FormattableString Evidence);

/// <summary>
/// The exact condition under which a false claim is true. The test gives null in a case that is too close to call.
/// </summary>
public sealed record Correction(string Condition, Func<ClaimCase, bool?> IsMet);

/// <summary>Claims that the source paper makes together, under its own title for them.</summary>
public sealed record ClaimGroup(string Title, IReadOnlyList<Claim> Claims);

/// <summary>
/// One statement of the source paper, as a test. It is declared once, for the paper command and the properties.
/// </summary>
/// <param name="Id">A short, stable name.</param>
/// <param name="Statement">What is claimed.</param>
/// <param name="Observe">Tests one case; null if the claim says nothing about it.</param>
public sealed record Claim(string Id, string Statement, Func<ClaimCase, Observation?> Observe)
{
    /// <summary>
    /// The side of zero over which the claim speaks of every product; null if it speaks of its own cases only.
    /// </summary>
    public Regime? Over { get; init; }

    /// <summary>Cases that are always tried: the paper's grid, or a pinned counterexample.</summary>
    public IReadOnlyList<ClaimCase> Cases { get; init; } = [];

    public Correction? Correction { get; init; }

    /// <summary>
    /// The statement in properties/Proofs/Statements.v that proves the verdict on it; null if it is only tested.
    /// </summary>
    public string? Proof { get; init; }

    public Finding Judge()
    {
        IEnumerable<ClaimCase> cases = Over is { } regime ? Cases.Concat(ClaimSample.Of(regime)) : Cases;
        (ClaimCase Case, Observation Seen)[] observed =
        [
            .. from @case in cases let seen = Observe(@case) where seen is not null select (@case, seen),
        ];
        (ClaimCase witness, Observation evidence) = observed.MinBy(pair => pair.Seen.Holds);
        if (evidence.Holds)
        {
            return new(this, Verdict.Holds, observed.Length, Invariant(evidence.Evidence));
        }

        bool isExplained =
            Correction is { } correction && observed.All(pair => correction.IsMet(pair.Case) != !pair.Seen.Holds);
        string place = Over is null ? "" : $" at {witness}";
        return new(
            this,
            isExplained ? Verdict.HoldsIf : Verdict.Refuted,
            observed.Length,
            Invariant(evidence.Evidence) + place
        );
    }
}
