using System.Globalization;
using System.Text;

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
    private readonly bool[] numeric = new bool[columns.Count];
    private int[]? widths;
    private long count;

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
        if (count >= MeasuredRows)
        {
            Drain();
        }
    }

    public void Complete()
    {
        Drain();
        if (toScreen && count > ScreenRows)
        {
            writer.WriteLine(
                $"… and {Display.Plural(count - ScreenRows, "more row")}; "
                    + $"{TableOptions.Output} results.csv saves them all, with every column"
            );
        }

        writer.Flush();
    }

    /// <summary>The columns that text takes: none for an accent, two for East Asian scripts and emoji.</summary>
    private static int Width(string text) => Ascii.IsValid(text) ? text.Length : text.EnumerateRunes().Sum(Width);

    private static int Width(Rune rune) =>
        rune.Value switch
        {
            _ when Rune.GetUnicodeCategory(rune) == UnicodeCategory.NonSpacingMark => 0,
            (>= 0x2E80 and <= 0xD7A3) or (>= 0xFF01 and <= 0xFF60) or >= 0x1F300 => 2,
            _ => 1,
        };

    private void Drain()
    {
        if (widths is null)
        {
            waiting.Insert(0, [.. shown.Select(column => Display.Harmless(columns[column].Name))]);
            widths = new int[shown.Length];
            foreach (string[] texts in waiting)
            {
                for (int at = 0; at < texts.Length; at++)
                {
                    widths[at] = Math.Max(widths[at], Math.Min(2 * WidestCell, Width(texts[at])));
                }
            }
        }

        foreach (string[] texts in waiting)
        {
            StringBuilder line = new();
            for (int at = 0; at < texts.Length; at++)
            {
                int padding = Math.Max(0, widths[at] - Width(texts[at]));
                line.Append(' ', numeric[at] ? padding : 0)
                    .Append(texts[at])
                    .Append(' ', (numeric[at] ? 0 : padding) + 2);
            }

            writer.WriteLine(line.ToString().TrimEnd());
        }

        waiting.Clear();
    }
}
