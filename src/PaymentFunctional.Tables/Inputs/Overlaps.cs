namespace PaymentFunctional.Tables;

/// <summary>
/// Finds rows that two exports both hold. Such rows are only warned of, since two shops can make the same sale.
/// </summary>
public sealed class Overlaps
{
    private const int MostNamed = 5;

    private readonly Dictionary<(string?, int), (int First, int Last)> spans = [];
    private ((string?, int) Export, int First, int Last) latest;

    /// <summary>A warning of the rows whose key an earlier export has too; null if there are none.</summary>
    public static Notice? Warning<TKey>(IEnumerable<(Place Place, TKey Key)> rows)
        where TKey : notnull
    {
        Dictionary<TKey, Place> seen = [];
        OrderedDictionary<(string?, int), (Place Later, Place Earlier)> firstRepeats = [];
        long count = 0;
        foreach ((Place place, TKey key) in rows)
        {
            if (!seen.TryAdd(key, place) && seen[key].Export != place.Export)
            {
                count++;
                firstRepeats.TryAdd(place.Export, (place, seen[key]));
            }
        }

        string examples = Display.Few(
            firstRepeats.Values.Select(one => $"{one.Later} repeats {one.Earlier}"),
            MostNamed
        );
        return count == 0
            ? null
            : Notice.Warning(
                $"the exports seem to overlap, and {Display.Plural(count, "row")} may be counted twice: "
                    + $"{examples}; unless these are different records, remove them from one export"
            );
    }

    /// <summary>Notes a day that an export covers.</summary>
    public void Add(Place place, DateOnly date)
    {
        int day = date.DayNumber;
        if (place.Export == latest.Export && day >= latest.First && day <= latest.Last)
        {
            return;
        }

        (int first, int last) = spans.GetValueOrDefault(place.Export, (day, day));
        latest = (place.Export, Math.Min(first, day), Math.Max(last, day));
        spans[place.Export] = (latest.First, latest.Last);
    }

    /// <summary>The days that several exports cover. Only the rows of those need to be held and compared.</summary>
    public HashSet<DateOnly> SharedDays()
    {
        HashSet<DateOnly> shared = [];
        int coveredTo = -1;
        foreach ((int first, int last) in spans.Values.Order())
        {
            for (int day = first; day <= Math.Min(last, coveredTo); day++)
            {
                shared.Add(DateOnly.FromDayNumber(day));
            }

            coveredTo = Math.Max(coveredTo, last);
        }

        return shared;
    }
}
