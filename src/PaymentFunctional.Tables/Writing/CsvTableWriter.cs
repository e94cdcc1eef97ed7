using CsvHelper;

namespace PaymentFunctional.Tables;

internal sealed class CsvTableWriter : ITableWriter
{
    private static readonly CsvWriterOptions Options = new()
    {
        NewLine = "\n",
        Quoting = CsvQuoting.WhenNeededOrWhitespace,
    };

    private readonly PooledBytes pool = new();
    private readonly Stream stream;
    private readonly bool toScreen;
    private Action? headings;

    public CsvTableWriter(Stream stream, IReadOnlyList<Column> columns, bool toScreen)
    {
        (this.stream, this.toScreen) = (stream, toScreen);
        MemoryStream bytes = Printed([
            [.. columns.Select(column => (Cell)column.Name)],
        ]);
        headings = () => pool.Move(bytes, stream);
    }

    public Action Prepare(IReadOnlyList<Cell[]> rows)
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

    private MemoryStream Printed(IReadOnlyList<Cell[]> rows)
    {
        MemoryStream bytes = pool.Take();
        using CsvWriter writer = CsvWriter.Create(bytes, Options, leaveOpen: true);
        foreach (Cell[] row in rows)
        {
            foreach (ref readonly Cell cell in row.AsSpan())
            {
                if (cell is { Kind: CellKind.Number, Spelling: null })
                {
                    writer.WriteField(cell.Number, "R");
                }
                else
                {
                    string text = FormulaGuard.Guarded(cell.Text);
                    writer.WriteField(toScreen ? Display.Harmless(text) : text);
                }
            }

            writer.EndRecord();
        }

        return bytes;
    }
}
