namespace PaymentFunctional.Web;

/// <summary>Asks what a file may not show of itself: its sheet, its decimal mark and the order of its dates.</summary>
internal static class ReadingForm
{
    private const string Automatic = "automatic";

    private static readonly Dictionary<string, DateOrder> DateOrders = new()
    {
        ["dmy"] = DateOrder.DayFirst,
        ["mdy"] = DateOrder.MonthFirst,
        ["ymd"] = DateOrder.YearFirst,
    };

    public static string NameOf(DateOrder order) => DateOrders.First(pair => pair.Value == order).Key;

    public static ReadOptions Ask(Visit visit, Source source, bool hasDates)
    {
        string mark = visit.Choose("decimal", "Decimal mark", [Automatic, "point", "comma"]);
        string order = hasDates ? visit.Choose("dates", "Order of dates", [Automatic, .. DateOrders.Keys]) : Automatic;
        bool isWorkbook = Path.GetExtension(source.Name).StartsWith(".xls", StringComparison.OrdinalIgnoreCase);
        return new([source], [])
        {
            DecimalMark = mark switch
            {
                "point" => '.',
                "comma" => ',',
                _ => null,
            },
            DateOrder = DateOrders.TryGetValue(order, out DateOrder known) ? known : null,
            Sheet = isWorkbook ? AskSheet(visit) : null,
        };
    }

    private static string? AskSheet(Visit visit)
    {
        string? sheet = visit.Filled("sheet");
        Question question = new("sheet", "Sheet", "", Panel.Reading, Origin.Default, sheet ?? "");
        visit.Reply.Questions.Add(question with { Placeholder = Automatic });
        return sheet;
    }
}
