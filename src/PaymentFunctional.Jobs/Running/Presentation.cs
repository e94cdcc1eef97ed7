namespace PaymentFunctional.Jobs;

/// <summary>The forms of an answer that has several tables. The format and the view that was asked for choose among them.</summary>
/// <param name="Brief">The decision and its warnings, for a person.</param>
/// <param name="Views">All tables. A program gets the first, unless it asks for another.</param>
internal sealed record Presentation(Func<IEnumerable<Block>> Brief, View[] Views)
{
    /// <summary>The table that follows the brief on a terminal, if that has none of its own.</summary>
    public View? AfterBrief { get; init; }

    /// <summary>Writes the report, if the answer has one.</summary>
    public Action<TextWriter>? Page { get; init; }

    /// <summary>The tables that a record keeps.</summary>
    public View[] Recorded { get; init; } = Views;

    /// <summary>Returns whether the warnings are now on the screen.</summary>
    public bool Write(Outlet outlet, View? asked)
    {
        Array.ForEach(Recorded, view => view.Record(outlet));
        switch (outlet.Format)
        {
            case Format.Html when Page is not null:
                outlet.WriteText(Page);
                return outlet.IsScreen;
            case Format.Table when asked is null:
                Tell(outlet);
                return outlet.IsScreen;
            case Format.Xlsx when asked is null:
                outlet.Write(stream =>
                    XlsxTableWriter.OpenOnAdvice(own => WriteWorkbook(own, outlet, Views[0]), stream)
                );
                return false;
            case Format.Xlsx:
                outlet.Write(stream => WriteWorkbook(stream, outlet, asked));
                return false;
            default:
                outlet.Write(stream => (asked ?? Views[0]).Write(outlet, stream));
                return false;
        }
    }

    private void Tell(Outlet outlet)
    {
        // A brief can take long to work out, and must not be mixed with the progress of that.
        Block[] blocks = [.. Brief()];
        outlet.ClearProgress();
        outlet.Write(stream =>
        {
            StreamWriter writer = Utf8Text.WriterOver(stream);
            new TextDocument(outlet.Width, outlet.IsScreen).Write(blocks, writer);
            writer.Write(AfterBrief is null ? "" : "\n");
            writer.Flush();
            AfterBrief?.Write(outlet, stream);
        });
    }

    private void WriteWorkbook(Stream stream, Outlet outlet, View first)
    {
        XlsxTableWriter? writer = null;
        foreach (View view in Views.Except([first]).Prepend(first))
        {
            (IReadOnlyList<Column> columns, Action<ITableWriter> writeRows) = view.Open();
            writer?.StartSheet(view.Name, columns);
            writer ??= new(stream, columns, view.Name) { MadeBy = outlet.MadeBy };
            writeRows(writer);
        }

        writer!.WriteAdvice(Brief());
        writer.Complete();
    }
}
