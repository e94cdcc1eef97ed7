namespace PaymentFunctional.Web;

/// <summary>How the page asks about a business.</summary>
internal static class Figures
{
    public static Figure Elasticity { get; } = new(Guesses.Elasticity, "Elasticity") { Slider = new(-6, -1.1, 0.02) };

    public static Figure CreditLift { get; } =
        new(Guesses.CreditLift, "Response to credit") { Slider = new(0, 15, 0.5, InPercent: true) };

    public static Figure InterestRate { get; } =
        new(Guesses.InterestRate, "Cost of money") { Slider = new(0, 30, 0.5, InPercent: true) };

    public static Figure PriceChange { get; } =
        new(Guesses.PriceChange, "Largest price change")
        {
            IfEmpty = "no limit",
            Slider = new(0, 30, 1, InPercent: true),
        };

    public static Figure Cap { get; } = new(Guesses.Cap, "Cap on cash") { IfEmpty = "no cap", IsLarge = true };

    public static Figure ReceivablesCap { get; } =
        new(Guesses.ReceivablesCap, "Cap on what is owed") { IfEmpty = "no cap", IsLarge = true };

    public static Figure Margin { get; } =
        new(Guesses.Margin, "Your margin") { Slider = new(1, 80, 1, InPercent: true) };

    public static Figure MinChance { get; } =
        new(Guesses.MinChance, "How sure to be")
        {
            Hint = "how likely a change must be to earn more than today",
            IfEmpty = "no minimum",
            Slider = new(0, 95, 5, InPercent: true),
        };

    public static Figure BadDebt { get; } = new(Guesses.BadDebt, "Bad debt");

    public static Figure OrderCost { get; } = new(Guesses.OrderCost, "Cost of an order");

    public static Figure HoldingRate { get; } = new(Guesses.HoldingRate, "Cost of holding stock");

    public static Figure TodaysTerms { get; } = new(Guesses.TodaysTerms, "Today's terms") { IfEmpty = "cash" };

    public static Figure AllowedTerms { get; } = new(Guesses.AllowedTerms, "Terms you would offer") { IfEmpty = "any" };

    public static Figure DiscountUptake { get; } = new(Guesses.DiscountUptake, "Discounts taken");

    public static Figure PriceStep { get; } = new(Guesses.PriceStep, "Price points") { IfEmpty = "any price" };

    public static Figure IncludedTax { get; } = new(Guesses.IncludedTax, "Tax in your prices");

    public static Figure DeliveryCost { get; } = new(Guesses.DeliveryCost, "Cost of a delivery");

    public static Figure InterestBasis { get; } =
        new(Guesses.InterestBasis, "Interest counted")
        {
            Hint = "whether all or half of the interest over the term counts",
            Choices = ["full", "half"],
        };

    public static Figure[] All =>
        [
            Elasticity,
            CreditLift,
            InterestRate,
            PriceChange,
            Cap,
            ReceivablesCap,
            Margin,
            MinChance,
            BadDebt,
            OrderCost,
            HoldingRate,
            TodaysTerms,
            AllowedTerms,
            DiscountUptake,
            IncludedTax,
            PriceStep,
            DeliveryCost,
            InterestBasis,
        ];
}
