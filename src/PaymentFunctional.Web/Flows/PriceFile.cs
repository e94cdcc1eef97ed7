namespace PaymentFunctional.Web;

/// <summary>The user's own export of products, with a plan's prices in it.</summary>
internal static class PriceFile
{
    private static readonly Slot Export = new(
        "prices",
        "Your shop's price list, if you want it updated",
        "An export of your products as CSV. You get back a copy in which only the prices differ, ready to import."
    );

    public static void Offer(Visit visit, Func<Source> plan)
    {
        Tray tray = new(visit, Export);
        if (tray.Open("apply") is not { } export)
        {
            return;
        }

        ApplyJob job = new(export);
        ReadOptions reading = new([], []) { Mappings = tray.Mappings };
        tray.Show(tray.KeyOf(reading), () => job.Open(reading), ApplyJob.Reads);
        foreach (Field field in ApplyJob.Reads)
        {
            tray.Require(field);
        }

        string name = $"new-{export.Name}";
        if (tray.IsSettled)
        {
            visit.Offer(name, "Price file", Applied);
        }

        byte[] Applied()
        {
            ReadOptions ofPlan = reading with { Sources = [plan()] };

            // The plan on the page lists the changes already.
            Finished copy = visit.Run(outlet => job.Run(ofPlan, outlet, list: _ => { }), Format.Csv, name);
            visit.Hear(copy);
            return copy.Bytes;
        }
    }
}
