using System.Text.Json;

namespace PaymentFunctional.Jobs;

/// <summary>A record's tables beside those of running it again, row by row and column by column.</summary>
internal sealed class RecordComparison(RunRecord record, Transcript again) : IDisposable
{
    /// <summary>Sentences for people, which any version may word otherwise.</summary>
    private static readonly string[] Sentences =
    [
        SolvedColumns.Note.Name,
        Product.FitNoteName,
        Product.FitWarningName,
        "statement",
        "condition",
        "witness",
    ];

    private readonly JsonDocument now = again.Parse();
    private readonly List<string> notCompared = [];

    /// <summary>The sentences, and what a later version added. It is known once the rows have been read.</summary>
    public string[] NotCompared => [.. notCompared];

    public IEnumerable<ComparedRow> Rows =>
        TableNames.SelectMany(
            (name, at) =>
                RowsOf(at == 0 ? "" : $"{name}.", TableIn(record.Results, name), TableIn(now.RootElement, name))
        );

    /// <summary>Only another version can have a table or a column that the record lacks.</summary>
    private bool MayLackResults => record.Version != RunRecord.ThisVersion;

    private IEnumerable<string> TableNames => Names(now.RootElement).Union(Names(record.Results));

    public void Dispose() => now.Dispose();

    /// <summary>So a record that lacks one has lost it.</summary>
    private static bool IsOfEveryVersion(string name) =>
        name is "status" or Product.FitStatusName or "verdict" or "price" or "profit";

    private static IEnumerable<string> Names(JsonElement members) =>
        members.EnumerateObject().Select(member => member.Name);

    private static JsonElement[]? TableIn(JsonElement tables, string name) =>
        tables.TryGetProperty(name, out JsonElement rows) ? [.. rows.EnumerateArray()] : null;

    private static Dictionary<string, Cell> Cells(JsonElement row) =>
        row.EnumerateObject()
            .DistinctBy(member => member.Name)
            .ToDictionary(member => member.Name, member => CellOf(member.Value));

    private static Cell CellOf(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Null => default(Cell),
            JsonValueKind.Number when value.TryGetDouble(out double number) && double.IsFinite(number) => number,
            JsonValueKind.String => value.GetString(),
            JsonValueKind.True or JsonValueKind.False => value.GetBoolean(),
            _ => string.Concat(value.GetRawText().Where(letter => !char.IsWhiteSpace(letter))),
        };

    private IEnumerable<ComparedRow> RowsOf(string prefix, JsonElement[]? saved, JsonElement[]? rows)
    {
        if (saved is null && MayLackResults && prefix.Length > 0)
        {
            PassOver(prefix.TrimEnd('.'));
            yield break;
        }

        saved ??= [];
        rows ??= [];
        if (saved.Length != rows.Length || (rows is [] && prefix.Length == 0))
        {
            yield return new(default, default, [($"{prefix}rows", saved.Length, rows.Length)]);
        }

        for (int at = 0; at < Math.Min(saved.Length, rows.Length); at++)
        {
            Dictionary<string, Cell> old = Cells(saved[at]);
            Dictionary<string, Cell> fresh = Cells(rows[at]);
            (string, Cell, Cell)[] results =
            [
                .. from name in fresh.Keys.Union(old.Keys)
                where IsCompared(name, isDue: old.ContainsKey(name) || !MayLackResults || IsOfEveryVersion(name))
                select (prefix + name, old.GetValueOrDefault(name), fresh.GetValueOrDefault(name)),
            ];
            Cell profit = fresh.GetValueOrDefault("profit");
            yield return new(fresh.GetValueOrDefault(Fields.Id.Name), at + 1, results)
            {
                Profit = profit.IsNumber ? profit.Number : null,
            };
        }
    }

    private bool IsCompared(string name, bool isDue)
    {
        bool isPassedOver = Sentences.Contains(name) || !isDue;
        if (isPassedOver)
        {
            PassOver(name);
        }

        return !isPassedOver;
    }

    private void PassOver(string name) => notCompared.AddRange(notCompared.Contains(name) ? [] : [name]);
}
