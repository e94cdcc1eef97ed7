namespace PaymentFunctional.Jobs;

/// <summary>Each product's commonest unit of sale. Quantities in any other cannot be added to its own.</summary>
internal sealed class UnitsOfSale
{
    private static readonly string[] Singles =
    [
        "each",
        "ea",
        "pc",
        "pce",
        "piece",
        "unit",
        "unit(s)",
        "no",
        "item",
        "stk",
        "stück",
    ];

    /// <summary>Only the products that have several.</summary>
    private readonly Dictionary<string, string> kept = [];
    private readonly List<string> others = [];

    /// <param name="rows">Each row with its id.</param>
    public UnitsOfSale(IEnumerable<(string Id, InputRow Row)> rows)
    {
        IEnumerable<KeyValuePair<(string Id, string? Unit), int>> counts = rows.CountBy(one => (one.Id, In(one.Row)));
        foreach (var units in counts.Where(one => one.Key.Unit is not null).GroupBy(one => one.Key.Id))
        {
            if (
                units.OrderByDescending(one => one.Value).ThenBy(one => one.Key.Unit, StringComparer.Ordinal).ToArray()
                is [var commonest, _, ..] all
            )
            {
                kept[units.Key] = commonest.Key.Unit!;
                others.AddRange(
                    all[1..]
                        .Select(one =>
                            $"{Display.Plural(one.Value, "line")} of {Display.Quoted(units.Key)} by the {Display.Quoted(one.Key.Unit!)}"
                        )
                );
            }
        }
    }

    public Notice? Warning =>
        others is []
            ? null
            : Notice.Warning(
                $"only each product's commonest unit is kept, which leaves out {Display.Few(others)}; "
                    + $"give each line a pack_size, or if the column holds no units, {TableOptions.Column.Give(LineFields.Unit.Name, "")}"
            );

    /// <summary>In lower case and in the singular. A number or a dash names no unit.</summary>
    public static string? In(InputRow row)
    {
        string text = row[LineFields.Unit.Name].Text.Trim().TrimEnd('.').ToLowerInvariant();
        string singular = text switch
        {
            [.. var stem and [.., 'x' or 'h'], 'e', 's'] => stem,
            [.. var stem and [_, _, ..], 's'] => stem,
            _ => text,
        };
        return (text.Any(char.IsLetter), Singles.Contains(singular)) switch
        {
            (false, _) => null,
            (_, true) => Singles[0],
            _ => singular,
        };
    }

    public bool IsAnother(string id, string? unit) =>
        unit is not null && kept.TryGetValue(id, out string? usual) && unit != usual;
}
