namespace PaymentFunctional.Paper;

/// <summary>The best price or the best cycle of a regime, at a given term: P1, T1, P2 or T2.</summary>
public sealed record Decision(Regime Regime, bool IsPrice)
{
    public Trend RisesWith(Symbol cause) => new(this, Rises: true, cause);

    public Trend FallsWith(Symbol cause) => new(this, Rises: false, cause);

    public override string ToString() => (IsPrice ? "P" : "T") + (Regime == Regime.Advance ? "1" : "2");

    internal double? In(Policy? policy) => IsPrice ? policy?.Price : policy?.CycleYears;

    /// <summary>Equation (16), (17), (26) or (27), with the other decision as the case has it.</summary>
    internal Policy? Held(ClaimCase @case)
    {
        PaymentRegime regime = @case.Regime;
        Policy held = @case.Policy;
        double term = held.PaymentYears;
        Policy policy = IsPrice
            ? held with
            {
                Price = regime.BestPrice(term, held.CycleYears),
            }
            : held with
            {
                CycleDays = PaperExample.DaysAYear * regime.BestCycle(term, held.Price),
            };
        return
            regime.KeptShare(term) > 0
            && regime.Scenario.Allows(PaymentTerms.Net(held.PaymentDays))
            && double.IsNormal(policy.CycleDays)
            ? policy
            : null;
    }
}
