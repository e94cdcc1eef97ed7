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

/// <summary>A file that the user chose. Its bytes are fetched only when they are needed.</summary>
internal sealed record Upload(int Id, string Name, long Size);

/// <summary>
/// All that the user has chosen in one view. It is whole, so a new worker can take over from a stopped one.
/// </summary>
/// <param name="View">The tab.</param>
/// <param name="Files">By the name of their <see cref="Slot"/>.</param>
/// <param name="Columns">
/// For each slot, the heading chosen for a field; empty if the user said that there is none.
/// </param>
/// <param name="Values">What was typed or slid, by the name of its <see cref="Question"/>.</param>
/// <param name="Wanted">The name of the <see cref="Offer"/> to save; null for the answer on the screen.</param>
internal sealed record Request(
    View View,
    Dictionary<string, Upload> Files,
    Dictionary<string, Dictionary<string, string>> Columns,
    Dictionary<string, string> Values,
    string? Wanted
);
