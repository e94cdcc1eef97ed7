using System.Net;
using System.Security.Cryptography;

namespace PaymentFunctional.Reports;

/// <summary>
/// Writes one HTML page. Every string that comes in is text and is escaped here; only a <see cref="Chart"/> is markup.
/// </summary>
internal sealed class Page
{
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
        writer.Write(
            $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:{scripts}">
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

    public void Paragraph(string text, string? kind = null) =>
        writer.WriteLine($"<p{(kind is null ? "" : $" class=\"{kind}\"")}>{Escape(text)}</p>");

    public void Section(string heading, bool wide = false)
    {
        writer.WriteLine(
            $"{(inSections ? "</section>" : "<main>")}\n<section{(wide ? " class=\"wide\"" : "")}><h2>{Escape(heading)}</h2>"
        );
        inSections = true;
    }

    /// <param name="table">The table.</param>
    /// <param name="cards">Whether its rows are too wordy for a phone's width, and should stack there.</param>
    public void Table(SmallTable table, bool cards = false)
    {
        string[] kinds =
        [
            .. table.Columns.Select(
                (column, at) =>
                    column.HoldsNumbers || table.Rows.Any(row => row[at].IsNumber) ? " class=\"number\""
                    : table.Rows.Any(row => row[at].Text.Split(' ').Any(word => word.Length > 24)) ? " class=\"prose\""
                    : ""
            ),
        ];
        writer.WriteLine(
            $"<div class=\"scroll\"><table{(cards ? " class=\"cards\"" : "")}><thead><tr>{string.Concat(table.Columns.Select((column, at) => $"<th{kinds[at]}>{Escape(column.Name)}</th>"))}</tr></thead><tbody>"
        );
        foreach (Cell[] row in table.Rows)
        {
            writer.WriteLine(
                $"<tr>{string.Concat(table.Columns.Select((column, at) => $"<td{kinds[at]}{(cards ? $" data-name=\"{Escape(column.Name)}\"" : "")}>{Escape(column.Show(row[at]))}</td>"))}</tr>"
            );
        }

        writer.WriteLine("</tbody></table></div>");
    }

    /// <summary>
    /// A table that is whole as it stands. The script adds a search box and sorting, and shows it a part at a time.
    /// </summary>
    public void SearchableTable(string things, IReadOnlyList<Column> columns, IEnumerable<Cell[]> rows)
    {
        string headings = string.Concat(
            columns.Select(column =>
                $"<th{(column.HoldsNumbers ? " class=\"number\"" : "")}>{Escape(column.Name)}</th>"
            )
        );
        writer.WriteLine(
            $"<div class=\"scroll\"><table class=\"long\" data-things=\"{Escape(things)}\"><thead><tr>{headings}</tr></thead><tbody>"
        );
        foreach (Cell[] row in rows)
        {
            writer.WriteLine($"<tr>{string.Concat(row.Select((cell, at) => Data(columns[at], cell)))}");
        }

        writer.WriteLine("</tbody></table></div>");

        // A number carries its value, to be sorted by.
        static string Data(Column column, Cell cell) =>
            cell.IsNumber
                ? $"<td data-n={Display.Significant(cell.Number, 9)}>{Escape(column.Show(cell))}"
                : $"<td>{Escape(cell.Text)}";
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
            writer.WriteLine(
                $"<tr><td>{Escape(name)}</td><td class=\"number\">{Escape(show(value))}</td>"
                    + $"<td class=\"track\"><div class=\"bar{(value < 0 ? " less" : "")}\"{(value == 0 ? " hidden" : "")} style=\"width:{Display.Format(100 * (Math.Abs(value) / longest), "F1")}%\"></div></td></tr>"
            );
        }

        writer.WriteLine("</table>");
    }

    public void Figure(Chart chart)
    {
        writer.WriteLine(chart.ToSvg($"chart{++charts}", Escape(chart.Description)));
        if (chart.Key.Count > 0)
        {
            writer.WriteLine(
                $"<div class=\"key\">{string.Concat(chart.Key.Select(entry => $"<span><i style=\"background:{entry.Colour}\"></i>{Escape(entry.Name)}</span>"))}</div>"
            );
        }

        Aside(chart.Description);
    }

    public void End()
    {
        writer.Write(inSections ? "</section>\n</main>\n" : "");
        writer.Write(script is null ? "" : $"<script>{script}</script>\n");
        writer.WriteLine("</body>\n</html>");
    }

    private static string Resource(string name)
    {
        using StreamReader reader = new(typeof(Page).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    private static string Escape(string text) => WebUtility.HtmlEncode(Display.Harmless(text));
}
