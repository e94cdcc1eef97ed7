namespace PaymentFunctional.Reports;

/// <summary>The advice on customers' terms, as tables and warnings.</summary>
public sealed record CreditStory(CreditPlan Plan, IReadOnlyList<CreditLine> Lines)
{
    private const int MostTerms = 8;

    /// <summary>The change in sales at which moving customers to each of the <see cref="Unknown"/> terms pays.</summary>
    public IReadOnlyDictionary<PaymentTerms, double?> BreakEvens { get; init; } =
        new Dictionary<PaymentTerms, double?>();

    /// <summary>Empty if it is not known.</summary>
    public string Currency { get; init; } = "";

    public IReadOnlyList<string> Warnings => [.. Doubts()];

    /// <summary>The valid rows.</summary>
    internal IEnumerable<(CreditLine Line, CustomerAdvice Advice)> Advised =>
        from line in Lines
        where line.Advice is not null
        select (line, line.Advice);

    /// <summary>The commonest of the terms whose effect on sales is not known, from the shortest up.</summary>
    public IEnumerable<(PaymentTerms Terms, string Name)> Unknown =>
        from offers in (
            from one in Advised
            from terms in one.Advice.Customer.Others
            where !terms.CanBeChosen
            group (one.Line, terms.PaymentDays) by terms.Terms
        )
            .OrderByDescending(offers => offers.Count())
            .Take(MostTerms)
        orderby offers.First().PaymentDays
        select (offers.Key, offers.First().Line.Named(offers.Key));

    internal bool CanMove => Plan.Customers.Any(advice => advice.Customer.Others.Any(terms => terms.CanBeChosen));

    /// <summary>Every term of every customer's menu.</summary>
    public SmallTable Terms()
    {
        Column[] columns =
        [
            new("id"),
            new("payment_terms"),
            new("payment_days", Style.Count),
            new("profit", Style.Money),
            new("gain", Style.Money),
            new("receivables", Style.Money),
            new("break_even", Style.Share),
        ];
        IEnumerable<Cell[]> rows =
            from one in Advised
            from terms in one.Advice.Customer.Others.Prepend(one.Advice.Customer.Today)
            select Row(one.Line, terms, terms.CanBeChosen ? terms : null);
        return new(columns, [.. rows]);

        static Cell[] Row(CreditLine line, CustomerTerms terms, CustomerTerms? known) =>
            [
                line.Row.Label,
                line.Spell(terms.Terms),
                terms.PaymentDays,
                known?.Profit,
                known?.Gain,
                known?.Receivables,
                terms.BreakEven,
            ];
    }

    public SmallTable Summary(bool withOdds)
    {
        (Column Column, Cell Value)[] figures =
        [
            (new("customers", Style.Count), Plan.Customers.Count),
            (new("shorter", Style.Count), Count(CreditMove.Shorter)),
            (new("longer", Style.Count), Count(CreditMove.Longer)),
            (new("profit", Style.Money), Plan.Profit),
            (new("profit_bound", Style.Money), Plan.ProfitBound),
            (new("gain", Style.Money), Plan.Gain),
            (new("receivables", Style.Money), Plan.Receivables),
            (new("current_receivables", Style.Money), Plan.CurrentReceivables),
            .. withOdds ? OddsView.Results.Select(result => (result.Column, result.Of(Plan.Odds))) : [],
        ];
        return SmallTable.OfOneRow(figures);
    }

    internal int Count(CreditMove move) => Plan.Customers.Count(advice => advice.Move == move);

    private IEnumerable<string> Doubts()
    {
        if (!CanMove && Unknown.Any())
        {
            yield return "to choose among terms, give credit_lift_30d, or advance_loss_30d for prepayment; 3% with a range of 0 to 10% is a guess to start from";
        }

        if (
            Advised.Any(one =>
                one.Line.Row[Input.AllowedPaymentTerms.Name].IsBlank
                && one.Line.Row[Input.AllowedPaymentDays.Name].IsBlank
            )
        )
        {
            yield return $"the terms that were tried are {string.Join(", ", Customer.UsualMenu)}; give allowed_payment_terms for others";
        }

        if (Advised.Count(one => one.Line.Row[Input.CurrentPaymentTerms.Name].IsBlank) is > 0 and int onCash)
        {
            yield return $"for {Display.Plural(onCash, "customer")}, today's terms are taken to be cash; give current_payment_terms if they are not";
        }

        Caution cautions = Plan.Customers.Aggregate(Caution.None, (all, advice) => all | advice.Cautions);
        foreach (string warning in Reports.Warnings.Of(cautions))
        {
            yield return warning;
        }

        if (Plan.ObstacleToOdds is { } obstacle)
        {
            yield return obstacle.Message;
        }

        if (Lines.Count - Plan.Customers.Count is > 0 and int invalid)
        {
            yield return $"the totals leave out {Display.Plural(invalid, "invalid row")}";
        }
    }
}
