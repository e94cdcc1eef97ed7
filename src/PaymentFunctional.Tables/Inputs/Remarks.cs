namespace PaymentFunctional.Tables;

/// <summary>What a user should hear about how a file was read.</summary>
internal sealed class Remarks(Table? table, Binding[] bindings)
{
    private IEnumerable<string> Unused =>
        (table?.Headings ?? []).Where((_, column) => !bindings.Any(binding => binding.Column == column));

    /// <summary>Whether a row's own cell, or its other form, keeps a flag from counting there.</summary>
    public static string? Overruled(Binding binding, Row row)
    {
        Cell own = binding.Read(row, out _);
        bool isSame = own.IsNumber ? own.Number == binding.Flag.Number : own.Text == binding.Flag.Text;
        if (isSame || row.Fault is not null)
        {
            return null;
        }

        string kept = own.IsBlank ? binding.Field.OtherForm! : Display.Quoted(own.Text);
        return $"warning: {binding.Field.Flag} only fills empty cells, so line {row.Line} keeps its own {kept}; "
            + $"to use the flag in every row, give --set {binding.Field}={binding.FlagText}";
    }

    public IEnumerable<string> OnOpening(SourceFile file, ReadOptions options)
    {
        if (table!.Reading.Sheet is { } sheet && options.Sheet is null && file.Readings.Count > 1)
        {
            string sheets = string.Join(", ", file.Readings.Select(reading => reading.Sheet));
            yield return $"note: reading sheet {Display.Quoted(sheet)}; choose with --sheet among: {sheets}";
        }

        if (table.Reading.Wrapper is { } key)
        {
            yield return $"note: reading the array {Display.Quoted(key)}; "
                + "whatever else is in the object around it is left out";
        }

        if (table.Titles > 0)
        {
            yield return $"note: the headings are on line {table.HeaderLine}; what is above them is left out";
        }

        Field[] unread =
        [
            .. options.Fields.Where(field => !bindings.Any(binding => binding.Field == field && binding.Column >= 0)),
        ];
        foreach (string heading in Unused)
        {
            IEnumerable<Field> otherwiseSpelled = unread.Where(field =>
                Headings.Key(heading) != Headings.Key(field.Name)
            );
            foreach (Field field in otherwiseSpelled.Where(field => Headings.IsSlip(heading, field.Name)))
            {
                yield return $"warning: the column {Display.Quoted(heading)} is ignored; "
                    + $"if it means {field}, rename it or add {MappingFor(field, heading)}";
            }
        }
    }

    public string HowToGive(Field field)
    {
        string how = $"{field.Flag} ({field.Description}, such as {field.Example}){field.Alternative}";
        return Headings.Nearest(field.Name, Unused) switch
        {
            null => $"{field} is missing; give {(table is null ? "" : "it a column, or give ")}{how}",
            var near when Headings.IsNear(field.Name, near) =>
                $"{field} is missing; the nearest heading is {Display.Quoted(near)}: "
                    + $"if that is it, add {MappingFor(field, near)}, or else give {how}",
            var far => $"{field} is missing, and no heading is like it (the nearest is {Display.Quoted(far)}); "
                + $"add --column {field}=HEADING, or give {how}",
        };
    }

    private static string MappingFor(Field field, string heading) =>
        heading.All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or '.')
            ? $"--column {field}={heading}"
            : $"--column \"{field}={heading}\"";
}
