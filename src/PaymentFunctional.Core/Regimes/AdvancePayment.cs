using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>
/// The buyer pays before delivery, L &lt; 0. That loses sales, earns interest, and is rewarded with a discount.
/// </summary>
public sealed record AdvancePayment : PaymentRegime
{
    internal AdvancePayment(Scenario scenario)
        : base(scenario) { }

    internal override TermCurve Curve => TermCurve.Of(Scenario, Regime.Advance);

    /// <summary>D = K·exp(α1·L − λ·(1 + d1·L)·P).</summary>
    /// <inheritdoc/>
    public override double Demand(double term, double price) =>
        MarketTimesExp((Sensitivity * term) - (Scenario.PriceSensitivity * Discounted(term, price)));

    /// <summary>Equation (7): D·((1 − r·L/2)·(1 + d1·L)·P − c − hT/2) − o/T.</summary>
    /// <inheritdoc/>
    public override double Profit(double term, double price, double cycle)
    {
        double withInterest = 1 - (Scenario.InterestShare * term);
        return Earned(Demand(term, price), withInterest * Discounted(term, price), cycle);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static TermCurve CurveOf(in TermRates rates, in TermResponse response) =>
        new(response.Advance, rates.AdvanceDiscount, DefaultRisk: 0, rates.InterestShare, rates.NetShare);

    private double Discounted(double term, double price) => (1 + (Scenario.AdvanceDiscount * term)) * price;
}
