namespace PaymentFunctional.Cli;

/// <summary>A flag, with the name of its value; a switch has none.</summary>
internal sealed record Flag(string Name, string? Value, string Description)
{
    public static readonly Flag Column = new(
        "--column",
        "input=heading",
        "Take an input from a column with your own heading, such as unit_cost=PurchasePrice, or from none: unit_cost=. Repeatable."
    );

    public static readonly Flag Set = new(
        "--set",
        "input=value",
        "Overrule a column, and its other form, in every row, such as elasticity=-3. Repeatable."
    );

    public static readonly Flag NoHeader = new(
        "--no-header",
        null,
        "The file has no headings, so its columns are named by number: --column unit_cost=3."
    );

    public static readonly Flag Sheet = new("--sheet", "name", "The sheet of a workbook.");

    public static readonly Flag Encoding = new(
        "--encoding",
        "name",
        "The encoding of a text file that is not UTF-8, UTF-16 or Windows-1252."
    );

    public static readonly Flag Decimal = new(
        "--decimal",
        "point|comma",
        "The decimal mark, where the file does not show it."
    );

    public static readonly Flag Dates = new(
        "--dates",
        "dmy|mdy|ymd",
        "The order of day, month and year, where the file does not show it."
    );

    public static readonly Flag Format = new(
        "--format",
        "table|csv|json",
        "A table is rounded, for reading; csv and json have every column and digit."
    );

    public static readonly Flag Output = new(
        "--output",
        "file",
        "Write a file, in the format of its extension. It is replaced only when the new one is whole."
    );

    public static Flag Of(Field field)
    {
        string value = field.Kind switch
        {
            FieldKind.Rate => "rate",
            FieldKind.Text => field.IsList ? "list" : "text",
            _ => "number",
        };
        string description = char.ToUpperInvariant(field.Description[0]) + field.Description[1..];
        return new(field.Flag, value, $"{description} ({field.Unit}). Example: {field.Example}");
    }
}
