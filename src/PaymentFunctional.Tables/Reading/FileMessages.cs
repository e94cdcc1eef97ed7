namespace PaymentFunctional.Tables;

/// <summary>Passes on messages about one file among others, with its name. Of many, only the first few are heard.</summary>
internal sealed class FileMessages(Action<Notice> say)
{
    private const int MostOfAKind = 5;

    private readonly Dictionary<NoticeKind, int> counts = [];

    public Action<Notice> About(string name) =>
        notice =>
        {
            counts[notice.Kind] = counts.GetValueOrDefault(notice.Kind) + 1;
            if (counts[notice.Kind] <= MostOfAKind)
            {
                bool namesIt = notice.ToString().Contains(name, StringComparison.Ordinal);
                say(namesIt ? notice : new(notice.Kind, $"{name}: {notice.Text}"));
            }
        };

    public void Conclude()
    {
        foreach ((NoticeKind kind, int count) in counts.Where(one => one.Value > MostOfAKind))
        {
            string more = Display.Plural(count - MostOfAKind, $"more {kind.ToString().ToLowerInvariant()}");
            say(new(kind, $"and {more} on how files were read"));
        }
    }
}
