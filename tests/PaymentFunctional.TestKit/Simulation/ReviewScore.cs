namespace PaymentFunctional.TestKit;

/// <summary>A plan that was put to use for half a year and then reviewed, against the truth.</summary>
/// <param name="Gain">What its prices truly gain, as a share of today's profit.</param>
/// <param name="IsCovered">Whether the review's range holds the true change in sales.</param>
/// <param name="Verdict">The review's.</param>
public sealed record ReviewScore(double Gain, bool IsCovered, string Verdict)
{
    /// <summary>A plan made as if buyers hardly minded the price. It raises nearly every one by a tenth.</summary>
    public const string Rash = "--set elasticity=-1.2 --set market_size= --set min_price= --set max_price=";

    public bool HasAVerdict => Verdict != "too early";

    public bool IsWrong => Verdict == (Gain > 0 ? "not working" : "working");

    /// <summary>Those of the plans that change a price.</summary>
    public static ReviewScore[] Of(BusinessKind kind, int businesses, string flags) =>
        [.. SimulatedBusiness.Several(kind, businesses).Select(business => Of(business, flags)).OfType<ReviewScore>()];

    private static ReviewScore? Of(SimulatedBusiness business, string flags)
    {
        using Seller seller = new(business);
        Dictionary<string, double> prices = seller.Plan(seller.Fit().Output, flags);
        (TrueProduct Product, double Price)[] moved =
        [
            .. prices
                .Select(one => (Product: business.Products[one.Key], Price: one.Value))
                .Where(one => Math.Abs((one.Price / one.Product.Price) - 1) > 0.002),
        ];
        business.Trade(26, (id, _) => prices.TryGetValue(id, out double price) ? price : null);
        Run review = seller.Review();
        double change =
            (
                moved.Sum(one => one.Product.Weekly * one.Product.Response(one.Price, 30))
                / moved.Sum(one => one.Product.Weekly)
            ) - 1;
        double profit = business.Products.Values.Sum(product => product.Profit(product.Price, 30));
        bool isCovered =
            review.Numbers("sales_change_low")[0] <= change && change <= review.Numbers("sales_change_high")[0];
        return moved is []
            ? null
            : new(moved.Sum(one => one.Product.Gain(one.Price, 30)) / profit, isCovered, review.Texts("verdict")[0]!);
    }
}
