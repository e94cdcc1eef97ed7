namespace PaymentFunctional.Tables;

/// <summary>A file, flags or both, as rows of the fields that a program knows.</summary>
public sealed class InputTable : IDisposable
{
    private readonly ReadOptions options;
    private readonly SourceFile? file;
    private readonly Table? table;
    private readonly RowFilter? filter;
    private readonly Dictionary<string, Binding> bound;
    private readonly Dictionary<string, int> headings = [];

    public InputTable(ReadOptions options)
    {
        this.options = options;
        file = options.Path is null ? null : new(options.Path, options);
        try
        {
            HashSet<string> known =
            [
                .. options.Fields.Select(field => field.Name).Concat(options.Mappings.Values).Select(Headings.Key),
            ];
            table = file is null ? null : HeadingSearch.Find(file, known, options.HasHeader);
            Binder binder = new(table, options);
            Bindings = binder.Bindings();
            bound = Bindings.ToDictionary(binding => binding.Field.Name);
            Label = Array.Find(Bindings, binding => binding.Field.IsLabel);
            filter = binder.Filter(Bindings);
            table?.Filter = filter is null ? null : filter.Keeps;
            NumberConvention numbers = table is null ? NumberConvention.Told('.') : Prepare(table, binder.IsResultFile);
            Columns = binder.EchoColumns(Bindings, pointMayGroup: !numbers.PointIsDecimal);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>The columns of <see cref="InputRow.Cells"/>.</summary>
    public IReadOnlyList<Column> Columns { get; }

    public string Name => file?.Name ?? "";

    /// <summary>Whether the rows read so far, with their columns, hold all that the file does.</summary>
    public bool IsWhollyKept =>
        table is null or { Titles: 0, LeftSomethingOut: false, Reading: { Sheet: null, Wrapper: null } };

    internal Binding[] Bindings { get; }

    internal Binding? Label { get; }

    internal int DescriptionColumn { get; private set; } = -1;

    public bool Has(string field) => bound.ContainsKey(field);

    /// <summary>Whether a field is in the file, rather than only in a flag.</summary>
    public bool HasColumn(string field) => BindingOf(field)?.Column >= 0;

    /// <summary>The number that a field's flag gives, if it does.</summary>
    public double? FlagOf(string field) => BindingOf(field)?.Flag is { IsNumber: true } flag ? flag.Number : null;

    /// <summary>A field's place in <see cref="InputRow.Cells"/>, or -1.</summary>
    public int PlaceOf(string field) => BindingOf(field)?.Echo ?? -1;

    /// <summary>The place of the file's column with exactly this heading, or -1.</summary>
    public int ColumnOf(string heading) => headings.GetValueOrDefault(heading, -1);

    /// <summary>Stops the program if fields are missing from the file as a whole, and says how to give each.</summary>
    public void Require(IEnumerable<Field> needed)
    {
        string[] lines = [.. needed.Where(field => !Has(field.Name)).Select(new Remarks(table, Bindings).HowToGive)];
        if (lines.Length > 0)
        {
            throw new UsageException(string.Join('\n', lines));
        }
    }

    /// <summary>The file's sound rows, without a word to the user, for a look ahead.</summary>
    public IEnumerable<InputRow> Preview() =>
        (table?.Rows(_ => { }) ?? []).Where(row => row.Fault is null).Select(Read);

    /// <summary>The rows, not yet read as fields, so that <see cref="Read"/> can do that on any thread.</summary>
    public IEnumerable<Row> Rows()
    {
        RowWarnings warnings = new(table?.Headings ?? [], Bindings, options.Say);
        foreach (Row row in table?.Rows(options.Say) ?? [new Row(0, [])])
        {
            warnings.Add(row);
            yield return row;
        }

        warnings.Conclude(filter);
    }

    public InputRow Read(Row row) => new(this, row);

    public void Dispose() => file?.Dispose();

    internal Binding? BindingOf(string field) => bound.GetValueOrDefault(field);

    private NumberConvention Prepare(Table found, bool isResultFile)
    {
        foreach ((int column, string heading) in found.Headings.Index())
        {
            headings[heading] = column;
        }

        DescriptionColumn = Headings.OfDescription(found.Headings, column =>
            Bindings.All(binding => binding.Column != column)
        );
        foreach (string remark in new Remarks(found, Bindings).OnOpening(file!, options))
        {
            options.Say(remark);
        }

        // A result file has its own numbers in one form, and the columns that it kept in whatever form they came.
        IEnumerable<Binding> mapped = Bindings.Where(binding => binding.Column >= 0 && binding.Echo != binding.Column);
        Binding[] kept = isResultFile ? [.. mapped.Where(binding => binding.Field.IsNumber)] : [];
        char? ownMark = kept.Length > 0 ? null : options.DecimalMark;
        NumberConvention numbers = Settle(found, [.. Bindings.Except(kept)], ownMark, areKept: false);
        if (kept.Length > 0)
        {
            Settle(found, kept, options.DecimalMark, areKept: true);
        }

        Array.ForEach(Bindings, binding => CheckFlag(binding, numbers));
        return numbers;
    }

    private NumberConvention Settle(Table found, Binding[] bindings, char? told, bool areKept)
    {
        int[] numeric =
        [
            .. bindings
                .Where(binding => binding is { Field.IsNumber: true, Column: >= 0 })
                .Select(binding => binding.Column),
        ];
        NumberConvention numbers = told is { } mark
            ? NumberConvention.Told(mark)
            : MarkSearch.Of(found, numeric, Label?.Column, areKept, options.Say);
        Array.ForEach(bindings, binding => binding.Numbers = numbers);
        return numbers;
    }

    /// <summary>A bad flag would spoil every row of a file alike.</summary>
    private void CheckFlag(Binding binding, NumberConvention numbers)
    {
        // The flags were read before the file showed its decimal mark, and 1.500 must not mean two things in one run.
        if (binding.Flag.IsNumber && numbers.Mark == ',')
        {
            binding.ReadFlag(binding.FlagText, ',');
        }

        if ((binding.Flag.IsNumber ? binding.Field.Check(binding.Flag.Number) : binding.FlagProblem) is { } problem)
        {
            string flag = options.Overrides.ContainsKey(binding.Field.Name)
                ? $"--set {binding.Field}="
                : $"{binding.Field.Flag} ";
            throw new UsageException($"{flag}{binding.FlagText} {problem}", flag.TrimEnd('=', ' '));
        }
    }
}
