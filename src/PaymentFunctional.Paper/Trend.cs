namespace PaymentFunctional.Paper;

/// <summary>
/// One statement of a corollary: that a decision moves one way with a cause. It can be read in two ways, each a claim.
/// </summary>
public sealed record Trend(Decision Effect, bool Rises, Symbol Cause)
{
    /// <summary>
    /// The relative rise of the cause, and the least relative change of the effect that is not rounding.
    /// </summary>
    private const double Rise = 1e-3;
    private const double Noise = 1e-12;

    /// <summary>With the other decision fixed.</summary>
    public Claim Held => Read("held", Cause, Effect.Held, HeldOnlyIf) with { Proof = $"Corollary{Corollary}.{Name}" };

    /// <summary>
    /// With price and cycle both solved again. The price is then no input, so it is raised through the unit cost.
    /// </summary>
    public Claim Joint =>
        Read("joint", Cause == Symbol.ListPrice ? Symbol.UnitCost : Cause, @case => @case.Joint?.Policy, JointOnlyIf);

    internal Proviso? HeldOnlyIf { get; init; }

    internal Proviso? JointOnlyIf { get; init; }

    private int Corollary => Effect.Regime == Regime.Advance ? 1 : 2;

    /// <summary>That of its property and of its proof.</summary>
    private string Name =>
        (Effect.IsPrice ? "Price" : "Cycle")
        + (Rises ? "RisesWith" : "FallsWith")
        + Cause.Name
        + (HeldOnlyIf is null && JointOnlyIf is null ? "" : "UnderACondition");

    public override string ToString() => $"{Effect} {(Rises ? "rises" : "falls")} with {Cause}";

    private static ClaimCase Raise(ClaimCase @case, Symbol cause)
    {
        Policy policy = @case.Policy;
        if (cause == Symbol.Term)
        {
            return @case with
            {
                Policy = policy with { PaymentDays = policy.PaymentDays + (Rise * Math.Abs(policy.PaymentDays)) },
            };
        }

        return cause == Symbol.ListPrice
            ? @case with
            {
                Policy = policy with { Price = policy.Price * (1 + Rise) },
            }
            : @case with
            {
                Inputs = @case.Inputs.With(cause.Input, @case.Inputs[cause.Input] * (1 + Rise)),
            };
    }

    private Claim Read(string reading, Symbol raised, Func<ClaimCase, Policy?> decide, Proviso? proviso)
    {
        string id = $"{Effect}-{(Cause == Symbol.PriceSensitivity ? "lambda" : Cause)}-{reading}";
        string means = raised == Cause ? "" : $", as {raised} raises it";
        return new(id, $"Corollary {Corollary}: {this}{means} ({reading})", Observe)
        {
            Over = Effect.Regime,
            Cases = proviso is null ? [] : [proviso.Counterexample],
            Correction = proviso is null ? null : new(proviso.Condition, IsMetThroughout),
        };

        bool? IsMet(ClaimCase @case) => decide(@case) is { } policy ? proviso.IsMet(new(@case.Regime, policy)) : null;

        bool? IsMetThroughout(ClaimCase @case) =>
            IsMet(@case) is { } before && IsMet(Raise(@case, raised)) == before ? before : null;

        Observation? Observe(ClaimCase @case)
        {
            if (Effect.In(decide(@case)) is not { } before || Effect.In(decide(Raise(@case, raised))) is not { } after)
            {
                return null;
            }

            return Math.Abs(after - before) > Noise * before
                ? new(
                    after > before == Rises,
                    $"as {raised} rises by 0.1%, {Effect} goes from {before:G9} to {after:G9}"
                )
                : null;
        }
    }
}
