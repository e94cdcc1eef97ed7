namespace PaymentFunctional.Tables;

/// <summary>One input and the table in it. Among many inputs, each is open only while its rows are read.</summary>
internal sealed class TableFile : IDisposable
{
    private readonly Source source;
    private readonly ReadOptions quiet;
    private readonly IReadOnlySet<string> known;

    public TableFile(Source source, ReadOptions options, IReadOnlySet<string> known, bool staysOpen)
    {
        this.source = source;
        this.known = known;
        quiet = options with { Say = _ => { } };
        SourceFile file = new(source, options);
        try
        {
            Table table = HeadingSearch.Find(file, known, options.HasHeader);
            Headings = table.Headings;
            Reading = table.Reading with { Rows = () => [] };
            foreach (Notice note in NotesOn(file, table, options))
            {
                options.Say(note);
            }

            Held = staysOpen || file.IsPiped ? (file, table) : null;
        }
        finally
        {
            if (Held is null)
            {
                file.Dispose();
            }
        }
    }

    public string Name => source.Name;

    public IReadOnlyList<string> Headings { get; }

    /// <summary>How it is read, without its rows.</summary>
    public Reading Reading { get; }

    public (SourceFile File, Table Table)? Held { get; }

    /// <summary>How it writes numbers, if it is one of several.</summary>
    public NumberConvention? Numbers { get; set; }

    /// <summary>Does some work on one file among others, so that its error must say which.</summary>
    public static T Naming<T>(string name, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (UsageException error) when (!error.Message.Contains(name, StringComparison.Ordinal))
        {
            throw new UsageException($"{name}: {error.Text}", error.Culprit);
        }
    }

    public IEnumerable<Row> Rows(Action<Notice> say, bool keepsTotals = false) =>
        Held?.Table.Rows(say, keepsTotals) ?? Reopened(say, keepsTotals);

    public void Dispose() => Held?.File.Dispose();

    private static IEnumerable<Notice> NotesOn(SourceFile file, Table table, ReadOptions options)
    {
        if (table.Reading.Sheet is { } sheet && options.Sheet is null && file.Readings.Count > 1)
        {
            string sheets = string.Join(", ", file.Readings.Select(reading => reading.Sheet));
            yield return Notice.Note(
                $"reading sheet {Display.Quoted(sheet)}; for another, {TableOptions.Sheet.Give()}: {sheets}"
            );
        }

        if (table.Reading.Wrapper is { } key)
        {
            yield return Notice.Note(
                $"reading the array {Display.Quoted(key)}; " + "whatever else is in the object around it is left out"
            );
        }

        if (table.Titles > 0)
        {
            yield return Notice.Note($"the headings are on line {table.HeaderLine}; what is above them is left out");
        }
    }

    private IEnumerable<Row> Reopened(Action<Notice> say, bool keepsTotals)
    {
        using SourceFile file = new(source, quiet);
        Table table = HeadingSearch.Find(file, known, quiet.HasHeader);
        if (!table.Headings.SequenceEqual(Headings))
        {
            throw new UsageException($"{Name} changed while it was read; run the command again");
        }

        foreach (Row row in table.Rows(say, keepsTotals))
        {
            yield return row;
        }
    }
}
