using System.Text.RegularExpressions;

namespace PaymentFunctional.Web;

/// <summary>
/// The first of two steps, whose results are the input of the second. It runs again only if its key changes.
/// </summary>
internal sealed partial class Fitting
{
    private const string SettingsName = "fit-settings.txt";

    private static readonly Field Note = new("fit_note", FieldKind.Text);

    private readonly Visit visit;
    private readonly Tray books;
    private readonly Invocation run;
    private readonly Finished fit;

    /// <param name="visit">The request.</param>
    /// <param name="books">The place of the files that are fitted.</param>
    /// <param name="job">The fit.</param>
    /// <param name="run">The same as a command.</param>
    /// <param name="key">Changes whenever the fit would.</param>
    /// <param name="trial">The place of a trial, if the fit can have one.</param>
    public Fitting(Visit visit, Tray books, HistoryJob job, Invocation run, string key, Tray? trial = null)
    {
        this.visit = visit;
        this.books = books;
        this.run = run;
        books.TakeTheBlame();
        try
        {
            fit = visit.Shelf.Keep(run.Command, key, Fitted);
        }
        catch (UsageException refusal) when (trial is { IsEmpty: false } && IsAbout(trial, refusal))
        {
            trial.TakeTheBlame();
            throw;
        }

        ILookup<bool, Notice> ofTheTrial = fit.Remarks.ToLookup(remark => remark.Topic == FitDemandJob.TrialOption);
        visit.Reply.Findings.AddRange(ofTheTrial[true].Select(finding => finding.ToString()));
        visit.Hear(fit with { Remarks = [.. ofTheTrial[false]] });

        Finished Fitted()
        {
            visit.Announce("Estimating");
            return visit.Run(outlet => job.Run(run.Reading, outlet), Format.Csv);
        }
    }

    /// <summary>Runs the second step. The user never gave its table, so a fault of that is put down to the books.</summary>
    public T Feed<T>(string name, Func<Source, T> next)
    {
        Source fitted = Source.InMemory(name, fit.Bytes);
        visit.HidesLines = true;
        try
        {
            return next(fitted);
        }
        catch (UsageException refusal)
            when (refusal.Message.StartsWith($"{name} has no valid", StringComparison.Ordinal))
        {
            books.TakeTheBlame();
            string cause = FirstNote(fitted) ?? LineOfTheFit().Split(refusal.Message)[^1];
            throw new UsageException(
                $"nothing in {run.Files[0].Name} could be used, so check what each column is taken for. For example: {cause}"
            );
        }
    }

    /// <summary>The fit has settings of its own, since its columns are not those of the second step.</summary>
    public void Offer(string name, string label)
    {
        visit.Offer(name, label, () => fit.Bytes);
        visit.Offer(SettingsName, "Settings of the fit", () =>
            (run with { Output = $"--output {name}" }).Settings(SettingsName)
        );
    }

    private static bool IsAbout(Tray trial, UsageException refusal) =>
        refusal.Culprit?.Option == FitDemandJob.TrialOption
        || refusal.Message.StartsWith(trial.Sheet.FileNames[0], StringComparison.Ordinal);

    private static string? FirstNote(Source fitted)
    {
        using InputTable table = new(new([fitted], [Note]));
        return table.Preview().Select(row => row[Note.Name].Text).FirstOrDefault(note => note.Length > 0);
    }

    [GeneratedRegex(@"; line \d+: ")]
    private static partial Regex LineOfTheFit();
}
