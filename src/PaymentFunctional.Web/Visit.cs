using System.Net;
using System.Text;

namespace PaymentFunctional.Web;

/// <summary>One request on its way to a reply.</summary>
internal sealed class Visit(Request request, Shelf shelf, Action<string> progress)
{
    public Reply Reply { get; } = new();

    public Request Request => request;

    public Shelf Shelf => shelf;

    public Reply Answer()
    {
        try
        {
            Follow();
        }
        catch (UsageException refusal)
        {
            Reply.Errors.AddRange(refusal.Message.Split('\n').Select(Signposted));
        }

        for (int at = 0; at < Reply.Remarks.Count; at++)
        {
            Reply.Remarks[at] = Signposted(Reply.Remarks[at]);
        }

        return Reply;

        string Signposted(string message) => Signposts.For(message, Reply.Questions);
    }

    /// <summary>Null if the question was left alone, and empty if its value was cleared.</summary>
    public string? Typed(string question) => request.Values.GetValueOrDefault(question)?.Trim();

    public string? Filled(string question) => Typed(question) is { Length: > 0 } text ? text : null;

    /// <summary>Asks about reading a file. The first choice is the default.</summary>
    public string Choose(string name, string label, string[] choices)
    {
        string value = Typed(name) is { } typed && choices.Contains(typed) ? typed : choices[0];
        Reply.Questions.Add(new(name, label, "", Panel.Reading, Origin.Default, value) { Choices = choices });
        return value;
    }

    public Finished Run(Job job, ReadOptions reading, Format format) => Run(outlet => job.Run(reading, outlet), format);

    public Finished Run(Func<Outlet, Verdict> job, Format format, string? name = null)
    {
        using MemoryStream results = new();
        List<string> remarks = [];
        Verdict verdict = job(new MemoryOutlet(format, results, remarks.Add, progress, name));
        return new(results.ToArray(), remarks, verdict);
    }

    public void Announce(string step) => progress(step);

    /// <summary>Passes on a job's remarks, less the warnings that its report shows.</summary>
    public void Hear(Finished job)
    {
        Reply.Remarks.AddRange(job.Remarks.Where(remark => !IsInReport(remark)));
        Reply.HasBadRows |= job.Verdict == Verdict.FoundSomething;
    }

    /// <summary>Runs the job for the screen, unless a file is wanted instead.</summary>
    public void Show(Job job, ReadOptions reading)
    {
        if (request.Wanted is null)
        {
            Finished report = Run(job, reading, Format.Html);
            Reply.Report = Encoding.UTF8.GetString(report.Bytes);
            if (request.Files.Count > 0)
            {
                Hear(report);
            }
        }
    }

    /// <summary>Lists a file to take away, and makes it if it is the one that is wanted.</summary>
    public void Offer(string name, string label, Func<byte[]> make)
    {
        Reply.Offers.Add(new(name, label));
        if (request.Wanted == name)
        {
            Reply.Saved = new(name, make());
        }
    }

    private void Follow()
    {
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

    private bool IsInReport(string remark)
    {
        // A report starts the same words with a capital.
        const string prefix = "warning: ";
        return remark.StartsWith(prefix, StringComparison.Ordinal)
            && Reply.Report is { } report
            && report.Contains(WebUtility.HtmlEncode(remark[(prefix.Length + 1)..]), StringComparison.Ordinal);
    }
}
