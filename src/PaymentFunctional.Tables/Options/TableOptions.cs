namespace PaymentFunctional.Tables;

/// <summary>The options that say how a table is read and written.</summary>
public static class TableOptions
{
    public static JobOption Column { get; } =
        new(
            "column",
            "input=heading",
            "Take an input from a column with your own heading, such as unit_cost=PurchasePrice, or from none: unit_cost=. Repeatable."
        )
        {
            Key = OptionKey.Input,
        };

    public static JobOption Set { get; } =
        new(
            "set",
            "input=value",
            "Overrule a column, and its other form, in every row, such as elasticity=-3. Repeatable."
        )
        {
            Key = OptionKey.Input,
        };

    public static JobOption NoHeader { get; } =
        new("no-header", null, "The file has no headings, so its columns are named by number: --column unit_cost=3.");

    public static JobOption Sheet { get; } = new("sheet", "name", "The sheet of a workbook.");

    public static JobOption Encoding { get; } =
        new("encoding", "name", "The encoding of a text file that is not UTF-8, UTF-16 or Windows-1252.");

    public static JobOption DecimalMark { get; } =
        new("decimal", "point|comma", "The decimal mark, where the file does not show it.");

    public static JobOption Dates { get; } =
        new("dates", "dmy|mdy|ymd", "The order of day, month and year, where the file does not show it.");

    public static JobOption Format { get; } =
        new("format", "table|csv|json", "A table is rounded, for reading; csv and json have every column and digit.");

    public static JobOption Output { get; } =
        new(
            "output",
            "file",
            "Write a file, in the format of its extension. It is replaced only when the new one is whole."
        );

    public static JobOption FillDown { get; } =
        new("fill-down", "heading", "An empty cell of this column repeats the one above. Repeatable.")
        {
            Key = OptionKey.Heading,
        };

    public static JobOption Join { get; } =
        new("join", "file", "Add the columns of this file, such as costs, to each row that has its key. Repeatable.");

    public static JobOption On { get; } =
        new(
            "on",
            "heading[=theirs]",
            "The key of the --join before it, and its heading in that file if it is another. The default is the id."
        );

    public static JobOption Recode { get; } =
        new("recode", "name=from:to", "Read one value of a column as another, such as defaulted=2:yes. Repeatable.")
        {
            Key = OptionKey.Heading,
        };

    public static JobOption Where { get; } =
        new(
            "where",
            "heading=value",
            "Keep only the rows with this value, or with != those without it. <, <=, > and >= compare numbers and dates. Repeatable."
        )
        {
            Key = OptionKey.Heading,
        };

    public static JobOption Scale { get; } =
        new(
            "scale",
            "input=factor",
            "Multiply an input's column, such as discount=0.01 for percent or payment_days=30 for months. Repeatable."
        )
        {
            Key = OptionKey.Input,
        };

    /// <summary>Those that change a table's rows before a job reads them, in the order in which they work.</summary>
    public static JobOption[] Steps => [FillDown, Join, On, Recode, Where, Scale];

    /// <summary>The values of <see cref="Dates"/>.</summary>
    public static IReadOnlyDictionary<string, DateOrder> DateOrders { get; } =
        new OrderedDictionary<string, DateOrder>
        {
            ["dmy"] = DateOrder.DayFirst,
            ["mdy"] = DateOrder.MonthFirst,
            ["ymd"] = DateOrder.YearFirst,
        };
}
