namespace PaymentFunctional.Tables;

/// <summary>Tells each binding how its numbers are written. Every file is judged by itself, joined ones too.</summary>
internal sealed class DecimalMarks(PreparedTable table, int? label)
{
    private readonly char? told = table.Options.DecimalMark;
    private readonly Action<Notice> say = table.Options.Say;

    /// <summary>Gives the convention of the table's own columns.</summary>
    public NumberConvention Settle(Binding[] bindings, bool isResultFile)
    {
        foreach (Join join in table.Joins)
        {
            Settle(join, Array.FindAll(bindings, binding => join.Holds(binding.Column)));
        }

        // A result file has its own numbers in one form, and the columns that it kept in whatever form they came.
        Binding[] own = Array.FindAll(bindings, binding => !binding.IsJoined);
        IEnumerable<Binding> mapped = own.Where(binding => binding.Column >= 0 && binding.Echo != binding.Column);
        Binding[] kept = isResultFile ? [.. mapped.Where(binding => binding.Field.IsNumber)] : [];
        NumberConvention numbers = Settle([.. own.Except(kept)], kept.Length > 0 ? null : told, areKept: false);
        if (kept.Length > 0)
        {
            Settle(kept, told, areKept: true);
        }

        return numbers;
    }

    private static int[] Numeric(Binding[] bindings, int start = 0) =>
        [.. bindings.Where(one => one is { Field.IsNumber: true, Column: >= 0 }).Select(one => one.Column - start)];

    private void Settle(Join join, Binding[] bindings)
    {
        if (bindings is [])
        {
            return;
        }

        MarkSearch search = new(join.Reading, join.Headings, join.AddedRows, new FileMessages(say).About(join.Name));
        NumberConvention numbers = told is { } mark
            ? NumberConvention.Told(mark)
            : TableFile.Naming(join.Name, () => search.Of(Numeric(bindings, join.Start), label - join.Start, false));
        foreach (Binding binding in bindings)
        {
            binding.Numbers = numbers;
            binding.IsJoined = true;
        }
    }

    private NumberConvention Settle(Binding[] bindings, char? given, bool areKept)
    {
        FileStack files = table.Files;
        NumberConvention numbers = (given, files.Files) switch
        {
            ({ } mark, _) => NumberConvention.Told(mark),
            (_, [var only]) => new MarkSearch(only.Reading, files.Headings, table.Preview(), say).Of(
                Numeric(bindings),
                label,
                areKept
            ),
            _ => SettleEach(files, Numeric(bindings)),
        };
        Array.ForEach(bindings, binding => binding.Numbers = numbers);
        return numbers;
    }

    /// <summary>A day's file may be too short to show its mark. It then has that of its kind, if those all agree.</summary>
    private NumberConvention SettleEach(FileStack files, int[] numeric)
    {
        FileMessages messages = new(say);
        List<(TableFile File, UsageException Doubt)> unsettled = [];
        foreach (TableFile file in files.Files)
        {
            MarkSearch search = new(
                file.Reading,
                files.Headings,
                files.RowsOf(file, _ => { }),
                messages.About(file.Name)
            );
            try
            {
                file.Numbers = TableFile.Naming(file.Name, () => search.Of(numeric, label, standAlone: false));
            }
            catch (UsageException doubt)
            {
                unsettled.Add((file, doubt));
            }
        }

        messages.Conclude();
        foreach ((TableFile file, UsageException doubt) in unsettled)
        {
            IEnumerable<TableFile> alike = files.Files.Where(other =>
                other.Reading.Separator == file.Reading.Separator
            );
            char[] marks = [.. alike.Select(other => other.Numbers?.Mark).OfType<char>().Distinct()];
            file.Numbers = marks is [var mark] ? NumberConvention.Told(mark) : throw doubt;
        }

        return (files.Files.Find(file => file.Numbers!.Mark == ',') ?? files.Files[0]).Numbers!;
    }
}
