namespace PaymentFunctional.TestKit;

/// <summary>A product as it truly is, today and out of season. It shares no code with the product.</summary>
public sealed record TrueProduct(BusinessKind Kind, double Price, double Cost, double Elasticity, double Weekly)
{
    public const string Costs =
        "--order-cost 10 --holding-rate 25% --interest-rate 9% --interest-basis full --default-risk 0.06 --max-price-change 10%";

    public static double Kept(double days) => Math.Exp(-0.06 * days / 365) - (0.09 * days / 365);

    public double Response(double price, double days)
    {
        double lost = Elasticity * ((price / Price) - 1);
        return (Kind.IsStraight ? Math.Max(0, 1 - lost) : Math.Exp(-lost)) * Math.Pow(1 + Kind.Lift, (days - 30) / 30);
    }

    /// <summary>Over today's price and net 30. Without a cycle, it is the best one.</summary>
    public double Gain(double price, double days, double? cycleDays = null) =>
        Profit(price, days, cycleDays) - Profit(Price, 30);

    public double Profit(double price, double days, double? cycleDays = null)
    {
        double demand = Weekly * 365 / 7 * Response(price, days);
        double holding = 0.25 * Cost * demand / 2;
        double supply = cycleDays is { } cycle ? (holding * cycle / 365) + (3650 / cycle) : 2 * Math.Sqrt(10 * holding);
        return (demand * ((Kept(days) * price) - Cost)) - supply;
    }
}
