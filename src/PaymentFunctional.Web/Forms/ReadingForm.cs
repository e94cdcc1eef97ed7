namespace PaymentFunctional.Web;

/// <summary>Asks what a file may not show of itself: its sheet, its decimal mark and the order of its dates.</summary>
internal static class ReadingForm
{
    private const string Automatic = "automatic";

    public static ReadOptions Ask(Visit visit, Source source, bool hasDates)
    {
        string mark = visit.Choose(TableOptions.DecimalMark, "Decimal mark", [Automatic, "point", "comma"]);
        string order = hasDates
            ? visit.Choose(TableOptions.Dates, "Order of dates", [Automatic, .. TableOptions.DateOrders.Keys])
            : Automatic;
        bool isWorkbook = Path.GetExtension(source.Name).StartsWith(".xls", StringComparison.OrdinalIgnoreCase);
        return new([source], [])
        {
            DecimalMark = mark switch
            {
                "point" => '.',
                "comma" => ',',
                _ => null,
            },
            DateOrder = TableOptions.DateOrders.TryGetValue(order, out DateOrder known) ? known : null,
            Sheet = isWorkbook ? AskSheet(visit) : null,
        };
    }

    private static string? AskSheet(Visit visit)
    {
        string? sheet = visit.Filled(TableOptions.Sheet.Name);
        Question question = new(TableOptions.Sheet.Name, "Sheet", "", Panel.Reading, Origin.Default, sheet ?? "");
        visit.Reply.Questions.Add(question with { Placeholder = Automatic });
        return sheet;
    }
}
