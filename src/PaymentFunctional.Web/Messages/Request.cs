namespace PaymentFunctional.Web;

/// <summary>The page's tabs.</summary>
internal enum View
{
    Example,
    Catalogue,
    Orders,
    Ledger,
    Paper,
}

/// <summary>What is asked of a view's products.</summary>
internal enum Step
{
    Plan,
    Trial,
    Review,
}

/// <summary>A file that the user chose. Its bytes are fetched only when they are needed.</summary>
internal sealed record Upload(int Id, string Name, long Size);

/// <summary>What the user said of a file's columns. It outlasts the file, for the next export of the same kind.</summary>
/// <param name="Headings">Those of the file that it was said of.</param>
/// <param name="Chosen">The heading of each field; empty if the user said that there is none.</param>
internal sealed record ColumnChoices(string[] Headings, Dictionary<string, string> Chosen)
{
    /// <summary>The choices that hold for a file. That a field has no column holds only for the same headings.</summary>
    public Dictionary<string, string> Fitting(string[] headings)
    {
        string? none = Headings.All(one => Find(one) is not null) ? "" : null;
        Dictionary<string, string> fitting = [];
        foreach ((string field, string chosen) in Chosen)
        {
            if ((chosen is "" ? none : Find(chosen)) is { } heading)
            {
                fitting[field] = heading;
            }
        }

        return fitting;

        string? Find(string wanted) =>
            Array.Find(headings, one => one == wanted)
            ?? Array.Find(headings, one => Tables.Headings.Key(one) == Tables.Headings.Key(wanted));
    }
}

/// <summary>
/// All that the user has chosen in one view. It is whole, so a new worker can take over from a stopped one.
/// </summary>
/// <param name="View">The tab.</param>
/// <param name="Step">Its part.</param>
/// <param name="Files">By the name of their <see cref="Slot"/>.</param>
/// <param name="Columns">The same.</param>
/// <param name="Values">What was typed or slid, by the name of its <see cref="Question"/>.</param>
/// <param name="Wanted">The name of the <see cref="Offer"/> to save; null for the answer on the screen.</param>
/// <param name="Settings">A file of settings to read, in place of any answer.</param>
internal sealed record Request(
    View View,
    Step Step,
    Dictionary<string, Upload[]> Files,
    Dictionary<string, ColumnChoices> Columns,
    Dictionary<string, string> Values,
    string? Wanted,
    Upload? Settings
);
