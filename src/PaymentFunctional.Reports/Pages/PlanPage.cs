namespace PaymentFunctional.Reports;

/// <summary>The report on a plan: its brief, and then the plots, every product and the inputs.</summary>
public static class PlanPage
{
    public static void Write(
        string name,
        PlanBrief brief,
        IReadOnlyList<TermResult> terms,
        Provenance? madeBy,
        TextWriter writer
    )
    {
        PlanStory story = brief.Story;
        Page page = new(writer, $"{name}: the plan", hasScript: true);
        page.Write(brief.Blocks(listsOrders: false));
        if (terms.Count > 1)
        {
            page.Section("Profit against the term");
            page.Figure(PlanCharts.Profit(story, terms));
            page.Section("Cash needed against the term");
            page.Figure(PlanCharts.Capital(story, terms));
        }

        ProductList products = new(page) { Money = brief.Money };
        foreach (PlanLine line in story.Lines)
        {
            products.Add(line);
        }

        products.WriteAll();
        if (story.Plan.Suppliers.Count > 0)
        {
            page.Aside(
                "A product's profit and gain are before deliveries, so they do not add up to the plan's. "
                    + "Its gain and chance also count any change in its supplier's schedule."
            );
        }

        products.WriteAttention();
        products.WriteAssumptions([
            "All products share one term, and each is ordered at a multiple of its supplier's delivery interval.",
        ]);
        page.End(madeBy);
    }
}
