namespace PaymentFunctional.Reports;

/// <summary>What a given policy earns, and how far that is from the best.</summary>
public static class PolicyView
{
    public static IReadOnlyList<(string Name, Func<Breakdown, double> Amount)> Parts(
        bool withDiscounts,
        bool withTax
    ) => [.. AllParts.Where(part => (withDiscounts || part.Name != "discounts") && (withTax || part.Name != "tax"))];

    private static (string Name, Func<Breakdown, double> Amount)[] AllParts =>
        [
            ("revenue", parts => parts.Revenue),
            ("discounts", parts => parts.Discounts),
            ("tax", parts => parts.Tax),
            ("interest", parts => parts.Interest),
            ("bad_debt", parts => parts.BadDebt),
            ("purchasing", parts => parts.Purchasing),
            ("holding", parts => parts.Holding),
            ("ordering", parts => parts.Ordering),
        ];

    public static void Write(Answer answer, Policy policy, Breakdown parts, TextWriter writer)
    {
        writer.WriteAbout(answer.Id, InWords(answer, policy, parts.Profit));
        if (ProfitModel.Shortfall(answer.Solution, parts) is { } shortfall)
        {
            string best = answer.Solution.Plan is { } plan
                ? $"the best that the limits allow: {Wording.Decision(answer, plan)}"
                : "not stocking it.";
            writer.WriteAbout("", $"Its shortfall is {Display.Money(shortfall)} against {best}");
        }

        writer.WriteTable(
            new(
                [new(""), new("a year", Style.Money)],
                [.. Lines(parts).Select(line => new Cell[] { line.Name, line.Amount })]
            )
        );
        writer.WriteNotes(Remarks(answer, parts));
    }

    public static string[] Remarks(Answer answer, Breakdown parts) =>
        [.. Breaches(parts).Append(answer.Cause).OfType<string>()];

    /// <summary>A note that names the broken limits, if there are any.</summary>
    public static string[] Breaches(Breakdown parts) =>
        parts.BrokenLimits.Count > 0 ? [$"the policy breaks {string.Join(", ", parts.BrokenLimits)}"] : [];

    /// <summary>The parts, and then the profit that they sum to.</summary>
    internal static (string Name, double Amount)[] Lines(Breakdown parts) =>
        [
            .. Parts(parts.Discounts != 0, parts.Tax != 0)
                .Select(part => (part.Name.Replace('_', ' '), part.Amount(parts))),
            ("profit", parts.Profit),
        ];

    internal static string InWords(Answer answer, Policy policy, double? profit) =>
        Wording.Sentence(
            $"{Wording.Term(answer, policy)} at {Display.Money(policy.Price)}, "
                + $"ordering every {Display.Count(policy.CycleDays)} days, earns {Display.Money(profit)} a year"
        );
}
