using System.Text.RegularExpressions;

namespace PaymentFunctional.Cli;

/// <summary>One flag of a settings file, with its line.</summary>
internal sealed partial record Setting(string Place, string Name, string? Value)
{
    public bool HasNumber => ".,".Any(mark => NumberText.Parse(Value ?? "", mark) is not null);

    /// <summary>A quote inside a value, as in 12" pipe, is text.</summary>
    public bool HasOpenQuote => Value is ['"', ..];

    public string[] Words => Value is null ? [Name] : [Name, Value];

    /// <summary>Whether an error names this flag, or quotes what it gives.</summary>
    public bool IsIn(string error) =>
        error.Split(' ', ',', ';').Contains(Name)
        || (Value is not null && error.Contains(Display.Quoted(Value.Split('=')[^1]), StringComparison.Ordinal));

    public static IEnumerable<Setting> In(string path) =>
        File.Exists(path)
            ? TextFile.Lines(path).SelectMany((line, at) => OnLine(line, $"{path}, line {at + 1}"))
            : throw new UsageException($"there is no settings file {Display.Quoted(path)}; check its name and folder");

    /// <summary>
    /// A line may be pasted from a shell, with several flags and a backslash. A value needs no quotes.
    /// </summary>
    private static List<Setting> OnLine(string line, string place)
    {
        List<Setting> settings = [];
        IEnumerable<string> words = Word().Matches(line).Select(word => word.Value).TakeWhile(word => word[0] != '#');
        foreach (string typed in words.Where(word => word != "\\"))
        {
            string word = Quoted().Replace(typed, "$1");
            if (Syntax.IsFlag(typed) || settings is [])
            {
                string[] parts = word.Split('=', 2);
                settings.Add(new(place, parts[0], parts.ElementAtOrDefault(1)));
            }
            else
            {
                settings[^1] = settings[^1] with { Value = $"{settings[^1].Value} {word}".TrimStart() };
            }
        }

        return settings;
    }

    [GeneratedRegex("""(?:"[^"]*"|(?<=^|[\s=])'[^']*'|\S)+""")]
    private static partial Regex Word();

    [GeneratedRegex("""(?:"(?<1>[^"]*)"|(?<=^|=)'(?<1>[^']*)')""")]
    private static partial Regex Quoted();
}
