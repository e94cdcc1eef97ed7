namespace PaymentFunctional.Tables;

/// <summary>A file, flags or both, as rows of the fields that a program knows.</summary>
public sealed class InputTable : IDisposable
{
    private readonly ReadOptions options;
    private readonly PreparedTable? table;
    private readonly Dictionary<string, Binding> bound;
    private readonly Dictionary<string, int> headings = [];
    private RowFilter? filter;

    public InputTable(ReadOptions asked)
    {
        table = asked.Sources.Count == 0 ? null : new(asked);
        options = table is null
            ? asked
            : table.Options with
            {
                Fields = [.. asked.Fields, .. asked.MoreFields(table.Headings)],
            };
        try
        {
            if (table is null && options.Joins.Count + options.FillDown.Count + options.Recodings.Count > 0)
            {
                throw new UsageException(
                    $"{TableOptions.Join}, {TableOptions.FillDown} and {TableOptions.Recode} change the rows of a file; name one"
                );
            }

            Binder binder = new(table, options);
            Bindings = binder.Bindings();
            bound = Bindings.ToDictionary(binding => binding.Field.Name);
            Label = Array.Find(Bindings, binding => binding.Field.IsLabel);
            NumberConvention numbers = table is null ? WithoutFile(binder) : Prepare(table, binder);
            int shownName = binder.IsResultFile ? DescriptionColumn : -1;
            Columns = binder.EchoColumns(Bindings, pointMayGroup: !numbers.PointIsDecimal, shownName);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>The columns of <see cref="InputRow.Cells"/>.</summary>
    public IReadOnlyList<Column> Columns { get; }

    public string Name => table?.Files.Name ?? "";

    /// <summary>The known export that it is, if it is one.</summary>
    public ExportLayout? Export => table?.Export?.Layout;

    /// <summary>The order of day, month and year, if it was given.</summary>
    public DateOrder? DateOrder => options.DateOrder;

    /// <summary>Whether the rows read so far, with their columns, hold all that the file does.</summary>
    public bool IsWhollyKept =>
        table is null
        || (
            table.Files.Files is [{ Held.Table: { Titles: 0, LeftSomethingOut: false } } only]
            && only.Reading is { Sheet: null, Wrapper: null }
            && table.Export is null
            && filter?.LeftSomethingOut != true
            && options.FillDown.Count + options.Recodings.Count + options.Scales.Count == 0
        );

    /// <summary>The fields that are only handed on, and that the table has.</summary>
    public IReadOnlyList<Field> Carried => [.. Bindings.Where(one => one.IsCarried).Select(one => one.Field)];

    internal (SourceFile File, Table Table) OnlyFile => table!.Files.Files.Single().Held!.Value;

    internal Binding[] Bindings { get; }

    internal Binding? Label { get; }

    internal IReadOnlyList<string> FileHeadings => table?.Headings ?? [];

    internal int DescriptionColumn { get; private set; } = -1;

    public bool Has(string field) => bound.ContainsKey(field);

    /// <summary>Whether a field is in the file, rather than only in a flag.</summary>
    public bool HasColumn(string field) => BindingOf(field)?.Column >= 0;

    /// <summary>Whether a field's heading makes its bare numbers percentages, which a scale would undo.</summary>
    public bool HeadingSaysPercent(string field) => BindingOf(field)?.HeadingSaysPercent == true;

    public bool IsJoined(string field) => BindingOf(field)?.IsJoined == true;

    /// <summary>The number that a field's flag gives, if it does.</summary>
    public double? FlagOf(string field) => BindingOf(field)?.Flag is { IsNumber: true } flag ? flag.Number : null;

    /// <summary>A field's place in <see cref="InputRow.Cells"/>, or -1.</summary>
    public int PlaceOf(string field) => BindingOf(field)?.Echo ?? -1;

    /// <summary>The place of the file's column with exactly this heading, or -1.</summary>
    public int ColumnOf(string heading) => headings.GetValueOrDefault(heading, -1);

    /// <summary>Stops the program if fields are missing from the file as a whole, and says how to give each.</summary>
    public void Require(IEnumerable<Field> needed)
    {
        Phrase[] lines = [.. needed.Where(field => !Has(field.Name)).Select(new Remarks(table, Bindings).HowToGive)];
        if (lines.Length > 0)
        {
            throw new UsageException(Phrase.Lines(lines));
        }

        foreach (Binding binding in needed.Select(field => bound[field.Name]).Where(one => one.Flag.IsBlank))
        {
            if (binding.Twin is null && table?.Files.Lacking(binding.Column) is [var first, ..])
            {
                throw new UsageException(
                    $"{first} has no column {Display.Quoted(binding.Heading!)} for {binding.Field}; "
                        + "give it that heading, or leave the file out"
                );
            }
        }
    }

    /// <summary>The file's sound rows, without a word to the user, for a look ahead.</summary>
    public IEnumerable<InputRow> Preview() => (table?.Preview() ?? [new Row(0, [])]).Select(Read);

    /// <summary>The one currency that the first rows show, in their amounts or in a column for it; empty if none does.</summary>
    public string FindCurrency()
    {
        const int mostRows = 200;
        int column = Array.Find(Bindings, binding => binding.Field.IsCurrency)?.Echo
            ?? FileHeadings.ToList().FindIndex(heading => Headings.Key(heading) == "currency");
        InputRow[] rows = [.. Preview().Take(mostRows)];
        string[] named =
        [
            .. rows.Select(row => column < 0 ? "" : row.Cells[column].Text.Trim())
                .Where(text => Currency.Named(text).IsGiven || CurrencyColumns.CouldBeACode(text)),
            .. rows.Where(row => row.Currency.IsGiven).Select(row => $"{row.Currency}"),
        ];
        return named is [var first, ..] && !named.Any(other => Currency.Differ(first, other)) ? first : "";
    }

    /// <summary>How the dates of some fields are written.</summary>
    public DateStyle StyleOf(Field[] fields)
    {
        IEnumerable<InputRow> rows = fields is [] ? [] : Preview();
        return table!.StyleOf(rows.SelectMany(row => fields.Select(field => (row.Line, row[field.Name].Text))));
    }

    /// <summary>The rows, not yet read as fields, so that <see cref="Read"/> can do that on any thread.</summary>
    public IEnumerable<Row> Rows() => EveryRow().Where(row => row.Exclusion is null);

    /// <summary>The same, with those that are left out still in their places.</summary>
    public IEnumerable<Row> EveryRow()
    {
        RowWarnings warnings = new(table?.Headings ?? [], Bindings, options.Say);
        foreach (Row row in table?.EveryRow(options.Say) ?? [new Row(0, [])])
        {
            if (row.Exclusion is null)
            {
                warnings.Add(row);
            }

            yield return row;
        }

        warnings.Conclude();
    }

    public InputRow Read(Row row) => new(this, row);

    public void Dispose() => table?.Dispose();

    internal string NameIn(string description) => Export?.NameIn(description) ?? description;

    internal Binding? BindingOf(string field) => bound.GetValueOrDefault(field);

    private NumberConvention WithoutFile(Binder binder)
    {
        // A condition needs a column, so this stops the command with the cause.
        foreach (Condition condition in options.Conditions)
        {
            binder.Named(condition.Heading, Bindings, TableOptions.Where);
        }

        return NumberConvention.Told('.');
    }

    private NumberConvention Prepare(PreparedTable found, Binder binder)
    {
        foreach ((int column, string heading) in found.Headings.Index())
        {
            headings[heading] = column;
        }

        DescriptionColumn = found.Export?.NameColumn
            ?? Headings.OfDescription(found.Headings, column => Bindings.All(binding => binding.Column != column));
        foreach (Notice remark in new Remarks(found, Bindings).OnOpening())
        {
            options.Say(remark);
        }

        Comparison[] comparisons = AddSteps(found, binder);
        Binding[] read =
        [
            .. Bindings.SelectMany(one => one.WithTwins),
            .. comparisons.Select(one => one.Numbers).OfType<Binding>(),
        ];
        NumberConvention numbers = new DecimalMarks(found, Label?.Column).Settle(read, binder.IsResultFile);
        Array.ForEach(Bindings, binding => CheckFlag(binding, numbers));
        Array.ForEach(comparisons, comparison => comparison.CheckBound(numbers));
        filter?.Comparisons = comparisons;
        Binding? currency = Array.Find(Bindings, binding => binding is { Field.IsCurrency: true, Column: >= 0 });
        if (currency is not null && OneCurrency.For(currency, found.Preview()) is { } choice)
        {
            found.Add(choice);
        }

        return numbers;
    }

    /// <summary>Adds the recoding and the conditions, and returns those that must wait for the decimal mark.</summary>
    private Comparison[] AddSteps(PreparedTable found, Binder binder)
    {
        if (options.Recodings.Count > 0)
        {
            found.Add(new Recode(options.Recodings, name => binder.Named(name, Bindings, TableOptions.Recode)));
        }

        if (options.Conditions.Count == 0)
        {
            return [];
        }

        filter = new(options.Conditions.Where(one => !one.IsComparison), ColumnOfCondition);
        found.Add(filter);
        return
        [
            .. from condition in options.Conditions
            where condition.IsComparison
            let column = ColumnOfCondition(condition.Heading)
            let holdsDates = Bindings.Any(binding => binding.Column == column && binding.Field.IsDate)
            select new Comparison(condition, column, holdsDates, found),
        ];

        int ColumnOfCondition(string name) => binder.Named(name, Bindings, TableOptions.Where);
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
            Mention source = options.Overrides.ContainsKey(binding.Field.Name)
                ? TableOptions.Set.For(binding.Field.Name)
                : binding.Field.Option;
            throw new UsageException($"{source with { Value = binding.FlagText }} {problem}", source);
        }
    }
}
