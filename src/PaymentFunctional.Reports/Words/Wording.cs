namespace PaymentFunctional.Reports;

/// <summary>Names and phrases, shared by the terminal, the notes and the pages.</summary>
public static class Wording
{
    public const string Invalid = "invalid";

    internal static readonly Regime[] Regimes = [Regime.Advance, Regime.Cash, Regime.Credit];

    public static string Name(this Regime regime) =>
        regime switch
        {
            Regime.Advance => "advance",
            Regime.Credit => "credit",
            _ => "cash",
        };

    /// <summary>An answer beyond a double is no answer, so it counts as invalid, with a note of its own.</summary>
    public static string Name(this Status status) =>
        status switch
        {
            Status.Optimal => "optimal",
            Status.Unprofitable => "unprofitable",
            Status.Unbounded => "unbounded",
            Status.Infeasible => "infeasible",
            _ => Invalid,
        };

    public static string Name(this FitStatus status) =>
        status switch
        {
            FitStatus.Fitted => "fitted",
            FitStatus.Uncertain => "uncertain",
            _ => "refused",
        };

    /// <summary>The winning regime or, without one, the status.</summary>
    public static string Name(this Outcome outcome) =>
        outcome switch
        {
            Outcome.Optimal optimal => optimal.Plan.Policy.Regime.Name(),
            Outcome.OutOfRange => "out of range",
            _ => outcome.Status.Name(),
        };

    public static string Term(double days) =>
        days switch
        {
            < 0 => $"{Days(-days)} in advance",
            > 0 => $"{Days(days)}{(Display.Count(days) == "1" ? "'s" : "'")} credit",
            _ => "cash",
        };

    /// <summary>An input's name keeps its case, even at the start.</summary>
    public static string Sentence(string text) =>
        text.Length == 0 || text.Split(' ')[0].Contains('_', StringComparison.Ordinal)
            ? text + "."
            : $"{char.ToUpperInvariant(text[0])}{text[1..]}.";

    public static string Switch(Input input, RegimeSwitch change) =>
        $"at {input} = {Display.Significant(change.At, 9)} the answer changes from {change.Before.Name()} to {change.After.Name()}";

    /// <summary>One line about a product. It may hold the user's text, so it is made harmless.</summary>
    public static void WriteAbout(this TextWriter writer, string id, string text) =>
        writer.WriteLine(Display.Harmless(id.Length > 0 ? $"{id}: {text}" : text));

    internal static void WriteNotes(this TextWriter writer, IReadOnlyCollection<string> notes)
    {
        writer.Write(notes.Count > 0 ? "\n" : "");
        foreach (string note in notes)
        {
            writer.WriteLine(Display.Harmless(Sentence(note)));
        }
    }

    internal static void WriteTable(this TextWriter writer, SmallTable? table)
    {
        if (table is { Rows.Count: > 0 })
        {
            writer.WriteLine();
            table.Write(writer);
        }
    }

    internal static string Decision(Plan plan)
    {
        Policy policy = plan.Policy;
        string verb = policy.Regime switch
        {
            Regime.Credit => "Offer",
            Regime.Advance => "Ask for payment",
            _ => "Ask for",
        };
        return $"{verb} {Term(policy.PaymentDays)} at {Price(plan)}; {Order(plan)}.";
    }

    /// <summary>The decision or, where there is none, the status and its cause.</summary>
    internal static string Headline(Answer answer) =>
        answer.Solution.Plan is { } plan ? Decision(plan) : Sentence($"{answer.Status}: {answer.Cause}");

    internal static string Days(double days) =>
        Display.Count(days) is var count && count == "1" ? "1 day" : $"{count} days";

    internal static string MoreOrLess(double gain) => $"{Display.Money(Math.Abs(gain))} {(gain < 0 ? "less" : "more")}";

    private static string Price(Plan plan) =>
        Display.Money(plan.Policy.Price)
        + (plan.NetPrice == plan.Policy.Price ? "" : $" ({Display.Money(plan.NetPrice)} after the discount)");

    private static string Order(Plan plan) =>
        $"order {Display.Count(plan.OrderQuantity)} units every {Days(plan.Policy.CycleDays)}";
}
