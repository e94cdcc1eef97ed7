namespace PaymentFunctional.Tables;

/// <summary>What a user should hear about how a file was read.</summary>
internal sealed class Remarks(PreparedTable? table, Binding[] bindings)
{
    private IEnumerable<(int Column, string Heading)> Unused =>
        (table?.Headings ?? []).Index().Where(one => !bindings.Any(binding => binding.Column == one.Index));

    public static string MappingFor(Field field, string heading) =>
        heading.All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or '.')
            ? $"--column {field}={heading}"
            : $"--column \"{field}={heading}\"";

    /// <summary>Whether a row's own cell keeps another value in a joined file from counting there.</summary>
    public static string? KeptOverJoined(Binding binding, Row row)
    {
        Cell own = binding.Read(row, out _);
        Cell joined = binding.Twin!.Read(row, out _);
        return joined.IsBlank || AreSame(own, joined) || row.Fault is not null
            ? null
            : $"warning: --join only fills empty cells, so {row.Place} keeps its own {binding.Field} "
                + $"{Display.Quoted(own.Text)} against {Display.Quoted(joined.Text)}; "
                + $"only if the joined one is true of every row, add {MappingFor(binding.Field, binding.Twin.Heading!)}";
    }

    /// <summary>Whether a row's own cell, or its other form, keeps a flag from counting there.</summary>
    public static string? Overruled(Binding binding, Row row)
    {
        Cell own = binding.Read(row, out _);
        if (AreSame(own, binding.Flag) || row.Fault is not null)
        {
            return null;
        }

        string kept = own.IsBlank ? binding.Field.OtherForm! : Display.Quoted(own.Text);
        return $"warning: {binding.Field.Flag} only fills empty cells, so {row.Place} keeps its own {kept}; "
            + $"to use the flag in every row, give --set {binding.Field}={binding.FlagText}";
    }

    public IEnumerable<string> OnOpening() => [.. OnJoins(), .. OnLackingFiles(), .. OnSlips()];

    public string HowToGive(Field field)
    {
        string what = $"({field.Description}, such as {field.Example}){field.Alternative}";
        bool hasFlag = !field.IsDate && table?.Options.TakesFlags != false;
        string how = hasFlag ? $"{field.Flag} {what}" : $"it a column {what}";
        return NearestThatSuits(field) switch
        {
            null when Unused.Any() =>
                $"{field} is missing, and no column looks like it; add --column {field}=HEADING, or give {how}",
            null => $"{field} is missing; give {(table is null || !hasFlag ? "" : "it a column, or give ")}{how}",
            var near when Headings.IsNear(field.Name, near) =>
                $"{field} is missing; the nearest heading is {Display.Quoted(near)}: "
                    + $"if that is it, add {MappingFor(field, near)}, or else give {how}",
            var far => $"{field} is missing, and no heading is like it (the nearest is {Display.Quoted(far)}); "
                + $"add --column {field}=HEADING, or give {how}",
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

    private IEnumerable<string> OnJoins() =>
        from joined in table!.Joins
        let given = bindings.SelectMany(binding => binding.WithTwins).Where(binding => joined.Holds(binding.Column))
        where given.Any()
        select $"note: {joined.Name} gives "
            + string.Join(
                ", ",
                given.Select(one => one.Echo < 0 ? $"{one.Field} where that is empty" : $"{one.Field}")
            );

    private IEnumerable<string> OnLackingFiles() =>
        from binding in bindings
        let files = table!.Files.Lacking(binding.Column)
        where files.Length > 0
        select $"warning: there is no column {Display.Quoted(binding.Heading!)} in {Display.Few(files, 5)}, "
            + $"so {binding.Field} is empty there; if it has another heading, make them alike";

    private IEnumerable<string> OnSlips()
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
            select $"warning: the column {Display.Quoted(one.Heading)} is ignored; "
                + $"if it means {field}, rename it or add {MappingFor(field, one.Heading)}";
    }
}
