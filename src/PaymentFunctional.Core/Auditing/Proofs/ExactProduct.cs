using static PaymentFunctional.Exact;

namespace PaymentFunctional;

/// <summary>
/// The source paper's ten symbols for a product. Everyday inputs become formulas, so that their conversion is a part of
/// the theorem and is not trusted.
/// </summary>
internal sealed class ExactProduct
{
    private readonly Scenario scenario;

    public ExactProduct(Scenario scenario)
    {
        this.scenario = scenario;
        ScenarioInputs given = scenario.Inputs;
        UnitCost = scenario.UnitCost;
        OrderCost = scenario.OrderCost;
        HoldingCost = given.HoldingCost ?? (given.HoldingRate.GetValueOrDefault() * UnitCost);
        AdvanceSensitivity = given.AdvanceSensitivity ?? RateOfLoss(given.AdvanceLoss30d);
        CreditSensitivity = given.CreditSensitivity ?? RateOfRise(given.CreditLift30d);
        AdvanceDiscount = scenario.AdvanceDiscount;
        DefaultRisk = given.DefaultRisk ?? RateOfLoss(given.BadDebt30d);

        // Demand and the elasticity are given at today's terms.
        (TermPart first, TermPart balance) = given.CurrentPaymentTerms.GetValueOrDefault().Parts(scenario.Rates.Uptake);
        Exact early = first.Share;
        Exact netPrice = given.CurrentPrice.GetValueOrDefault() * (Paid(early, first) + Paid(1 - early, balance));
        Exact shift = Shift(early, first) + Shift(1 - early, balance);
        Exact? elasticity = given.Elasticity is { } signed ? (Exact)Math.Abs(signed) : null;
        PriceSensitivity = given.PriceSensitivity ?? (elasticity! / netPrice);
        MarketSize = given.MarketSize is { } market
            ? market * Exp(-shift)
            : given.CurrentDemand.GetValueOrDefault() * Exp((elasticity ?? (PriceSensitivity * netPrice)) - shift);
    }

    public Exact UnitCost { get; }

    public Exact OrderCost { get; }

    public Exact HoldingCost { get; }

    public Exact MarketSize { get; }

    public Exact PriceSensitivity { get; }

    public Exact AdvanceSensitivity { get; }

    public Exact CreditSensitivity { get; }

    public Exact AdvanceDiscount { get; }

    public Exact DefaultRisk { get; }

    public Exact InterestRate => scenario.InterestRate.GetValueOrDefault();

    public bool CountsInFull => scenario.InterestBasis == InterestBasis.Full;

    /// <summary>Where a symbol is not simply the input of its name.</summary>
    public IEnumerable<string> Readings =>
        new (bool Applies, string Text)[]
        {
            (
                scenario.CurrentPaymentTerms.GetValueOrDefault() != default,
                $"Demand is given at today's terms, {scenario.CurrentPaymentTerms}, and K restates it for cash."
            ),
            (
                !scenario.Offers(Regime.Advance),
                "Advance payment is not offered, since its effect on sales is not given."
            ),
            (!scenario.Offers(Regime.Credit), "Credit is not offered, since its effect on sales is not given."),
        }
            .Where(reading => reading.Applies)
            .Select(reading => reading.Text);

    /// <summary>The longest term of a regime in days: 0 if it is not offered, and infinite if it has no limit.</summary>
    public double LongestDays(Regime regime) =>
        !scenario.Offers(regime) ? 0
        : regime == Regime.Advance ? scenario.Limits.MaxAdvanceDays
        : scenario.Limits.MaxCreditDays;

    /// <summary>α.</summary>
    public Exact Sensitivity(Regime regime) => regime == Regime.Advance ? AdvanceSensitivity : CreditSensitivity;

    /// <summary>m(L), and s(L) = −m′/m.</summary>
    public (Interval Kept, Interval Shrinkage) KeptAt(Regime regime, Interval years)
    {
        Interval interest = InterestRate.Value * (CountsInFull ? 1 : 0.5);
        Interval risk = regime == Regime.Advance ? 0 : DefaultRisk.Value;
        Interval collected = Interval.Exp(-risk * years);
        Interval kept = collected - (interest * years);
        return (kept, ((risk * collected) + interest) / kept);
    }

    /// <summary>Equation (13); null unless the discount is surely under 100%.</summary>
    public Interval? ProfitOf(Policy policy)
    {
        Interval years = YearsOf(policy.PaymentDays).Value;
        Interval cycle = YearsOf(policy.CycleDays).Value;
        Interval paid = policy.Regime == Regime.Advance ? 1 + (AdvanceDiscount.Value * years) : 1;
        Interval price = paid * ((Exact)policy.Price).Value;
        Interval exponent = (Sensitivity(policy.Regime).Value * years) - (PriceSensitivity.Value * price);
        Interval demand = MarketSize.Value * Interval.Exp(exponent);
        Interval margin =
            (KeptAt(policy.Regime, years).Kept * price) - UnitCost.Value - (HoldingCost.Value * cycle * 0.5);
        return paid.Lo > 0 ? (demand * margin) - (OrderCost.Value / cycle) : null;
    }

    private static Exact RateOfRise(double? monthly) => Yearly(Log(1 + (Exact)monthly.GetValueOrDefault()));

    private static Exact RateOfLoss(double? monthly) => -Yearly(Log(1 - (Exact)monthly.GetValueOrDefault()));

    private static Exact Yearly(Exact monthly) => monthly * Year.Days / 30;

    private Exact Paid(Exact share, TermPart part) =>
        share * (1 - (Exact)part.Discount) * (1 + (AdvanceDiscount * YearsOf(Math.Min(0, part.Days))));

    private Exact Shift(Exact share, TermPart part) => share * Sensitivity(part.Regime) * YearsOf(part.Days);
}
