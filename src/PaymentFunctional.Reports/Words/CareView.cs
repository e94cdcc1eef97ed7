namespace PaymentFunctional.Reports;

/// <summary>What careful advice holds back, in words.</summary>
public static class CareView
{
    /// <summary>Why a product that pays at face value is not stocked.</summary>
    internal const string CoversNoCosts = "only a change that is not likely enough to pay would cover its costs";

    public static string? Names(HeldBack? held) =>
        held switch
        {
            HeldBack.Price => "price",
            HeldBack.Terms => "terms",
            HeldBack.Price | HeldBack.Terms => "price terms",
            _ => null,
        };

    /// <summary>A row's note; null if nothing is held back.</summary>
    /// <param name="held">What is.</param>
    /// <param name="price">The best price at face value; null if there is none.</param>
    /// <param name="terms">The best terms at face value.</param>
    public static string? Note(HeldBack held, double? price, string terms) =>
        held switch
        {
            HeldBack.None => null,
            _ when price is null && held.HasFlag(HeldBack.Price) =>
                "held back: at face value it would be dropped, but it pays at today's price",
            HeldBack.Price =>
                $"held back: {Display.Money(price)} is best at face value, but the evidence does not carry that far",
            HeldBack.Terms => $"held back: {terms} is best at face value, but the evidence does not carry that far",
            _ =>
                $"held back: {terms} and a price of {Display.Money(price)} are best at face value, but the evidence does not carry that far",
        };

    internal static string? Note(Answer answer) =>
        answer.Advice is { FaceValue.Policy: var best } advice
            ? Note(advice.HeldBack, best.Price, Wording.Term(answer, best))
            : null;

    /// <summary>A note of a result file, in a seller's words.</summary>
    internal static string ForAPerson(string note) =>
        note.Replace("at face value", "if your estimates are exactly right", StringComparison.Ordinal)
            .Replace("the evidence does not carry that far", "that change is too uncertain", StringComparison.Ordinal);

    /// <summary>Why a new price in a careful plan has less than the minimum chance; null if it has not, or for another cause.</summary>
    internal static string? OfTheSchedule(PlannedProduct product, Odds? odds, double? minChance) =>
        (product.CurrentDeliveryDays, product.DeliveryDays) is ({ } today, { } planned)
        && today != planned
        && product.Plan?.Policy.Price is { } price
        && price != product.Scenario.CurrentPrice
        && odds?.ChanceOfGain < minChance
            ? $"its gain and chance count deliveries every {Wording.Days(planned)} instead of {today}, which suits its supplier's products as a whole"
            : null;

    /// <summary>A sentence that counts the prices that are held back, or none.</summary>
    internal static string[] Count(int prices) =>
        prices == 0
            ? []
            :
            [
                $"For {Display.Plural(prices, "product")}, the price moves less than your estimates alone suggest, since a larger change is too uncertain.",
            ];
}
