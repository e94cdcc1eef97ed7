namespace PaymentFunctional.Reports;

/// <summary>The report on a plan: the decision first, then every product, then where the gain comes from.</summary>
public static class PlanPage
{
    public static void Write(
        string name,
        PlanStory story,
        PlanReasons reasons,
        IReadOnlyList<TermResult> terms,
        Provenance? madeBy,
        TextWriter writer
    )
    {
        BusinessPlan plan = story.Plan;
        Page page = new(writer, $"{name}: the plan", hasScript: true);
        string[] facts = [.. story.Facts(reasons, Display.Rounded)];
        page.Lead(facts[0]);
        Array.ForEach(facts[1..], fact => page.Paragraph(fact));

        foreach (string warning in story.Warnings)
        {
            page.Warning(Wording.Sentence(warning));
        }

        if (terms.Count > 1)
        {
            page.Section("Profit against the term");
            page.Figure(PlanCharts.Profit(story, terms));
            page.Section("Cash needed against the term");
            page.Figure(PlanCharts.Capital(story, terms));
        }

        ProductList products = new(page);
        foreach (PlanLine line in story.Lines)
        {
            products.Add(
                line.Answer,
                line.Status,
                line.Planned?.Plan,
                line.Planned?.Gain,
                line.Odds,
                line.Note,
                line.Planned?.Replenishment,
                line.Ordering
            );
        }

        products.WriteAll();
        if (plan.Suppliers.Count > 0)
        {
            page.Aside(
                "A product's profit and gain are before deliveries, so they do not add up to the plan's. "
                    + "Its gain and chance also count any change in its supplier's schedule."
            );
        }

        products.WriteAttention();
        products.WriteGain(
            plan.Gain,
            reasons.GainFromPrices,
            reasons.GainFromTerms,
            plan.MaxWorkingCapital is null ? "terms" : "terms and the cap"
        );
        products.WritePriceChanges();
        if (plan.Suppliers.Count > 0)
        {
            SmallTable suppliers = story.Suppliers();
            page.Section("Each supplier's schedule", wide: true);
            page.Aside(
                "A supplier with no delivery days is dropped. Money is a year's, and profit is after deliveries."
            );
            page.SearchableTable("suppliers", [.. suppliers.Columns.Select(Rounded)], suppliers.Rows);
        }

        products.WriteAssumptions([
            "All products share one term, and each is ordered at a multiple of its supplier's delivery interval. "
                + "Today's figures are those of the best schedule at today's prices and terms.",
        ]);
        page.End(madeBy);

        static Column Rounded(Column column) =>
            column with
            {
                Name = column.Name.Replace('_', ' '),
                Style = column.Style == Style.Money ? Style.Rounded : column.Style,
            };
    }
}
