using System.Buffers;

namespace PaymentFunctional.Tables;

/// <summary>RFC 4180. The library's writer would search every number for characters to quote.</summary>
internal sealed class CsvTableWriter : ITableWriter
{
    private static readonly SearchValues<char> Special = SearchValues.Create(",\"\r\n");

    private readonly PooledBytes pool = new();
    private readonly Stream stream;
    private readonly bool toScreen;
    private Action? headings;

    public CsvTableWriter(Stream stream, IReadOnlyList<Column> columns, bool toScreen)
    {
        this.stream = stream;
        this.toScreen = toScreen;
        ArrayBufferWriter<byte> bytes = Printed([new([.. columns.Select(column => (Cell)column.Name)], [])]);
        headings = () => pool.Move(bytes, stream);
    }

    public Action Prepare(IReadOnlyList<OutputRow> rows)
    {
        ArrayBufferWriter<byte> bytes = Printed(rows);
        return () =>
        {
            WriteHeadings();
            pool.Move(bytes, stream);
        };
    }

    public void Complete() => WriteHeadings();

    /// <summary>They wait for the first rows, so that a file that fails at once leaves no output.</summary>
    private void WriteHeadings()
    {
        headings?.Invoke();
        headings = null;
    }

    private ArrayBufferWriter<byte> Printed(IReadOnlyList<OutputRow> rows)
    {
        ArrayBufferWriter<byte> bytes = pool.Take();
        foreach (OutputRow row in rows)
        {
            for (int column = 0; column < row.Length; column++)
            {
                ref readonly Cell cell = ref row[column];
                string? text = cell is { Kind: CellKind.Number, Spelling: null } ? null : Escaped(cell.Text);
                Span<byte> room = bytes.GetSpan(PlainNumber.MaxLength + (3 * (text?.Length ?? 0)));
                int length = text is null
                    ? PlainNumber.Print(cell.Number, room)
                    : Utf8Text.Encoding.GetBytes(text, room);
                room[length] = column + 1 < row.Length ? (byte)',' : (byte)'\n';
                bytes.Advance(length + 1);
            }
        }

        return bytes;
    }

    private string Escaped(string text)
    {
        if (text.Length == 0)
        {
            return text;
        }

        text = FormulaGuard.Guarded(text);
        text = toScreen ? Display.Harmless(text) : text;
        bool needsQuotes = text.AsSpan().ContainsAny(Special) || text is [' ' or '\t', ..] or [.., ' ' or '\t'];
        return needsQuotes ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
