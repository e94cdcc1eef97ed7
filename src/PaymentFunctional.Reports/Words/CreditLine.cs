namespace PaymentFunctional.Reports;

/// <summary>One row of a book of customers.</summary>
/// <param name="Row">The user's cells.</param>
/// <param name="Advice">Null if they are invalid.</param>
/// <param name="Spell">Gives terms as the user wrote them.</param>
public sealed record CreditLine(InputRow Row, CustomerAdvice? Advice, Func<PaymentTerms, string> Spell)
{
    public static Field Owed { get; } = OfTheLedger("owed", "what the customer owes now");

    public static Field WrittenOff { get; } = OfTheLedger("written_off", "what it has had written off");

    /// <summary>Why it is invalid, if it is.</summary>
    public string? Cause { get; init; }

    public string Status => Advice is null ? Wording.Invalid : PaymentFunctional.Status.Optimal.Name();

    public string Note => Advice is { } advice ? string.Join(". ", Remarks(advice)) : Cause ?? "";

    public IReadOnlyList<Uncertainty> Uncertainties { get; init; } = [];

    /// <summary>What a person knows it by.</summary>
    internal string Title => Display.Shortened(Row.Description.Length > 0 ? Row.Description : Row.Label, 80);

    /// <summary>Its note in a seller's words.</summary>
    internal string Remark => Advice is null ? Note : CareView.ForAPerson(Note);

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

    /// <summary>It is only shown, so no value of it makes a row invalid.</summary>
    private static Field OfTheLedger(string name, string description) =>
        new Field(name, FieldKind.Amount)
        {
            Description = description,
            Unit = "money",
            Example = "1200",
            IsNewcomer = true,
            IsShown = true,
        }.Dispensable();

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
