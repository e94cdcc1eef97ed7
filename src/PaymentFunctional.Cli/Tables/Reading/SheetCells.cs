using System.Globalization;
using System.Text;
using System.Xml;

namespace PaymentFunctional.Cli;

/// <summary>Turns a worksheet's XML into rows. A formula gives its saved value.</summary>
internal sealed class SheetCells(List<string> sharedStrings, List<string> formats, bool datesFrom1904)
{
    private const double Days1900To1904 = 1462,
        LastDate = 2_950_000;

    private readonly string[] codes = [.. formats.Select(WithoutLiterals)];

    /// <summary>The text of the element at which the reader stands, without phonetic guides.</summary>
    public static string Text(XmlReader xml, long line)
    {
        StringBuilder text = new();
        char[] chunk = new char[256];
        bool wanted = xml.LocalName == "v";
        for (int depth = xml.IsEmptyElement ? -1 : xml.Depth; depth >= 0 && xml.Read() && xml.Depth > depth; )
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "rPh", IsEmptyElement: false })
            {
                xml.ReadSubtree().Dispose();
            }

            wanted = xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement
                ? xml is { NodeType: XmlNodeType.Element, LocalName: "t", IsEmptyElement: false }
                : wanted;
            for (int count; wanted && xml.HasValue && (count = xml.ReadValueChunk(chunk, 0, chunk.Length)) > 0; )
            {
                if (text.Append(chunk, 0, count).Length > ReadLimits.CellLength)
                {
                    throw ReadLimits.LongCell(line);
                }
            }
        }

        return XmlConvert.DecodeName(text.ToString());
    }

    public Row? NextRow(XmlReader xml, long previous)
    {
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row", IsEmptyElement: false })
            {
                long line = xml.GetAttribute("r") is { } number
                    ? long.Parse(number, CultureInfo.InvariantCulture)
                    : previous + 1;
                List<Cell> cells = [];
                for (int depth = xml.Depth; xml.Read() && xml.Depth > depth; )
                {
                    if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
                    {
                        int column = Math.Max(cells.Count, ColumnOf(xml.GetAttribute("r")));
                        ReadLimits.CheckColumns(column + 1, line);
                        cells.AddRange(new Cell[column - cells.Count]);
                        cells.Add(CellAt(xml, line));
                    }
                }

                return new(line, [.. cells]);
            }
        }

        return null;
    }

    private static int ColumnOf(string? reference) =>
        (reference ?? "")
            .TakeWhile(char.IsAsciiLetterUpper)
            .Take(4)
            .Aggregate(0, (column, letter) => (26 * column) + letter - 'A' + 1) - 1;

    /// <summary>A format code less its quoted text, escaped characters and [colours].</summary>
    private static string WithoutLiterals(string format)
    {
        StringBuilder code = new();
        for (int at = 0; at < format.Length; at++)
        {
            if (format[at] is '"' or '[')
            {
                at = format.IndexOf(format[at] == '"' ? '"' : ']', at + 1) is >= 0 and int close
                    ? close
                    : format.Length;
            }
            else if (format[at] is '\\' or '_' or '*')
            {
                at++;
            }
            else
            {
                code.Append(char.ToLowerInvariant(format[at]));
            }
        }

        // A percent sign that is only a label, as in 0.0"%", does not scale the value but tells what it means.
        return
            format.Contains('%', StringComparison.Ordinal) && !code.ToString().Contains('%', StringComparison.Ordinal)
            ? "label%"
            : code.ToString();
    }

    private Cell CellAt(XmlReader xml, long line)
    {
        string? type = xml.GetAttribute("t"),
            value = null;
        string code = int.TryParse(xml.GetAttribute("s"), out int style) ? codes.ElementAtOrDefault(style) ?? "" : "";
        bool formula = false;
        for (int depth = xml.IsEmptyElement ? -1 : xml.Depth; depth >= 0 && xml.Read() && xml.Depth > depth; )
        {
            formula |= xml.LocalName == "f";
            value = xml is { NodeType: XmlNodeType.Element, LocalName: "v" or "is" } ? Text(xml, line) : value;
        }

        return (type, value) switch
        {
            (not "str", null or "") or (_, null) when formula => "#FORMULA WITHOUT A SAVED VALUE",
            (_, null or "") => default,
            ("s", _) => sharedStrings[int.Parse(value, CultureInfo.InvariantCulture)],
            ("b", _) => value is "1" or "true",
            (null or "n", _) when NumberText.IsPlain(value.Trim(), out double number) && double.IsFinite(number) =>
                Formatted(number, code),
            _ => value,
        };
    }

    /// <summary>A date becomes text, so that it can never be taken for an amount.</summary>
    private Cell Formatted(double number, string code) =>
        code switch
        {
            "label%" => NumberText.Parse($"{((Cell)number).Text}%", '.').GetValueOrDefault(),
            _ when code.Contains('%', StringComparison.Ordinal) => new(CellKind.Percent, number, null),
            _ when code.AsSpan().ContainsAny("ymdh") && number is >= 0 and < LastDate => DateTime
                .FromOADate(number + (datesFrom1904 ? Days1900To1904 : 0))
                .ToString(
                    double.IsInteger(number) ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss",
                    CultureInfo.InvariantCulture
                ),
            ['0', '0', ..] when !code.AsSpan().ContainsAnyExcept('0') && double.IsInteger(number) => new(
                CellKind.Number,
                number,
                Display.Format(number, code)
            ),
            _ => number,
        };
}
