namespace PaymentFunctional.Reports;

/// <summary>A plan, and what is needed to tell it in the user's words.</summary>
public sealed record PlanStory(BusinessPlan Plan, IReadOnlyList<PlanLine> Lines, IReadOnlyList<string> Warnings)
{
    private const int RunnersUp = 3;

    private Answer Any { get; } = Lines.First(line => line.Status != Wording.Invalid).Answer;

    /// <summary>Today's terms, if all products have the same.</summary>
    internal PaymentTerms? Today { get; } = SharedTerms(Lines);

    internal string Decision =>
        Today switch
        {
            { } today when today.Match(Plan.Best.Terms) => $"Keep {Wording.Today(Any)} for every product.",
            not null when Any.Scenario?.CurrentPaymentTerms is not null =>
                $"Move every product from {Wording.Today(Any)} to {Spell(Plan.Best.Terms)}.",
            _ => $"Sell every product on {Spell(Plan.Best.Terms)}.",
        };

    public Odds? Odds { get; init; }

    public string Spell(PaymentTerms terms) => Any.Spell(terms);

    /// <summary>The decision first, and then the tables that do not depend on the user's columns.</summary>
    public void Write(TextWriter writer)
    {
        writer.WriteAbout("", Decision);
        foreach (string fact in Facts(Display.Money))
        {
            writer.WriteAbout("", fact);
        }

        writer.WriteNotes([.. Warnings]);
        writer.WriteLine();
    }

    internal IEnumerable<string> Facts(Func<double?, string> money)
    {
        string gain = Plan.Gain is { } more
            ? $", {money(Math.Abs(more))} {(more < 0 ? "less" : "more")} than the best plan at today's prices and terms"
            : "";
        yield return $"That earns {money(Plan.Best.Profit)} a year{gain}.";
        foreach (string odds in OddsView.InWords(Odds, money))
        {
            yield return odds;
        }

        string today = Plan.CurrentWorkingCapital is { } capital ? $", against {money(capital)} today" : "";
        yield return $"It ties up {money(Plan.Best.WorkingCapital)} in receivables and stock{today}.";
        if (Plan.MaxWorkingCapital is { } cap)
        {
            string worth = Display.Percent(Plan.CapitalWorth);
            yield return Plan.CapitalWorth == 0
                ? $"The cap of {money(cap)} does not bind at these terms, though it may at others."
                : $"Each unit of capital beyond the cap of {money(cap)} would earn {worth} a year.";
            double gap = Plan.ProfitBound - Plan.Best.Profit;
            yield return gap < 0.005
                ? "No plan within the cap earns more."
                : $"No plan within the cap earns over {money(gap)} a year more.";
        }

        yield return Range();
        if (Plan.RunnersUp(RunnersUp) is { Count: > 0 } others)
        {
            yield return $"Next best: {string.Join("; ", others.Select(Behind))}.";
        }

        string Behind(TermResult other) => $"{Spell(other.Terms)} earns {money(Plan.Best.Profit - other.Profit)} less";
    }

    public SmallTable Suppliers()
    {
        Column[] columns =
        [
            new("supplier"),
            new("delivery_days", Style.Count),
            new("products", Style.Count),
            new("dropped", Style.Count),
            new("delivery_cost", Style.Money),
            new("profit", Style.Money),
            new("working_capital", Style.Money),
        ];
        return new(columns, [.. Plan.Suppliers.OrderByDescending(supplier => supplier.Profit).Select(Row)]);

        static Cell[] Row(PlannedSupplier one) =>
            [one.Name, one.DeliveryDays, one.Products, one.Dropped, one.DeliveryCost, one.Profit, one.WorkingCapital];
    }

    public SmallTable Terms()
    {
        Column[] columns =
        [
            new("payment_terms"),
            new("payment_days", Style.Count),
            new("profit", Style.Money),
            new("working_capital", Style.Money),
        ];
        return new(columns, [.. Plan.CompareTerms().Select(Row)]);

        Cell[] Row(TermResult one) => [Spell(one.Terms), one.PaymentDays, one.Profit, one.WorkingCapital];
    }

    public SmallTable Summary()
    {
        (Column Column, Cell Value)[] figures =
        [
            (new("payment_terms"), Spell(Plan.Best.Terms)),
            (new("payment_days", Style.Count), Plan.Best.PaymentDays),
            (new("profit", Style.Money), Plan.Best.Profit),
            (new("profit_bound", Style.Money), Plan.ProfitBound),
            (new("working_capital", Style.Money), Plan.Best.WorkingCapital),
            (new("current_working_capital", Style.Money), Plan.CurrentWorkingCapital),
            (new("capital_worth", Style.Share), Plan.CapitalWorth),
            (new("gain", Style.Money), Plan.Gain),
            .. Odds is null ? [] : OddsView.Results.Select(result => (result.Column, result.Of(Odds))),
        ];
        Cell[] row = [.. figures.Select(figure => figure.Value)];
        return new([.. figures.Select(figure => figure.Column)], [row]);
    }

    private static PaymentTerms? SharedTerms(IEnumerable<PlanLine> lines)
    {
        IEnumerable<PaymentTerms> terms = lines
            .Where(line => line.Status != Wording.Invalid)
            .Select(line => line.Answer.Scenario!.CurrentPaymentTerms.GetValueOrDefault());
        return terms.Distinct().Take(2).ToArray() is [var only] ? only : null;
    }

    /// <summary>What is stocked, dropped and left out.</summary>
    private string Range()
    {
        int stocked = Plan.Products.Count(product => product.Plan is not null);
        int dropped = Plan.Products.Count(product => product is { Plan: null, Error: null });
        int invalid = Lines.Count - stocked - dropped;
        int inUse = Plan.Suppliers.Count(supplier => supplier.DeliveryDays is not null);
        string some = inUse == Plan.Suppliers.Count ? "" : $"{inUse:N0} of ";
        string suppliers =
            Plan.Suppliers.Count == 0 ? "" : $" from {some}{Display.Plural(Plan.Suppliers.Count, "supplier")}";
        string drops = dropped == 0 ? "" : $", and drop {dropped:N0}";
        string leftOut = invalid == 0 ? "" : $" The totals leave out {Display.Plural(invalid, "invalid row")}.";
        return $"Stock {Display.Plural(stocked, "product")}{suppliers}{drops}.{leftOut}";
    }
}
