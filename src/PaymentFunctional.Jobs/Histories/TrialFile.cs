namespace PaymentFunctional.Jobs;

/// <summary>Reads back the spells that trial wrote.</summary>
public static class TrialFile
{
    private static readonly Field Price = Fields.Of(Input.Price);
    private static readonly Field Before = Fields.Of(Input.CurrentPrice);
    private static readonly Field FirstDay = Dates.Field("first_day", "the first day of the spell");
    private static readonly Field LastDay = Dates.Field("last_day", "the last day of the spell");

    public static Field Spell { get; } = new("spell", FieldKind.Amount) { Description = "the number of the spell" };

    /// <param name="source">The file.</param>
    /// <param name="order">That of day and month, should a spreadsheet have rewritten the dates.</param>
    /// <param name="outlet">Hears of doubts.</param>
    internal static TrialSpell[] Read(Source source, DateOrder? order, Outlet outlet)
    {
        Field[] fields = [Fields.Id, Spell, FirstDay, LastDay, Before, Price];
        using InputTable table = new(
            new([source], fields)
            {
                TakesFlags = false,
                DateOrder = order,
                Say = outlet.Say,
            }
        );
        if (fields.Where(field => !table.HasColumn(field.Name)).ToArray() is [_, ..] missing)
        {
            throw new UsageException(
                $"{table.Name} is not a trial, since it has no {string.Join(", ", missing.AsEnumerable())}; give the table that payterms trial wrote",
                FitDemandJob.TrialOption
            );
        }

        Dates dates = new(outlet, table, [FirstDay, LastDay], areNeeded: true) { Grain = DateGrain.Day };
        return [.. table.Rows().Select(table.Read).Select(Of)];

        TrialSpell Of(InputRow row)
        {
            Problem?[] problems =
            [
                .. new[] { Spell, FirstDay, Before, Price }
                    .Where(field => row[field.Name].IsBlank)
                    .Select(field => field.Missing),
                dates.Unreadable(row, FirstDay),
                dates.Unreadable(row, LastDay),
            ];
            return row.IsReadable && problems.All(problem => problem is null)
                ? new(
                    row[Fields.Id.Name].Key,
                    (int)row.Number(Spell.Name)!.Value,
                    dates.In(row, FirstDay)!.Value,
                    dates.In(row, LastDay),
                    row.Number(Before.Name)!.Value,
                    row.Number(Price.Name)!.Value
                )
                : throw new UsageException($"{table.Name}, {row.Explain(problems.OfType<Problem>())}");
        }
    }
}
