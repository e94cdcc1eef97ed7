namespace PaymentFunctional;

/// <summary>A product as it may truly be. Its demand curve turns about today's price and demand.</summary>
/// <param name="Product">Its costs and rates. Its own demand curve and response to terms are not used.</param>
/// <param name="Buyers">Their response to terms.</param>
/// <param name="Today">Today's terms.</param>
/// <param name="NetPrice">Today's.</param>
/// <param name="PriceSensitivity">λ.</param>
/// <param name="Demand">Today's.</param>
internal readonly record struct Realisation(
    Scenario Product,
    TermResponse Buyers,
    Blend Today,
    double NetPrice,
    double PriceSensitivity,
    double Demand
)
{
    /// <summary>The realisations of a product that has a current price.</summary>
    public static Realisations<Realisation> Of(Scenario product, Uncertainty[] uncertainties, int stream)
    {
        DrawnInputs inputs = new(product.Given, TermResponse.Of(product), uncertainties);
        PaymentTerms terms = product.CurrentPaymentTerms.GetValueOrDefault();
        double price = product.CurrentPrice.GetValueOrDefault();
        double demand = Blend.Of(product, terms).Demand(product, price);
        return new(uncertainties, stream, values =>
        {
            Scenario drawn = inputs.GivenAt(values) is { } given ? product.Redrawn(given) : product;
            TermResponse buyers = inputs.ResponseAt(values);
            Blend today = Blend.Of(drawn.Rates, buyers, terms);
            double netPrice = today.Paid * price;
            double? ofElasticity = inputs.ValueOf(Input.Elasticity, values) / netPrice;
            double lambda = inputs.ValueOf(Input.PriceSensitivity, values) ?? ofElasticity ?? product.PriceSensitivity;
            return new(drawn, buyers, today, netPrice, lambda, inputs.ValueOf(Input.CurrentDemand, values) ?? demand);
        });
    }

    public Blend BlendOf(PaymentTerms terms) => Blend.Of(Product.Rates, Buyers, terms);

    /// <summary>What a move to some terms and a list price adds to ln D, on the paper's exponential curve.</summary>
    public double Response(in Blend terms, double price) =>
        terms.Shift - Today.Shift - (PriceSensitivity * ((terms.Paid * price) - NetPrice));

    /// <summary>What a policy earns. A null one is not to stock the product.</summary>
    public double Profit(FollowedPolicy? followed)
    {
        if (followed is null)
        {
            return 0;
        }

        Blend terms = BlendOf(followed.Terms);
        double demand = Demand * Math.Exp(Response(terms, followed.Price));
        double cost = new CostLine(followed, Product).At(demand, followed.Orders);
        return (demand * terms.Kept * terms.Paid * followed.Price) - followed.CapitalCharge - cost;
    }
}
