namespace PaymentFunctional.Tables;

/// <summary>
/// The main columns, aligned and rounded. The first rows set the widths; a screen gets only the very first.
/// </summary>
internal sealed class TextTableWriter(TextWriter writer, IReadOnlyList<Column> columns, bool toScreen) : ITableWriter
{
    private const int ScreenRows = 25;
    private const int MeasuredRows = 1000;
    private const int WidestCell = 40;
    private const int WidestNote = 70;

    private readonly int[] shown = [.. Enumerable.Range(0, columns.Count).Where(column => columns[column].OnScreen)];
    private readonly List<string[]> waiting = [];
    private readonly bool[] numeric = new bool[columns.Count(column => column.OnScreen)];
    private TextLayout? layout;
    private long count;

    /// <summary>The characters of a line, if something limits them.</summary>
    public int? Width { get; init; }

    public Action Prepare(IReadOnlyList<OutputRow> rows) =>
        () =>
        {
            foreach (OutputRow row in rows)
            {
                Write(row);
            }
        };

    public void Write(OutputRow row)
    {
        if (++count > ScreenRows && toScreen)
        {
            return;
        }

        string[] texts = new string[shown.Length];
        for (int at = 0; at < shown.Length; at++)
        {
            Column column = columns[shown[at]];
            numeric[at] |= row[shown[at]].IsNumber || column.HoldsNumbers;
            string text = Display.Harmless(column.Show(row[shown[at]]));
            texts[at] = toScreen ? Display.Shortened(text, at == shown.Length - 1 ? WidestNote : WidestCell) : text;
        }

        waiting.Add(texts);
        if (count >= MeasuredRows && Width is null)
        {
            Drain();
        }
    }

    public void Complete()
    {
        Drain();
        if (toScreen && count > ScreenRows)
        {
            string rest =
                $"… and {Display.Plural(count - ScreenRows, "more row")}; "
                + $"{TableOptions.Output} results.csv saves them all, with every column";
            TextWidth.Wrapped(rest, Width ?? int.MaxValue).ForEach(writer.WriteLine);
        }

        writer.Flush();
    }

    private void Drain()
    {
        if (layout is null)
        {
            waiting.Insert(0, [.. shown.Select(column => Display.Harmless(columns[column].Name))]);
            layout = new(waiting, numeric, Width);
        }

        layout.Write(waiting, writer);
        waiting.Clear();
    }
}
