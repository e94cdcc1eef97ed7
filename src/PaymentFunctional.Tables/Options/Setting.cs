using System.Text.RegularExpressions;

namespace PaymentFunctional.Tables;

/// <summary>One flag, with its line if it comes from a settings file.</summary>
public sealed partial record Setting(string? Place, string Name, string? Value)
{
    /// <summary>Quotes other than the plain double one count only at the start of a value, as Kid's shows.</summary>
    private const string OtherQuotes =
        """'(?<1>[^']*)'|[“„”](?<1>[^“”]*)[“”]|[‘‚](?<1>.*?)[’‘](?!\w)|«\s?(?<1>[^»]*?)\s?»""";

    public bool HasNumber => IsNumber(Value ?? "");

    /// <summary>A quote inside a value, as in 12" pipe, is text.</summary>
    public bool HasOpenQuote => Value is ['"' or '“' or '„', ..];

    public string[] Words => Value is null ? [Name] : [Name, Value];

    /// <summary>The input or heading before any equals sign or comparison.</summary>
    public string Subject =>
        (Name == TableOptions.Where.Flag ? Condition.Parse(Value ?? "")?.Heading : null) ?? (Value ?? "").Split('=')[0];

    public Notice? Warning { get; private init; }

    public bool Caused(UsageException error) =>
        Place is not null
        && error.Culprit is { } culprit
        && culprit.Option.Flag == Name
        && (culprit.Subject is null || Headings.Key(culprit.Subject) == Headings.Key(Subject));

    public static bool IsFlag(string word) => word.StartsWith("--", StringComparison.Ordinal);

    public static IEnumerable<Setting> In(Source file) =>
        TextFile.Lines(file).SelectMany((line, at) => OnLine(line, $"{file.Name}, line {at + 1}"));

    private static bool IsNumber(string text) => ".,".Any(mark => NumberText.Parse(text, mark) is not null);

    /// <summary>
    /// A line may be pasted from a shell, with several flags and a backslash. A value needs no quotes.
    /// </summary>
    private static List<Setting> OnLine(string line, string place)
    {
        List<Setting> settings = [];
        bool mayGoOn = false;
        foreach (string typed in Word().Matches(line).Select(word => word.Value).Where(word => word != "\\"))
        {
            // After text without quotes, #1 is more of that text, and #a could be.
            bool isNumbering = mayGoOn && typed is ['#', >= '0' and <= '9', ..];
            if (typed[0] == '#' && !isNumbering)
            {
                if (mayGoOn && typed is ['#', not '#', ..])
                {
                    Notice warning = Notice.Warning(
                        $"{place}: {Display.Quoted(typed)} starts a comment; "
                            + "if it is part of the value, put the value in quotes, or else a space after the #"
                    );
                    settings[^1] = settings[^1] with { Warning = warning };
                }

                break;
            }

            string word = Quoted().Replace(typed, "$1");
            if (IsFlag(typed) || settings is [])
            {
                string[] parts = word.Split('=', 2);
                settings.Add(new(place, parts[0], parts.ElementAtOrDefault(1)));
            }
            else
            {
                settings[^1] = settings[^1] with { Value = $"{settings[^1].Value} {word}".TrimStart() };
            }

            mayGoOn = word == typed && settings[^1].Value is { } value && !IsNumber(value.Split('=', ':', ' ')[^1]);
        }

        return settings;
    }

    [GeneratedRegex($"""(?:"[^"]*"|(?<=^|[\s=])(?:{OtherQuotes})|\S)+""")]
    private static partial Regex Word();

    [GeneratedRegex($"""(?:"(?<1>[^"]*)"|(?<=^|=)(?:{OtherQuotes}))""")]
    private static partial Regex Quoted();
}
