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
        new Planning(visit, new([example], []), key: example.Name).Plan();
        visit.Offer(example.Name, "Example file", () => BytesOf(example));
    }

    public static void OfUpload(Visit visit)
    {
        Tray tray = new(visit, Products);
        if (tray.Open(Planning.Command) is not { } source)
        {
            return;
        }

        ReadOptions reading = ReadingForm.Ask(visit, source, hasDates: false) with { Mappings = tray.Mappings };
        string key = tray.KeyOf(reading);
        tray.Show(key, () => Planning.Widest.Open(reading), Planning.Widest.Reads);
        tray.Require(Fields.Id, none: "None: go by line numbers");
        foreach (Input input in Guesses.Unguessable(tray.Sheet.Has))
        {
            tray.Require(Fields.Of(input));
        }

        if (tray.IsSettled)
        {
            Planning planning = new(visit, reading, key);
            PriceFile.Offer(visit, planning.Plan());
        }
    }

    private static byte[] BytesOf(Source source)
    {
        using Stream stream = source.Open();
        using MemoryStream bytes = new();
        stream.CopyTo(bytes);
        return bytes.ToArray();
    }
}
