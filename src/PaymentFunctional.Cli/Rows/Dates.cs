namespace PaymentFunctional.Cli;

/// <summary>The dates of a table, in one order of day and month.</summary>
internal sealed class Dates
{
    public static readonly Flag Flag = new(
        "--dates",
        "dmy|mdy",
        "Whether the day or the month comes first, where the file does not show it."
    );

    private readonly DateOrder? order;

    /// <param name="call">The flags.</param>
    /// <param name="table">The rows.</param>
    /// <param name="fields">The fields that hold dates.</param>
    /// <param name="areNeeded">Whether a doubt stops the command. Otherwise the doubtful dates are not read.</param>
    public Dates(Call call, InputTable table, Field[] fields, bool areNeeded)
    {
        string? doubt = null;
        Field[] given = [.. fields.Where(field => table.Has(field.Name))];
        order = call.Value(Flag)?.ToLowerInvariant() switch
        {
            "dmy" => DateOrder.DayFirst,
            "mdy" => DateOrder.MonthFirst,
            null when given is [] => null,
            null => DateText.OrderOf(
                table.Preview().SelectMany(row => given.Select(field => (row.Line, row[field.Name].Text))),
                out doubt
            ),
            var other => throw new UsageException($"--dates {other} is not known; give dmy or mdy"),
        };
        if (doubt is not null)
        {
            string message =
                $"{doubt} could have its day or its month first, and the file does not settle it; "
                + "give --dates dmy or --dates mdy";
            if (areNeeded)
            {
                throw new UsageException(message);
            }

            call.Terminal.Say($"warning: {message}");
        }
    }

    public static Field Field(string name, string description) =>
        new(name, FieldKind.Text)
        {
            Description = description,
            Unit = "date",
            Example = "2025-03-31",
            IsNewcomer = true,
        };

    /// <summary>The problem of a cell that is not blank and is no date.</summary>
    public Problem? Unreadable(InputRow row, Field field)
    {
        if (row[field.Name].IsBlank || In(row, field) is not null)
        {
            return null;
        }

        string inOrder = order is null ? "" : " in the file's order of day and month";
        return new(field.Name, $"is not a date{inOrder}; write it as {field.Example}");
    }

    public DateOnly? In(InputRow row, Field field) => DateText.Parse(row[field.Name].Text, order);
}
