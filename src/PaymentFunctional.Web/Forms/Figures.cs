namespace PaymentFunctional.Web;

/// <summary>What the page asks about a business, and where each answer starts.</summary>
internal static class Figures
{
    /// <summary>The start is the mean of the meta-analysis that docs/guide.md cites.</summary>
    public static Figure Elasticity { get; } =
        new(Input.Elasticity, "Elasticity")
        {
            Start = "-2.62",
            Range = ("-4", "-1.5"),
            IsAlwaysInDoubt = true,
            Slider = new(-6, -1.1, 0.02),
        };

    public static Figure CreditLift { get; } =
        new(Input.CreditLift30d, "Response to credit")
        {
            Start = "3%",
            Range = ("0%", "10%"),
            IsAlwaysInDoubt = true,
            Slider = new(0, 15, 0.5, InPercent: true),
        };

    public static Figure InterestRate { get; } =
        new(Input.InterestRate, "Cost of money")
        {
            Start = "9%",
            Range = ("5%", "15%"),
            Slider = new(0, 30, 0.5, InPercent: true),
        };

    public static Figure PriceChange { get; } =
        new(Input.MaxPriceChange, "Largest price change")
        {
            Start = "10%",
            IsGuessed = false,
            IfEmpty = "no limit",
            Slider = new(0, 30, 1, InPercent: true),
        };

    public static Figure Cap { get; } =
        new(Input.MaxWorkingCapital, "Cap on cash") { IsGuessed = false, IfEmpty = "no cap" };

    public static Figure ReceivablesCap { get; } =
        new(Input.MaxReceivables, "Cap on what is owed") { IsGuessed = false, IfEmpty = "no cap" };

    public static Figure Margin { get; } =
        new(Input.Margin, "Your margin")
        {
            Start = "30%",
            Range = ("20%", "40%"),
            Slider = new(1, 80, 1, InPercent: true),
        };

    public static Figure MinChance { get; } =
        new(Input.MinChance, "How sure to be")
        {
            Start = "70%",
            IsGuessed = false,
            IfEmpty = "no minimum",
            Slider = new(0, 95, 5, InPercent: true),
        };

    public static Figure BadDebt { get; } =
        new(Input.BadDebt30d, "Bad debt")
        {
            Start = "0.5%",
            Range = ("0.1%", "1.5%"),
            IsAlwaysInDoubt = true,
        };

    public static Figure OrderCost { get; } =
        new(Input.OrderCost, "Cost of an order") { Start = "10", Range = ("3", "30") };

    public static Figure HoldingRate { get; } =
        new(Input.HoldingRate, "Cost of holding stock") { Start = "25%", Range = ("15%", "35%") };

    public static Figure TodaysTerms { get; } =
        new(Input.CurrentPaymentTerms, "Today's terms") { Start = "net 30", IfEmpty = "cash" };

    public static Figure AllowedTerms { get; } =
        new(Input.AllowedPaymentTerms, "Terms you would offer")
        {
            Start = "cash; net 14; net 30; net 45; net 60",
            IsGuessed = false,
            IfEmpty = "any",
            Rivals = [Input.AllowedPaymentDays, Input.MaxCreditDays],
        };

    public static Figure DeliveryCost { get; } = new(Input.SupplierOrderCost, "Cost of a delivery") { Start = "50" };

    public static Figure InterestBasis { get; } =
        new(Input.InterestBasis, "Interest counted")
        {
            Start = "full",
            Hint = "whether all or half of the interest over the term counts",
            IsGuessed = false,
            Choices = ["full", "half"],
        };

    /// <summary>Whether the page shows the numbers that a file gives for a field.</summary>
    public static bool IsAskedFor(Field field) =>
        new[] { Elasticity, CreditLift, InterestRate, PriceChange, BadDebt }.Any(figure => figure.Field == field);
}
