namespace PaymentFunctional.Reports;

/// <summary>One row of a book of customers.</summary>
/// <param name="Row">The user's cells.</param>
/// <param name="Advice">Null if they are invalid.</param>
/// <param name="Spell">Gives terms as the user wrote them.</param>
public sealed record CreditLine(InputRow Row, CustomerAdvice? Advice, Func<PaymentTerms, string> Spell)
{
    /// <summary>Why it is invalid, if it is.</summary>
    public string? Cause { get; init; }

    public string Status => Advice is null ? Wording.Invalid : PaymentFunctional.Status.Optimal.Name();

    public string Note => Advice is { } advice ? string.Join(". ", Remarks(advice)) : Cause ?? "";

    /// <summary>When some terms pay, worded to follow them.</summary>
    internal static string Pays(double? breakEven) =>
        breakEven switch
        {
            null => "loses money on every sale",
            <= -1 => "pays whatever it does to sales",
            < 0 => $"pays unless sales fall by over {Display.Percent(-breakEven)}",
            _ => $"pays if sales rise by over {Display.Percent(breakEven)}",
        };

    /// <summary>The same in words where the user gave only a number of days.</summary>
    internal string Named(PaymentTerms terms) =>
        NumberText.IsPlain(Spell(terms), out _) ? terms.ToString() : Spell(terms);

    private IEnumerable<string> Remarks(CustomerAdvice advice)
    {
        if (advice.Customer.Today.Profit < 0)
        {
            yield return "it loses money on today's terms; check its margin and its risk";
        }

        if (advice.Customer is { Today.PaymentDays: <= 0, DaysLate: >= 1 })
        {
            yield return "it pays late although it has no credit, which its figures leave out; give the terms that it takes in fact";
        }

        if (advice.Forgone is { } forgone)
        {
            string reason = advice.IsHeldBack ? "is too uncertain" : "the cap leaves no room for it";
            yield return $"{Named(forgone.Terms)} is best at face value, but {reason}";
        }

        if (advice.Customer.Others.Where(terms => !terms.CanBeChosen).ToArray() is [_, ..] unknown)
        {
            yield return string.Join("; ", unknown.Select(terms => $"{Named(terms.Terms)} {Pays(terms.BreakEven)}"));
        }
    }
}
