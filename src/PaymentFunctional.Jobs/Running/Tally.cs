using System.Runtime.InteropServices;

namespace PaymentFunctional.Jobs;

/// <summary>Counts rows by status, for the summary and the verdict.</summary>
internal sealed class Tally
{
    private const int Explained = 3;
    private const int Named = 250;

    private readonly Dictionary<string, long> statuses = [];
    private readonly Dictionary<string, long> findings = [];
    private readonly List<string> notes = [];
    private readonly List<string> labels = [];

    private readonly Warnings warnings = new();

    public long Rows { get; private set; }

    public Verdict Verdict => findings.Count > 0 ? Verdict.FoundSomething : Verdict.Answered;

    public void Add(ResultRow row)
    {
        string status = row.Cells[0].Text;
        Rows++;
        Count(statuses, status, 1);
        warnings.Add(row.Cautions);
        if ((status == Wording.Invalid ? status : row.Finding) is { } finding)
        {
            Count(findings, finding, 1);
            Keep(notes, row.Cells[^1].Text, Explained);
            Keep(labels, Display.Shortened(row.Label, 40), Named + 1);
        }
    }

    /// <summary>Takes in the count of the rows that follow.</summary>
    public void Add(Tally later)
    {
        Rows += later.Rows;
        Merge(statuses, later.statuses);
        warnings.Add(later.warnings);
        Merge(findings, later.findings);
        later.notes.ForEach(note => Keep(notes, note, Explained));
        later.labels.ForEach(label => Keep(labels, label, Named + 1));
    }

    public void Report(Outlet outlet)
    {
        string counts = string.Join(
            ", ",
            statuses.OrderByDescending(status => status.Value).Select(status => $"{status.Value:N0} {status.Key}")
        );
        string place = outlet.Name is { } name ? $" written to {name}" : "";
        outlet.Say(Notice.Summary($"{Display.Plural(Rows, "row")}{place}{(Rows == 0 ? "" : ": ")}{counts}"));
        foreach (string warning in warnings.Lines)
        {
            outlet.Say(Notice.Warning(warning));
        }

        if (findings.Count > 0)
        {
            string kinds = string.Join(" and ", findings.Select(finding => $"{finding.Value:N0} {finding.Key}"));
            string names = string.Join(", ", labels.Count > Named ? [.. labels[..Named], "…"] : labels);
            outlet.Say(Notice.Summary(labels.Count == 0 ? kinds : $"{kinds}: {names}"));
            notes.ForEach(note => outlet.Say(Notice.Summary($"  {Display.Shortened(note, 500)}")));
        }
    }

    private static void Count(Dictionary<string, long> counts, string key, long more) =>
        CollectionsMarshal.GetValueRefOrAddDefault(counts, key, out _) += more;

    private static void Merge(Dictionary<string, long> counts, Dictionary<string, long> more)
    {
        foreach ((string key, long count) in more)
        {
            Count(counts, key, count);
        }
    }

    private static void Keep(List<string> kept, string text, int most)
    {
        if (kept.Count < most && text.Length > 0 && !kept.Contains(text))
        {
            kept.Add(text);
        }
    }
}
