namespace PaymentFunctional.Reports;

/// <summary>The advice on customers' terms, in words and tables.</summary>
public sealed record CreditStory(CreditPlan Plan, IReadOnlyList<CreditLine> Lines)
{
    private const int Largest = 5;
    private const int MostTerms = 8;

    /// <summary>The change in sales at which moving customers to each of the <see cref="Unknown"/> terms pays.</summary>
    public IReadOnlyDictionary<PaymentTerms, double?> BreakEvens { get; init; } =
        new Dictionary<PaymentTerms, double?>();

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

    private bool CanMove => Plan.Customers.Any(advice => advice.Customer.Others.Any(terms => terms.CanBeChosen));

    public void Write(TextWriter writer)
    {
        foreach (string fact in Facts(Display.Money))
        {
            writer.WriteAbout("", fact);
        }

        writer.WriteNotes([.. Warnings]);
        writer.WriteLine();
    }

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

    /// <summary>What to do, and then what follows from it.</summary>
    internal IEnumerable<string> Facts(Func<double?, string> money)
    {
        yield return Decision();
        bool moves = Count(CreditMove.Keep) < Plan.Customers.Count;
        double more = Plan.Receivables - Plan.CurrentReceivables;
        string cash = $"{(more < 0 ? "frees" : "ties up")} {money(Math.Abs(more))}{(more < 0 ? "" : " more")} in cash";
        yield return moves
            ? $"That earns {money(Math.Abs(Plan.Gain))} a year {(Plan.Gain < 0 ? "less" : "more")} than today's terms, and {cash}: customers would owe {money(Plan.Receivables)}, against {money(Plan.CurrentReceivables)} today."
            : $"They earn {money(Plan.Profit)} a year, and owe {money(Plan.Receivables)} on average.";
        foreach (
            string fact in OddsView.InWords(Plan.Odds, money).Concat(Restraints(money)).Concat(LargestMoves(money))
        )
        {
            yield return fact;
        }

        foreach ((PaymentTerms terms, string name) in Unknown)
        {
            yield return $"Moving customers to {name} {CreditLine.Pays(BreakEvens[terms])}.";
        }
    }

    private int Count(CreditMove move) => Plan.Customers.Count(advice => advice.Move == move);

    private string Decision()
    {
        (CreditMove Move, string Step)[] kinds =
        [
            (CreditMove.Longer, "give longer terms to"),
            (CreditMove.Shorter, "shorten those of"),
            (CreditMove.Other, "change the form of those of"),
        ];
        string[] steps =
        [
            .. from kind in kinds
            where Count(kind.Move) > 0
            select $"{kind.Step} {Display.Plural(Count(kind.Move), "customer")}",
        ];
        if (steps is [])
        {
            return CanMove
                ? "Keep every customer's terms."
                : "Keep every customer's terms, since their effect on sales is not known.";
        }

        steps[0] = steps[0].Replace("those of", "the terms of", StringComparison.Ordinal);
        string kept = Count(CreditMove.Keep) == 0 ? "" : $" Keep those of {Count(CreditMove.Keep):N0}.";
        return Wording.Sentence(string.Join(", and ", steps)) + kept;
    }

    private IEnumerable<string> Restraints(Func<double?, string> money)
    {
        int held = Plan.Customers.Count(advice => advice.IsHeldBack);
        if (held > 0)
        {
            yield return $"For {Display.Plural(held, "customer")}, the terms that are best at face value are too uncertain.";
        }

        if (Plan.MaxReceivables is { } cap)
        {
            double gap = Plan.ProfitBound - Plan.Profit;
            string choice = held > 0 ? "choice within it that is likely to pay" : "choice within it";
            string proof =
                gap < 0.005
                    ? $"By the search's own bound, no {choice} earns more."
                    : $"By the search's own bound, no {choice} earns over {Display.Money(gap)} a year more.";
            yield return Plan switch
            {
                { IsForcedByTheCap: true } =>
                    $"The cap of {money(cap)} can be met only with moves that are not likely enough to pay, so these are the ones that risk least.",
                { CostOfTheCap: > 0 } => $"The cap of {money(cap)} costs {money(Plan.CostOfTheCap)} a year. {proof}",
                { CostOfTheCap: < 0 } => $"The cap of {money(cap)} binds, but costs nothing at face value.",
                _ => $"The cap of {money(cap)} does not bind.",
            };
        }
    }

    private IEnumerable<string> LargestMoves(Func<double?, string> money) =>
        from one in Advised
            .Where(one => one.Advice.Move != CreditMove.Keep)
            .OrderByDescending(one => Math.Abs(one.Advice.Chosen.Gain))
            .Take(Largest)
        let chosen = one.Advice.Chosen
        let move = $"from {one.Line.Named(one.Advice.Customer.Today.Terms)} to {one.Line.Named(chosen.Terms)}"
        let worth = $"{(chosen.Gain < 0 ? "costs" : "earns")} {money(Math.Abs(chosen.Gain))} a year"
        let who = one.Line.Row.Label is "" ? "it" : Display.Shortened(one.Line.Row.Label, 40)
        select $"Moving {who} {move} {worth}. It {CreditLine.Pays(chosen.BreakEven)}.{one.Line.Standing(money)}";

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
            yield return $"without allowed_payment_terms, the menu is {string.Join("; ", Customer.UsualMenu)}";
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
