using OxyPlot;

namespace PaymentFunctional.Reports;

/// <summary>The report on customers' terms: the decision first, then who moves, then every customer.</summary>
public static class CreditPage
{
    private static readonly (CreditMove Move, string Name, string Colour, MarkerType Shape)[] Marks =
    [
        (CreditMove.Keep, "circles: keep", Chart.Grey, MarkerType.Circle),
        (CreditMove.Longer, "triangles: longer", Chart.Blue, MarkerType.Triangle),
        (CreditMove.Shorter, "squares: shorter", Chart.Orange, MarkerType.Square),
        (CreditMove.Other, "diamonds: another form", Chart.Sky, MarkerType.Diamond),
    ];

    public static void Write(string name, CreditStory story, Provenance? madeBy, TextWriter writer)
    {
        Page page = new(writer, $"{name}: terms for each customer", hasScript: true);
        string[] facts = [.. story.Facts(Display.Rounded)];
        page.Lead(facts[0]);
        Array.ForEach(facts[1..], fact => page.Paragraph(fact));
        foreach (string warning in story.Warnings)
        {
            page.Warning(Wording.Sentence(warning));
        }

        page.Section("Sales against lateness");
        page.Figure(Plot(story.Plan));
        page.Section("How to read this");
        page.Paragraph(
            "Nobody knows how one customer will answer to new terms. So each move comes with the change in sales at which it just pays: "
                + "ask whether that is plausible for this customer."
        );
        page.Paragraph(
            "The advice is a starting point for a conversation. It is not a credit score, and says nothing of how much credit is safe."
        );
        page.Section("Every customer", wide: true);
        WriteTable(page, story);
        page.End(madeBy);
    }

    private static Chart Plot(CreditPlan plan)
    {
        Customer[] customers = [.. plan.Customers.Select(advice => advice.Customer)];
        Chart chart = new(
            "Each mark is a customer, and its shape is the advice.",
            "Days late",
            Charts.Padded(customers.Select(customer => customer.DaysLate).Append(0)),
            "Sales (money a year)",
            Charts.Padded(customers.Select(customer => customer.YearlySales).Append(0))
        );
        foreach ((CreditMove move, string name, string colour, MarkerType shape) in Marks)
        {
            Customer[] moved =
            [
                .. plan.Customers.Where(advice => advice.Move == move).Select(advice => advice.Customer),
            ];
            if (moved is not [])
            {
                chart.Scatter(moved.Select(customer => (customer.DaysLate, customer.YearlySales)), colour, shape);
                chart.Key.Add(($"{name} ({moved.Length:N0})", colour));
            }
        }

        return chart;
    }

    /// <summary>The largest gains come first. A column that is empty throughout is left out.</summary>
    private static void WriteTable(Page page, CreditStory story)
    {
        (Column Column, Func<CreditLine, Cell> Of)[] all =
        [
            (new("customer"), line => Display.Shortened(line.Row.Label, 80)),
            (new("name"), line => Display.Shortened(line.Row.Description, 80)),
            (new("sales a year", Style.Rounded), line => line.Advice?.Customer.YearlySales),
            (new("days late", Style.Count), line => line.Advice?.Customer.DaysLate),
            (new("terms today"), line =>
                line.Advice is { } advice ? line.Named(advice.Customer.Today.Terms) : line.Status
            ),
            (new("move to"), line =>
                line.Advice is { Move: not CreditMove.Keep } advice ? line.Named(advice.Chosen.Terms) : null
            ),
            (new("owes now", Style.Rounded), line => line.Row.Number(CreditLine.Owed.Name)),
            (new("written off", Style.Rounded), line => line.Row.Number(CreditLine.WrittenOff.Name)),
            (new("gain a year", Style.Rounded), line =>
                line.Advice is { Move: not CreditMove.Keep } advice ? advice.Chosen.Gain : (double?)null
            ),
            (new("break-even change in sales", Style.Share), line => line.Advice?.Chosen.BreakEven),
            (new("chance of a gain", Style.Share), line => line.Advice?.Odds?.ChanceOfGain),
            (new("would owe", Style.Rounded), line => line.Advice?.Chosen.Receivables),
            (new("note"), line => Display.Shortened(line.Note, 400)),
        ];
        (Column Column, Func<CreditLine, Cell> Of)[] used = Array.FindAll(all, result =>
            story.Lines.Any(line => !result.Of(line).IsBlank)
        );
        page.SearchableTable(
            "customers",
            Array.ConvertAll(used, result => result.Column),
            story
                .Lines.OrderByDescending(line => (line.Advice?.Chosen.Gain, line.Advice?.Customer.YearlySales))
                .Select(line => Array.ConvertAll(used, result => result.Of(line)))
        );
    }
}
