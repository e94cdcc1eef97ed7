namespace PaymentFunctional.Jobs;

/// <summary>One of the tables of an answer that has several. It is worked out only if it is written.</summary>
internal sealed class View(string name, Func<(IReadOnlyList<Column> Columns, Action<ITableWriter> WriteRows)> open)
{
    private string Name => name;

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

    /// <summary>Words, and then some tables, for a person.</summary>
    public static void Tell(Outlet outlet, Action<TextWriter> words, params View[] views) =>
        outlet.Write(stream =>
        {
            // Some words take long to work out, and must not be mixed with the progress of that.
            using MemoryStream told = new();
            StreamWriter writer = Utf8Text.WriterOver(told);
            words(writer);
            writer.Flush();
            outlet.ClearProgress();
            told.WriteTo(stream);
            foreach ((int at, View view) in views.Index())
            {
                stream.Write(at == 0 ? [] : "\n"u8);
                view.WriteAlone(outlet, stream);
            }
        });

    /// <summary>Writes this view. A workbook takes the others too, as later sheets.</summary>
    public void Write(Outlet outlet, IEnumerable<View> all) =>
        outlet.Write(stream =>
        {
            if (outlet.Format == Format.Xlsx)
            {
                WriteWorkbook(stream, outlet.MadeBy, all.Except([this]));
            }
            else
            {
                WriteAlone(outlet, stream);
            }
        });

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

    private (IReadOnlyList<Column> Columns, Action<ITableWriter> WriteRows) Open() => open();

    private void WriteAlone(Outlet outlet, Stream stream)
    {
        (IReadOnlyList<Column> columns, Action<ITableWriter> writeRows) = Open();
        outlet.ClearProgress();
        ITableWriter writer = outlet.TableOver(stream, columns);
        writeRows(writer);
        writer.Complete();
    }

    private void WriteWorkbook(Stream stream, Provenance? madeBy, IEnumerable<View> others)
    {
        XlsxTableWriter? writer = null;
        foreach (View view in others.Prepend(this))
        {
            (IReadOnlyList<Column> columns, Action<ITableWriter> writeRows) = view.Open();
            writer?.StartSheet(view.Name, columns);
            writer ??= new(stream, columns, view.Name) { MadeBy = madeBy };
            writeRows(writer);
        }

        writer!.Complete();
    }
}
