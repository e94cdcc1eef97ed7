using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>
/// Where the regimes meet: g, m and the shift of ln D as functions of L. With them, equations (7), (11) and (12) are
/// one expression. Terms of several parts are a curve that does not depend on L.
/// </summary>
/// <param name="Sensitivity">α.</param>
/// <param name="Discount">d1, in advance only.</param>
/// <param name="DefaultRisk">d2, on credit only.</param>
/// <param name="InterestShare">ρ: r/2, or r on the full basis.</param>
/// <param name="Scale">The factor of m that does not depend on L: (1 − δ)/(1 + t), or all of m.</param>
internal readonly record struct TermCurve(
    double Sensitivity,
    double Discount,
    double DefaultRisk,
    double InterestShare,
    double Scale
)
{
    /// <summary>g at L = 0.</summary>
    public double Paid { get; init; } = 1;

    /// <summary>The shift at L = 0.</summary>
    public double Shift { get; init; }

    public double LateYears { get; init; }

    public static TermCurve Of(Scenario scenario, Regime regime) =>
        Of(scenario.Rates, TermResponse.Of(scenario), regime);

    public static TermCurve Of(Scenario scenario, TermPart part) => Of(scenario.Rates, TermResponse.Of(scenario), part);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TermCurve Of(in TermRates rates, in TermResponse response, TermPart part)
    {
        TermCurve curve = Of(rates, response, part.Regime);
        return part.MayBeLate ? curve : curve with { LateYears = 0 };
    }

    public static TermCurve Of(Scenario scenario, in TermRange range)
    {
        if (range.Written is not { } terms || (terms.IsPlain && scenario.Financing.CapitalRate == 0))
        {
            return Of(scenario, range.Regime);
        }

        Blend blend = Blend.Of(scenario, terms);
        double kept = blend.KeptAfter(scenario.Financing.CapitalRate);
        return new(0, 0, 0, 0, kept) { Paid = blend.Paid, Shift = blend.Shift };
    }

    /// <summary>g(L): the net price as a share of the list price.</summary>
    public double PaidShare(double years) => Paid + (Discount * years);

    /// <summary>1 − R(L) of equation (4).</summary>
    public double Collected(double years) => DefaultRisk == 0 ? 1 : Math.Exp(-DefaultRisk * years);

    /// <summary>
    /// m(L), the share of the net price that the seller keeps, and s(L) = −m′/m, the rate at which it shrinks.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Share, double Shrinkage) Kept(double years)
    {
        double collected = Collected(years);
        double share = collected - (InterestShare * (years + LateYears));
        return (Scale * share, ((DefaultRisk * collected) + InterestShare) / share);
    }

    public bool DiscountsEverything(double days) => TermPart.IsNothing(PaidShare(days / Year.Days));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TermCurve Of(in TermRates rates, in TermResponse response, Regime regime) =>
        regime switch
        {
            Regime.Advance => AdvancePayment.CurveOf(rates, response),
            Regime.Credit => CreditPayment.CurveOf(rates, response),
            _ => CashPayment.CurveOf(rates),
        };
}
