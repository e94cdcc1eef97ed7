namespace PaymentFunctional.Reports;

/// <summary>What a given policy earns, and how far that is from the best.</summary>
public static class PolicyView
{
    private static readonly Part[] AllParts =
    [
        new("revenue", parts => parts.Revenue),
        new("discounts", parts => parts.Discounts, Input.DiscountUptake, Input.AverageDiscount),
        new("tax", parts => parts.Tax, Input.IncludedTaxRate),
        new("interest", parts => parts.Interest),
        new("bad_debt", parts => parts.BadDebt),
        new("purchasing", parts => parts.Purchasing),
        new("waste", parts => parts.Waste, Input.SpoilageRate, Input.DailySpoilage),
        new("holding", parts => parts.Holding),
        new("backorders", parts => parts.Backorders, Input.BackorderCost),
        new("ordering", parts => parts.Ordering),
    ];

    /// <summary>The lines of a breakdown, for products that may have some inputs.</summary>
    public static Part[] Parts(Func<Input, bool> isGiven) =>
        Array.FindAll(AllParts, part => part.CalledForBy is [] || part.CalledForBy.Any(isGiven));

    public static void Write(Answer answer, Policy policy, Breakdown parts, double? shortfall, TextWriter writer)
    {
        writer.WriteAbout(answer.Id, InWords(answer, policy, parts.Profit));
        if (shortfall is not null)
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
            .. AllParts
                .Where(part => part.CalledForBy is [] || part.Amount(parts) != 0)
                .Select(part => (part.Name.Replace('_', ' '), part.Amount(parts))),
            ("profit", parts.Profit),
        ];

    internal static string InWords(Answer answer, Policy policy, double? profit) =>
        Wording.Sentence(
            $"{Wording.Term(answer, policy)} at {Display.Money(policy.Price)}, "
                + $"ordering every {Display.Count(policy.CycleDays)} days, earns {Display.Money(profit)} a year"
        );

    /// <summary>A line of a breakdown, and the inputs that call for it, if it is not always there.</summary>
    public sealed record Part(string Name, Func<Breakdown, double> Amount, params Input[] CalledForBy);
}
