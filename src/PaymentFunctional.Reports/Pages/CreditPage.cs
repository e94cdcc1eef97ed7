using OxyPlot;

namespace PaymentFunctional.Reports;

/// <summary>The report on customers' terms: their brief, and a plot.</summary>
public static class CreditPage
{
    private static readonly (CreditMove Move, string Name, string Colour, MarkerType Shape)[] Marks =
    [
        (CreditMove.Keep, "circles: keep", Chart.Grey, MarkerType.Circle),
        (CreditMove.Longer, "triangles: longer", Chart.Blue, MarkerType.Triangle),
        (CreditMove.Shorter, "squares: shorter", Chart.Orange, MarkerType.Square),
        (CreditMove.Other, "diamonds: another form", Chart.Sky, MarkerType.Diamond),
    ];

    public static void Write(string name, CreditBrief brief, Provenance? madeBy, TextWriter writer)
    {
        Page page = new(writer, $"{name}: terms for each customer", hasScript: true);
        page.Write(brief.Blocks());
        page.Section("Sales against lateness");
        page.Figure(Plot(brief.Story.Plan));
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
}
