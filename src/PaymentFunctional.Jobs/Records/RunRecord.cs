using System.Reflection;
using System.Text.Json;

namespace PaymentFunctional.Jobs;

/// <summary>All that it takes to run a command again, and what it gave. <see cref="RecordFormat"/> reads and writes it.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Version">That of the program that made it.</param>
/// <param name="Command">Its words, its files and every option, with those of settings files written out.</param>
/// <param name="Inputs">Every file that the command names.</param>
public sealed record RunRecord(
    string Name,
    string Version,
    IReadOnlyList<string> Command,
    IReadOnlyList<RecordedFile> Inputs
)
{
    public static JobOption Option { get; } =
        new(
            "record",
            "file.json",
            "Also write the command, its inputs' hashes and its results, so that payterms check can run it again with no flag."
        );

    public static string ThisVersion { get; } =
        typeof(RunRecord).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public static string ThisProgram => $"payterms {ThisVersion}";

    /// <summary>The file that the answer went to, if it went to one.</summary>
    public RecordedFile? Output { get; init; }

    /// <summary>In a record that was read, its tables by name.</summary>
    internal JsonElement Results { get; init; }

    /// <summary>One of its tables, as a file of results.</summary>
    internal Source? Table(string name) =>
        Results.TryGetProperty(name, out JsonElement rows)
            ? Source.InMemory(Name, Utf8Text.Encoding.GetBytes(rows.GetRawText()))
            : null;

    /// <summary>A number in a table of one row; NaN, which agrees with nothing, if it is not there.</summary>
    internal double Figure(string table, string column) =>
        Results.TryGetProperty(table, out JsonElement rows)
        && rows.GetArrayLength() == 1
        && rows[0].TryGetProperty(column, out JsonElement value)
        && value.ValueKind == JsonValueKind.Number
            ? value.GetDouble()
            : double.NaN;
}
