namespace PaymentFunctional.Reports;

/// <summary>A plan in the user's words, and its tables.</summary>
public sealed record PlanStory(BusinessPlan Plan, IReadOnlyList<PlanLine> Lines, IReadOnlyList<string> Warnings)
{
    internal Answer Any { get; } = Lines.First(line => line.Status != Wording.Invalid).Answer;

    /// <summary>Today's terms, if all products have the same.</summary>
    internal PaymentTerms? Today { get; } = SharedTerms(Lines);

    public PlanOdds? Odds { get; init; }

    /// <summary>Null unless the plan is a careful one.</summary>
    public CarefulPlan? Careful { get; init; }

    public bool IsEmpty => Plan.Products.All(product => product.Plan is null);

    /// <summary>Empty if it is not known.</summary>
    public string Currency { get; init; } = "";

    internal IEnumerable<PlanLine> Dropped => Lines.Where(line => line.IsDropped);

    internal IEnumerable<Uncertainty> Uncertainties => Lines.SelectMany(line => line.Answer.Uncertainties);

    internal bool KeepsTerms => Today?.Match(Plan.Best.Terms) ?? false;

    public string Spell(PaymentTerms terms) => Any.Spell(terms);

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

    public SmallTable Terms(IReadOnlyList<TermResult> compared)
    {
        Column[] columns =
        [
            new("payment_terms"),
            new("payment_days", Style.Count),
            new("profit", Style.Money),
            new("working_capital", Style.Money),
        ];
        return new(columns, [.. compared.Select(Row)]);

        Cell[] Row(TermResult one) => [Spell(one.Terms), one.PaymentDays, one.Profit, one.WorkingCapital];
    }

    /// <param name="capitalParts">Null unless the working capital is given in its parts too.</param>
    public SmallTable Summary(CashCycle? capitalParts)
    {
        (Column Column, Cell Value)[] figures =
        [
            (new("payment_terms"), Spell(Plan.Best.Terms)),
            (new("payment_days", Style.Count), Plan.Best.PaymentDays),
            (new("profit", Style.Money), Plan.Best.Profit),
            (new("profit_bound", Style.Money), Plan.ProfitBound),
            (new("working_capital", Style.Money), Plan.Best.WorkingCapital),
            .. capitalParts is null ? [] : Parts(capitalParts),
            (new("current_working_capital", Style.Money), Plan.CurrentWorkingCapital),
            (new("capital_worth", Style.Share), Plan.CapitalWorth),
            (new("gain", Style.Money), Plan.Gain),
            .. Odds is null ? [] : OddsView.Results.Select(result => (result.Column, result.Of(Odds.Whole))),
        ];
        return SmallTable.OfOneRow(figures);

        static (Column, Cell)[] Parts(CashCycle cash) =>
            [
                (new("receivables", Style.Money), cash.Receivables),
                (new("stock", Style.Money), cash.Stock),
                (new("payables", Style.Money), cash.Payables),
            ];
    }

    private static PaymentTerms? SharedTerms(IEnumerable<PlanLine> lines)
    {
        IEnumerable<PaymentTerms> terms = lines
            .Where(line => line.Status != Wording.Invalid)
            .Select(line => line.Answer.Scenario!.CurrentPaymentTerms.GetValueOrDefault());
        return terms.Distinct().Take(2).ToArray() is [var only] ? only : null;
    }
}
