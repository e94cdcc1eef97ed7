namespace PaymentFunctional.Tables;

/// <summary>What a user should hear about how a file was read.</summary>
internal sealed class Remarks(PreparedTable? table, Binding[] bindings)
{
    private IEnumerable<(int Column, string Heading)> Unused =>
        (table?.Headings ?? []).Index().Where(one => !bindings.Any(binding => binding.Column == one.Index));

    public static Mention MappingFor(Field field, string heading) => TableOptions.Column.Give(field.Name, heading);

    /// <summary>Whether a row's own cell keeps another value in a joined file from counting there.</summary>
    public static Notice? KeptOverJoined(Binding binding, Row row)
    {
        Cell own = binding.Read(row, out _);
        Cell joined = binding.Twin!.Read(row, out _);
        return joined.IsBlank || AreSame(own, joined) || row.Fault is not null
            ? null
            : Notice.Warning(
                $"{TableOptions.Join} only fills empty cells, so {row.Place} keeps its own {binding.Field} "
                    + $"{Display.Quoted(own.Text)} against {Display.Quoted(joined.Text)}; "
                    + $"only if the joined one is true of every row, {MappingFor(binding.Field, binding.Twin.Heading!)}"
            );
    }

    /// <summary>Whether a row's own cell, or its other form, keeps a flag from counting there.</summary>
    public static Notice? Overruled(Binding binding, Row row)
    {
        Cell own = binding.Read(row, out _);
        if (AreSame(own, binding.Flag) || row.Fault is not null)
        {
            return null;
        }

        string kept = own.IsBlank ? binding.Field.OtherForm! : Display.Quoted(own.Text);
        return Notice.Warning(
            $"{binding.Field.Option} only fills empty cells, so {row.Place} keeps its own {kept}; "
                + $"to use it in every row, {TableOptions.Set.Give(binding.Field.Name, binding.FlagText!)}"
        );
    }

    public IEnumerable<Notice> OnOpening() => [.. OnJoins(), .. OnLackingFiles(), .. OnSlips()];

    public Phrase HowToGive(Field field)
    {
        bool hasFlag = !field.IsDate && table?.Options.TakesFlags != false;
        Phrase give = hasFlag ? Phrase.Of($"{field.Option.Give()}") : "give it a column";
        Phrase how = $"{give} ({field.Description}, such as {field.Example}){field.Alternative}";
        Mention name = MappingFor(field, "HEADING");
        return NearestThatSuits(field) switch
        {
            null when Unused.Any() => Phrase.Of($"{field} is missing, and no column looks like it; {name}, or {how}"),
            null => Phrase.Of($"{field} is missing; {(table is null || !hasFlag ? "" : "give it a column, or ")}{how}"),
            var near when Headings.IsNear(field.Name, near) => Phrase.Of(
                $"{field} is missing; the nearest heading is {Display.Quoted(near)}: "
                    + $"if that is it, {MappingFor(field, near)}, or else {how}"
            ),
            var far => Phrase.Of(
                $"{field} is missing, and no heading is like it (the nearest is {Display.Quoted(far)}); "
                    + $"{name}, or {how}"
            ),
        };
    }

    private static bool AreSame(Cell one, Cell other) =>
        one.IsNumber ? one.Number == other.Number : one.Text == other.Text;

    private string? NearestThatSuits(Field field)
    {
        Row[] sample = [.. table?.Preview().Take(200) ?? []];
        IEnumerable<string> suited =
            from one in Unused
            let cells = sample.Select(row => row[one.Column]).Where(cell => !cell.IsBlank).ToArray()
            where
                cells.Length > 0
                    ? ColumnContent.IsPlausible(field, one.Heading, cells)
                    : Headings.IsNear(field.Name, one.Heading)
            select one.Heading;
        return Headings.Nearest(field.Name, suited);
    }

    private IEnumerable<Notice> OnJoins() =>
        from joined in table!.Joins
        let given = bindings.SelectMany(binding => binding.WithTwins).Where(binding => joined.Holds(binding.Column))
        where given.Any()
        let fields = given.Select(one => one.Echo < 0 ? $"{one.Field} where that is empty" : $"{one.Field}")
        select Notice.Note($"{joined.Name} gives {string.Join(", ", fields)}");

    private IEnumerable<Notice> OnLackingFiles() =>
        from binding in bindings
        let files = table!.Files.Lacking(binding.Column)
        where files.Length > 0
        select Notice.Warning(
            $"there is no column {Display.Quoted(binding.Heading!)} in {Display.Few(files, 5)}, "
                + $"so {binding.Field} is empty there; if it has another heading, make them alike"
        );

    private IEnumerable<Notice> OnSlips()
    {
        ReadOptions options = table!.Options;
        Field[] unread =
        [
            .. options.Fields.Where(field =>
                field is { IsOfExports: false, OtherHeadings: [] }
                && !bindings.Any(binding => binding.Field == field && binding.Column >= 0)
            ),
        ];
        return from one in Unused
            from field in unread
            where one.Column >= table.OwnWidth || !options.Carried.Contains(field.Name)
            where Headings.Key(one.Heading) != Headings.Key(field.Name) && Headings.IsSlip(one.Heading, field.Name)
            select Notice.Warning(
                $"the column {Display.Quoted(one.Heading)} is ignored; "
                    + $"if it means {field}, rename it or {MappingFor(field, one.Heading)}"
            );
    }
}
