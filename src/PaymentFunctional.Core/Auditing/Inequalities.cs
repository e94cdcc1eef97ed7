namespace PaymentFunctional;

/// <summary>The source paper's assumptions as they read for one product, so that each names what is computed.</summary>
internal readonly struct Inequalities(Scenario scenario, Policy policy)
{
    public bool LatenessCosts => scenario is { DaysLate: > 0, InterestRate: > 0 };

    public string Holding => $"h ≥ r·{Price}";

    public string Theorem1 => $"{KeptInAdvance} ≥ λ·h·T/4";

    public string Theorem2 =>
        IsFull ? "2·d1·r ≥ (α1 − λ·d1·P)·((1 − 2·r·L)·d1 − r)" : "d1·r ≥ (α1 − λ·d1·P)·((1 − r·L)·d1 − r/2)";

    public string Theorem3 =>
        HasParts ? "m/T ≥ λ·h/4" : $"{KeptOnCredit(policy.Regime == Regime.Credit && LatenessCosts)}/T ≥ λ·h/4";

    public string Theorem4 =>
        LatenessCosts
            ? $"max over L of exp(α2·L)·(P·{KeptOnCredit(isLate: true)} − c − {Held}) ≥ {Price} − c − {Held}"
            : $"{Price}·(α2 − d2) ≥ r·{Price}{Half} + α2·({Held} + c)";

    private bool IsFull => scenario.InterestBasis == InterestBasis.Full;

    /// <summary>Terms of several parts have no one L, and keep a blended share m.</summary>
    private bool HasParts => !scenario.TermsOf(policy).IsPlain;

    private string Held => scenario.Costs.Spoilage > 0 ? "h·T·φ(θT)" : "h·T/2";

    private string Half => IsFull ? "" : "/2";

    private string NetShare =>
        (scenario.AverageDiscount != 0 ? "·(1 − δ)" : "") + (scenario.IncludedTaxRate > 0 ? "/(1 + t)" : "");

    private string Price => NetShare is "" ? "P" : $"(P{NetShare})";

    private string KeptInAdvance =>
        (HasParts, NetShare) switch
        {
            (true, _) => "m",
            (_, "") => $"1 − r·L{Half}",
            _ => $"(1 − r·L{Half}){NetShare}",
        };

    private string KeptOnCredit(bool isLate) => $"(exp(−d2·L) − r·{(isLate ? "(L + late)" : "L")}{Half}){NetShare}";
}
