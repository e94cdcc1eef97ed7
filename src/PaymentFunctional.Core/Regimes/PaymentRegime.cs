namespace PaymentFunctional;

/// <summary>
/// One of the source paper's three ways to be paid, for one product: <see cref="AdvancePayment"/>,
/// <see cref="CashPayment"/> or <see cref="CreditPayment"/>. As in the paper, times are in years, and no limit or
/// quantity break is consulted.
/// </summary>
public abstract record PaymentRegime
{
    private protected PaymentRegime(Scenario scenario) => Scenario = scenario;

    /// <summary>The product.</summary>
    public Scenario Scenario { get; }

    /// <summary>α: how fast ln D changes with the term.</summary>
    public double Sensitivity => Curve.Sensitivity;

    /// <summary>The form in which all regimes meet, for the solver.</summary>
    internal abstract TermCurve Curve { get; }

    /// <summary>A regime of a product. One that is not offered has a sensitivity of 0.</summary>
    /// <param name="scenario">The product.</param>
    /// <param name="regime">Which of the three.</param>
    public static PaymentRegime Of(Scenario scenario, Regime regime)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        return regime switch
        {
            Regime.Advance => new AdvancePayment(scenario),
            Regime.Cash => new CashPayment(scenario),
            Regime.Credit => new CreditPayment(scenario),
            _ => throw new ArgumentOutOfRangeException(nameof(regime)),
        };
    }

    /// <summary>Equation (3): the units sold a year.</summary>
    /// <param name="term">L.</param>
    /// <param name="price">P: the list price.</param>
    public abstract double Demand(double term, double price);

    /// <summary>The profit a year.</summary>
    /// <param name="term">L.</param>
    /// <param name="price">P: the list price.</param>
    /// <param name="cycle">T.</param>
    public abstract double Profit(double term, double price, double cycle);

    /// <summary>Equations (16) and (26): the best list price for a term and a cycle.</summary>
    /// <param name="term">L.</param>
    /// <param name="cycle">T.</param>
    public double BestPrice(double term, double cycle) =>
        ((1 / Scenario.PriceSensitivity) + (UnitCost(cycle) / KeptShare(term))) / PaidShare(term);

    /// <summary>Equations (17) and (27): the best cycle for a term and a list price.</summary>
    /// <param name="term">L.</param>
    /// <param name="price">P: the list price.</param>
    public double BestCycle(double term, double price) => Scenario.Costs.BestCycle(Demand(term, price));

    /// <summary>g(L): the share of the list price that the buyer pays.</summary>
    /// <param name="term">L.</param>
    public double PaidShare(double term) => Curve.PaidShare(term);

    /// <summary>m(L): the share of that which the seller keeps.</summary>
    /// <param name="term">L.</param>
    public double KeptShare(double term) => Curve.Kept(term).Share;

    /// <summary>s(L) = −m′/m: the rate at which the kept share shrinks.</summary>
    /// <param name="term">L.</param>
    public double Shrinkage(double term) => Curve.Kept(term).Shrinkage;

    /// <summary>D·(what is kept of the price − c − hT/2) − o/T, the shape of all three profits.</summary>
    private protected double Earned(double demand, double keptPrice, double cycle) =>
        (demand * ((keptPrice * Scenario.Rates.NetShare) - UnitCost(cycle))) - (Scenario.Costs.OrderCost / cycle);

    /// <summary>K·exp(exponent), in a form that does not overflow where K is tiny.</summary>
    private protected double MarketTimesExp(double exponent) => Math.Exp(Math.Log(Scenario.MarketSize) + exponent);

    private double UnitCost(double cycle) => Scenario.Costs.OfAUnit(cycle);
}
