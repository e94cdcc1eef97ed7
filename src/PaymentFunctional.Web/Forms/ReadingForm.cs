namespace PaymentFunctional.Web;

/// <summary>Asks what a file may not show of itself: its sheet, its decimal mark and the order of its dates.</summary>
internal static class ReadingForm
{
    private const string Automatic = "automatic";

    public static ReadOptions Ask(Visit visit, Source[] sources, bool hasDates)
    {
        char? mark = AskMark(visit, TableOptions.DecimalMark.Name, "Decimal mark", Panel.Reading);
        string order = hasDates
            ? visit.Choose(TableOptions.Dates.Name, "Order of dates", [Automatic, .. TableOptions.DateOrders.Keys])
            : Automatic;
        bool hasWorkbook = sources.Any(source =>
            Path.GetExtension(source.Name).StartsWith(".xls", StringComparison.OrdinalIgnoreCase)
        );
        return new(sources, [])
        {
            DecimalMark = mark,
            DateOrder = TableOptions.DateOrders.TryGetValue(order, out DateOrder known) ? known : null,
            Sheet = hasWorkbook ? AskSheet(visit) : null,
        };
    }

    public static char? AskMark(Visit visit, string name, string label, Panel panel) =>
        visit.Choose(name, label, [Automatic, "point", "comma"], panel) switch
        {
            "point" => '.',
            "comma" => ',',
            _ => null,
        };

    private static string? AskSheet(Visit visit)
    {
        string? sheet = visit.Filled(TableOptions.Sheet.Name);
        Question question = new(TableOptions.Sheet.Name, "Sheet", "", Panel.Reading, Origin.Default, sheet ?? "");
        visit.Reply.Questions.Add(question with { Placeholder = Automatic });
        return sheet;
    }
}
