namespace PaymentFunctional.Web;

/// <summary>A file of costs beside the order lines. Each file's columns are shown, and given their meanings, in its own place.</summary>
internal sealed class CostsFile(Visit visit, Tray lines, Tray costs, FitDemandJob job)
{
    /// <summary>The order lines with the costs joined, or as they were while either file's products are not known.</summary>
    public ReadOptions JoinedTo(ReadOptions alone, Source source)
    {
        ReadOptions own = costs.Read(
            new([source], [Fields.Id]) { DecimalMark = alone.DecimalMark },
            OpenForItsKey,
            [Fields.Id]
        );
        if (!lines.Sheet.Has(Fields.Id.Name))
        {
            return alone;
        }

        if (costs.HeadingOf(Fields.Id.Name) is not { } key)
        {
            AskForTheKey();
            return alone;
        }

        JoinRequest join = new(source, [new(Fields.Id.Name, key)]);
        ReadOptions joined = alone with { Joins = [join], Mappings = Merged(join) };
        bool linesHaveCosts = lines.Sheet.Has(Input.UnitCost.Name);
        ShowApart(lines.Understand("joined columns", KeyOf(joined), () => job.Open(joined)), key);
        if (linesHaveCosts)
        {
            if (!lines.Sheet.Has(Input.UnitCost.Name))
            {
                visit.Reply.Cautions.Add(
                    $"The costs are those of {source.Name}, and not the order lines' own. To use those, remove it."
                );
            }

            return joined;
        }

        costs.Require(Fields.Of(Input.UnitCost));
        if (costs.IsSettled && visit.Shelf.Keep("first cost", KeyOf(joined), () => FirstCost(joined)) is [])
        {
            AskForTheKey();
            throw new UsageException(
                $"no order line finds a cost: column {Display.Quoted(key)} of {source.Name} does not hold the products "
                    + $"of column {Display.Quoted(lines.HeadingOf(Fields.Id.Name)!)}, or has no costs for them; choose the one that does"
            );
        }

        return joined;

        void AskForTheKey() => costs.AskForTheKey(() => job.Open(alone), () => OpenForItsKey(own));
    }

    /// <summary>Changes whenever either file does, or the way that they are read.</summary>
    public string KeyOf(ReadOptions reading) => $"{lines.KeyOf(reading)}\n{costs.Key}";

    private static InputTable OpenForItsKey(ReadOptions reading) =>
        new(reading with { Mappings = reading.Mappings.Where(IsOfTheKey).ToDictionary() });

    private static bool IsOfTheKey(KeyValuePair<string, string> mapping) => mapping.Key == Fields.Id.Name;

    private InputRow[] FirstCost(ReadOptions joined)
    {
        using InputTable table = job.Open(joined);
        return [.. table.Preview().Where(row => !row[Input.UnitCost.Name].IsBlank).Take(1)];
    }

    /// <summary>A column of the costs that is set aside must not take the lines' own column of that meaning with it.</summary>
    private Dictionary<string, string> Merged(JoinRequest join)
    {
        Dictionary<string, string> mappings = lines.Mappings;
        string[] taken = [.. lines.Sheet.Columns.Select(column => column.Heading)];
        foreach ((string field, string heading) in costs.Mappings.Where(mapping => !IsOfTheKey(mapping)))
        {
            if (heading.Length > 0)
            {
                mappings[field] = join.Distinguished(heading, taken);
            }
            else if (!lines.Sheet.Has(field))
            {
                mappings[field] = "";
            }
        }

        return mappings;
    }

    /// <summary>The joined table has the lines' columns, and then all of the costs' but their key.</summary>
    private void ShowApart(UnderstoodColumn[] all, string key)
    {
        int next = lines.Sheet.Columns.Count;
        lines.Show(all[..next], job.Reads);
        costs.Show(
            [
                .. costs.Sheet.Columns.Select(column =>
                    column.Heading == key ? column : column with { Fields = all[next++].Fields }
                ),
            ],
            job.Reads
        );
    }
}
