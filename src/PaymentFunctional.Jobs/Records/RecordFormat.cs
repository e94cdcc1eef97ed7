using System.Text.Encodings.Web;
using System.Text.Json;

namespace PaymentFunctional.Jobs;

/// <summary>A record as JSON. Every format that a release wrote must stay readable; docs/auditing/records.md describes this one.</summary>
public static class RecordFormat
{
    private const int Number = 1;
    private const string Program = "payterms";

    /// <summary>A record names its program and its output within so many bytes.</summary>
    private const int HeadLength = 8192;

    public static void Write(RunRecord record, Transcript results, Stream stream)
    {
        using Utf8JsonWriter json = new(
            stream,
            new()
            {
                Indented = true,
                NewLine = "\n",
                Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            }
        );
        json.WriteStartObject();
        json.WriteNumber("format", Number);
        json.WriteString("program", Program);
        json.WriteString("version", record.Version);
        if (record.Output is { } output)
        {
            json.WritePropertyName("output");
            Write(output, json);
        }

        json.WriteStartArray("command");
        record.Command.ToList().ForEach(json.WriteStringValue);
        json.WriteEndArray();
        Write("inputs", record.Inputs, json);
        json.WritePropertyName("results");
        results.WriteTo(json, stream);
        json.WriteEndObject();
        json.Flush();
        stream.Write("\n"u8);
    }

    /// <summary>The first bytes of a file, which show cheaply whether it could be a record, and of what output.</summary>
    public static string HeadOf(Source source)
    {
        using StreamReader reader = new(source.Open());
        char[] head = new char[HeadLength];
        return new(head, 0, reader.ReadBlock(head));
    }

    /// <summary>Whether a file starts as a record does, whatever became of the rest.</summary>
    public static bool LooksLikeOne(Source source)
    {
        string head = HeadOf(source);
        return head.Contains($"\"{Program}\"", StringComparison.Ordinal)
            && head.Contains("\"format\"", StringComparison.Ordinal);
    }

    /// <summary>Null if the file is no record.</summary>
    /// <exception cref="UsageException">It is one, but is damaged or of a later format.</exception>
    public static RunRecord? Read(Source source)
    {
        if (HeadOf(source).TrimStart() is not ['{', ..])
        {
            return null;
        }

        bool isNamed = LooksLikeOne(source);
        try
        {
            // A reader takes the marks of encoding that an editor may have added.
            using StreamReader reader = new(source.Open());
            JsonElement root = JsonElement.Parse(reader.ReadToEnd());
            isNamed =
                root.TryGetProperty("program", out JsonElement program)
                && program.ValueKind == JsonValueKind.String
                && program.ValueEquals(Program);
            return isNamed ? Read(source.Name, root) : null;
        }
        catch (Exception damage)
            when (damage is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            return isNamed ? throw Damaged(source.Name) : null;
        }
    }

    public static UsageException Damaged(string name) =>
        new($"{name} is a record, but is cut short or damaged; restore it, or record the command again");

    private static RunRecord Read(string name, JsonElement root)
    {
        int format = root.GetProperty("format").GetInt32();
        if (format != Number)
        {
            throw new UsageException(
                $"{name} is a record of format {format}, and this version reads format {Number}; upgrade payterms"
            );
        }

        JsonElement results = root.GetProperty("results");
        if (
            results
                .EnumerateObject()
                .Any(table => table.Value.EnumerateArray().Any(row => row.ValueKind != JsonValueKind.Object))
        )
        {
            throw Damaged(name);
        }

        return new(
            name,
            Text(root.GetProperty("version")),
            [.. root.GetProperty("command").EnumerateArray().Select(Text)],
            FilesIn(root.GetProperty("inputs"))
        )
        {
            Output = root.TryGetProperty("output", out JsonElement output) ? FileIn(output) : null,
            Results = results,
        };
    }

    private static string Text(JsonElement value) => value.GetString() ?? throw new FormatException();

    private static RecordedFile[] FilesIn(JsonElement list) => [.. list.EnumerateArray().Select(FileIn)];

    private static RecordedFile FileIn(JsonElement file) =>
        new(Text(file.GetProperty("path")), Text(file.GetProperty("sha256")))
        {
            Content = file.TryGetProperty("base64", out JsonElement content)
                ? new(content.GetBytesFromBase64())
                : (ReadOnlyMemory<byte>?)null,
            MadeBy = file.TryGetProperty("made_by", out JsonElement record) ? Text(record) : null,
            MadeFrom = file.TryGetProperty("made_from", out JsonElement inputs) ? FilesIn(inputs) : [],
        };

    private static void Write(string name, IReadOnlyList<RecordedFile> files, Utf8JsonWriter json)
    {
        json.WriteStartArray(name);
        files.ToList().ForEach(file => Write(file, json));
        json.WriteEndArray();
    }

    private static void Write(RecordedFile file, Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteString("path", file.Path);
        json.WriteString("sha256", file.Sha256);
        if (file.MadeBy is { } record)
        {
            json.WriteString("made_by", record);
            Write("made_from", file.MadeFrom, json);
        }

        if (file.Content is { } content)
        {
            json.WriteBase64String("base64", content.Span);
        }

        json.WriteEndObject();
    }
}
