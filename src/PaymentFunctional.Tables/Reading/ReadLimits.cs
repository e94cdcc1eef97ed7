namespace PaymentFunctional.Tables;

/// <summary>
/// Far above real use, and low enough that a wrong or hostile file is refused before it fills the memory.
/// </summary>
internal static class ReadLimits
{
    public const int CellLength = 1_000_000;
    public const int Columns = 16_384;
    public const int RecordBytes = 8 << 20;
    public const int EditedBytes = 500 << 20;
    public const int JsonDepth = 64;
    public const long WorkbookBytes = 4L << 30;

    public static string Checked(string cell, long line) =>
        cell.Length <= CellLength
            ? cell
            : throw new UsageException(
                $"line {line} has a cell of over {CellLength:N0} characters, which is the limit; shorten it"
            );

    public static UsageException LongRecord(long line) =>
        new(
            $"line {line} is over {RecordBytes >> 20} MB long, which is the limit; "
                + "check that this is a table, with one record a line"
        );

    public static void CheckColumns(int count, long line)
    {
        if (count > Columns)
        {
            throw new UsageException(
                $"line {line} has over {Columns:N0} columns, which is the limit; give one record a row"
            );
        }
    }
}
