namespace PaymentFunctional.Web;

/// <summary>An answer that is worked out, and can be written in any format.</summary>
/// <param name="Key">Changes whenever the answer does.</param>
/// <param name="Telling">Writes it.</param>
/// <param name="Report">Its page for the screen, with all that was said on the way.</param>
internal sealed record Advised(string Key, Telling Telling, Finished Report);

/// <summary>The last step of any advice: the report on the screen, and the files to take away.</summary>
internal static class Advising
{
    private const string SettingsName = "settings.txt";

    /// <summary>The survey of the table that a job reads, made again only if the key changes.</summary>
    public static Survey SurveyOf(Visit visit, string command, Job job, ReadOptions reading, string key)
    {
        Survey survey = visit.Shelf.Keep($"survey for {visit.Request.View}", key, Surveyed);
        if (survey.Rows > PageLimits.Rows)
        {
            throw PageLimits.TooLarge(survey.Name, $"has over {PageLimits.Rows:N0} rows", command);
        }

        // The table has been read, so what goes wrong now is in the boxes.
        visit.Blamed = null;
        return survey;

        Survey Surveyed()
        {
            visit.Announce("Reading");
            return new(job, reading, PageLimits.Rows + 1);
        }
    }

    /// <param name="visit">The request.</param>
    /// <param name="run">The same as a command.</param>
    /// <param name="key">Changes whenever its files do.</param>
    /// <param name="work">What to call the wait.</param>
    /// <param name="answer">Works it out, which no download does again.</param>
    public static Advised ShowAndOffer(
        Visit visit,
        Invocation run,
        string key,
        string work,
        Func<Outlet, Telling> answer
    )
    {
        string whole = string.Join('\n', [key, run.Command, .. run.Flags]);
        Advised advised = visit.Shelf.Keep($"{run.Command} for {visit.Request.View}", whole, Work);
        visit.Show(advised.Report);
        if (run.Command == Planning.TrialCommand)
        {
            visit.Offer("trial.csv", "The trial's table", () => Saved(Format.Csv));
        }

        visit.Offer($"{run.Command}.xlsx", "Workbook", () => Saved(Format.Xlsx));
        visit.Offer($"{run.Command}.html", "Report", () => Saved(Format.Html));
        visit.Offer($"{run.Command}.json", "Record", () => run.Record($"{run.Command}.json", advised.Telling));
        visit.Offer(SettingsName, "Settings", () => run.Settings(SettingsName));
        return advised;

        Advised Work()
        {
            visit.Announce(work);
            Telling? telling = null;
            Finished report = visit.Run(outlet => (telling = answer(outlet))(outlet), Format.Html);
            return new(whole, telling!, report);
        }

        byte[] Saved(Format format) => visit.Run(advised.Telling, format, madeBy: run.MadeBy).Bytes;
    }
}
