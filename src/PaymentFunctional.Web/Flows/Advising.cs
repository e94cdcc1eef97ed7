namespace PaymentFunctional.Web;

/// <summary>
/// The last step of a plan, or of customers' terms: the report on the screen, and the files to take away.
/// </summary>
internal static class Advising
{
    private const string SettingsName = "settings.txt";

    /// <summary>The survey of the table that a job reads, made again only if the key changes.</summary>
    public static Survey SurveyOf(Visit visit, string command, Job job, ReadOptions reading, string key)
    {
        Survey survey = visit.Shelf.Keep($"survey for {visit.Request.View}", key, Surveyed);
        return survey.Rows <= PageLimits.Rows
            ? survey
            : throw PageLimits.TooLarge(survey.Name, $"has over {PageLimits.Rows:N0} rows", command);

        Survey Surveyed()
        {
            visit.Announce("Reading");
            return new(job, reading, PageLimits.Rows + 1);
        }
    }

    public static void ShowAndOffer(Visit visit, string command, Job job, ReadOptions reading, Arguments options)
    {
        string typed = $"{command} {JobOption.Quoted(reading.Sources[0].Name)}";
        visit.Show(job, reading);
        visit.Offer($"{command}.xlsx", "Workbook", () => Saved(Format.Xlsx));
        visit.Offer($"{command}.html", "Report", () => Saved(Format.Html));
        visit.Offer(SettingsName, "Settings for the command", () =>
            SettingsFile.Of(SettingsName, typed, reading, options)
        );

        byte[] Saved(Format format) =>
            visit.Saved(command, outlet => job.Run(reading, outlet), reading, options, format);
    }
}
