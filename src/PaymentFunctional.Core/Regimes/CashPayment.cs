namespace PaymentFunctional;

/// <summary>The buyer pays on delivery, L = 0, where the other two regimes meet.</summary>
public sealed record CashPayment : PaymentRegime
{
    internal CashPayment(Scenario scenario)
        : base(scenario) { }

    internal override TermCurve Curve => CurveOf(Scenario.Rates);

    /// <summary>D = K·exp(−λ·P).</summary>
    /// <inheritdoc/>
    public override double Demand(double term, double price) => MarketTimesExp(-Scenario.PriceSensitivity * price);

    /// <summary>Equation (12): D·(P − c − hT/2) − o/T.</summary>
    /// <inheritdoc/>
    public override double Profit(double term, double price, double cycle) => Earned(Demand(term, price), price, cycle);

    internal static TermCurve CurveOf(in TermRates rates) =>
        new(Sensitivity: 0, Discount: 0, DefaultRisk: 0, InterestShare: 0, rates.NetShare);
}
