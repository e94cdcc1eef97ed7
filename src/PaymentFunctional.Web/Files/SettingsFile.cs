using System.Text;

namespace PaymentFunctional.Web;

/// <summary>The flags with which the command does what the page did, as a file for --settings.</summary>
internal static class SettingsFile
{
    /// <param name="name">What the file will be called.</param>
    /// <param name="command">The command's words, with its input and output.</param>
    /// <param name="reading">How the table was read.</param>
    /// <param name="options">The job's own.</param>
    public static byte[] Of(string name, string command, ReadOptions reading, Arguments options)
    {
        string[] lines =
        [
            $"# payterms {OnOneLine(command)} --settings {name}",
            .. FlagsOf(reading),
            .. options.Select(given => Flag(given.Option, given.Value)),
        ];
        return Encoding.UTF8.GetBytes(string.Join('\n', lines) + '\n');
    }

    public static IEnumerable<string> FlagsOf(ReadOptions reading) =>
        [
            .. reading.Sheet is { } sheet ? [Flag(TableOptions.Sheet, sheet)] : Array.Empty<string>(),
            .. reading.DecimalMark is { } mark ? [Flag(TableOptions.DecimalMark, $"{mark}")] : Array.Empty<string>(),
            .. reading.DateOrder is { } order ? [Flag(TableOptions.Dates, NameOf(order))] : Array.Empty<string>(),
            .. reading.Joins.SelectMany(FlagsOf),
            .. reading.Mappings.Select(pair => Flag(TableOptions.Column, $"{pair.Key}={pair.Value}")),
            .. reading.Flags.Select(pair => Flag(OptionOf(pair.Key), pair.Value)),
            .. reading.Overrides.Select(pair => Flag(TableOptions.Set, $"{pair.Key}={pair.Value}")),
        ];

    /// <summary>Headings are matched by their letters and digits, so a quote in one can go.</summary>
    public static string Quoted(string value)
    {
        bool isPlain = value.All(letter => char.IsAsciiLetterOrDigit(letter) || "_-.=:%".Contains(letter));
        return isPlain ? value : $"\"{OnOneLine(value).Replace('"', ' ')}\"";
    }

    private static string Flag(JobOption option, string? value) =>
        value is null ? option.Flag : $"{option} {Quoted(value)}";

    private static JobOption OptionOf(string field) => new Field(field, FieldKind.Text).Option;

    private static string NameOf(DateOrder order) => TableOptions.DateOrders.First(pair => pair.Value == order).Key;

    private static IEnumerable<string> FlagsOf(JoinRequest join) =>
        [
            Flag(TableOptions.Join, join.Source.Name),
            .. join.Keys.Select(key => Flag(TableOptions.On, $"{key.Ours}={key.Theirs}")),
        ];

    private static string OnOneLine(string text) => text.ReplaceLineEndings(" ");
}
