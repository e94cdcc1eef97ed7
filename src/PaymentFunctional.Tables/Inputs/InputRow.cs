namespace PaymentFunctional.Tables;

/// <summary>One row with its fields read and the flags filled in.</summary>
public sealed class InputRow
{
    private readonly InputTable table;
    private readonly Row source;
    private List<Problem>? unreadable;
    private string[] replaced = [];

    internal InputRow(InputTable table, Row source)
    {
        this.table = table;
        this.source = source;
        Cells = new Cell[table.Columns.Count];
        source.Cells.CopyTo(Cells, 0);
        foreach (Binding binding in table.Bindings)
        {
            Cell cell = binding.Read(source, out string? problem);
            if (cell.Currency.IsGiven && binding.Field.Kind == FieldKind.Money && Clash(binding, cell) is { } clash)
            {
                cell = InputValue.Refused(binding.Field, $"{cell.Currency} {cell.Text}");
                problem = clash;
            }

            // The cells of a malformed row may have slipped, so they must not count if the results are read again.
            Cells[binding.Echo] = source.Fault is null || binding.Field.IsLabel ? cell : default;
            if (problem is not null && !binding.IsCarried && !binding.Field.IsDispensable)
            {
                (unreadable ??= []).Add(new(binding.Field.Name, problem));
            }
        }
    }

    private InputRow(InputRow original)
    {
        table = original.table;
        source = original.source;
        unreadable = original.unreadable;
        Cells = [.. original.Cells];
    }

    /// <summary>The line in the file; 0 for a row from flags.</summary>
    public long Line => source.Line;

    public Place Place => source.Place;

    /// <summary>The user's columns and then the added fields, as a result row repeats them.</summary>
    public Cell[] Cells { get; }

    public bool IsReadable => source.Fault is null && unreadable is null;

    public bool IsMalformed => source.Fault is not null;

    /// <summary>Why it is left out of the table, if it is.</summary>
    public Exclusion? Exclusion => source.Exclusion;

    /// <summary>Whether the row has an id and nothing else, as the heading of a group does.</summary>
    public bool IsOnlyALabel => Id.Length > 0 && source.Cells.Count(cell => !cell.IsBlank) == 1;

    /// <summary>The currency of the row's amounts, if any shows one.</summary>
    public Currency Currency { get; private set; }

    public string Id => table.Label is { } label ? Cells[label.Echo].Text : "";

    /// <summary>The text of the column that looks most like a name or a description; empty if none does.</summary>
    public string Description => table.DescriptionColumn >= 0 ? table.NameIn(Cells[table.DescriptionColumn].Text) : "";

    /// <summary>The id or, without one, the line.</summary>
    public string Label => Id.Length > 0 || Line == 0 ? Id : $"{Place}";

    internal Row Source => source;

    /// <summary>All that the row holds, as one text.</summary>
    public string Content => string.Join('\t', source.Cells.Select(cell => cell.Text));

    /// <summary>The fields that have a value, in their order.</summary>
    public IEnumerable<(Field Field, Cell Value)> Filled
    {
        get
        {
            foreach (Binding binding in table.Bindings)
            {
                if (!Cells[binding.Echo].IsBlank)
                {
                    yield return (binding.Field, Cells[binding.Echo]);
                }
            }
        }
    }

    public Cell this[string field] => table.BindingOf(field) is { } binding ? Cells[binding.Echo] : default;

    /// <summary>The text in a column that is not a field; empty if there is no such column.</summary>
    public string TextIn(string heading) => table.ColumnOf(heading) is >= 0 and int column ? Cells[column].Text : "";

    public double? Number(string field) => NumberAt(table.PlaceOf(field));

    /// <summary>The number at a place that <see cref="InputTable.PlaceOf"/> gave, if there is one.</summary>
    public double? NumberAt(int place) => place >= 0 && Cells[place].IsNumber ? Cells[place].Number : null;

    /// <summary>The row with another value for a field, and without that field's other form.</summary>
    public InputRow With(Field field, Cell value)
    {
        InputRow copy = new(this) { replaced = [.. replaced, field.Name] };
        copy.Cells[table.PlaceOf(field.Name)] = value;
        if (field.OtherForm is { } other && table.Has(other))
        {
            copy.Cells[table.PlaceOf(other)] = default;
        }

        return copy;
    }

    /// <summary>
    /// A note that names the line, and the column, value and cure of every unreadable cell and every other problem.
    /// </summary>
    public string Explain(IEnumerable<Problem> problems)
    {
        if (source.Fault is not null)
        {
            return $"{Place} {source.Fault}";
        }

        List<Problem> first = unreadable ?? [];
        IEnumerable<Problem> all = first.Concat(
            problems.Where(problem => !first.Exists(one => one.Field == problem.Field))
        );
        string text = string.Join(
            ". ",
            all.Select(problem => $"{problem.Field}{Origin(problem.Field)} {problem.Text}")
        );
        return Line > 0 ? $"{Place}: {text}" : text;
    }

    private string? Clash(Binding binding, Cell amount)
    {
        if (!amount.Currency.Clashes(Currency))
        {
            Currency = Currency.IsGiven ? Currency : amount.Currency;
            return null;
        }

        Binding other = table.Bindings.First(one => one != binding && Cells[one.Echo].Currency == Currency);
        return $"is in {amount.Currency}, but {other.Field} is in {Currency}; convert them to one currency";
    }

    private string Origin(string field)
    {
        Binding? binding = table.BindingOf(field);
        string column =
            binding?.Heading is { } heading && heading != field ? $" in column {Display.Quoted(heading)}" : "";
        return binding switch
        {
            _ when replaced.Contains(field) => $" {Display.Quoted(this[field].Text)}",
            { Column: >= 0 } when !source[binding.Column].IsBlank =>
                $" {Display.Quoted(source[binding.Column].Text)}{column}",
            { FlagText: { } flag } when !this[field].IsBlank => $" {Display.Quoted(flag)} from {binding.Field.Option}",
            _ => column,
        };
    }
}
