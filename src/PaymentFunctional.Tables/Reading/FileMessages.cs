namespace PaymentFunctional.Tables;

/// <summary>Passes on messages about one file among others, with its name. Of many, only the first few are heard.</summary>
internal sealed class FileMessages(Action<string> say)
{
    private const int MostOfAKind = 5;

    private readonly Dictionary<string, int> counts = [];

    /// <summary>A message starts with its kind: "note: " or "warning: ".</summary>
    public Action<string> About(string name) =>
        message =>
        {
            string[] parts = message.Split(": ", 2);
            counts[parts[0]] = counts.GetValueOrDefault(parts[0]) + 1;
            if (counts[parts[0]] <= MostOfAKind)
            {
                say(message.Contains(name, StringComparison.Ordinal) ? message : $"{parts[0]}: {name}: {parts[^1]}");
            }
        };

    public void Conclude()
    {
        foreach ((string kind, int count) in counts.Where(one => one.Value > MostOfAKind))
        {
            say($"{kind}: and {Display.Plural(count - MostOfAKind, $"more {kind}")} on how files were read");
        }
    }
}
