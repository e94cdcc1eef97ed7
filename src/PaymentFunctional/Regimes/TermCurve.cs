namespace PaymentFunctional;

/// <summary>Where the regimes meet. With these four numbers, equations (7), (11) and (12) are one expression.</summary>
/// <param name="Sensitivity">α.</param>
/// <param name="Discount">d1, in advance only.</param>
/// <param name="DefaultRisk">d2, on credit only.</param>
/// <param name="InterestShare">ρ: r/2, or r on the full basis.</param>
internal readonly record struct TermCurve(double Sensitivity, double Discount, double DefaultRisk, double InterestShare)
{
    /// <summary>A buyer who pays no more than this share of the list price has a discount of 100%, up to rounding.</summary>
    private const double NothingPaid = 1e-12;

    public static TermCurve Of(Scenario scenario, Regime regime) =>
        regime switch
        {
            Regime.Advance => AdvancePayment.CurveOf(scenario),
            Regime.Credit => CreditPayment.CurveOf(scenario),
            _ => default,
        };

    /// <summary>g(L): the net price as a share of the list price.</summary>
    public double PaidShare(double years) => 1 + (Discount * years);

    /// <summary>1 − R(L) of equation (4).</summary>
    public double Collected(double years) => DefaultRisk == 0 ? 1 : Math.Exp(-DefaultRisk * years);

    /// <summary>m(L), the share of the net price that the seller keeps, and s(L) = −m′/m, the rate at which it shrinks.</summary>
    public (double Share, double Shrinkage) Kept(double years)
    {
        double collected = Collected(years),
            share = collected - (InterestShare * years);
        return (share, ((DefaultRisk * collected) + InterestShare) / share);
    }

    public bool DiscountsEverything(double days) => PaidShare(days / Year.Days) <= NothingPaid;
}
