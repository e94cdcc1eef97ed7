namespace PaymentFunctional.Reports;

/// <summary>What a given policy earns, and how far that is from the best.</summary>
public static class PolicyView
{
    public static IReadOnlyList<(string Name, Func<Breakdown, double> Amount)> Parts { get; } =
    [
        ("revenue", parts => parts.Revenue),
        ("interest", parts => parts.Interest),
        ("bad_debt", parts => parts.BadDebt),
        ("purchasing", parts => parts.Purchasing),
        ("holding", parts => parts.Holding),
        ("ordering", parts => parts.Ordering),
    ];

    public static void Write(Answer answer, Policy policy, Breakdown parts, TextWriter writer)
    {
        writer.WriteAbout(answer.Id, InWords(policy, parts.Profit));
        if (ProfitModel.Shortfall(answer.Solution, parts) is { } shortfall)
        {
            string best = answer.Solution.Plan is { } plan
                ? $"the best that the limits allow: {Wording.Decision(plan)}"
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
        [.. Parts.Select(part => (part.Name.Replace('_', ' '), part.Amount(parts))), ("profit", parts.Profit)];

    internal static string InWords(Policy policy, double? profit) =>
        Wording.Sentence(
            $"{Wording.Term(policy.PaymentDays)} at {Display.Money(policy.Price)}, "
                + $"ordering every {Display.Count(policy.CycleDays)} days, earns {Display.Money(profit)} a year"
        );
}
