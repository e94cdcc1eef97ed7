using System.Net;
using System.Security.Cryptography;

namespace PaymentFunctional.Reports;

/// <summary>
/// Writes one HTML page. Every string that comes in is text and is escaped here; only a <see cref="Chart"/> is markup.
/// </summary>
internal sealed class Page
{
    private const string CloseTable = "</tbody></table></div>";

    private readonly TextWriter writer;
    private int charts;
    private bool inSections;

    /// <summary>Searches and sorts the tables. It is the only script that the page's policy lets run.</summary>
    private readonly string? script;

    public Page(TextWriter writer, string title, bool hasScript = false)
    {
        this.writer = writer;
        script = hasScript ? Resource("tables.js") : null;
        string scripts = script is null
            ? ""
            : $"; script-src 'sha256-{Convert.ToBase64String(SHA256.HashData(Utf8Text.Encoding.GetBytes(script)))}'";
        string policy = $"default-src 'none'; style-src 'unsafe-inline'; img-src data:{scripts}";
        writer.Write(
            $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{policy}">
            <title>{Escape(title)}</title>
            <style>
            {Resource("report.css")}</style>
            </head>
            <body>
            <h1>{Escape(title)}</h1>

            """
        );
    }

    public void Lead(string text) => Paragraph(text, "lead");

    public void Aside(string text) => Paragraph(text, "aside");

    public void Warning(string text) => Paragraph(text, "warning");

    public void Paragraph(string text, string? kind = null) => writer.WriteLine($"<p{Class(kind)}>{Escape(text)}</p>");

    public void Write(IEnumerable<Block> blocks)
    {
        foreach (Block block in blocks)
        {
            switch (block)
            {
                case Heading heading:
                    Section(heading.Text, wide: true);
                    break;
                case Paragraph paragraph:
                    Paragraph(
                        paragraph.Text,
                        paragraph.Tone == Tone.Plain ? null : $"{paragraph.Tone}".ToLowerInvariant()
                    );
                    break;
                case Listing { Things: { } things, Table: var table }:
                    SearchableTable(things, table.Columns, table.Rows);
                    break;
                case Listing listing:
                    Table(listing.Table);
                    break;
            }
        }
    }

    public void Section(string heading, bool wide = false)
    {
        writer.WriteLine(inSections ? "</section>" : "<main>");
        writer.WriteLine($"<section{Class(wide ? "wide" : null)}><h2>{Escape(heading)}</h2>");
        inSections = true;
    }

    /// <param name="table">The table.</param>
    /// <param name="cards">Whether its rows are too wordy for a phone's width, and should stack there.</param>
    public void Table(SmallTable table, bool cards = false)
    {
        string[] kinds =
        [
            .. table.Columns.Select((column, at) => Class(KindOf(column, table.Rows.Select(row => row[at])))),
        ];
        OpenTable(Class(cards ? "cards" : null), table.Columns, kinds);
        foreach (Cell[] row in table.Rows)
        {
            writer.WriteLine(
                $"<tr>{string.Concat(table.Columns.Select((column, at) => Data(column, row[at], kinds[at])))}</tr>"
            );
        }

        writer.WriteLine(CloseTable);

        string Data(Column column, Cell cell, string kind)
        {
            string name = cards ? $" data-name=\"{Escape(column.Name)}\"" : "";
            return $"<td{kind}{name}>{Escape(column.Show(cell))}</td>";
        }
    }

    /// <summary>
    /// A table that is whole as it stands. The script adds a search box and sorting, and shows it a part at a time.
    /// </summary>
    public void SearchableTable(string things, IReadOnlyList<Column> columns, IEnumerable<Cell[]> rows)
    {
        IEnumerable<string> kinds = columns.Select(column => Class(column.HoldsNumbers ? "number" : null));
        OpenTable($" class=\"long\" data-things=\"{Escape(things)}\"", columns, kinds);
        foreach (Cell[] row in rows)
        {
            writer.WriteLine($"<tr>{string.Concat(row.Select((cell, at) => Data(columns[at], cell)))}");
        }

        writer.WriteLine(CloseTable);

        // A number is sorted as it is shown. One that ends in a word, as 1.2 million does, carries its value instead.
        static string Data(Column column, Cell cell)
        {
            string shown = Escape(column.Show(cell));
            return (cell.IsNumber, shown) switch
            {
                (false, _) => $"<td{Class(column.HoldsNumbers ? "number" : null)}>{shown}",
                (_, [.., >= 'a' and <= 'z']) => $"<td data-n={Display.Significant(cell.Number)}>{shown}",
                _ => $"<td data-n>{shown}",
            };
        }
    }

    /// <summary>
    /// Labelled bars. The number is always beside its bar, so the colour that marks a negative one is never needed.
    /// </summary>
    public void Bars(IReadOnlyCollection<(string Name, double Value)> bars, Func<double, string> show)
    {
        double longest = bars.Select(bar => Math.Abs(bar.Value)).Append(double.Epsilon).Max();
        writer.WriteLine("<table>");
        foreach ((string name, double value) in bars)
        {
            string width = Display.Format(100 * (Math.Abs(value) / longest), "F1");
            string hidden = value == 0 ? " hidden" : "";
            string bar = $"<div{Class(value < 0 ? "bar less" : "bar")}{hidden} style=\"width:{width}%\"></div>";
            writer.Write($"<tr><td>{Escape(name)}</td><td class=\"number\">{Escape(show(value))}</td>");
            writer.WriteLine($"<td class=\"track\">{bar}</td></tr>");
        }

        writer.WriteLine("</table>");
    }

    public void Figure(Chart chart)
    {
        writer.WriteLine(chart.ToSvg($"chart{++charts}", Escape(chart.Description)));
        if (chart.Key.Count > 0)
        {
            IEnumerable<string> entries = chart.Key.Select(entry =>
                $"<span><i style=\"background:{entry.Colour}\"></i>{Escape(entry.Name)}</span>"
            );
            writer.WriteLine($"<div class=\"key\">{string.Concat(entries)}</div>");
        }

        Aside(chart.Description);
    }

    public void End(Provenance? madeBy)
    {
        if (madeBy is not null)
        {
            Section("How this was made", wide: true);
            Table(madeBy.Table);
        }

        writer.Write(inSections ? "</section>\n</main>\n" : "");
        writer.Write(script is null ? "" : $"<script>{script}</script>\n");
        writer.WriteLine("</body>\n</html>");
    }

    private static string Class(string? name) => name is null ? "" : $" class=\"{name}\"";

    /// <summary>Numbers stand on the right, and very long words may be broken.</summary>
    private static string? KindOf(Column column, IEnumerable<Cell> cells)
    {
        if (column.HoldsNumbers || cells.Any(cell => cell.IsNumber))
        {
            return "number";
        }

        return cells.SelectMany(cell => cell.Text.Split(' ')).Any(word => word.Length > 24) ? "prose" : null;
    }

    internal static string Resource(string name)
    {
        using StreamReader reader = new(typeof(Page).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    private static string Escape(string text) => WebUtility.HtmlEncode(Display.Harmless(text));

    private void OpenTable(string attributes, IEnumerable<Column> columns, IEnumerable<string> kinds)
    {
        string headings = string.Concat(columns.Zip(kinds, (column, kind) => $"<th{kind}>{Escape(column.Name)}</th>"));
        writer.WriteLine($"<div class=\"scroll\"><table{attributes}><thead><tr>{headings}</tr></thead><tbody>");
    }
}
