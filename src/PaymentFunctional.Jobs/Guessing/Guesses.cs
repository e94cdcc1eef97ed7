namespace PaymentFunctional.Jobs;

/// <summary>Where a business starts when little is known of it.</summary>
public static class Guesses
{
    /// <summary>The start is the mean of the meta-analysis that docs/using/guide.md cites.</summary>
    public static Guess Elasticity { get; } =
        new(Input.Elasticity, "-2.62")
        {
            Range = ("-4", "-1.5"),
            IsAlwaysUncertain = true,
            Needs = Input.CurrentPrice,
        };

    public static Guess CreditLift { get; } =
        new(Input.CreditLift30d, "3%") { Range = ("0%", "10%"), IsAlwaysUncertain = true };

    public static Guess BadDebt { get; } =
        new(Input.BadDebt30d, "0.5%") { Range = ("0.1%", "1.5%"), IsAlwaysUncertain = true };

    public static Guess InterestRate { get; } = new(Input.InterestRate, "9%") { Range = ("5%", "15%") };

    public static Guess Margin { get; } = new(Input.Margin, "30%") { Range = ("20%", "40%") };

    public static Guess OrderCost { get; } = new(Input.OrderCost, "10") { Range = ("3", "30") };

    public static Guess HoldingRate { get; } = new(Input.HoldingRate, "25%") { Range = ("15%", "35%") };

    public static Guess DeliveryCost { get; } = new(Input.SupplierOrderCost, "50") { Needs = Input.Supplier };

    public static Guess TodaysTerms { get; } = new(Input.CurrentPaymentTerms, "net 30");

    public static Guess AllowedTerms { get; } =
        new(Input.AllowedPaymentTerms, "cash; net 14; net 30; net 45; net 60")
        {
            IsChoice = true,
            Rivals = [Input.AllowedPaymentDays, Input.MaxCreditDays],
        };

    /// <summary>It is asked for only where some terms have a discount.</summary>
    public static Guess DiscountUptake { get; } = new(Input.DiscountUptake, "50%") { Range = ("20%", "80%") };

    public static Guess PriceStep { get; } = new(Input.PriceStep) { IsChoice = true };

    public static Guess IncludedTax { get; } = new(Input.IncludedTaxRate) { IsChoice = true };

    public static Guess PriceChange { get; } =
        new(Input.MaxPriceChange, "10%") { IsChoice = true, Needs = Input.CurrentPrice };

    public static Guess InterestBasis { get; } = new(Input.InterestBasis, "full") { IsChoice = true };

    public static Guess MinChance { get; } = new(Input.MinChance, "70%") { IsChoice = true };

    public static Guess Cap { get; } = new(Input.MaxWorkingCapital) { IsChoice = true };

    public static Guess ReceivablesCap { get; } = new(Input.MaxReceivables) { IsChoice = true };

    /// <summary>The inputs that a product needs, and that neither its columns nor a guess can give.</summary>
    public static IEnumerable<Input> Unguessable(Func<string, bool> hasColumn)
    {
        Guess[] guesses = [Elasticity, OrderCost, HoldingRate, InterestRate, BadDebt];
        return ScenarioInputs.Missing(input => hasColumn(input.Name) || IsGuessed(input));

        bool IsGuessed(Input input) =>
            guesses.Any(guess => guess.Input == input) && !hasColumn(input.OtherForm?.Name ?? "");
    }
}
