namespace PaymentFunctional.Jobs;

/// <summary>The dates of a table, all read in one style.</summary>
internal sealed class Dates
{
    public const string Far = "is far from all other dates; correct it, or remove the line";

    /// <summary>Null where the dates are in doubt, and so are not read.</summary>
    private readonly DateStyle? style;

    /// <param name="outlet">Hears of a doubt.</param>
    /// <param name="table">The rows.</param>
    /// <param name="fields">The fields that hold dates.</param>
    /// <param name="areNeeded">Whether a doubt stops the command. Otherwise the dates are not read.</param>
    public Dates(Outlet outlet, InputTable table, Field[] fields, bool areNeeded)
    {
        DateOrder? told = table.DateOrder;
        style = table.StyleOf([.. fields.Where(field => table.Has(field.Name))]);
        if (style.Doubt is not { } doubt)
        {
            return;
        }

        if (areNeeded && told is null)
        {
            throw new UsageException(doubt);
        }

        outlet.Say(Notice.Warning($"{doubt}"));
        style = told is null ? null : style;
    }

    /// <summary>What a cell may name besides a day: a whole week or month. Null allows both.</summary>
    public DateGrain? Grain { get; init; }

    public static Field Field(string name, string description) =>
        new(name, FieldKind.Text)
        {
            Description = description,
            Unit = "date",
            Example = "2025-03-31",
            IsNewcomer = true,
            IsDate = true,
        };

    /// <summary>A spreadsheet counts today as some 45,000 days, which nobody gives as credit.</summary>
    public static string? MistakenForDays(double? days) =>
        days is >= 10_000 and < 100_000
            ? "looks like a spreadsheet's number for a date, not like days to pay; "
                + "format the column as text, and type the terms again"
            : null;

    /// <summary>The problem of a cell that is not blank and is no date.</summary>
    public Problem? Unreadable(InputRow row, Field field)
    {
        if (row[field.Name].IsBlank || In(row, field) is not null)
        {
            return null;
        }

        if (style?.Read(row[field.Name].Text, out DateGrain grain) is not null)
        {
            string whole = grain == DateGrain.Week ? "week" : "month";
            return new(field.Name, $"names only a {whole}; give the day, or for order lines --period {whole}");
        }

        string inOrder = style?.Order is null ? "" : " in the file's order of day and month";
        return new(field.Name, $"is not a date{inOrder}; write it as {field.Example}");
    }

    public DateOnly? In(InputRow row, Field field)
    {
        if (style?.Read(row[field.Name].Text, out DateGrain grain) is not { } date)
        {
            return null;
        }

        return grain == DateGrain.Day || grain == (Grain ?? grain) ? date : null;
    }
}
