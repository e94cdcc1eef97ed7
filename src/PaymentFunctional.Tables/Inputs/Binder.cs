namespace PaymentFunctional.Tables;

/// <summary>
/// Finds each field's column. A field from a mapping or a flag gets a column of its own, after the user's.
/// </summary>
internal sealed class Binder(PreparedTable? table, ReadOptions options)
{
    private readonly IReadOnlyList<string> headings = table?.Headings ?? [];

    public bool IsResultFile => options.IsResultFile(table?.Files.Headings ?? []);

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
                bindings.Add(Bound(field, column, keepsPlace ? column : next++));
                bindings[^1].ReadFlag(flag, options.DecimalMark);
            }
        }

        bindings.ForEach(binding =>
            binding.OtherColumn = bindings.Find(other => other.Field.Name == binding.Field.OtherForm)?.Column ?? -1
        );
        CheckScales(bindings);
        return [.. bindings];
    }

    /// <summary>The columns of a result row that repeat the input.</summary>
    /// <param name="bindings">The fields.</param>
    /// <param name="pointMayGroup">Whether 1.250 in the user's own columns may be over a thousand.</param>
    /// <param name="shown">The one of those columns that a person is shown, or -1.</param>
    public Column[] EchoColumns(Binding[] bindings, bool pointMayGroup, int shown)
    {
        Column[] columns = new Column[headings.Count + bindings.Count(binding => binding.Echo >= headings.Count)];
        HashSet<string> taken =
        [
            .. options
                .Fields.Where(field => IsDisplaced(field) || options.HasNoColumn(field.Name))
                .Concat(bindings.Select(binding => binding.Field))
                .Select(field => Headings.Key(field.Name)),
        ];
        foreach ((int column, string heading) in headings.Index())
        {
            // A heading that has been overruled must not be taken for its field when the results are read again.
            string name = taken.Contains(Headings.Key(heading)) ? "input_" + heading : heading;
            bool isLabel = bindings.Any(binding => binding.Field.IsLabel && binding.Column == column);
            columns[column] = new(name, isLabel ? Style.Plain : Style.Foreign, OnScreen: column == shown)
            {
                PointMayGroup = pointMayGroup,
            };
        }

        foreach (Binding binding in bindings)
        {
            columns[binding.Echo] = new(
                binding.Field.Name,
                binding.Field switch
                {
                    { IsShown: true } => Style.Money,
                    { IsNumber: true } => Style.Exact,
                    _ => Style.Plain,
                },
                binding.Field.IsLabel || binding.Field.IsShown
            );
        }

        return columns;
    }

    /// <summary>The column of the field with a name, or else the one with that heading.</summary>
    public int Named(string name, Binding[] bindings, JobOption option) =>
        Array.Find(bindings, binding => binding.Field.Name == name && binding.Column >= 0)?.Column
        ?? Headings.Require(headings, name, option.Flag, option.For(name));

    private Binding Bound(Field field, int column, int echo)
    {
        string? heading = column < 0 ? null : headings[column];
        IEnumerable<int> twins = heading is null || field.IsLabel ? [] : table!.JoinedAs(heading);
        return new(field, column, heading, echo)
        {
            Scale = options.Scales.TryGetValue(field.Name, out double factor) ? factor : null,
            IsCarried = options.Carried.Contains(field.Name),
            Twin = TwinAmong([.. twins.Where(twin => twin > column && headings[twin] != heading)]),
        };

        Binding? TwinAmong(int[] columns) =>
            columns is [var first, .. var rest]
                ? new(field, first, headings[first], echo: -1)
                {
                    Scale = options.Scales.TryGetValue(field.Name, out double same) ? same : null,
                    Twin = TwinAmong(rest),
                }
                : null;
    }

    private void CheckScales(List<Binding> bindings)
    {
        foreach (string name in options.Scales.Keys)
        {
            Binding? binding = bindings.Find(one => one.Field.Name == name);
            Phrase? problem = binding switch
            {
                null or { Column: < 0 } => Phrase.Of(
                    $"finds no column for {name}; {TableOptions.Column.Give(name, "HEADING")}"
                ),
                { Field.IsNumber: false } => Phrase.Of(
                    $"needs numbers, and {name} is text; change its values with {TableOptions.Recode}"
                ),
                _ => null,
            };
            if (problem is not null)
            {
                throw new UsageException($"{TableOptions.Scale} {problem}", TableOptions.Scale.For(name));
            }

            if (IsResultFile && binding!.Echo == binding.Column && binding.Column < table!.OwnWidth)
            {
                options.Say(
                    Notice.Warning(
                        $"{TableOptions.Scale} multiplies the {name} of a result file, which may have been scaled already; "
                            + $"if so, leave it out"
                    )
                );
            }
        }
    }

    private bool IsDisplaced(Field field) =>
        field.OtherForm is { } other
        && options.Overrides.ContainsKey(other)
        && !options.Overrides.ContainsKey(field.Name)
        && !ClearsItsColumn(other);

    /// <summary>Of a file that has both forms, as a fit's results do, an empty --set drops only the one it names.</summary>
    private bool ClearsItsColumn(string name) =>
        string.IsNullOrWhiteSpace(options.Overrides[name]) && Headings.Find(headings, name, preferExact: false) >= 0;

    private int ColumnOf(Field field)
    {
        if (options.HasNoColumn(field.Name))
        {
            return -1;
        }

        if (options.Mappings.TryGetValue(field.Name, out string? heading))
        {
            Mention source = options.MappedByOwnFlag.Contains(field.Name)
                ? field.Option
                : TableOptions.Column.For(field.Name);
            return Headings.Require(headings, heading, field.Name, source);
        }

        int column = ByItsName(field);
        if (column < 0 || options.Claims(headings[column]) || table!.Export?.IsNoField(headings[column]) == true)
        {
            return -1;
        }

        bool isAskedFor =
            options.Scales.ContainsKey(field.Name) || options.Recodings.Any(one => one.Heading == field.Name);
        if (!field.IsNewcomer || headings[column] == field.Name || isAskedFor)
        {
            return column;
        }

        string name = Display.Quoted(headings[column]);
        if (field.IsEasilyMistaken)
        {
            options.Say(
                Notice.Warning(
                    $"the column {name} is ignored; if it holds {field.Description}, "
                        + $"{Remarks.MappingFor(field, headings[column])}"
                )
            );
            return -1;
        }

        if (field.IsDate || ColumnContent.Suits(field, table.Sample(column)))
        {
            return column;
        }

        Phrase cure =
            field.Kind == FieldKind.Rate
                ? Phrase.Of($"if it is in percent, {TableOptions.Scale.Give(field.Name, "0.01")}")
                : $"if it should be, name it {field}";
        options.Say(
            Notice.Warning(
                $"the column {name} does not hold {field.Description}, so it is not taken for {field}; {cure}"
            )
        );
        return -1;
    }

    /// <summary>Another heading for a currency may mean something else, as Valuta is also a date.</summary>
    private bool HoldsCurrencies(int column, Field field) =>
        Headings.Key(headings[column]) == field.Name
        || table!
            .Sample(column)
            .Select(cell => cell.Text.Trim())
            .Any(text => Currency.Named(text).IsGiven || CurrencyColumns.CouldBeACode(text));

    private int ByItsName(Field field)
    {
        int joined = table?.JoinedAs(field.Name).FirstOrDefault(-1) ?? -1;
        if (options.Carried.Contains(field.Name))
        {
            return joined;
        }

        if (field.IsOfExports)
        {
            return -1;
        }

        if (field.OtherHeadings is not [])
        {
            return field
                .OtherHeadings.Prepend(field.Name)
                .SelectMany(heading => Headings.Matching(headings, heading))
                .Where(column => Headings.Matching([.. options.MappedHeadings], headings[column]) is [])
                .Where(column => !field.IsCurrency || HoldsCurrencies(column, field))
                .FirstOrDefault(-1);
        }

        if (field.IsNewcomer && IsResultFile)
        {
            int exact = headings.ToList().IndexOf(field.Name);
            return exact >= 0 ? exact : joined;
        }

        return Headings.Find(headings, field.Name, preferExact: field.IsNewcomer);
    }
}
