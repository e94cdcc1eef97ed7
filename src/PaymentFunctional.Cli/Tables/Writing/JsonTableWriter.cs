using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace PaymentFunctional.Cli;

/// <summary>An array of objects, one a line.</summary>
internal sealed class JsonTableWriter(Stream stream, IReadOnlyList<Column> columns, bool toScreen) : ITableWriter
{
    private readonly JsonWriterOptions options = new()
    {
        Encoder = toScreen ? null : JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };
    private readonly ArrayBufferWriter<byte> buffer = new();
    private bool started;

    public void Write(ReadOnlySpan<Cell> row)
    {
        buffer.Write(started ? ",\n"u8 : "[\n"u8);
        started = true;
        using (Utf8JsonWriter json = new(buffer, options))
        {
            json.WriteStartObject();
            for (int column = 0; column < row.Length; column++)
            {
                json.WritePropertyName(columns[column].Name);
                WriteValue(json, row[column]);
            }

            json.WriteEndObject();
        }

        if (buffer.WrittenCount > 1 << 16)
        {
            Flush();
        }
    }

    public void Complete()
    {
        buffer.Write(started ? "\n]\n"u8 : "[]\n"u8);
        Flush();
    }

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
                json.WriteNumberValue(cell.Number);
                break;
            case { Kind: CellKind.Number or CellKind.Json }
                when cell.Text.TrimStart('-') is not ['0', >= '0' and <= '9', ..]:
                using (
                    JsonDocument original = JsonDocument.Parse(
                        cell.Text,
                        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
                    )
                )
                {
                    original.WriteTo(json);
                }

                break;
            default:
                json.WriteStringValue(cell.Text);
                break;
        }
    }

    private void Flush()
    {
        stream.Write(buffer.WrittenSpan);
        buffer.ResetWrittenCount();
    }
}
