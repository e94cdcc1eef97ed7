namespace PaymentFunctional.Reports;

/// <summary>Customers' terms for their owner, in the order of a <see cref="PlanBrief"/>.</summary>
public sealed class CreditBrief(CreditStory story, Bridge bridge)
{
    private readonly CreditPlan plan = story.Plan;
    private readonly Money money = new(story.Currency, bridge.Plan.Revenue);

    public CreditStory Story => story;

    private IEnumerable<Uncertainty> Uncertainties => story.Lines.SelectMany(line => line.Uncertainties);

    private bool Moves => story.Count(CreditMove.Keep) < plan.Customers.Count;

    public IEnumerable<Block> Blocks() =>
        [
            new Paragraph(Decision(), Tone.Lead),
            .. Result(),
            .. story.Unknown.Select(one =>
                (Block)$"Moving customers to {one.Name} {CreditLine.Pays(story.BreakEvens[one.Terms])}."
            ),
            .. story.Warnings.Select(Wording.Warning),
            .. Moves ? Changes() : [],
            new Heading($"What to expect{money.In}"),
            bridge.Listing(money),
            new Paragraph(
                "“Today” is today's terms. Prices stay, profit is before the costs of stock, and the cash is what customers owe on average.",
                Tone.Aside
            ),
            .. WhatItRestsOn().Blocks(),
            .. Cap(),
            new Heading($"Every customer{money.In}"),
            EveryCustomer(),
        ];

    private static Cell IdOf(CreditLine line) => line.Row.Description.Length > 0 ? line.Row.Id : null;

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
            where story.Count(kind.Move) > 0
            select $"{kind.Step} {Display.Plural(story.Count(kind.Move), "customer")}",
        ];
        if (steps is [])
        {
            return story.CanMove
                ? "Keep every customer's terms."
                : "Keep every customer's terms, since their effect on sales is not known.";
        }

        steps[0] = steps[0].Replace("those of", "the terms of", StringComparison.Ordinal);
        string kept = story.Count(CreditMove.Keep) == 0 ? "" : $" Keep those of {story.Count(CreditMove.Keep):N0}.";
        return Wording.Sentence(string.Join(", and ", steps)) + kept;
    }

    private IEnumerable<Block> Result()
    {
        if (!Moves)
        {
            return
            [
                $"They earn {money.Of(plan.Profit)} a year, with sales as they are today, and owe {money.Of(plan.Receivables)} on average.",
            ];
        }

        Block[] forced =
            plan.CurrentReceivables > plan.MaxReceivables
                ?
                [
                    $"Customers owe {money.Of(plan.CurrentReceivables)} today, so the cap of {money.Of(plan.MaxReceivables)} forces a change.",
                ]
                : [];
        return
        [
            .. forced,
            .. Gain.InWords(plan.Gain, plan.Profit, plan.Odds, Uncertainties, money),
            .. bridge.Outlook(money),
        ];
    }

    private Block[] Changes() =>
        [
            new Heading($"The changes{money.In}"),
            new Listing(
                SmallTable.Of(
                    story
                        .Advised.Where(one => one.Advice.Move != CreditMove.Keep)
                        .OrderByDescending(one => one.Advice.Chosen.Gain),
                    (new("customer"), one => one.Line.Title),
                    (new("id"), one => IdOf(one.Line)),
                    (new("terms today"), one => one.Line.Named(one.Advice.Customer.Today.Terms)),
                    (new("new terms"), one => one.Line.Named(one.Advice.Chosen.Terms)),
                    (Columns.Change("change in sales"), one => one.Advice.Chosen.SalesChange),
                    (Columns.Change("break even"), one => one.Advice.Chosen.BreakEven),
                    (money.Changes("gain a year"), one => one.Advice.Chosen.Gain),
                    (Columns.Chance, one => Columns.ChanceOf(one.Advice.Odds)),
                    (money.Amounts("owes now"), one => one.Line.Row.Number(CreditLine.Owed.Name)),
                    (money.Amounts("written off"), one => one.Line.Row.Number(CreditLine.WrittenOff.Name))
                ),
                "changes"
            ),
            new Paragraph(
                "A move pays as long as the customer's sales do better than its break-even: ask whether that is plausible. "
                    + "This is not a credit score, and says nothing of how much credit is safe.",
                Tone.Aside
            ),
        ];

    private Grounds WhatItRestsOn()
    {
        int held = plan.Customers.Count(advice => advice.IsHeldBack);
        return new(Uncertainties, plan.Odds)
        {
            HeldBack =
                held == 0
                    ? []
                    :
                    [
                        $"For {Display.Plural(held, "customer")}, other terms would earn more if your estimates are exactly right, but are too uncertain.",
                    ],
            UsualRanges = [.. story.CanMove ? [] : new[] { "--credit-lift-30d 3%" }, "--range credit_lift_30d=0:10%"],
        };
    }

    private Block[] Cap()
    {
        if (plan.MaxReceivables is not { } most)
        {
            return [];
        }

        string cap = money.Of(most);
        double gap = plan.ProfitBound - plan.Profit;
        string choice = plan.Customers.Any(advice => advice.IsHeldBack)
            ? "choice within it that is likely to pay"
            : "choice within it";
        string more = gap < 0.005 ? "more" : $"over {money.AtMost(gap)} a year more";
        string fact = plan switch
        {
            { IsForcedByTheCap: true } =>
                $"The cap of {cap} can be met only with moves that are not likely enough to pay, so these are the ones that risk least.",
            { CostOfTheCap: > 0 } =>
                $"The cap of {cap} costs {money.Of(plan.CostOfTheCap)} a year. By the search's own bound, no {choice} earns {more}.",
            { CostOfTheCap: < 0 } =>
                $"The cap of {cap} changes the advice, but costs nothing if your estimates are exactly right.",
            _ => $"Customers would owe less than the cap of {cap}.",
        };
        return [new Heading("The cap"), fact];
    }

    /// <summary>The largest gains come first.</summary>
    private Listing EveryCustomer() =>
        new(
            SmallTable.Of(
                story.Lines.OrderByDescending(line => (line.Advice?.Chosen.Gain, line.Advice?.Customer.YearlySales)),
                (new("customer"), line => line.Title),
                (new("id"), IdOf),
                (new("terms"), line => line.Advice is { } advice ? line.Named(advice.Chosen.Terms) : line.Status),
                (money.Amounts("buys a year"), line => line.Advice?.Customer.YearlySales),
                (Columns.Whole("days late"), line => line.Advice?.Customer.DaysLate),
                (Columns.Whole("days early"), line =>
                    line.Advice?.Customer.DaysEarly is > 0 and double early ? early : (double?)null
                ),
                (money.Amounts("owes now"), line => line.Row.Number(CreditLine.Owed.Name)),
                (money.Amounts("written off"), line => line.Row.Number(CreditLine.WrittenOff.Name)),
                (money.Amounts("would owe"), line => line.Advice?.Chosen.Receivables),
                (new("note"), line => Display.Shortened(line.Remark, 400))
            ),
            "customers"
        );
}
