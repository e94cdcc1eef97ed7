using System.Net;
using System.Text.RegularExpressions;
using PaymentFunctional.Reports;

namespace PaymentFunctional.Web;

/// <summary>Words a job's options as the page's own controls.</summary>
/// <param name="reply">Has the controls.</param>
/// <param name="place">The place whose file is spoken of. Its own controls come before the others.</param>
internal sealed partial class PageTerms(Reply reply, Sheet? place = null)
{
    /// <summary>A report, with the flags in its sentences as the labels of their boxes.</summary>
    /// <param name="report">Its markup.</param>
    /// <param name="namesInputs">Whether to do the same for the inputs in its headline, and mark their boxes. It must hold no text of the user's.</param>
    public string Reworded(string report, bool namesInputs) =>
        Sentence()
            .Replace(report, sentence =>
            {
                bool isMarking = namesInputs && sentence.Groups["kind"].Value == "lead";
                string words = sentence.Value.Replace(Wording.TrialCommand, "", StringComparison.Ordinal);
                return FlagOrInput().Replace(words, name => Labelled(name.Value, isMarking));
            });

    /// <summary>An error of the library's, which starts with the name of an input, and may name others.</summary>
    public string OfBoxes(string error) => FirstWordOrInput().Replace(error, name => LabelOf(name.Value) ?? name.Value);

    public string Of(Mention mention)
    {
        string name =
            mention.Option == TableOptions.Set && mention.Subject is { } input
                ? input
                : Question.NameFor(mention.Option.Name);
        string? label = LabelOf($"{place?.Slot.Name}_{name}") ?? LabelOf(name);
        return (label, mention) switch
        {
            (not null, { IsRequest: true }) when mention.Option.Value is null => $"set {label} to yes",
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

    [GeneratedRegex("<p(?: class=\"(?<kind>lead|warning|aside)\")?>[^<]*")]
    private static partial Regex Sentence();

    [GeneratedRegex(@"--[a-z][a-z0-9-]*|\b[a-z]+(_[a-z0-9]+)+\b")]
    private static partial Regex FlagOrInput();

    [GeneratedRegex(@"^\w+|\b[a-z]+(_[a-z0-9]+)+\b")]
    private static partial Regex FirstWordOrInput();

    private string? LabelOf(string name) => reply.Questions.Find(question => question.Name == name)?.Label;

    private string Labelled(string word, bool isMarking)
    {
        string name = Question.NameFor(word);
        if (LabelOf(name) is not { } label || !(isMarking || Setting.IsFlag(word)))
        {
            return word;
        }

        if (isMarking)
        {
            reply.Marked.Add(name);
        }

        return WebUtility.HtmlEncode($"“{label}”");
    }
}
