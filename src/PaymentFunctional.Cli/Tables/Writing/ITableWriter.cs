namespace PaymentFunctional.Cli;

internal enum Format
{
    Table,
    Csv,
    Json,
    Xlsx,
    Html,
}

/// <summary>Streams rows out in one format. The output is whole only after <see cref="Complete"/>.</summary>
internal interface ITableWriter
{
    void Write(ReadOnlySpan<Cell> row);

    void Complete();

    static ITableWriter For(Format format, Stream stream, IReadOnlyList<Column> columns, bool toScreen) =>
        format switch
        {
            Format.Csv => new CsvTableWriter(stream, columns, toScreen),
            Format.Json => new JsonTableWriter(stream, columns, toScreen),
            Format.Xlsx => new XlsxTableWriter(stream, columns),
            _ => new TextTableWriter(
                new StreamWriter(stream, Terminal.Utf8, 1 << 14, leaveOpen: true) { NewLine = "\n" },
                columns,
                toScreen
            ),
        };
}
