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
            $"# payterms {command.ReplaceLineEndings(" ")} --settings {name}",
            .. FlagsOf(reading, options),
        ];
        return Encoding.UTF8.GetBytes(string.Join('\n', lines) + '\n');
    }

    public static string[] FlagsOf(ReadOptions reading, Arguments options) =>
        [.. FlagsOf(reading), .. options.Select(given => given.Option.Typed(given.Value))];

    public static IEnumerable<string> FlagsOf(ReadOptions reading) =>
        [
            .. reading.Sheet is { } sheet ? [TableOptions.Sheet.Typed(sheet)] : Array.Empty<string>(),
            .. reading.DecimalMark is { } mark ? [TableOptions.DecimalMark.Typed($"{mark}")] : Array.Empty<string>(),
            .. reading.DateOrder is { } order ? [TableOptions.Dates.Typed(NameOf(order))] : Array.Empty<string>(),
            .. reading.Joins.SelectMany(FlagsOf),
            .. reading.Mappings.Select(pair => TableOptions.Column.Typed($"{pair.Key}={pair.Value}")),
            .. reading.Flags.Select(pair => OptionOf(pair.Key).Typed(pair.Value)),
            .. reading.Overrides.Select(pair => TableOptions.Set.Typed($"{pair.Key}={pair.Value}")),
        ];

    private static JobOption OptionOf(string field) => new Field(field, FieldKind.Text).Option;

    private static string NameOf(DateOrder order) => TableOptions.DateOrders.First(pair => pair.Value == order).Key;

    private static IEnumerable<string> FlagsOf(JoinRequest join) =>
        [
            TableOptions.Join.Typed(join.Source.Name),
            .. join.Keys.Select(key => TableOptions.On.Typed($"{key.Ours}={key.Theirs}")),
        ];
}
