namespace PaymentFunctional.Jobs;

/// <summary>Lists every change in some compared rows, and sums them up.</summary>
internal static class DriftList
{
    /// <param name="name">What holds the saved rows.</param>
    /// <param name="rows">Each is worked out as it is read.</param>
    /// <param name="tolerance">The drift that is none.</param>
    /// <param name="outlet">Takes the list.</param>
    /// <returns>The rows that could be compared, and those of them that changed.</returns>
    public static (long Compared, long Changed) Write(
        string name,
        IEnumerable<ComparedRow> rows,
        double tolerance,
        Outlet outlet
    )
    {
        outlet.ProtectInput();
        long compared = 0;
        long changed = 0;
        long invalid = 0;
        outlet.Write(stream =>
        {
            ITableWriter writer = outlet.TableOver(stream, ComparedRow.Columns);
            foreach (ComparedRow row in rows)
            {
                Cell[][] changes = row.Changes(tolerance);
                if (changes.Length > 0)
                {
                    writer.Write(changes);
                    changed++;
                }

                bool isStillInvalid = row.Cause is not null && changes.Length == 0;
                invalid += isStillInvalid ? 1 : 0;
                compared += isStillInvalid ? 0 : 1;
                outlet.Progress(compared, "rows");
            }

            if (changed > 0 || outlet.Format != Format.Table)
            {
                outlet.ClearProgress();
                writer.Complete();
            }
        });

        string verdict = changed == 0 ? "no drift in" : $"drift in {changed:N0} of";
        string asSaved = invalid == 0 ? "" : $"; {Display.Plural(invalid, "invalid row")} still invalid";
        string summary =
            compared == 0
                ? $"nothing to compare: {name} has no row with an answer"
                : $"{verdict} {Display.Plural(compared, "row")}, at a tolerance of {tolerance:0.###e0}{asSaved}";
        outlet.Say(Notice.Summary(summary));
        return (compared, changed);
    }
}
