using System.Net;

namespace PaymentFunctional.Reports;

/// <summary>Writes one HTML page. Every string that comes in is text and is escaped here; only a <see cref="Chart"/> is markup.</summary>
internal sealed class Page
{
    private readonly TextWriter writer;
    private int charts;
    private bool inSections;

    public Page(TextWriter writer, string title)
    {
        this.writer = writer;
        using StreamReader css = new(typeof(Page).Assembly.GetManifestResourceStream("report.css")!);
        writer.Write(
            $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <title>{Escape(title)}</title>
            <style>
            {css.ReadToEnd()}</style>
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

    /// <summary>Labelled bars. The number is always beside its bar, so the colour that marks a negative one is never needed.</summary>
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

    public void End() => writer.WriteLine($"{(inSections ? "</section>\n</main>\n" : "")}</body>\n</html>");

    private static string Escape(string text) => WebUtility.HtmlEncode(Display.Harmless(text));
}
