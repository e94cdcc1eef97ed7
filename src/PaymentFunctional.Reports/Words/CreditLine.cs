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

    /// <summary>What its ledger shows, as a sentence that follows another; empty if the row does not say.</summary>
    internal string Standing(Func<double?, string> money)
    {
        string?[] facts =
        [
            Advice?.Customer.DaysLate >= 1 ? $"pays {Wording.Days(Math.Round(Advice.Customer.DaysLate))} late" : null,
            Advice?.Customer.DaysEarly >= 1
                ? $"pays {Wording.Days(Math.Round(Advice.Customer.DaysEarly))} early"
                : null,
            Row.Number(Owed.Name) is { } owed ? $"owes {Sum(owed)} now" : null,
            Row.Number(WrittenOff.Name) is { } lost ? $"has had {Sum(lost)} written off" : null,
        ];
        return facts.OfType<string>().ToArray() switch
        {
            [] => "",
            [var only] => $" The customer {only}.",
            [.. var first, var last] => $" The customer {string.Join(", ", first)} and {last}.",
        };

        string Sum(double amount) => amount == 0 ? "nothing" : money(amount);
    }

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
