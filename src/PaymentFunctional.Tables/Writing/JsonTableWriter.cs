using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace PaymentFunctional.Tables;

/// <summary>An array of objects, one a line.</summary>
internal sealed class JsonTableWriter(Stream stream, IReadOnlyList<Column> columns, bool toScreen) : ITableWriter
{
    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    private readonly JsonWriterOptions options = new()
    {
        Encoder = toScreen ? null : JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };
    private readonly PooledBytes pool = new();
    private bool started;

    public Action Prepare(IReadOnlyList<OutputRow> rows)
    {
        ArrayBufferWriter<byte> bytes = pool.Take();
        using Utf8JsonWriter json = new(bytes, options);
        foreach (OutputRow row in rows)
        {
            bytes.Write(",\n"u8);
            json.WriteStartObject();
            for (int column = 0; column < row.Length; column++)
            {
                json.WritePropertyName(columns[column].Name);
                WriteValue(json, row[column]);
            }

            json.WriteEndObject();
            json.Flush();
            json.Reset();
        }

        return () => Append(bytes, rows.Count > 0);
    }

    public void Complete() => stream.Write(started ? "\n]\n"u8 : "[]\n"u8);

    private static void WriteValue(Utf8JsonWriter json, Cell cell)
    {
        switch (cell)
        {
            case { Kind: CellKind.Empty }:
                json.WriteNullValue();
                break;
            case { Kind: CellKind.Boolean }:
                json.WriteBooleanValue(cell.Number != 0);
                break;
            case { Kind: CellKind.Number, Spelling: null }:
                Span<byte> room = stackalloc byte[PlainNumber.MaxLength];
                json.WriteRawValue(room[..PlainNumber.Print(cell.Number, room)], skipInputValidation: true);
                break;
            case { Kind: CellKind.Number or CellKind.Json } when cell.Kind == CellKind.Json || IsJsonNumber(cell.Text):
                JsonElement.Parse(cell.Text, Lenient).WriteTo(json);

                break;
            default:
                json.WriteStringValue(cell.Text);
                break;
        }
    }

    /// <summary>A code such as 007 or SKU-01234 is not.</summary>
    private static bool IsJsonNumber(string text) =>
        NumberText.IsPlain(text, out _) && text.TrimStart('-') is not ['0', >= '0' and <= '9', ..];

    /// <summary>The very first row has a bracket in place of its comma.</summary>
    private void Append(ArrayBufferWriter<byte> bytes, bool hasRows)
    {
        bool opens = hasRows && !started;
        stream.Write(opens ? "["u8 : []);
        pool.Move(bytes, stream, skipped: opens ? 1 : 0);
        started |= hasRows;
    }
}
