using System.Text.Json;

namespace PaymentFunctional.Jobs;

/// <summary>The tables of one answer as JSON, whatever format the answer itself was given in.</summary>
public sealed class Transcript : IDisposable
{
    /// <summary>A table may be of any length, so it is kept on disk where there is one.</summary>
    private const double Long = 1e9;

    private readonly List<(string Name, Stream Rows)> tables = [];

    public void Dispose() => tables.ForEach(table => table.Rows.Dispose());

    internal ITableWriter Add(string name, IReadOnlyList<Column> columns)
    {
        tables.Add((name, Spool.For(Long)));
        return ITableWriter.For(Format.Json, tables[^1].Rows, columns, toScreen: false);
    }

    /// <summary>Writes one object, with a member for each table.</summary>
    /// <param name="json">Writes its frame.</param>
    /// <param name="stream">That writer's own, to which the rows are copied.</param>
    internal void WriteTo(Utf8JsonWriter json, Stream stream)
    {
        json.WriteStartObject();
        foreach ((string name, Stream rows) in tables)
        {
            json.WritePropertyName(name);

            // The writer takes this for the value, and so puts a comma after the rows.
            json.WriteRawValue(" ", skipInputValidation: true);
            json.Flush();
            rows.Position = 0;
            rows.CopyTo(stream);
        }

        json.WriteEndObject();
    }

    internal JsonDocument Parse()
    {
        using Stream whole = Spool.For(Long);
        using (Utf8JsonWriter json = new(whole))
        {
            WriteTo(json, whole);
        }

        whole.Position = 0;
        return JsonDocument.Parse(whole);
    }
}
