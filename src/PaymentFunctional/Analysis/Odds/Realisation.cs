using System.Runtime.CompilerServices;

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

    /// <summary>What a move to some terms and a list price adds to ln D.</summary>
    /// <param name="terms">The terms.</param>
    /// <param name="price">The price.</param>
    /// <param name="curvature">κ of D = D0·(1 − κ·λ·Δp)^(1/κ): the paper's exponential at 0, and a straight line at 1.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Response(in Blend terms, double price, double curvature = 0) =>
        terms.Shift - Today.Shift + LogOfCurve(PriceSensitivity * ((terms.Paid * price) - NetPrice), curvature);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Profit(FollowedPolicy followed, in Blend terms, in CostLine cost, double curvature = 0)
    {
        double demand = Demand * Math.Exp(Response(terms, followed.Price, curvature));
        return (demand * terms.Kept * terms.Paid * followed.Price)
            - followed.CapitalCharge
            - cost.At(demand, followed, Product);
    }

    /// <summary>The logarithm of the curve at λ·Δp. A negative κ has a pole at a deep cut, which is kept out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LogOfCurve(double rise, double curvature) =>
        curvature == 0
            ? -rise
            : Math.Min(Math.Log(Math.Max(0, 1 - (curvature * rise))) / curvature, 1.5 * Math.Abs(rise));
}
