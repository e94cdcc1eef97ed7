using CsvHelper;

namespace PaymentFunctional.Cli;

internal sealed class CsvTableWriter : ITableWriter
{
    private readonly CsvWriter writer;
    private readonly bool toScreen;

    public CsvTableWriter(Stream stream, IReadOnlyList<Column> columns, bool toScreen)
    {
        this.toScreen = toScreen;
        writer = CsvWriter.Create(
            stream,
            new() { NewLine = "\n", Quoting = CsvQuoting.WhenNeededOrWhitespace },
            leaveOpen: true
        );
        Write([.. columns.Select(column => (Cell)column.Name)]);
    }

    public void Write(ReadOnlySpan<Cell> row)
    {
        foreach (ref readonly Cell cell in row)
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

    public void Complete() => writer.Dispose();
}
