namespace PaymentFunctional;

/// <summary>What a customer buys, and how that answers to terms. These are Theorems 2 and 4, at a held price.</summary>
/// <param name="Rates">What terms cost.</param>
/// <param name="Buyers">How it answers to them.</param>
/// <param name="Sales">S.</param>
/// <param name="Margin">γ.</param>
/// <param name="Elasticity">|e|, which matters only for discounts.</param>
internal readonly record struct Account(
    TermRates Rates,
    TermResponse Buyers,
    double Sales,
    double Margin,
    double Elasticity
)
{
    public EarlyPayer Payer { get; init; }

    public Blend BlendOf(PaymentTerms terms) => Blend.Of(Rates, Buyers, terms, Payer);

    public CustomerTerms At(PaymentTerms terms, PaymentTerms today)
    {
        Blend blend = BlendOf(terms);
        Blend now = BlendOf(today);
        double volume = Volume(blend, now);
        return new(terms, blend.Days)
        {
            Profit = Sales * volume * Earned(blend),
            Gain = Gain(blend, now),
            Receivables = Sales * volume * blend.Paid * blend.DaysUntilPaid / Year.Days,
            SalesChange = volume - 1,
            BreakEven = Earned(blend) > 0 ? Math.Max(-1, (Earned(now) / Earned(blend)) - 1) : null,
        };
    }

    /// <summary>The lines of its profit on some terms. Its units are its sales at list prices.</summary>
    public Breakdown Break(CustomerTerms terms)
    {
        double sales = Sales * (1 + terms.SalesChange);
        Breakdown goods = new() { Demand = sales, Purchasing = sales * (Margin - 1) };
        return new Receipts(Rates, Buyers, sales, Payer).AddedTo(goods, terms.Terms);
    }

    public double Gain(in Blend blend, in Blend now) =>
        Allowance.Lead(Sales * Volume(blend, now) * Earned(blend), Sales * Earned(now), Sales);

    /// <summary>The same customer with other values for some of its facts.</summary>
    public Account Redrawn(DrawnInputs inputs, ReadOnlySpan<double> values) =>
        new(
            inputs.GivenAt(values) is { } given ? TermRates.Of(given) : Rates,
            inputs.ResponseAt(values),
            inputs.ValueOf(Input.YearlySales, values) ?? Sales,
            inputs.ValueOf(Input.Margin, values) ?? Margin,
            inputs.ValueOf(Input.Elasticity, values) ?? Elasticity
        )
        {
            Payer = Payer,
        };

    /// <summary>ln V = shift − shift0 − |e|·(g/g0 − 1).</summary>
    public double Response(in Blend blend, in Blend now) =>
        blend.Shift - now.Shift - (Elasticity * ((blend.Paid / now.Paid) - 1));

    private double Volume(in Blend blend, in Blend now) => Math.Exp(Response(blend, now));

    /// <summary>g·m − 1 + γ: what each unit of sales at list prices earns.</summary>
    private double Earned(in Blend blend) => (blend.Paid * blend.Kept) - 1 + Margin;
}
