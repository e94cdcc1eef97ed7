namespace PaymentFunctional.Jobs;

/// <summary>Hands the joined inputs of a plan on to the results of a fit, so that nothing is edited in between.</summary>
internal sealed class CarriedInputs(InputTable table, Column[] results, bool hasNames = false)
{
    private readonly IReadOnlyList<Field> fields = table.Carried;

    /// <summary>That of the books, where they show it, so that the advice can.</summary>
    private readonly Cell[] currency = table.FindCurrency() is { Length: > 0 } known ? [known] : [];

    /// <summary>The columns before the results. One with a result's name is kept under another.</summary>
    public Column[] Echo =>
        [
            new(Fields.Id.Name),
            .. hasNames ? [new("name")] : Array.Empty<Column>(),
            .. fields.Select(one => new Column(one.Name, one.IsNumber ? Style.Exact : Style.Plain, OnScreen: false)),
            .. currency.Select(_ => new Column(LineFields.Currency.Name, OnScreen: false)),
        ];

    public Notice[] Notes =>
        [
            .. from one in fields
            let place = Math.Max(PlaceOf(one.Name), PlaceOf(RivalOf(one)))
            where place >= 0
            select IsLimit(one)
                ? Notice.Note($"{one} is the tighter of the joined one and the fit's own")
                : Notice.Note($"the joined {one} counts only where the fit gives no {results[place].Name}"),
        ];

    public ResultRow Row(History history, Cell[] fitted)
    {
        Cell[] carried = new Cell[fields.Count];
        Cell[] cells = [.. fitted];
        foreach ((int at, Field field) in fields.Index())
        {
            Cell joined = history.Carried.ElementAtOrDefault(at);
            int place = PlaceOf(field.Name);
            bool hasRival = PlaceOf(RivalOf(field)) is >= 0 and int rival && !fitted[rival].IsBlank;
            carried[at] = hasRival && place < 0 ? default : joined;
            if (
                place >= 0
                && !hasRival
                && !joined.IsBlank
                && (fitted[place].IsBlank || Binds(field, joined, fitted[place]))
            )
            {
                cells[place] = joined;
            }
        }

        return history.Row(hasNames ? [history.Name, .. carried, .. currency] : [.. carried, .. currency], cells);
    }

    private static bool IsLimit(Field field) => field.Name.Split('_')[0] is "min" or "max";

    /// <summary>A limit that cannot be read is handed on too, so that the plan refuses it rather than ignores it.</summary>
    private static bool Binds(Field field, Cell joined, Cell own) =>
        IsLimit(field)
        && (
            !joined.IsNumber
            || (field.Name.Split('_')[0] == "min" ? joined.Number > own.Number : joined.Number < own.Number)
        );

    /// <summary>The input that a row may not have beside this one.</summary>
    private static string? RivalOf(Field field) =>
        field.Name == Input.AllowedPaymentTerms.Name ? Input.AllowedPaymentDays.Name : field.OtherForm;

    private int PlaceOf(string? name) => Array.FindIndex(results, column => column.Name == name);
}
