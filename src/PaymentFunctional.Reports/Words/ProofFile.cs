using System.Text.RegularExpressions;

namespace PaymentFunctional.Reports;

/// <summary>One Coq file that holds the model, the proof of a bound, and a theorem for each product that it covers.</summary>
/// <param name="writer">Takes the file.</param>
public sealed partial class ProofFile(TextWriter writer)
{
    private const int Named = 5;

    private const string Heading = """
        (* Written by payterms audit --proof. To check it, give it to coqc, with the Interval library installed.
           If coqc ends without an error, every theorem holds.

           It has three parts: the model, the proof of a bound, and the products, each in a module of its own.
           Read the first and the last; Coq checks the second. A product's theorem says three things:
           no allowed term L, price P and cycle T earn more a year than the bound; the advised policy is allowed;
           and that policy earns at least the bound, less a millionth of it.
           Nothing is proved of a product that is marked as not covered. *)
        """;

    private readonly List<(string Label, string Reason)> uncovered = [];
    private long products;

    /// <summary>The libraries come first, since they have a d1 and a d2 of their own.</summary>
    public void Begin()
    {
        string shared = $"{Page.Resource("Model.v")}\n{Page.Resource("Certificate.v")}";
        IEnumerable<string> libraries = Import()
            .Matches(shared)
            .Where(line => line.Groups["library"].Value != "PaymentFunctional")
            .Select(line => line.Value)
            .Distinct();
        writer.Write(
            $"{Heading.ReplaceLineEndings("\n")}\n\n{string.Concat(libraries)}\n{Import().Replace(shared, "")}"
        );
    }

    /// <param name="answer">The product.</param>
    /// <param name="theorem">Null if its inputs are invalid.</param>
    public void Add(Answer answer, CoqTheorem? theorem)
    {
        products++;
        string[] names = [answer.Line > 0 ? $"line {answer.Line}" : "", answer.Id, answer.Name];
        string about = string.Join(", ", [$"Product {products}", .. names.Where(name => name.Length > 0).Distinct()]);
        if (theorem?.Source is { } source)
        {
            writer.Write($"\n{Comment(about)}\nModule Product{products}.\n{source}\nEnd Product{products}.\n");
            return;
        }

        string reason = answer.Cause is { } cause ? $"it is {answer.Status}: {cause}" : theorem!.Reason!;
        writer.Write($"\n{Comment($"{about}, is not covered: {reason}.")}\n");
        uncovered.Add((answer.Label, answer.Cause is null ? reason : $"it is {answer.Status}"));
    }

    /// <summary>What was written, and what was not.</summary>
    public IEnumerable<Notice> Summary(string name)
    {
        long theorems = products - uncovered.Count;
        string next = theorems == 0 ? "so it proves nothing" : "which coqc can check";
        yield return Notice.Summary(
            $"{name} has a theorem for {theorems:N0} of {Display.Plural(products, "product")}, {next}"
        );
        foreach (IGrouping<string, string> alike in uncovered.GroupBy(one => one.Reason, one => one.Label))
        {
            string labels = Display.Few(alike.Select(label => Display.Shortened(label, 40)), Named);
            string which = labels.Length > 0 ? $" ({labels})" : "";
            yield return Notice.Warning(
                $"not covered by the proof, since {alike.Key}: {Display.Plural(alike.Count(), "product")}{which}"
            );
        }
    }

    /// <summary>Comments nest in Coq, and a quote in one starts a string that hides the comment's end.</summary>
    private static string Comment(string text) =>
        $"(* {InsideABracket().Replace(Display.Harmless(text), " ").Replace('"', '\'')} *)";

    [GeneratedRegex(@"(?<=\()(?=\*)|(?<=\*)(?=\))")]
    private static partial Regex InsideABracket();

    [GeneratedRegex(@"^From (?<library>\w+) Require .*\n", RegexOptions.Multiline)]
    private static partial Regex Import();
}
