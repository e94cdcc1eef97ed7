namespace PaymentFunctional.Tables;

/// <summary>Streams rows out in one format. The output is whole only after <see cref="Complete"/>.</summary>
public interface ITableWriter
{
    /// <summary>
    /// Does what can be done on any thread, and returns the step that appends the rows, to be taken in order.
    /// </summary>
    Action Prepare(IReadOnlyList<OutputRow> rows);

    void Complete();

    void Write(params IReadOnlyList<Cell[]> rows) => Prepare([.. rows.Select(row => (OutputRow)row)])();

    static ITableWriter For(
        Format format,
        Stream stream,
        IReadOnlyList<Column> columns,
        bool toScreen,
        int? width = null
    ) =>
        format switch
        {
            Format.Csv => new CsvTableWriter(stream, columns, toScreen),
            Format.Json => new JsonTableWriter(stream, columns, toScreen),
            Format.Xlsx => new XlsxTableWriter(stream, columns),
            _ => new TextTableWriter(Utf8Text.WriterOver(stream), columns, toScreen)
            {
                Width = toScreen ? width : null,
            },
        };
}
