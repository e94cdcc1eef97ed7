namespace PaymentFunctional.Jobs;

/// <summary>One of the tables of an answer that has several. It is worked out only if it is written.</summary>
internal sealed class View(string name, Func<(IReadOnlyList<Column> Columns, Action<ITableWriter> WriteRows)> open)
{
    public string Name => name;

    public static View Of(string name, Func<SmallTable> table) => new(name, () =>
        {
            SmallTable small = table();
            return (small.Columns, writer => writer.Write(small.Rows));
        });

    /// <summary>A table of the user's own columns and then some results, with a row for each item.</summary>
    public static View Of<T>(
        string name,
        InputTable table,
        IEnumerable<T> items,
        Func<T, InputRow> rowOf,
        (Column Column, Func<T, Cell> Of)[] results
    )
    {
        return new(name, () =>
            (Results.For(table, [.. results.Select(result => result.Column)]).AllColumns, WriteRows)
        );

        void WriteRows(ITableWriter writer)
        {
            foreach (Action append in Chunks.Map(items, some => writer.Prepare(some.ConvertAll(Row))))
            {
                append();
            }
        }

        OutputRow Row(T item) => new(rowOf(item).Cells, Array.ConvertAll(results, result => result.Of(item)));
    }

    /// <summary>Adds it to the record, if one is kept.</summary>
    public void Record(Outlet outlet)
    {
        if (outlet.Transcript is { } transcript)
        {
            (IReadOnlyList<Column> columns, Action<ITableWriter> writeRows) = Open();
            ITableWriter writer = transcript.Add(name, columns);
            writeRows(writer);
            writer.Complete();
        }
    }

    public (IReadOnlyList<Column> Columns, Action<ITableWriter> WriteRows) Open() => open();

    public void Write(Outlet outlet, Stream stream)
    {
        (IReadOnlyList<Column> columns, Action<ITableWriter> writeRows) = Open();
        outlet.ClearProgress();
        ITableWriter writer = outlet.TableOver(stream, columns);
        writeRows(writer);
        writer.Complete();
    }
}
