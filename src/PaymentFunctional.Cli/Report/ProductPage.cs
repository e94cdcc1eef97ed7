namespace PaymentFunctional.Cli;

/// <summary>The report on one product: the decision first, then why, then what it rests on.</summary>
internal static class ProductPage
{
    public static void Write(Product product, TextWriter writer)
    {
        Page page = new(
            writer,
            product.Row.Id.Length > 0 ? $"{product.Row.Id}: price, term and order cycle" : "Price, term and order cycle"
        );
        Plan? best = product.Solution.Plan;
        page.Lead(Wording.Headline(product));
        if (product.Scenario is { } scenario)
        {
            if (best is { } plan)
            {
                page.Paragraph(ProductView.Earnings(scenario, product.Solution, plan));
            }
            else if (Landscape.SalesToPay(scenario) is { } rise)
            {
                page.Paragraph($"It would start to pay if sales at every price were {Display.Percent(rise)} higher.");
            }

            foreach (
                string note in product
                    .BindingLimits.Select(Wording.Cost)
                    .Concat(product.Notes().Skip(best is null ? 1 : 0))
            )
            {
                page.Warning(Wording.Sentence(note));
            }

            WriteAlternatives(page, scenario, best);
            WriteReasons(page, scenario, best);
            WriteAudit(page, scenario, best);
        }

        page.Section("Inputs", wide: true);
        page.Table(
            new(
                [new("input"), new("value", Style.Estimate), new("unit"), new("meaning")],
                [
                    .. Input
                        .OfScenario.Where(input => !product.Row[input].IsBlank)
                        .Select(input =>
                            new Cell[] { input.Name, product.Row[input].Text, input.Unit, input.Description }
                        ),
                ]
            ),
            cards: true
        );
        page.End();
    }

    private static void WriteAlternatives(Page page, Scenario scenario, Plan? best)
    {
        page.Section("The three regimes, each at its best");
        page.Table(ProductView.Regimes(scenario));
        if (ProductView.Menu(scenario) is { } menu)
        {
            page.Section("Each term on the menu");
            page.Table(menu);
        }

        if (Charts.ProfitByTerm(scenario, best) is { } curve)
        {
            page.Section("Profit against the payment term");
            page.Figure(curve);
        }
    }

    private static void WriteReasons(Page page, Scenario scenario, Plan? best)
    {
        if (best is { } plan)
        {
            page.Section("Profit against price and cycle");
            page.Figure(Charts.Surface(scenario, plan));
            page.Section("Where the revenue goes");
            page.Bars(
                [
                    .. EvaluateCommand
                        .Parts(ProfitModel.Break(scenario, plan.Policy))
                        .Select(part => (part.Name.Replace('_', ' '), part.Amount)),
                    ("profit", plan.Profit),
                ],
                amount => Display.Money(amount)
            );
            page.Aside("Money a year. The first six lines sum to the profit.");
            page.Section("The inputs that matter most");
            page.Bars(
                [
                    .. Sensitivity
                        .Of(scenario)
                        .Where(one => Math.Abs(one.Elasticity) >= 5e-4)
                        .Select(one => (one.Input.Name, one.Elasticity)),
                ],
                percent => Display.Format(percent, "+0.000;-0.000") + "%"
            );
            page.Aside("The change in the best profit when one input rises by 1% and the others stay.");
        }

        if (Charts.RegimeMap(scenario) is { } map)
        {
            page.Section("What would change the regime");
            page.Figure(map);
        }

        string[] ties =
        [
            .. from days in Landscape.TermsToCompare(scenario)
            let tie = BreakEven.At(scenario, days).OrNull([])
            where tie?.CashProfit is not null
            select BreakEvenCommand.InWords(days, tie),
        ];
        page.Section("Break-even terms");
        Array.ForEach(ties, tie => page.Paragraph(tie));
        page.Aside(
            ties.Length > 0
                ? "Against the best cash policy, with price and cycle chosen again. These need no estimate of how sales answer to terms."
                : "There are none to show: they need a profit on cash terms and an interest_rate, and for credit a default_risk."
        );
    }

    private static void WriteAudit(Page page, Scenario scenario, Plan? best)
    {
        page.Section("Certificate");
        page.Paragraph(Wording.Sentence(AuditCommand.Verdict(Certificate.ForOptimum(scenario))));
        page.Aside(
            "A separate checker proves this in interval arithmetic. It vouches for the mathematics, not for the inputs."
        );
        if (best is { } plan)
        {
            page.Section("The source paper's assumptions", wide: true);
            page.Table(AuditCommand.Table(Assumption.Of(scenario, plan.Policy)), cards: true);
            page.Aside(Wording.Sentence(AuditCommand.OnlyAWarning));
        }
    }
}
