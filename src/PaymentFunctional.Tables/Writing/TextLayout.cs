using System.Text;

namespace PaymentFunctional.Tables;

/// <summary>
/// Aligns columns within a width, and loses nothing. Headings wrap first, and then text. What is still too wide goes on in
/// further panels, each of which repeats the first column.
/// </summary>
internal sealed class TextLayout
{
    private const int Gap = 2;
    private const int WidestColumn = 80;
    private const int NarrowestText = 16;

    private readonly bool[] numeric;
    private readonly int[] widths;
    private readonly int? limit;

    /// <param name="rows">The headings, and then the rows to measure.</param>
    /// <param name="numeric">The columns that stand on the right.</param>
    /// <param name="limit">The width of a line, if it has one.</param>
    public TextLayout(List<string[]> rows, bool[] numeric, int? limit)
    {
        this.numeric = numeric;
        this.limit = limit;
        widths = [.. numeric.Select((_, at) => Math.Min(WidestColumn, rows.Max(row => TextWidth.Of(row[at]))))];
        if (limit is { } most)
        {
            Narrow(rows, most);
        }
    }

    private int Total => widths.Sum() + (Gap * (widths.Length - 1));

    public void Write(List<string[]> rows, TextWriter writer)
    {
        foreach ((int at, List<int> panel) in Panels().Index())
        {
            writer.Write(at == 0 ? "" : "\n");
            rows.ForEach(row => Write(row, panel, writer));
        }
    }

    private void Narrow(List<string[]> rows, int most)
    {
        int[] longestWords = Array.ConvertAll(rows[0], heading => heading.Split(' ').Max(TextWidth.Of));
        int[] ofCells =
        [
            .. widths.Select(
                (_, at) => rows.Skip(1).Select(row => TextWidth.Of(row[at])).Append(longestWords[at]).Max()
            ),
        ];
        int[] ofWrappedText =
        [
            .. ofCells.Select(
                (width, at) =>
                    numeric[at] ? width : Math.Clamp(width, longestWords[at], Math.Max(NarrowestText, longestWords[at]))
            ),
        ];
        int[] natural = [.. widths];
        NarrowTo(ofCells, most);
        NarrowTo(ofWrappedText, most);
        if (Total <= most)
        {
            return;
        }

        // In panels there is room again, as long as each column fits beside the first.
        widths[0] = Math.Clamp(Math.Min(natural[0], most / 3), 1, most);
        for (int at = 1; at < widths.Length; at++)
        {
            widths[at] = Math.Clamp(Math.Min(natural[at], ofCells[at]), 1, Math.Max(1, most - widths[0] - Gap));
        }
    }

    /// <summary>Takes from the column that has most to spare, until the table fits or none has any.</summary>
    private void NarrowTo(int[] least, int most)
    {
        while (Total > most)
        {
            int roomiest = Enumerable.Range(0, widths.Length).MaxBy(at => widths[at] - least[at]);
            if (widths[roomiest] <= least[roomiest])
            {
                return;
            }

            widths[roomiest]--;
        }
    }

    private List<List<int>> Panels()
    {
        List<List<int>> panels =
        [
            [0],
        ];
        for (int at = 1; at < widths.Length; at++)
        {
            if (panels[^1].Count > 1 && panels[^1].Sum(column => widths[column] + Gap) + widths[at] > limit)
            {
                panels.Add([0]);
            }

            panels[^1].Add(at);
        }

        return panels;
    }

    private void Write(string[] row, List<int> panel, TextWriter writer)
    {
        List<List<string>> cells = panel.ConvertAll(at =>
            TextWidth.Wrapped(row[at], limit is null ? int.MaxValue : widths[at])
        );
        for (int depth = 0; depth < cells.Max(lines => lines.Count); depth++)
        {
            StringBuilder line = new();
            foreach ((int at, List<string> lines) in panel.Zip(cells))
            {
                string text = lines.ElementAtOrDefault(depth) ?? "";
                int padding = Math.Max(0, widths[at] - TextWidth.Of(text));
                line.Append(' ', numeric[at] ? padding : 0).Append(text).Append(' ', (numeric[at] ? 0 : padding) + Gap);
            }

            writer.WriteLine(line.ToString().TrimEnd());
        }
    }
}
