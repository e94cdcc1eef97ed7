using System.Text;

namespace PaymentFunctional.Web;

/// <summary>One request on its way to a reply.</summary>
internal sealed class Visit(Request request, Shelf shelf, Action<string> progress)
{
    private readonly List<Notice> heard = [];

    public Reply Reply { get; } = new();

    public Request Request => request;

    public Shelf Shelf => shelf;

    public Reply Answer()
    {
        PageTerms terms = new(Reply.Questions);
        try
        {
            Follow();
        }
        catch (UsageException refusal)
        {
            Reply.Errors.AddRange(refusal.Text.Worded(terms.Of).Split('\n'));
        }

        Reply.Remarks.AddRange(heard.Select(notice => notice.Worded(terms.Of)));
        return Reply;
    }

    /// <summary>Null if the question was left alone, and empty if its value was cleared.</summary>
    public string? Typed(string question) => request.Values.GetValueOrDefault(question)?.Trim();

    public string? Filled(string question) => Typed(question) is { Length: > 0 } text ? text : null;

    /// <summary>Asks about reading a file. The first choice is the default.</summary>
    public string Choose(JobOption option, string label, string[] choices)
    {
        string name = option.Name;
        string value = Typed(name) is { } typed && choices.Contains(typed) ? typed : choices[0];
        Reply.Questions.Add(new(name, label, "", Panel.Reading, Origin.Default, value) { Choices = choices });
        return value;
    }

    public Finished Run(Job job, ReadOptions reading, Format format) => Run(outlet => job.Run(reading, outlet), format);

    public Finished Run(Func<Outlet, Verdict> job, Format format, string? name = null, Provenance? madeBy = null)
    {
        using MemoryStream results = new();
        List<Notice> remarks = [];
        Verdict verdict = job(new MemoryOutlet(format, results, remarks.Add, progress, name, madeBy));
        return new(results.ToArray(), remarks, verdict);
    }

    /// <summary>A report or a workbook to take away, which says what made it.</summary>
    public byte[] Saved(
        string command,
        Func<Outlet, Verdict> job,
        ReadOptions reading,
        Arguments options,
        Format format
    )
    {
        Provenance madeBy = new(
            RunRecord.ThisProgram,
            command,
            reading.Sources,
            SettingsFile.FlagsOf(reading, options)
        );
        return Run(job, format, madeBy: madeBy).Bytes;
    }

    public void Announce(string step) => progress(step);

    /// <summary>Passes on a job's remarks.</summary>
    public void Hear(Finished job)
    {
        heard.AddRange(job.Remarks);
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
}
