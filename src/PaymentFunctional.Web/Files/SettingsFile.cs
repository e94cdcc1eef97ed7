using System.Text;

namespace PaymentFunctional.Web;

/// <summary>The flags with which the command does what the page did, as a file for --settings.</summary>
internal static class SettingsFile
{
    /// <param name="name">What the file will be called.</param>
    /// <param name="command">The command's words, with its input and output.</param>
    /// <param name="flags">Each flag with its value.</param>
    public static byte[] Of(string name, string command, IEnumerable<string> flags)
    {
        string[] lines = [$"# payterms {OnOneLine(command)} --settings {name}", .. flags];
        return Encoding.UTF8.GetBytes(string.Join('\n', lines) + '\n');
    }

    public static IEnumerable<string> FlagsOf(ReadOptions reading) =>
        [
            .. reading.Sheet is { } sheet ? [Flag("--sheet", sheet)] : Array.Empty<string>(),
            .. reading.DecimalMark is { } mark ? [Flag("--decimal", $"{mark}")] : Array.Empty<string>(),
            .. reading.DateOrder is { } order ? [Flag("--dates", ReadingForm.NameOf(order))] : Array.Empty<string>(),
            .. reading.Joins.SelectMany(FlagsOf),
            .. reading.Mappings.Select(pair => Flag("--column", $"{pair.Key}={pair.Value}")),
            .. reading.Flags.Select(pair => Flag(FlagOf(pair.Key), pair.Value)),
            .. reading.Overrides.Select(pair => Flag("--set", $"{pair.Key}={pair.Value}")),
        ];

    public static string Flag(string name, string value) => $"{name} {Quoted(value)}";

    /// <summary>Headings are matched by their letters and digits, so a quote in one can go.</summary>
    public static string Quoted(string value)
    {
        bool isPlain = value.All(letter => char.IsAsciiLetterOrDigit(letter) || "_-.=:%".Contains(letter));
        return isPlain ? value : $"\"{OnOneLine(value).Replace('"', ' ')}\"";
    }

    private static string FlagOf(string field) => new Field(field, FieldKind.Text).Flag;

    private static IEnumerable<string> FlagsOf(JoinRequest join) =>
        [Flag("--join", join.Source.Name), .. join.Keys.Select(key => Flag("--on", $"{key.Ours}={key.Theirs}"))];

    private static string OnOneLine(string text) => text.ReplaceLineEndings(" ");
}
