using static System.FormattableString;

namespace PaymentFunctional;

/// <summary>A product, a term, and the price and cycle to hold where a claim holds one fixed.</summary>
internal sealed record ClaimCase(ScenarioInputs Inputs, Policy Policy)
{
    public bool MeansNetPrice { get; init; }

    public Scenario Scenario => PaperExample.Build(Inputs);

    /// <summary>The best price and cycle at this term, if the product pays there.</summary>
    public Plan? Joint => Solver.SolutionOf(Scenario.AtTerm(Policy.PaymentDays)).Plan;

    public override string ToString() =>
        Invariant(
            $"c={Inputs.UnitCost} o={Inputs.OrderCost} h={Inputs.HoldingCost} r={Inputs.InterestRate} K={Inputs.MarketSize} λ={Inputs.PriceSensitivity} "
        )
        + Invariant(
            $"α1={Inputs.AdvanceSensitivity} α2={Inputs.CreditSensitivity} d1={Inputs.AdvanceDiscount} d2={Inputs.DefaultRisk} "
        )
        + Invariant($"L={Policy.PaymentYears:G6} P={Policy.Price:G6} T={Policy.CycleYears:G6}");
}

/// <summary>Whether a claim held in one case, and the numbers that show it.</summary>
internal sealed record Observation(bool Holds, FormattableString Evidence);

/// <summary>The exact condition under which a false claim is true. The test gives null in a case that is too close to call.</summary>
internal sealed record Correction(string Condition, Func<ClaimCase, bool?> IsMet);

internal enum Verdict
{
    Holds,
    HoldsIf,
    Refuted,
}

internal sealed record Finding(Claim Claim, Verdict Verdict, int Cases, string Witness);

/// <summary>One statement of the source paper, as a test. It is declared once, for the paper command and the properties.</summary>
/// <param name="Id">A short, stable name.</param>
/// <param name="Statement">What is claimed.</param>
/// <param name="Observe">Tests one case; null if the claim says nothing about it.</param>
internal sealed record Claim(string Id, string Statement, Func<ClaimCase, Observation?> Observe)
{
    /// <summary>The side of zero over which the claim speaks of every product; null if it speaks of its own cases only.</summary>
    public Regime? Over { get; init; }

    /// <summary>Cases that are always tried: the paper's grid, or a pinned counterexample.</summary>
    public IReadOnlyList<ClaimCase> Cases { get; init; } = [];

    public Correction? Correction { get; init; }

    public Finding Judge()
    {
        (ClaimCase Case, Observation Seen)[] observed =
        [
            .. Cases
                .Concat(Over is { } regime ? ClaimSample.Of(regime) : [])
                .SelectMany(@case =>
                    Observe(@case) is { } seen ? [(@case, seen)] : Array.Empty<(ClaimCase, Observation)>()
                ),
        ];
        (ClaimCase witness, Observation evidence) = observed.OrderBy(pair => pair.Seen.Holds).First();
        Verdict verdict =
            evidence.Holds ? Verdict.Holds
            : Correction is { } correction && observed.All(pair => correction.IsMet(pair.Case) != !pair.Seen.Holds)
                ? Verdict.HoldsIf
            : Verdict.Refuted;
        return new(
            this,
            verdict,
            observed.Length,
            Invariant(evidence.Evidence) + (Over is null || evidence.Holds ? "" : $" at {witness}")
        );
    }
}
