using System.Text;
using System.Text.RegularExpressions;
using PaymentFunctional.Reports;

namespace PaymentFunctional.Web;

/// <summary>One request on its way to a reply.</summary>
internal sealed partial class Visit(Request request, Shelf shelf, Action<string> progress)
{
    private readonly List<Notice> heard = [];

    public Reply Reply { get; } = new();

    public Request Request => request;

    public Shelf Shelf => shelf;

    /// <summary>The place beside which an error is shown; null for one that is about the boxes.</summary>
    public Sheet? Blamed { get; set; }

    /// <summary>Whether the table that is being read is a fit's, whose lines the user has not seen.</summary>
    public bool HidesLines { get; set; }

    public Reply Answer()
    {
        try
        {
            Follow();
        }
        catch (UsageException refusal)
        {
            PageTerms ofThePlace = new(Reply, Blamed);
            string[] lines = refusal.Text.Worded(ofThePlace.Of).Split('\n');
            Blamed?.Errors.AddRange(lines);
            Reply.Errors.AddRange(Blamed is null ? lines.Select(ofThePlace.OfBoxes) : []);
        }

        // What may make the answer wrong stands before it.
        PageTerms terms = new(Reply);
        ILookup<bool, Notice> warns = heard.ToLookup(notice => notice.Kind == NoticeKind.Warning);
        Reply.Cautions.AddRange(
            warns[true].Select(warning => Wording.Sentence(warning.Text.Worded(terms.Of))).Distinct()
        );
        Reply.Remarks.AddRange(warns[false].Select(notice => notice.Worded(terms.Of)).Distinct());
        Reply.Report = Reply.Report is { } report
            ? terms.Reworded(report, namesInputs: request.View == View.Paper)
            : null;
        return Reply;
    }

    /// <summary>Null if the question was left alone, and empty if its value was cleared.</summary>
    public string? Typed(string question) => request.Values.GetValueOrDefault(question)?.Trim();

    public string? Filled(string question) => Typed(question) is { Length: > 0 } text ? text : null;

    /// <summary>Asks for one of some choices, of which the first is the default.</summary>
    public string Choose(string name, string label, string[] choices, Panel panel = Panel.Reading, string hint = "")
    {
        string value = Typed(name) is { } typed && choices.Contains(typed) ? typed : choices[0];
        Reply.Questions.Add(new(name, label, hint, panel, Origin.Default, value) { Choices = choices });
        return value;
    }

    public Finished Run(Telling job, Format format, string? name = null, Provenance? madeBy = null)
    {
        using MemoryStream results = new();
        List<Notice> remarks = [];
        Verdict verdict = job(new MemoryOutlet(format, results, remarks.Add, progress, name, madeBy));
        return new(results.ToArray(), remarks, verdict);
    }

    public void Announce(string step) => progress(step);

    /// <summary>Passes on a job's remarks, but for those on a scale, which only a slider sets.</summary>
    public void Hear(Finished job)
    {
        heard.AddRange(
            job.Remarks.Where(remark => !remark.Text.Mentions(TableOptions.Scale)).Select(WithoutHiddenLine)
        );
        Reply.HasBadRows |= job.Verdict == Verdict.FoundSomething;
    }

    public void Show(Finished report)
    {
        if (request.Wanted is null)
        {
            Reply.Report = Encoding.UTF8.GetString(report.Bytes);
        }

        if (request.Files.Count > 0)
        {
            Hear(report);
        }
    }

    /// <summary>Lists a file to take away, and makes it if it is the one that is wanted.</summary>
    public void Offer(string name, string label, Func<byte[]> make, bool isThePriceFile = false)
    {
        Reply.Offers.Add(new(name, label, isThePriceFile));
        if (request.Wanted == name)
        {
            Reply.Saved = new(name, make());
        }
    }

    [GeneratedRegex(@"^\s*line \d+: ")]
    private static partial Regex Line();

    private Notice WithoutHiddenLine(Notice remark) =>
        HidesLines && Line().Match($"{remark}") is { Success: true } line
            ? Notice.Summary($"{remark}"[line.Length..])
            : remark;

    private void Follow()
    {
        if (request.Settings is { } settings)
        {
            PageLimits.CheckSize([settings], "--settings");
            Reply.Adopted = SavedSettings.Read(shelf.SourcesOf("settings", [settings])[0], request.View);
            return;
        }

        Action<Visit> flow = request.View switch
        {
            View.Example => CatalogueFlow.OfExample,
            View.Catalogue => CatalogueFlow.OfUpload,
            View.Orders => OrdersFlow.Follow,
            View.Ledger => LedgerFlow.Follow,
            _ => PaperFlow.Follow,
        };
        flow(this);
    }
}
