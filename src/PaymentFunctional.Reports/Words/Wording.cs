namespace PaymentFunctional.Reports;

/// <summary>Names and phrases, shared by the terminal, the notes and the pages.</summary>
public static class Wording
{
    public const string Invalid = "invalid";

    /// <summary>It follows the word "trial", and the page leaves it out.</summary>
    public const string TrialCommand = " (payterms trial)";

    public static readonly Regime[] Regimes = [Regime.Advance, Regime.Cash, Regime.Credit];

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
            FitStatus.Pooled => "pooled",
            FitStatus.Stopped => "stopped",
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

    public static string Term(Policy policy) => policy.Terms?.ToString() ?? Term(policy.PaymentDays);

    /// <summary>
    /// A policy's terms for a person: the user's own words if they are theirs, and else in whole days.
    /// </summary>
    public static string Term(Answer answer, Policy policy) =>
        policy switch
        {
            { Terms: { } terms } => answer.Spell(terms),
            { PaymentDays: > 0 } when answer.UsesWrittenTerms => $"net {Display.Count(policy.PaymentDays)}",
            _ => Term(policy.PaymentDays),
        };

    /// <summary>An input's name keeps its case, even at the start.</summary>
    public static string Sentence(string text) =>
        text.Length == 0 || text.Split(' ')[0].Contains('_', StringComparison.Ordinal)
            ? text + "."
            : $"{char.ToUpperInvariant(text[0])}{text[1..]}.";

    /// <summary>Some facts, of which the first is the decision, and then their warnings.</summary>
    internal static IEnumerable<Block> Told(IEnumerable<string> facts, IEnumerable<string> warnings) =>
        [
            .. facts.Select((fact, at) => new Paragraph(fact, at == 0 ? Tone.Lead : Tone.Plain)),
            .. warnings.Select(Warning),
        ];

    internal static Block Warning(string text) => new Paragraph(Sentence(text), Tone.Warning);

    public static string Switch(Input input, RegimeSwitch change) =>
        $"at {input} = {Display.Significant(change.At, 9)} the answer changes from "
        + $"{change.Before.Name()} to {change.After.Name()}";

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

    internal static string Decision(Answer answer, Plan plan)
    {
        Policy policy = plan.Policy;
        if (answer.Scenario is { CurrentPaymentTerms: { } today } scenario)
        {
            return $"{Change(answer, scenario, today, plan)}; {Order(answer, plan)}.";
        }

        string verb = policy.Regime switch
        {
            Regime.Advance when policy.Terms is null => "Ask for payment",
            Regime.Credit => "Offer",
            _ => "Ask for",
        };
        return $"{verb} {Term(answer, policy)} at {Price(plan)}; {Order(answer, plan)}.";
    }

    /// <summary>The decision or, where there is none, the status and its cause.</summary>
    internal static string Headline(Answer answer) =>
        answer.Solution.Plan is { } plan ? Decision(answer, plan) : Sentence($"{answer.Status}: {answer.Cause}");

    /// <summary>Today's terms in the user's words, unless those are a bare number.</summary>
    internal static string Today(Answer answer) =>
        answer.Given(Input.CurrentPaymentTerms) switch
        {
            "" => "cash terms",
            var words when NumberText.IsPlain(words, out double days) => PaymentTerms.Net(days).ToString(),
            var words => words,
        };

    /// <summary>The first few names, and a count of the rest.</summary>
    internal static string Some(IReadOnlyList<string> labels, int most = 5)
    {
        string named = string.Join(", ", labels.Take(most).Select(label => Display.Shortened(label, 40)));
        return labels.Count > most ? $"{named} and {labels.Count - most:N0} more" : named;
    }

    /// <summary>The sales, in percent, that 1% more on the price loses.</summary>
    internal static string Elasticity(double signed) => Tenths(-signed);

    internal static string Tenths(double value) => Display.Format(value, Math.Abs(value) < 0.095 ? "0.0#" : "0.0");

    /// <summary>The cure for untested advice, with what the usual trial would cost.</summary>
    internal static string TrialFor(double? cost) =>
        cost switch
        {
            null => $"a trial can test it{TrialCommand}, given today's prices and room within the limits on them",
            > 0 => $"a trial would test it in 12 weeks{TrialCommand}, at a cost of about {Display.Rounded(cost)}",
            _ => $"a trial would test it in 12 weeks{TrialCommand}, at no cost if the estimates are right",
        };

    internal static string Days(double days) =>
        Display.Count(days) is var count && count == "1" ? "1 day" : $"{count} days";

    /// <summary>A gain, worded to be followed by what it is measured from.</summary>
    internal static string Against(double gain, Func<double?, string> money) =>
        gain == 0 ? "the same as" : $"{money(Math.Abs(gain))} {(gain < 0 ? "less" : "more")} than";

    private static string Price(Plan plan) =>
        Display.Money(plan.Policy.Price)
        + (plan.NetPrice == plan.Policy.Price ? "" : $" ({Display.Money(plan.NetPrice)} after the discount)");

    private static string Order(Answer answer, Plan plan)
    {
        double? cost = answer.Scenario?.UnitCostAt(plan.OrderQuantity);
        string units =
            answer.Given(Input.OrderMultiple).Length > 0 && plan.OrderQuantity < 1e4
                ? ((Cell)plan.OrderQuantity).Text
                : Display.Count(plan.OrderQuantity);
        string each = cost == answer.Scenario?.UnitCost ? "" : $" at {Display.Money(cost)} each";
        return $"order {units} units{each} every {Days(plan.Policy.CycleDays)}";
    }

    private static string Change(Answer answer, Scenario scenario, PaymentTerms today, Plan plan)
    {
        bool keepsTerms = scenario.TermsOf(plan.Policy).Match(today);
        string terms = keepsTerms
            ? $"Keep {Today(answer)}"
            : $"Move from {Today(answer)} to {Term(answer, plan.Policy)}";
        return scenario.CurrentPrice switch
        {
            null => $"{terms}, at {Price(plan)}",
            var price when Display.Money(price) == Display.Money(plan.Policy.Price) =>
                $"{terms}, and keep the price at {Price(plan)}",
            var price => $"{terms}, and {(keepsTerms ? "move " : "")}from {Display.Money(price)} to {Price(plan)}",
        };
    }
}
