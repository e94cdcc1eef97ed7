namespace PaymentFunctional;

/// <summary>What one product sells and earns in a year at any list price, on today's terms and with its cheapest orders.</summary>
/// <param name="product">One that has a current price.</param>
internal sealed class PriceResponse(Scenario product)
{
    private readonly Blend terms = Blend.Of(product, product.CurrentPaymentTerms.GetValueOrDefault());

    public Scenario Product => product;

    public string Id => product.Id?.Trim() ?? "";

    public double Today { get; } = product.CurrentPrice.GetValueOrDefault();

    public double TodaysDemand => Demand(Today);

    public double TodaysProfit => Profit(Today, TodaysDemand);

    /// <summary>Its size, at today's price.</summary>
    public double Elasticity => product.PriceSensitivity * terms.Paid * Today;

    /// <summary>The price at which a sale brings in just its unit cost.</summary>
    public double AtCost => product.UnitCost / (terms.Kept * terms.Paid);

    /// <summary>The errors of products that are to be told apart by their ids.</summary>
    public static IEnumerable<InputError> Repeated(IReadOnlyList<Scenario> products) =>
        from alike in products.Index().GroupBy(one => one.Item.Id?.Trim() ?? "", one => one.Index)
        where alike.Count() > 1
        let fault = alike.Key.Length == 0 ? "is missing" : $"\"{alike.Key}\" comes more than once"
        select new InputError(Input.Id, $"{fault}, and sales are matched to products by it; give each product its own")
        {
            Products = [.. alike.Take(2)],
        };

    public double Demand(double price) => terms.Demand(product, price);

    public double Profit(double price, double demand) =>
        demand > 0 ? (demand * terms.Kept * terms.Paid * price) - CheapestSupply.Of(product, demand).Cost : 0;

    /// <summary>What a price gains over today's, if buyers are more sensitive by some amount of elasticity.</summary>
    public double Gain(double price, double shift = 0)
    {
        double demand = TodaysDemand * Math.Exp(Math.Max(0, Elasticity + shift) * (1 - (price / Today)));
        return Profit(price, demand) - TodaysProfit;
    }
}
