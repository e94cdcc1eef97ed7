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
        MemoryStream bytes = Printed([new([.. columns.Select(column => (Cell)column.Name)], [])]);
        headings = () => pool.Move(bytes, stream);
    }

    public Action Prepare(IReadOnlyList<OutputRow> rows)
    {
        MemoryStream bytes = Printed(rows);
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

    private MemoryStream Printed(IReadOnlyList<OutputRow> rows)
    {
        MemoryStream bytes = pool.Take();
        Span<byte> room = stackalloc byte[PlainNumber.MaxLength];
        foreach (OutputRow row in rows)
        {
            for (int column = 0; column < row.Length; column++)
            {
                ref readonly Cell cell = ref row[column];
                if (cell is { Kind: CellKind.Number, Spelling: null })
                {
                    bytes.Write(PlainNumber.Print(cell.Number, room));
                }
                else if (cell.Kind != CellKind.Empty)
                {
                    WriteText(bytes, cell.Text);
                }

                bytes.WriteByte(column + 1 < row.Length ? (byte)',' : (byte)'\n');
            }
        }

        return bytes;
    }

    private void WriteText(MemoryStream bytes, string text)
    {
        text = FormulaGuard.Guarded(text);
        text = toScreen ? Display.Harmless(text) : text;
        if (text.AsSpan().ContainsAny(Special) || text is [' ' or '\t', ..] or [.., ' ' or '\t'])
        {
            text = $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        }

        Span<byte> room = stackalloc byte[256];
        bytes.Write(
            Utf8Text.Encoding.TryGetBytes(text, room, out int length)
                ? room[..length]
                : Utf8Text.Encoding.GetBytes(text)
        );
    }
}
