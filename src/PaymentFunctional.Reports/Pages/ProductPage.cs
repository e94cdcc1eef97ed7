namespace PaymentFunctional.Reports;

/// <summary>The report on one product: the decision first, then why, then what it rests on.</summary>
public static class ProductPage
{
    public static void Write(Answer answer, ProductAnalysis? analysis, Provenance? madeBy, TextWriter writer)
    {
        Page page = new(
            writer,
            answer.Id.Length > 0 ? $"{answer.Id}: price, term and order cycle" : "Price, term and order cycle"
        );
        Plan? best = answer.Solution.Plan;
        page.Lead(Wording.Headline(answer));
        if (analysis is not null)
        {
            if (best is { } plan)
            {
                page.Paragraph(ProductView.Earnings(answer, plan));
                Array.ForEach(
                    [.. OddsView.InWords(answer.Odds, Display.Rounded), .. SupplyView.InWords(answer)],
                    fact => page.Paragraph(fact)
                );
            }
            else if (analysis.SalesToPay is { } rise)
            {
                page.Paragraph($"It would start to pay if sales at every price were {Display.Percent(rise)} higher.");
            }

            foreach (string note in Notes.InFull(answer))
            {
                page.Warning(Wording.Sentence(note));
            }

            WriteAnalysis(page, answer, analysis);
        }

        page.Section("Inputs", wide: true);
        IEnumerable<Cell[]> inputs = Input
            .OfScenario.Where(input => answer.Given(input).Length > 0)
            .Select(input => new Cell[] { input.Name, answer.Given(input), input.Unit, input.Description });
        page.Table(
            new([new("input"), new("value", Style.Estimate), new("unit"), new("meaning")], [.. inputs]),
            cards: true
        );
        page.End(madeBy);
    }

    private static void WriteAnalysis(Page page, Answer answer, ProductAnalysis analysis)
    {
        if (answer.Advice?.FaceValue is not null)
        {
            page.Paragraph(
                "The rest of this page takes your estimates as exactly right, and is about the policy that is then best."
            );
        }

        WriteAlternatives(page, answer, analysis);
        WriteReasons(page, analysis);
        WriteBreakEvens(page, answer, analysis);
        WriteAudit(page, analysis.Audit);
    }

    private static void WriteAlternatives(Page page, Answer answer, ProductAnalysis analysis)
    {
        if (ProductView.Regimes(analysis.Scenario, analysis.Alternatives.Regimes) is { } regimes)
        {
            page.Section("The three regimes, each at its best");
            page.Table(regimes);
        }

        if (ProductView.Menu(answer, analysis.Alternatives) is { } menu)
        {
            page.Section("Each term on the menu");
            page.Table(menu);
        }

        if (Charts.ProfitByTerm(analysis, answer.BestAtFaceValue) is { } curve)
        {
            page.Section("Profit against the payment term");
            page.Figure(curve);
        }
    }

    private static void WriteReasons(Page page, ProductAnalysis analysis)
    {
        if (analysis.Optimum is { } optimum)
        {
            page.Section("Profit against price and cycle");
            page.Figure(Charts.Surface(optimum.Surface));
            page.Section("Where the revenue goes");
            page.Bars(PolicyView.Lines(optimum.Parts), amount => Display.Money(amount));
            page.Aside("Money a year. The other lines sum to the profit.");

            page.Section("The inputs that matter most");
            IEnumerable<Sensitivity> material = optimum.Sensitivities.Where(one => Math.Abs(one.Elasticity) >= 5e-4);
            page.Bars([.. material.Select(one => (one.Input.Name, one.Elasticity))], percent =>
                Display.Format(percent, "+0.000;-0.000") + "%"
            );
            page.Aside("The change in the best profit when one input rises by 1% and the others stay.");
        }

        if (analysis.RegimeMap is { } regimes)
        {
            page.Section("What would change the regime");
            page.Figure(RegimeMap.Of(analysis.Scenario, regimes));
        }
    }

    private static void WriteBreakEvens(Page page, Answer answer, ProductAnalysis analysis)
    {
        string[] ties =
        [
            .. from one in analysis.BreakEvens
            let name = answer.UsesWrittenTerms ? answer.Spell(one.Terms) : Wording.Term(one.Terms.DueDays)
            select BreakEvenView.InWords(answer, name, one.Terms, one.Tie),
        ];
        page.Section("Break-even terms");
        Array.ForEach(ties, tie => page.Paragraph(tie));
        page.Aside(
            ties.Length > 0
                ? $"Against the best policy on {Wording.Today(answer)}, with price and cycle chosen again. "
                    + "These need no estimate of how sales answer to terms."
                : "There are none to show: "
                    + "they need a profit at today's terms and an interest_rate, and for credit a default_risk."
        );
    }

    private static void WriteAudit(Page page, Audit audit)
    {
        page.Section("Certificate");
        page.Paragraph(Wording.Sentence(audit.Verdict));
        page.Aside(
            "A separate checker proves this in interval arithmetic. It vouches for the mathematics, not for the inputs."
        );
        if (audit.Assumptions.Count > 0)
        {
            page.Section("The source paper's assumptions", wide: true);
            page.Table(audit.Table, cards: true);
            page.Aside(Wording.Sentence(Audit.OnlyAWarning));
        }
    }
}
