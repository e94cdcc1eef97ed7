namespace PaymentFunctional.Tables;

/// <summary>
/// Finds each field's column. A field from a mapping or a flag gets a column of its own, after the user's.
/// </summary>
internal sealed class Binder(Table? table, ReadOptions options)
{
    /// <summary>Enough cells to tell what a column holds.</summary>
    private const int Sampled = 1000;

    private readonly IReadOnlyList<string> headings = table?.Headings ?? [];

    public bool IsResultFile => options.IsResultFile(headings);

    public Binding[] Bindings()
    {
        List<Binding> bindings = [];
        int next = headings.Count;
        foreach (Field field in options.Fields.Where(field => !IsDisplaced(field)))
        {
            bool isOverruled = options.Overrides.TryGetValue(field.Name, out string? flag);
            bool isFlagged = isOverruled || options.Flags.TryGetValue(field.Name, out flag);
            int column = isOverruled ? -1 : ColumnOf(field);
            if (column >= 0 || isFlagged || options.Supplied.Contains(field.Name))
            {
                bool keepsPlace = column >= 0 && Headings.Key(headings[column]) == Headings.Key(field.Name);
                bindings.Add(new(field, column, column < 0 ? null : headings[column], keepsPlace ? column : next++));
                bindings[^1].ReadFlag(flag, options.DecimalMark);
            }
        }

        bindings.ForEach(binding =>
            binding.OtherColumn = bindings.Find(other => other.Field.Name == binding.Field.OtherForm)?.Column ?? -1
        );
        return [.. bindings];
    }

    /// <summary>The columns of a result row that repeat the input.</summary>
    public Column[] EchoColumns(Binding[] bindings, bool pointMayGroup)
    {
        Column[] columns = new Column[headings.Count + bindings.Count(binding => binding.Echo >= headings.Count)];
        HashSet<string> taken =
        [
            .. options
                .Fields.Where(IsDisplaced)
                .Concat(bindings.Select(binding => binding.Field))
                .Select(field => Headings.Key(field.Name)),
        ];
        foreach ((int column, string heading) in headings.Index())
        {
            // A heading that has been overruled must not be taken for its field when the results are read again.
            string name = taken.Contains(Headings.Key(heading)) ? "input_" + heading : heading;
            bool isLabel = bindings.Any(binding => binding.Field.IsLabel && binding.Column == column);
            columns[column] = new(name, isLabel ? Style.Plain : Style.Foreign, OnScreen: false)
            {
                PointMayGroup = pointMayGroup,
            };
        }

        foreach (Binding binding in bindings)
        {
            columns[binding.Echo] = new(
                binding.Field.Name,
                binding.Field.IsNumber ? Style.Exact : Style.Plain,
                binding.Field.IsLabel
            );
        }

        return columns;
    }

    public RowFilter? Filter(Binding[] bindings)
    {
        return options.Conditions.Count == 0 ? null : new(options.Conditions, ColumnFor);

        int ColumnFor(Condition condition) =>
            Array.Find(bindings, binding => binding.Field.Name == condition.Heading && binding.Column >= 0)?.Column
            ?? Named(condition.Heading, "--where", $"--where {condition.Heading}");
    }

    /// <summary>The column with a heading that the user gave.</summary>
    public int Named(string heading, string purpose, string flag)
    {
        if (Find(heading, preferExact: true) is >= 0 and int column)
        {
            return column;
        }

        string help = Headings.Nearest(heading, headings) is { } nearest
            ? $"the nearest heading is {Display.Quoted(nearest)}"
            : "name a file that has it";
        throw new UsageException($"there is no column {Display.Quoted(heading)} for {purpose}; {help}", flag);
    }

    private bool IsDisplaced(Field field) =>
        field.OtherForm is { } other
        && options.Overrides.ContainsKey(other)
        && !options.Overrides.ContainsKey(field.Name);

    private int ColumnOf(Field field)
    {
        if (options.Mappings.TryGetValue(field.Name, out string? heading))
        {
            string flag = options.MappedByOwnFlag.Contains(field.Name) ? field.Flag : $"--column {field}";
            return Named(heading, field.Name, flag);
        }

        if (field.IsNewcomer && IsResultFile)
        {
            return headings.ToList().IndexOf(field.Name);
        }

        int column = Find(field.Name, preferExact: field.IsNewcomer);
        if (column < 0 || !field.IsNewcomer || headings[column] == field.Name || Suits(field, column))
        {
            return column;
        }

        options.Say(
            $"warning: the column {Display.Quoted(headings[column])} does not hold {field.Description}, "
                + $"so it is not taken for {field}; if it should be, name it {field}"
        );
        return -1;
    }

    /// <summary>Whether most of a column's cells are of a field's kind.</summary>
    private bool Suits(Field field, int column)
    {
        bool[] fits =
        [
            .. table!.Rows(_ => { }).Select(row => row[column]).Where(cell => !cell.IsBlank).Take(Sampled).Select(Fits),
        ];
        return 2 * fits.Count(fit => fit) >= fits.Length;

        bool Fits(Cell cell) => FitsUnder(cell, '.') || FitsUnder(cell, ',');

        bool FitsUnder(Cell cell, char mark)
        {
            Cell value = InputValue.Read(field, cell, NumberConvention.Told(mark), false, out string? problem);
            return problem is null && (!value.IsNumber || field.Check(value.Number) is null);
        }
    }

    private int Find(string wanted, bool preferExact)
    {
        string key = Headings.Key(wanted);
        int[] alike = [.. Enumerable.Range(0, headings.Count).Where(column => Headings.Key(headings[column]) == key)];
        int[] exact = [.. alike.Where(column => preferExact && headings[column] == wanted)];
        int[] found = exact.Length > 0 ? exact : alike;
        if (found.Length > 1)
        {
            string places = string.Join(
                " and ",
                found.Select(column => $"{column + 1} ({Display.Quoted(headings[column])})")
            );
            throw new UsageException(
                $"the heading {wanted} is repeated, in columns {places}; rename or remove all but one"
            );
        }

        return found is [var only] ? only : -1;
    }
}
