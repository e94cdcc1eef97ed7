namespace PaymentFunctional.Cli;

/// <summary>One record of a file, with the line or sheet row that it starts on and, if it is malformed, why.</summary>
internal sealed record Row(long Line, Cell[] Cells, string? Fault = null)
{
    public bool SpansLines { get; init; }

    public bool IsBlank => Fault is null && Array.TrueForAll(Cells, cell => cell.IsBlank);

    public Cell this[int column] => column < Cells.Length ? Cells[column] : default;
}

/// <summary>One way to read a file as rows: with one separator, or from one sheet. The rows can be read more than once.</summary>
internal sealed record Reading(Func<IEnumerable<Row>> Rows)
{
    /// <summary>The separator of a delimited file, whose rows must all be equally long.</summary>
    public char? Separator { get; init; }

    public string? Sheet { get; init; }

    public bool IsJson => Separator is null && Sheet is null;
}

/// <summary>Far above real use, and low enough that a wrong or hostile file is refused before it fills the memory.</summary>
internal static class ReadLimits
{
    public const int CellLength = 1_000_000,
        Columns = 16_384,
        RecordBytes = 8 << 20,
        JsonDepth = 64;

    public const long WorkbookBytes = 4L << 30;

    public static string Checked(string cell, long line) => cell.Length <= CellLength ? cell : throw LongCell(line);

    public static UsageException LongCell(long line) =>
        new($"line {line} has a cell of over {CellLength:N0} characters, which is the limit; shorten it");

    public static UsageException LongRecord(long line) =>
        new(
            $"line {line} is over {RecordBytes >> 20} MB long, which is the limit; check that this is a table, with one product a line"
        );

    public static void CheckColumns(int count, long line)
    {
        if (count > Columns)
        {
            throw new UsageException(
                $"line {line} has over {Columns:N0} columns, which is the limit; give one product a row"
            );
        }
    }
}
