namespace PaymentFunctional;

/// <summary>A product as it may truly be.</summary>
/// <param name="Product">Its costs and its response to terms. Its own demand curve is not used.</param>
/// <param name="Today">Today's terms.</param>
/// <param name="PriceSensitivity">λ.</param>
/// <param name="Demand">Today's.</param>
internal readonly record struct World(Scenario Product, Blend Today, double PriceSensitivity, double Demand)
{
    private double TodaysNetPrice => Today.Paid * Product.CurrentPrice.GetValueOrDefault();

    /// <summary>Today's price and terms, with their best cycle.</summary>
    public double TodaysProfit => (Demand * Today.Kept * TodaysNetPrice) - Supply.Cheapest(Product, Demand).YearlyCost;

    /// <summary>What a move to some terms and a list price adds to ln D.</summary>
    public double Response(in Blend terms, double price) =>
        terms.Shift - Today.Shift - (PriceSensitivity * ((terms.Paid * price) - TodaysNetPrice));

    public double Profit(in Blend terms, Course course)
    {
        double demand = Demand * Math.Exp(Response(terms, course.Price));
        return (demand * terms.Kept * terms.Paid * course.Price) - course.YearlyCost(Product, demand);
    }
}
