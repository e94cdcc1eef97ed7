namespace PaymentFunctional.Reports;

/// <summary>A plan, and what is needed to tell it in the user's words.</summary>
public sealed record PlanStory(BusinessPlan Plan, IReadOnlyList<PlanLine> Lines, IReadOnlyList<string> Warnings)
{
    /// <summary>The profit has already paid for money, in its interest and its holding cost.</summary>
    private const string OnTop = " over and above the cost of money";

    internal Answer Any { get; } = Lines.First(line => line.Status != Wording.Invalid).Answer;

    /// <summary>Today's terms, if all products have the same.</summary>
    internal PaymentTerms? Today { get; } = SharedTerms(Lines);

    public PlanOdds? Odds { get; init; }

    /// <summary>Null unless the plan is a careful one.</summary>
    public CarefulPlan? Careful { get; init; }

    public bool IsEmpty => Plan.Products.All(product => product.Plan is null);

    internal int Dropped => Plan.Products.Count(product => product is { Plan: null, Error: null });

    internal string Holdings =>
        Plan.Products.Any(product => product.Scenario.SupplierPaymentTerms is not null)
            ? "receivables and stock, less payables"
            : "receivables and stock";

    public string Spell(PaymentTerms terms) => Any.Spell(terms);

    /// <summary>The decision first, and then the tables that do not depend on the user's columns.</summary>
    public void Write(PlanReasons reasons, TextWriter writer)
    {
        foreach (string fact in Facts(reasons, Display.Money))
        {
            writer.WriteAbout("", fact);
        }

        writer.WriteNotes([.. Warnings]);
        writer.WriteLine();
    }

    /// <summary>What to do, and then what follows from it.</summary>
    internal IEnumerable<string> Facts(PlanReasons reasons, Func<double?, string> money)
    {
        PlanDecision decision = new(this, reasons, money);
        foreach (string step in decision.Steps())
        {
            yield return step;
        }

        string gain = Plan.Gain is { } more
            ? $", {Wording.Against(more, money)} the best plan at today's prices and terms"
            : "";
        yield return $"The plan earns {money(Plan.Best.Profit)} a year{gain}.";
        foreach (
            string fact in OddsView
                .InWords(Odds?.Whole, money)
                .Concat(decision.Sources)
                .Concat(SupplyView.InWords(this, money))
        )
        {
            yield return fact;
        }

        string today = Plan.CurrentWorkingCapital is { } capital ? $", against {money(capital)} today" : "";
        yield return $"It ties up {money(Plan.Best.WorkingCapital)} in {Holdings}{today}.";
        if (!IsEmpty)
        {
            yield return SupplyView.InWords(reasons.Cash, reasons.CurrentCash);
        }

        foreach (string fact in Plan.MaxWorkingCapital is { } cap ? OfTheCap(money(cap), reasons.Cash, money) : [])
        {
            yield return fact;
        }

        yield return Range();
        if (reasons.RunnersUp is { Count: > 0 } others)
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

    private IEnumerable<string> OfTheCap(string cap, CashCycle cash, Func<double?, string> money)
    {
        if (IsEmpty && Plan.CapitalWorth > 0)
        {
            yield return $"Nothing that pays {(Plan.IsProvedBest ? "fits" : "was found")} within the cap of {cap}; raise it.";
            yield break;
        }

        string worth = Display.Percent(Plan.CapitalWorth);
        double gap = Plan.ProfitBound - Plan.Best.Profit;
        bool leavesRoom =
            Plan.MaxWorkingCapital - Plan.Best.WorkingCapital > 0.01 * (Plan.MaxWorkingCapital + cash.Payables);
        yield return Plan.CapitalWorth switch
        {
            0 when Plan.IsForcedByTheCap => $"On these terms, the plan needs less cash than the cap of {cap}.",
            0 => $"The cap of {cap} does not bind at these terms, though it may at others.",
            _ when leavesRoom =>
                $"Capital beyond the cap of {cap} would earn about {worth} a year{OnTop}, but only in large steps.",
            _ => $"Each unit of capital beyond the cap of {cap} would earn {worth} a year{OnTop}.",
        };
        string found = Plan.IsProvedBest ? "" : "This is the best plan found before the search ran out of steps. ";
        string rival = Careful is null
            ? "By the search's own bound, no plan"
            : "By the search's own bound, on these terms and at careful prices, no plan";
        yield return gap < 0.005
            ? $"{rival} within the cap earns more."
            : $"{found}{rival} within the cap earns over {money(gap)} a year more.";
    }

    /// <summary>What is stocked, dropped and left out.</summary>
    private string Range()
    {
        int stocked = Plan.Products.Count(product => product.Plan is not null);

        int invalid = Lines.Count - stocked - Dropped;
        int inUse = Plan.Suppliers.Count(supplier => supplier.DeliveryDays is not null);
        string some = inUse == Plan.Suppliers.Count ? "" : $"{inUse:N0} of ";
        string suppliers =
            Plan.Suppliers.Count == 0 ? "" : $" from {some}{Display.Plural(Plan.Suppliers.Count, "supplier")}";
        string drops = Dropped == 0 ? "" : $", and drop {Dropped:N0}";
        string leftOut = invalid == 0 ? "" : $" The totals leave out {Display.Plural(invalid, "invalid row")}.";
        return $"Stock {Display.Plural(stocked, "product")}{suppliers}{drops}.{leftOut}";
    }
}
