namespace PaymentFunctional.Web;

/// <summary>
/// The last step of a plan, or of customers' terms: the report on the screen, and the files to take away.
/// </summary>
internal static class Advising
{
    private const string SettingsName = "settings.txt";

    public static void ShowAndOffer(
        Visit visit,
        string command,
        Job job,
        ReadOptions reading,
        IEnumerable<string> flags
    )
    {
        string typed = $"{command} {SettingsFile.Quoted(reading.Sources[0].Name)}";
        visit.Show(job, reading);
        visit.Offer($"{command}.xlsx", "Workbook", () => visit.Run(job, reading, Format.Xlsx).Bytes);
        visit.Offer($"{command}.html", "Report", () => visit.Run(job, reading, Format.Html).Bytes);
        visit.Offer(SettingsName, "Settings for the command", () => SettingsFile.Of(SettingsName, typed, flags));
    }
}
