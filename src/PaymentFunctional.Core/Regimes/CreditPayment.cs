using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>The buyer pays after delivery, L &gt; 0. That wins sales, and costs interest and bad debt.</summary>
public sealed record CreditPayment : PaymentRegime
{
    internal CreditPayment(Scenario scenario)
        : base(scenario) { }

    internal override TermCurve Curve => TermCurve.Of(Scenario, Regime.Credit);

    /// <summary>D = K·exp(α2·L − λ·P).</summary>
    /// <inheritdoc/>
    public override double Demand(double term, double price) =>
        MarketTimesExp((Sensitivity * term) - (Scenario.PriceSensitivity * price));

    /// <summary>
    /// Equation (11): D·(P·exp(−d2·L) − r·L·P/2 − c − hT/2) − o/T. Lateness adds to the L of the interest alone.
    /// </summary>
    /// <inheritdoc/>
    public override double Profit(double term, double price, double cycle)
    {
        double collected = price * Math.Exp(-Scenario.DefaultRisk.GetValueOrDefault() * term);
        double interest = price * Scenario.InterestShare * (term + Curve.LateYears);
        return Earned(Demand(term, price), collected - interest, cycle);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static TermCurve CurveOf(in TermRates rates, in TermResponse response) =>
        new(response.Credit, Discount: 0, response.DefaultRisk, rates.InterestShare, rates.NetShare)
        {
            LateYears = rates.DaysLate / Year.Days,
        };
}
