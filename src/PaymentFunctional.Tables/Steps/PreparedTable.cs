namespace PaymentFunctional.Tables;

/// <summary>
/// The files' rows after every step. The order is fixed: a known export's own steps, fill-down and joins, which are
/// set up here, and then recoding and conditions, which wait until the fields have found their columns.
/// </summary>
internal sealed class PreparedTable : IDisposable
{
    private readonly List<string> headings;
    private readonly List<IRowStep> steps = [];

    public PreparedTable(ReadOptions asked)
    {
        IEnumerable<string> names = asked.Fields.Select(field => field.Name).Except(asked.Carried);
        Files = new(asked, names.Concat(asked.MappedHeadings).Select(Tables.Headings.Key).ToHashSet());
        headings = [.. Files.Headings];
        try
        {
            Export = RecognisedExport.Among(asked.Exports, headings);
            Options = Export?.Prepare(this, asked) ?? asked;
            OwnWidth = headings.Count;
            if (Options.FillDown.Count > 0)
            {
                Add(
                    new FillDown(
                        [.. Options.FillDown.Select(name => Named(name, TableOptions.FillDown))],
                        Files.Headings.Count
                    )
                );
            }

            foreach (JoinRequest request in Options.Joins)
            {
                Joins.Add(new(request, this));
                Add(Joins[^1], Joins[^1].AddedHeadings);
            }
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public FileStack Files { get; }

    public RecognisedExport? Export { get; }

    /// <summary>What was asked for, and then whatever a known export adds.</summary>
    public ReadOptions Options { get; }

    public IReadOnlyList<string> Headings => headings;

    /// <summary>The number of columns before the joined ones.</summary>
    public int OwnWidth { get; }

    public List<Join> Joins { get; } = [];

    public void Add(IRowStep step, params IEnumerable<string> addedHeadings)
    {
        steps.Add(step);
        headings.AddRange(addedHeadings);
    }

    /// <summary>The column of a field or a heading, before the fields have been bound.</summary>
    public int Named(string name, JobOption option)
    {
        string heading = Options.HasNoColumn(name) ? name : Options.Mappings.GetValueOrDefault(name, name);
        return Tables.Headings.Require(headings, heading, option.Flag, option.For(name));
    }

    /// <summary>The joined columns whose own files give them this heading.</summary>
    public IEnumerable<int> JoinedAs(string heading) => Joins.SelectMany(join => join.ColumnsHeaded(heading));

    public IEnumerable<Row> Rows(Action<Notice> say) => EveryRow(say).Where(row => row.Exclusion is null);

    /// <summary>With those that a step has left out.</summary>
    public IEnumerable<Row> EveryRow(Action<Notice> say) =>
        steps.Aggregate(Files.Rows(say), (rows, step) => step.Apply(rows, say));

    /// <summary>The rows that are not malformed, without a word to the user, for a look ahead.</summary>
    public IEnumerable<Row> Preview() => Rows(_ => { }).Where(row => row.Fault is null);

    /// <summary>Enough of a column's filled cells to tell what it holds.</summary>
    public Cell[] Sample(int column) =>
        [.. Preview().Select(row => row[column]).Where(cell => !cell.IsBlank).Take(1000)];

    /// <summary>The style of some dates. A known export's usual order serves where they do not show their own.</summary>
    public DateStyle StyleOf(IEnumerable<(long Line, string Text)> dates)
    {
        DateStyle style = DateStyle.Of(dates, Options.DateOrder);
        bool isOpen = style.Doubt is not null && Options.DateOrder is null;
        return isOpen && Export?.Layout.DateOrder is { } usual ? DateStyle.Of(dates, usual) : style;
    }

    public void Dispose() => Files.Dispose();
}
