namespace PaymentFunctional.Reports;

/// <summary>A trial of prices as a calendar that a shop can follow.</summary>
public static class TrialPage
{
    public static void Write(string source, TrialStory story, Provenance? madeBy, TextWriter writer)
    {
        Page page = new(writer, $"A trial of prices for {source}");
        string[] facts = [.. story.Facts()];
        page.Lead(facts[0]);
        Array.ForEach(facts[1..], fact => page.Paragraph(fact));
        page.Section("What to do, and when", wide: true);
        page.Table(new([new("on"), new("do")], [.. story.BySpell.Select(Step)]), cards: true);
        page.Aside(
            "Save the trial as trial.csv too. Then this makes the price file of spell 2 from a fresh export of your products: "
                + "payterms apply trial.csv --where spell=2 --to products.csv --output spell2.csv"
        );
        page.Paragraph(
            "Keep everything else as it is: sell, show and advertise these products just as you would at today's prices. "
                + "Afterwards, export the order lines again, and give payterms fit demand the flag --trial trial.csv."
        );
        foreach (string warning in story.Warnings)
        {
            page.Warning(Wording.Sentence(warning));
        }

        page.Section("The price from each day on", wide: true);
        page.Table(story.Calendar());
        page.End(madeBy);
    }

    private static Cell[] Step(IGrouping<int, TrialSpell> spell)
    {
        TrialSpell first = spell.First();
        int raised = spell.Count(one => one.Price > one.CurrentPrice);
        int cut = spell.Count(one => one.Price < one.CurrentPrice);
        return
        [
            $"{first.FirstDay.DayOfWeek} {first.FirstDay:O}",
            first.LastDay is { } last
                ? $"Spell {spell.Key}: raise {Display.Plural(raised, "price")} and cut {cut:N0}. Keep them through {last:O}."
                : $"Spell {spell.Key}: put today's prices back.",
        ];
    }
}
