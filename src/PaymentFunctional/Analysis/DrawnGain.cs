namespace PaymentFunctional;

/// <summary>
/// What a policy gains over today if some inputs are other than given. Today's demand stays, and the curve turns about
/// it.
/// </summary>
internal sealed class DrawnGain
{
    private readonly Scenario scenario;
    private readonly Policy? chosen;
    private readonly Policy? scheduledToday;
    private readonly bool isScheduled;
    private readonly PaymentTerms terms;
    private readonly PaymentTerms today;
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
    /// <param name="chosen">The policy; null is not to stock it.</param>
    /// <param name="inputs">The inputs that are drawn.</param>
    /// <param name="planned">
    /// In a plan, today's cycle is that of today's schedule. Otherwise it is the best for today's price.
    /// </param>
    public DrawnGain(Scenario scenario, Policy? chosen, Input[] inputs, PlannedProduct? planned)
    {
        this.scenario = scenario;
        this.chosen = chosen;
        scheduledToday = planned?.Today;
        isScheduled = planned is not null;
        terms = scenario.TermsOf(chosen.GetValueOrDefault());
        today = scenario.CurrentPaymentTerms.GetValueOrDefault();
        price = scenario.CurrentPrice.GetValueOrDefault();
        demand = Blend.Of(scenario, today).Demand(scenario, price);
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

    public double At(double[] values)
    {
        Scenario drawn = Drawn(values);
        Blend now = Blend.Of(drawn, today);
        double lambda = sensitivity.Own(values)
            ?? (sensitivity.Everyday(values) / (now.Paid * price))
            ?? scenario.PriceSensitivity;
        double demandNow = sales.Everyday(values) ?? demand;
        double before = isScheduled
            ? Profit(drawn, now, scheduledToday, demandNow)
            : (demandNow * now.Kept * now.Paid * price) - Supply.Cheapest(drawn, demandNow).YearlyCost;

        Blend then = terms == today ? now : Blend.Of(drawn, terms);
        double rise = (then.Paid * chosen.GetValueOrDefault().Price) - (now.Paid * price);
        double demandThen = demandNow * Math.Exp(then.Shift - now.Shift - (lambda * rise));
        double gain = Profit(drawn, then, chosen, demandThen) - before;

        // A policy that is today's gains nothing, whatever the rounding.
        return Math.Abs(gain) <= 1e-12 * price * demand ? 0 : gain;
    }

    private static double Profit(Scenario drawn, in Blend blend, Policy? policy, double demand)
    {
        if (policy is not { } sold)
        {
            return 0;
        }

        double order = demand * sold.CycleYears;
        QuantityBreak tier = drawn.TierAt(order);
        return (demand * ((blend.Kept * blend.Paid * sold.Price) - tier.UnitCost))
            - (drawn.HoldingCostOf(tier) * order / 2)
            - (drawn.OrderCost / sold.CycleYears);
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
