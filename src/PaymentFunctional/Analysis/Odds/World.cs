namespace PaymentFunctional;

/// <summary>A product as it may truly be.</summary>
/// <param name="Product">Its costs and its response to terms. Its own demand curve is not used.</param>
/// <param name="Today">Today's terms.</param>
/// <param name="PriceSensitivity">λ.</param>
/// <param name="Demand">Today's.</param>
internal readonly record struct World(Scenario Product, Blend Today, double PriceSensitivity, double Demand)
{
    /// <summary>κ of D = D0·(1 − κ·λ·Δp)^(1/κ): the paper's exponential at 0, and a straight line at 1.</summary>
    public double Bend { get; init; }

    private double TodaysNetPrice => Today.Paid * Product.CurrentPrice.GetValueOrDefault();

    /// <summary>Today's price and terms, with their best cycle.</summary>
    public double TodaysProfit => (Demand * Today.Kept * TodaysNetPrice) - CheapestSupply.Of(Product, Demand).Cost;

    /// <summary>What a move to some terms and a list price adds to ln D.</summary>
    public double Response(in Blend terms, double price) =>
        terms.Shift - Today.Shift + Bent(PriceSensitivity * ((terms.Paid * price) - TodaysNetPrice));

    public double Profit(in Blend terms, Course course)
    {
        double demand = Demand * Math.Exp(Response(terms, course.Price));
        return (demand * terms.Kept * terms.Paid * course.Price) - course.YearlyCost(Product, demand);
    }

    /// <summary>The logarithm of the curve at λ·Δp. A negative κ has a pole at a deep cut, which is kept out.</summary>
    private double Bent(double rise) =>
        Bend == 0 ? -rise : Math.Min(Math.Log(Math.Max(0, 1 - (Bend * rise))) / Bend, 1.5 * Math.Abs(rise));
}
