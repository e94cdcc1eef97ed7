using System.Text.Json;

namespace PaymentFunctional.Tables;

/// <summary>An object around an array of rows, as web services give them.</summary>
/// <param name="Key">The array's key.</param>
/// <param name="Before">The text up to the array.</param>
internal sealed record JsonWrapper(string Key, byte[] Before)
{
    private const int Searched = 1 << 20;
    private const int MostArrays = 8;

    /// <summary>The arrays of objects that open near the start of a text's first object.</summary>
    public static List<JsonWrapper> Find(Stream text)
    {
        byte[] head = SourceFile.Head(text, Searched);
        int start = head.AsSpan().StartsWith("\uFEFF"u8) ? 3 : 0;
        Utf8JsonReader reader = new(head.AsSpan(start), isFinalBlock: false, new(JsonRows.Options));
        List<JsonWrapper> found = [];
        try
        {
            string key = "";
            while (found.Count < MostArrays && reader.Read())
            {
                key = reader.TokenType == JsonTokenType.PropertyName ? reader.GetString()! : key;
                if (reader.TokenType != JsonTokenType.StartArray)
                {
                    continue;
                }

                Utf8JsonReader next = reader;
                if (reader.CurrentDepth > 0 && next.Read() && next.TokenType == JsonTokenType.StartObject)
                {
                    found.Add(new(key, head[..(start + (int)reader.TokenStartIndex)]));
                }

                if (!reader.TrySkip())
                {
                    break;
                }
            }
        }
        catch (Exception malformed) when (malformed is JsonException or InvalidOperationException)
        {
            // With one object a line, an array belongs to its own row.
            return [];
        }

        return found;
    }

    /// <summary>Whether the text after the array completes the object, and holds nothing more.</summary>
    public bool IsClosedBy(ReadOnlySpan<byte> after)
    {
        Utf8JsonReader reader = new([.. Before.AsSpan().TrimStart("\uFEFF"u8), .. "[]"u8, .. after], JsonRows.Options);
        try
        {
            return reader.Read() && reader.TrySkip() && !reader.Read();
        }
        catch (JsonException)
        {
            return false;
        }
    }
}
