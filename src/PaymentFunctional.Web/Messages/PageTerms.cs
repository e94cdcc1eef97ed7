namespace PaymentFunctional.Web;

/// <summary>Words a job's options as the page's own controls.</summary>
internal sealed class PageTerms(IReadOnlyList<Question> questions)
{
    public string Of(Mention mention)
    {
        string name =
            mention.Option == TableOptions.Set && mention.Subject is { } input
                ? input
                : mention.Option.Name.Replace('-', '_');
        string? label = questions.FirstOrDefault(question => question.Name == name)?.Label;
        return (label, mention) switch
        {
            (not null, { IsRequest: true, Value: { } value }) => $"set {label} to {value}",
            (not null, { IsRequest: true }) => $"set {label}",
            (not null, _) => $"{label} {mention.Value}".TrimEnd(),
            _ when mention.Option == TableOptions.Column => OfAColumn(mention),
            (_, { IsRequest: true }) => $"use the command, payterms, with {mention.Typed}",
            _ => $"the command's {mention.Typed}",
        };
    }

    private static string OfAColumn(Mention mention) =>
        mention switch
        {
            { IsRequest: false, Subject: { } input } => $"the choice of a column for {input}",
            { IsRequest: false } => "the list above each column",
            { Subject: { } input, Value: "" } => $"take {input} off in the list above its column",
            { Subject: { } input } => $"choose {input} in the list above its column",
            _ => "choose in the list above each column",
        };
}
