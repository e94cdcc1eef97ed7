namespace PaymentFunctional.Reports;

/// <summary>A trial of prices as a calendar that a shop can follow.</summary>
public static class TrialPage
{
    public static void Write(string source, TrialStory story, Provenance? madeBy, TextWriter writer)
    {
        Page page = new(writer, $"A trial of prices for {source}");
        page.Write(story.Blocks());
        page.Section("What to do, and when", wide: true);
        page.Table(new([new("on"), new("do")], [.. story.BySpell.Select(Step)]), cards: true);
        page.Paragraph(
            "Keep everything else as it is: sell, show and advertise these products just as you would at today's prices. "
                + "Keep the trial's table too, and export the order lines again afterwards."
        );
        page.Write([
            new Paragraph(
                "With the table saved as trial.csv, this makes the price file of spell 2 from a fresh export of your products: "
                    + "payterms apply trial.csv --where spell=2 --to products.csv --output spell2.csv",
                Tone.Command
            ),
            new Paragraph("Afterwards, give payterms fit demand the flag --trial trial.csv.", Tone.Command),
        ]);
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
