namespace PaymentFunctional.Jobs;

/// <summary>One kind of thing that a seller must know before importing a price file.</summary>
/// <param name="Noun">What is counted.</param>
/// <param name="Fate">What happened to those, with {0} for the export's name.</param>
/// <param name="Cure">What to do about it.</param>
/// <param name="LeavesAdviceUndone">Whether some advised price is not in the file.</param>
internal sealed record Misgiving(string Noun, string Fate, Phrase Cure, bool LeavesAdviceUndone)
{
    public static Misgiving NotFound { get; } = new("id", "not found in {0}", "check their spelling", true);

    public static Misgiving OnSeveralRows { get; } =
        new("id", "on several rows of {0}, and left alone", "give each row its own id", true);

    public static Misgiving WithSeveralPrices { get; } =
        new(
            "id",
            "with several prices in the result, and left alone",
            $"{TableOptions.Where.Give()} to choose one",
            true
        );

    public static Misgiving UnusableAdvice { get; } =
        new("row", "of the result passed over", "then apply it again", true);

    public static Misgiving UnusableRow { get; } = new("row", "of {0} left alone", "set those prices by hand", true);

    public static Misgiving AgainstTheAdvice { get; } =
        new(
            "price",
            "left alone, since the result did not start from what {0} holds",
            $"plan again from today's prices; or, for a list with tax or in another unit, {ApplyJob.RelativeOption.Give()}; "
                + $"{ApplyJob.ForceOption} writes them as they are",
            true
        );

    public static Misgiving OtherVariant { get; } =
        new(
            "variant",
            "without an id left alone, though the product's price changed",
            "set those prices by hand",
            true
        );

    public static Misgiving NotToday { get; } =
        new(
            "price",
            "in {0} not what the result took for today's",
            "check that both are for the same unit, tax and currency before you import",
            false
        );

    public static Misgiving LostInRounding { get; } =
        new("price", "left alone, since rounding would break a limit", "give such prices more decimals there", false);

    public static Misgiving OnSale { get; } =
        new(
            "changed product",
            "with a sale price, which stays",
            "buyers pay it while it is the lower, so end or change the sale",
            false
        );

    public static Misgiving PastCompareAt { get; } =
        new("new price", "not under the compare-at price, which stays", "raise or clear that", false);

    /// <summary>The warning, which names the first of the cases.</summary>
    public Notice About(string export, IReadOnlyList<string> cases, int mostNamed)
    {
        string fate = Fate.Replace("{0}", export, StringComparison.Ordinal);
        return Notice.Warning($"{Display.Plural(cases.Count, Noun)} {fate}: {Display.Few(cases, mostNamed)}; {Cure}");
    }
}
