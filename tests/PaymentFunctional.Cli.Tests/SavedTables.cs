using System.Text.Json.Nodes;

namespace PaymentFunctional.Cli.Tests;

/// <summary>Saved results, as someone might doctor them.</summary>
internal static class SavedTables
{
    /// <summary>The JSON of a command's rows, after a change to them.</summary>
    public static string Edited(string command, Action<JsonArray> edit, string input = "")
    {
        JsonArray rows = JsonNode.Parse(Call($"{command} --format json", input).Output)!.AsArray();
        edit(rows);
        return rows.ToJsonString();
    }

    public static void Scale(JsonNode? row, string column, double factor) =>
        row![column] = factor * (double)row[column]!;
}
