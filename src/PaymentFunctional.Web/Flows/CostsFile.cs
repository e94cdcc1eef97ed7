namespace PaymentFunctional.Web;

/// <summary>A file of costs beside the order lines. Each file's columns are shown, and given their meanings, in its own place.</summary>
internal sealed class CostsFile(Tray lines, Tray costs, FitDemandJob job)
{
    /// <summary>The order lines with the costs joined, or as they were while either file's products are not known.</summary>
    public ReadOptions JoinedTo(ReadOptions alone, Source source)
    {
        ReadOptions own = new([source], [Fields.Id]) { Mappings = costs.Mappings.Where(IsOfTheKey).ToDictionary() };
        costs.Show(costs.KeyOf(own), () => new(own), own.Fields);
        costs.Require(Fields.Id);
        if (costs.HeadingOf(Fields.Id.Name) is not { } key || !lines.Sheet.Has(Fields.Id.Name))
        {
            return alone;
        }

        JoinRequest join = new(source, [new(Fields.Id.Name, key)]);
        ReadOptions joined = alone with { Joins = [join], Mappings = Merged(join) };
        ShowApart(lines.Understand("joined columns", KeyOf(joined), () => job.Open(joined)), key);
        if (!lines.Sheet.Has(Input.UnitCost.Name))
        {
            costs.Require(Fields.Of(Input.UnitCost));
        }

        return joined;
    }

    /// <summary>Changes whenever either file does, or the way that they are read.</summary>
    public string KeyOf(ReadOptions reading) => $"{lines.KeyOf(reading)}\n{costs.UploadId}";

    private static bool IsOfTheKey(KeyValuePair<string, string> mapping) => mapping.Key == Fields.Id.Name;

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
