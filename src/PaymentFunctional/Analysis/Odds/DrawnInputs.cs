namespace PaymentFunctional;

/// <summary>Puts drawn values in place of a product's own. Today's demand stays, and the curve turns about it.</summary>
internal sealed class DrawnInputs
{
    private readonly Scenario scenario;
    private readonly PaymentTerms today;
    private readonly Blend given;
    private readonly bool movesOnlyTheCurve;
    private readonly double price;
    private readonly double demand;

    private readonly Form unitCost;
    private readonly Form orderCost;
    private readonly Form holding;
    private readonly Form sensitivity;
    private readonly Form sales;
    private readonly Form interest;
    private readonly Form advance;
    private readonly Form credit;
    private readonly Form risk;
    private readonly Form discount;
    private readonly Form uptake;
    private readonly Form late;
    private readonly Form tax;

    /// <param name="scenario">The product, with a current price.</param>
    /// <param name="inputs">The inputs that are drawn.</param>
    public DrawnInputs(Scenario scenario, Input[] inputs)
    {
        this.scenario = scenario;
        today = scenario.CurrentPaymentTerms.GetValueOrDefault();
        price = scenario.CurrentPrice.GetValueOrDefault();
        given = Blend.Of(scenario, today);
        demand = given.Demand(scenario, price);
        movesOnlyTheCurve = !inputs.Except([Input.PriceSensitivity, Input.Elasticity, Input.CurrentDemand]).Any();
        unitCost = Find(Input.UnitCost);
        orderCost = Find(Input.OrderCost);
        holding = Find(Input.HoldingCost);
        sensitivity = Find(Input.PriceSensitivity);
        sales = Find(Input.MarketSize);
        interest = Find(Input.InterestRate);
        advance = Find(Input.AdvanceSensitivity);
        credit = Find(Input.CreditSensitivity);
        risk = Find(Input.DefaultRisk);
        discount = Find(Input.AdvanceDiscount);
        uptake = Find(Input.DiscountUptake);
        late = Find(Input.DaysLate);
        tax = Find(Input.IncludedTaxRate);

        Form Find(Input input) => new(Array.IndexOf(inputs, input), Array.IndexOf(inputs, input.OtherForm));
    }

    public World At(double[] values)
    {
        Scenario drawn = movesOnlyTheCurve ? scenario : Drawn(values);
        Blend now = movesOnlyTheCurve ? given : Blend.Of(drawn, today);
        double lambda = sensitivity.Own(values)
            ?? (sensitivity.Everyday(values) / (now.Paid * price))
            ?? scenario.PriceSensitivity;
        return new(drawn, now, lambda, sales.Everyday(values) ?? demand);
    }

    /// <summary>All but the demand curve, which is worked out from today's point.</summary>
    private Scenario Drawn(double[] values)
    {
        double cost = unitCost.Own(values) ?? scenario.UnitCost;
        double rate = holding.Everyday(values) ?? scenario.HoldingRate;
        return scenario with
        {
            UnitCost = cost,
            OrderCost = orderCost.Own(values) ?? scenario.OrderCost,
            HoldingRate = rate,
            HoldingCost = holding.Own(values) ?? (rate > 0 ? rate * cost : scenario.HoldingCost),
            InterestRate = interest.Own(values) ?? scenario.InterestRate,
            AdvanceSensitivity = advance.Own(values)
                ?? -ModelForms.YearlyLog(-advance.Everyday(values))
                ?? scenario.AdvanceSensitivity,
            CreditSensitivity = credit.Own(values)
                ?? ModelForms.YearlyLog(credit.Everyday(values))
                ?? scenario.CreditSensitivity,
            DefaultRisk = risk.Own(values) ?? -ModelForms.YearlyLog(-risk.Everyday(values)) ?? scenario.DefaultRisk,
            AdvanceDiscount = discount.Own(values) ?? scenario.AdvanceDiscount,
            DiscountUptake = uptake.Own(values) ?? scenario.DiscountUptake,
            DaysLate = late.Own(values) ?? scenario.DaysLate,
            IncludedTaxRate = tax.Own(values) ?? scenario.IncludedTaxRate,
        };
    }

    /// <summary>The places of an input's two forms among the drawn values; −1 if not drawn.</summary>
    private readonly record struct Form(int OwnPlace, int EverydayPlace)
    {
        public double? Own(double[] values) => OwnPlace < 0 ? null : values[OwnPlace];

        public double? Everyday(double[] values) => EverydayPlace < 0 ? null : values[EverydayPlace];
    }
}
