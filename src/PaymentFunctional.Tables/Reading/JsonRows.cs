using System.Text.Json;

namespace PaymentFunctional.Tables;

/// <summary>
/// An object, an array of objects, or one object a line. The headings are all the keys, so a first pass collects them.
/// </summary>
internal sealed class JsonRows(Stream text, JsonWrapper? wrapper = null)
{
    public static readonly JsonReaderOptions Options = new()
    {
        MaxDepth = ReadLimits.JsonDepth,
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    private readonly Dictionary<string, int> columns = [];
    private byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;
    private long line;
    private Row? header;

    public Reading Reading => new(Rows) { Wrapper = wrapper?.Key };

    private Span<byte> Unread => buffer.AsSpan(start, end - start);

    private static Cell CellOf(JsonElement value, long line) =>
        value.ValueKind switch
        {
            JsonValueKind.String => ReadLimits.Checked(value.GetString()!, line),
            JsonValueKind.Number => new(CellKind.Number, value.GetDouble(), value.GetRawText()),
            JsonValueKind.True or JsonValueKind.False => value.GetBoolean(),
            JsonValueKind.Null => default,
            _ => Nested(value, line),
        };

    private static Cell Nested(JsonElement value, long line)
    {
        // Writing it finds half a surrogate pair now, while its line is known.
        using Utf8JsonWriter nowhere = new(Stream.Null);
        value.WriteTo(nowhere);
        return new(CellKind.Json, 0, ReadLimits.Checked(value.GetRawText(), line));
    }

    private IEnumerable<Row> Rows()
    {
        if (header is null)
        {
            _ = Objects().LastOrDefault();
            header = new(0, [.. columns.OrderBy(column => column.Value).Select(column => (Cell)column.Key)]);
        }

        return Objects().Prepend(header);
    }

    private IEnumerable<Row> Objects()
    {
        byte[] before = wrapper?.Before ?? [];
        text.Position = before.Length;
        start = 0;
        end = 0;
        line = 1 + before.AsSpan().Count((byte)'\n');
        Fill();
        start = Unread.StartsWith("\uFEFF"u8) ? 3 : 0;
        bool inArray = Peek() == '[';
        Skip(inArray ? 1 : 0);
        for (int next; (next = Peek()) != (inArray ? ']' : -1); )
        {
            yield return next < 0
                ? throw Malformed("the array is not closed, so the file may be cut short")
                : NextObject(inArray);
        }

        Skip(inArray ? 1 : 0);
        while (wrapper is not null && Fill()) { }

        if (wrapper is null ? Peek() >= 0 : !wrapper.IsClosedBy(Unread))
        {
            throw Malformed("there is more after the array");
        }
    }

    private Row NextObject(bool inArray)
    {
        try
        {
            while (true)
            {
                Utf8JsonReader reader = new(Unread, text.Position == text.Length, new(Options));
                if (JsonDocument.TryParseValue(ref reader, out JsonDocument? document))
                {
                    using (document)
                    {
                        Row row = RowOf(document.RootElement);
                        Skip((int)reader.BytesConsumed);
                        return row;
                    }
                }

                if (!Fill())
                {
                    throw new JsonException("The text ends too early.");
                }
            }
        }
        catch (Exception malformed) when (malformed is JsonException or InvalidOperationException)
        {
            while (!Unread.Contains((byte)'\n') && Fill()) { }

            // With one object a line, the next line is a fresh start. Elsewhere there is none.
            int length = Unread.IndexOf((byte)'\n') is >= 0 and int newline ? newline : Unread.Length;
            string reason = malformed.Message.Split(". ")[0].TrimEnd('.');
            bool spansLines = inArray || Unread[..length].TrimEnd(" \t\r"u8) is [(byte)'{'];
            if (spansLines || reason.Contains("depth", StringComparison.Ordinal))
            {
                line += (malformed as JsonException)?.LineNumber ?? 0;
                throw Malformed(reason);
            }

            string quoted = Display.Shortened(Utf8Text.Encoding.GetString(Unread[..length]), 1000);
            Row row = new(line, [], $"is not valid JSON ({reason}); correct it: {quoted}");
            Skip(length);
            return row;
        }
    }

    private Row RowOf(JsonElement element)
    {
        if (element.ValueKind != JsonValueKind.Object)
        {
            string quoted = Display.Shortened(element.GetRawText(), 1000);
            return new(line, [], $"is not an object; give each row as {{\"name\": 10, …}}, not {quoted}");
        }

        Dictionary<int, Cell> cells = [];
        string? fault = null;
        foreach (JsonProperty property in element.EnumerateObject())
        {
            columns.TryAdd(property.Name, columns.Count);
            ReadLimits.CheckColumns(columns.Count, line);
            fault = cells.TryAdd(columns[property.Name], CellOf(property.Value, line))
                ? fault
                : $"has the key {Display.Quoted(property.Name)} twice; keep one";
        }

        Cell[] row = new Cell[columns.Count];
        foreach ((int column, Cell cell) in cells)
        {
            row[column] = cell;
        }

        return new(line, row, fault);
    }

    /// <summary>The first byte of the next value, or -1 at the end.</summary>
    private int Peek()
    {
        int at;
        while ((at = Unread.IndexOfAnyExcept(" \t\r\n,"u8)) < 0)
        {
            Skip(Unread.Length);
            if (!Fill())
            {
                return -1;
            }
        }

        Skip(at);
        return Unread[0];
    }

    private void Skip(int count)
    {
        line += Unread[..count].Count((byte)'\n');
        start += count;
    }

    private bool Fill()
    {
        if (Unread.Length >= ReadLimits.RecordBytes)
        {
            throw ReadLimits.LongRecord(line);
        }

        byte[] target = Unread.Length == buffer.Length ? new byte[2 * buffer.Length] : buffer;
        Unread.CopyTo(target);
        buffer = target;
        end -= start;
        start = 0;
        int count = text.Read(buffer, end, buffer.Length - end);
        end += count;
        return count > 0;
    }

    private UsageException Malformed(string reason) =>
        new($"line {line} is not valid JSON: {reason}; give an object, an array of objects, or one object a line");
}
