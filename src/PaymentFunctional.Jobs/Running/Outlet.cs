namespace PaymentFunctional.Jobs;

/// <summary>Where a job's results and its remarks go. A shell with files or a screen overrides what it can do better.</summary>
/// <param name="format">That of the results.</param>
/// <param name="results">Takes them.</param>
/// <param name="say">Hears each note, warning and summary, on any thread.</param>
public class Outlet(Format format, Stream results, Action<Notice> say)
{
    public Format Format => format;

    /// <summary>What the summary calls the place of the results, if it has a name.</summary>
    public virtual string? Name => null;

    /// <summary>Whether a person reads the results as they come, beside the remarks.</summary>
    public virtual bool IsScreen => false;

    /// <summary>The characters in a line of that screen, if they are known.</summary>
    public virtual int? Width => null;

    /// <summary>Whether nobody reads the results any more.</summary>
    public virtual bool IsAbandoned => false;

    /// <summary>What made the results, for a report or a workbook to show.</summary>
    public virtual Provenance? MadeBy => null;

    /// <summary>Takes the results as tables, whatever their format, if a record is kept.</summary>
    public Transcript? Transcript { get; init; }

    public void Say(Notice notice) => say(notice);

    /// <summary>Takes the results, which are whole once the action has returned.</summary>
    public virtual void Write(Action<Stream> write) => write(results);

    /// <summary>Stops the job if its results would take the place of its input.</summary>
    public virtual void ProtectInput() { }

    public virtual void Progress(long count, string things) { }

    public virtual void ClearProgress() { }

    internal void WriteText(Action<TextWriter> write) =>
        Write(stream =>
        {
            StreamWriter writer = Utf8Text.WriterOver(stream);
            write(writer);
            writer.Flush();
        });

    /// <summary>Says an answer's words beside its table, for one that went to a file or a program.</summary>
    internal void Tell(IEnumerable<string> facts, IEnumerable<string> warnings)
    {
        ClearProgress();
        foreach (
            Notice notice in facts
                .Select(fact => Notice.Summary(fact))
                .Concat(warnings.Select(warning => Notice.Warning(warning)))
        )
        {
            Say(notice);
        }
    }

    /// <summary>Sums up rows that have been written, and says some warnings.</summary>
    internal Verdict Conclude(
        IEnumerable<(string Label, string Status, string? Note)> rows,
        IEnumerable<string> warnings
    )
    {
        Tally tally = new();
        foreach ((string label, string status, string? note) in rows)
        {
            tally.Add(new ResultRow(label, [], [status, note]));
        }

        tally.Report(this);
        foreach (string warning in warnings)
        {
            Say(Notice.Warning(warning));
        }

        return tally.Verdict;
    }

    internal ITableWriter TableOver(Stream stream, IReadOnlyList<Column> columns) =>
        Format == Format.Xlsx
            ? new XlsxTableWriter(stream, columns) { MadeBy = MadeBy }
            : ITableWriter.For(Format, stream, columns, IsScreen, Width);
}
