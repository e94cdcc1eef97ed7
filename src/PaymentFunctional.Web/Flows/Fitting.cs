namespace PaymentFunctional.Web;

/// <summary>
/// The first of two steps, whose results are the input of the second. It runs again only if its key changes.
/// </summary>
internal sealed class Fitting
{
    private const string SettingsName = "fit-settings.txt";

    private readonly Visit visit;
    private readonly ReadOptions reading;
    private readonly Finished fit;

    public Fitting(Visit visit, HistoryJob job, ReadOptions reading, string key)
    {
        this.visit = visit;
        this.reading = reading;
        fit = visit.Shelf.Keep($"fit of {job.GetType().Name}", key, Fitted);
        if (visit.Request.Wanted is null)
        {
            visit.Hear(fit);
        }

        Finished Fitted()
        {
            visit.Announce("Estimating");
            return visit.Run(job, reading, Format.Csv);
        }
    }

    public Source As(string name) => Source.InMemory(name, fit.Bytes);

    /// <summary>The fit has settings of its own, since its columns are not those of the second step.</summary>
    public void Offer(string command, string name, string label, Arguments options)
    {
        string typed = $"{command} {JobOption.Quoted(reading.Sources[0].Name)} --output {name}";

        visit.Offer(name, label, () => fit.Bytes);
        visit.Offer(SettingsName, "Settings for the fit", () => SettingsFile.Of(SettingsName, typed, reading, options));
    }
}
