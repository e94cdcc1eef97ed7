namespace PaymentFunctional.Reports;

/// <summary>From today to the advice, line by line.</summary>
/// <param name="Today">Null if today's prices are not known.</param>
/// <param name="Plan">The year that is advised.</param>
/// <param name="CountsUnits">False for customers, whose sales are known only in money.</param>
public sealed record Bridge(YearTotals? Today, YearTotals Plan, bool CountsUnits)
{
    private static readonly Line Units = new("units", "units sold", year => year.Units);

    private static readonly Line[] OfMoney =
    [
        new("revenue", "revenue", year => year.Revenue),
        new("discounts", "discounts", year => year.Discounts),
        new("tax", "sales tax", year => year.Tax),
        new("interest", "interest on the terms", year => year.Interest),
        new("bad_debt", "bad debt", year => year.BadDebt),
        new("purchasing", "cost of goods", year => year.Purchasing),
        new("waste", "spoiled goods", year => year.Waste),
        new("holding", "holding stock", year => year.Holding),
        new("backorders", "keeping buyers waiting", year => year.Backorders),
        new("ordering", "placing orders", year => year.Ordering),
        new("deliveries", "deliveries", year => year.Deliveries),
        new("profit", "profit", year => year.Profit),
        new("working_capital", "cash tied up", year => year.WorkingCapital),
    ];

    /// <summary>The sales of the products that <see cref="Today"/> leaves out, since they lose money.</summary>
    public (double Units, double Revenue) LeftOut { get; init; }

    /// <summary>Whether an owner's books would show a noticeably different change in sales from the table's.</summary>
    internal bool LeavesOutMuch => LeftOut.Units > 0.005 * Today?.Units || LeftOut.Revenue > 0.005 * Today?.Revenue;

    private Line[] Lines => CountsUnits ? [Units, .. OfMoney] : OfMoney;

    /// <summary>Every line, for a program.</summary>
    public SmallTable Table() =>
        new(
            [new("line"), new("today", Style.Money), new("plan", Style.Money), new("change", Style.Money)],
            [.. Lines.Select(line => new Cell[] { line.Name, Before(line), line.Of(Plan), Change(line) })]
        );

    /// <summary>The lines that are in use, for a person.</summary>
    internal Listing Listing(Money money) =>
        new(
            SmallTable.Of(
                Lines.Where(line => line.Of(Plan) != 0 || Before(line) is not (null or 0) || line.Name == "profit"),
                (new("a year"), line => line.Label),
                (money.Amounts("today"), line => Before(line)),
                (money.Amounts("plan"), line => line.Of(Plan)),
                (money.Changes("change"), line => Change(line)),
                (Columns.Change("in percent"), line => Growth(line))
            )
        );

    /// <summary>What happens to all sales and to cash; nothing if today is not known.</summary>
    internal IEnumerable<Block> Outlook(Money money)
    {
        (double units, double revenue) = LeavesOutMuch ? LeftOut : (0, 0);
        if (Today is not { } today || today.Units + units == 0 || Plan.Units == 0)
        {
            yield break;
        }

        double volume = (Plan.Units / (today.Units + units)) - 1;
        string sales = CountsUnits
            ? $"Expect to sell {UnitsSold(volume)}, and revenue to {Move((Plan.Revenue / (today.Revenue + revenue)) - 1)}."
            : $"Expect what customers buy to {Move(volume)}.";
        double cash = Plan.WorkingCapital - today.WorkingCapital;
        yield return money.IsNothing(cash) ? sales : $"{sales} It ties up {money.MoreOrLess(cash)} cash than today.";
    }

    private static string UnitsSold(double change) =>
        Percent(change) is { } share ? $"{share} {(change < 0 ? "fewer" : "more")} units" : "about as many units";

    private static string Move(double change) =>
        Percent(change) is { } share ? $"{(change < 0 ? "fall" : "rise")} by {share}" : "stay about the same";

    /// <summary>To the digit that the table shows; null if that is 0.</summary>
    private static string? Percent(double change) =>
        Display.Format(Math.Abs(change), "0.0%") is var shown && shown != "0.0%" ? shown : null;

    private double? Before(Line line) => Today is null ? null : line.Of(Today);

    private double? Change(Line line) => line.Of(Plan) - Before(line);

    /// <summary>A cost has none, since its sign would be the opposite of its change's. Nor has a today that is not all of the business.</summary>
    private double? Growth(Line line) =>
        Before(line) > 0 && line.Of(Plan) >= 0 && !LeavesOutMuch ? Change(line) / Before(line) : null;

    private sealed record Line(string Name, string Label, Func<YearTotals, double> Of);
}
