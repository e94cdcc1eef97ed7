namespace PaymentFunctional.Web;

/// <summary>From a table of products to a plan.</summary>
internal static class CatalogueFlow
{
    private static readonly Slot Products = new(
        "catalogue",
        "Your products",
        "One row for each product, with its cost, today's price and the units it sells in a year."
    );

    public static void OfExample(Visit visit)
    {
        Source example = TemplateJob.Examples;
        new Planning(visit, new([example], []), key: example.Name) { AsksAboutTax = false }.Show(Step.Plan);
        visit.Offer(example.Name, "Example file", () => Shelf.BytesOf(example));
    }

    public static void OfUpload(Visit visit)
    {
        Tray tray = new(visit, Products);
        if (tray.IsEmpty)
        {
            return;
        }

        ReadOptions plain = ReadingForm.Ask(visit, tray.Open(Planning.Command), hasDates: false);
        ReadOptions reading = tray.Read(plain, Planning.Widest.Open, Planning.Widest.Reads);
        tray.Require(Fields.Id, none: "None: go by line numbers");
        foreach (Input input in Guesses.Unguessable(tray.Sheet.Has))
        {
            tray.Require(Fields.Of(input));
        }

        if (tray.IsSettled)
        {
            PriceFile.Offer(visit, new Planning(visit, reading, tray.KeyOf(reading)).Show(visit.Request.Step));
        }
    }
}
