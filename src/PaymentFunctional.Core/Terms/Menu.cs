namespace PaymentFunctional;

/// <summary>The only terms that may be offered.</summary>
/// <param name="Terms">The terms.</param>
/// <param name="IsWritten">Whether they were given in words, and so are to be named in the answer.</param>
internal sealed record Menu(ValueList<PaymentTerms> Terms, bool IsWritten)
{
    public static Menu? Of(ScenarioInputs given) =>
        given switch
        {
            { WrittenMenu: { } written } => new(written, IsWritten: true),
            { DaysMenu: { } days } => new(new(days.Select(PaymentTerms.Net)), IsWritten: false),
            _ => null,
        };

    public static Menu Only(PaymentTerms terms, bool isWritten) => new(new([terms]), isWritten);

    /// <summary>The listed terms that these stand for, if there are any.</summary>
    public PaymentTerms? Find(PaymentTerms wanted) =>
        Terms.Where(terms => terms.Match(wanted)).Cast<PaymentTerms?>().FirstOrDefault();
}
