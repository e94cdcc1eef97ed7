namespace PaymentFunctional.Cli;

/// <summary>Counts rows by status, for the summary and the exit code.</summary>
internal sealed class Tally
{
    private const int Explained = 3,
        Named = 250;

    private readonly Dictionary<string, long> statuses = [],
        findings = [];
    private readonly List<string> notes = [],
        labels = [];

    public long Rows { get; private set; }

    public int ExitCode => findings.Count > 0 ? Cli.ExitCode.FoundSomething : Cli.ExitCode.Answered;

    public void Add(ResultRow row)
    {
        string status = row.Cells[0].Text;
        Rows++;
        statuses[status] = statuses.GetValueOrDefault(status) + 1;
        if ((status == Wording.Invalid ? status : row.Finding) is not { } finding)
        {
            return;
        }

        findings[finding] = findings.GetValueOrDefault(finding) + 1;
        if (notes.Count < Explained && !notes.Contains(row.Cells[^1].Text))
        {
            notes.Add(row.Cells[^1].Text);
        }

        if (
            labels.Count <= Named
            && Display.Shortened(row.Label, 40) is { Length: > 0 } label
            && !labels.Contains(label)
        )
        {
            labels.Add(label);
        }
    }

    public void Report(Terminal terminal, string? output)
    {
        string counts = string.Join(
            ", ",
            statuses.OrderByDescending(status => status.Value).Select(status => $"{status.Value:N0} {status.Key}")
        );
        terminal.Say(
            $"{Display.Plural(Rows, "row")}{(output is null ? "" : $" written to {output}")}{(Rows == 0 ? "" : ": ")}{counts}"
        );
        if (findings.Count > 0)
        {
            string kinds = string.Join(" and ", findings.Select(finding => $"{finding.Value:N0} {finding.Key}"));
            terminal.Say(
                $"{kinds}{(labels.Count == 0 ? "" : ": ")}{string.Join(", ", labels.Take(Named))}{(labels.Count > Named ? ", …" : "")}"
            );
            notes.ForEach(note => terminal.Say($"  {Display.Shortened(note, 500)}"));
        }
    }
}
