using System.IO.Compression;
using System.Xml;

namespace PaymentFunctional.Cli;

/// <summary>
/// The parts of an xlsx file. It is read directly because the streaming libraries hide either a cell's percent format
/// or its error value, and cannot tell a formula that was never calculated from an empty cell.
/// </summary>
internal sealed class Workbook : IDisposable
{
    /// <summary>Real sheets pack about 10 to 1. Past this ratio, a large part is refused unread.</summary>
    private const int MaxPacking = 200,
        LargePart = 32 << 20;

    private readonly ZipArchive archive;
    private readonly string name;

    public Workbook(Stream stream, string name)
    {
        this.name = name;
        archive = Guarded(() => new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true));
    }

    public IReadOnlyList<Reading> Readings(string? wanted) =>
        Guarded<IReadOnlyList<Reading>>(() =>
        {
            if (
                archive.Entries.Sum(part => (double)part.Length) > ReadLimits.WorkbookBytes
                || archive.Entries.Any(part =>
                    part.Length > LargePart && part.Length / MaxPacking > part.CompressedLength
                )
            )
            {
                throw new UsageException(
                    $"{name} unpacks to over {ReadLimits.WorkbookBytes >> 30} GB, or to over {MaxPacking} times its size, which is the limit; save the sheet as CSV"
                );
            }

            if (archive.GetEntry("xl/workbook.xml") is null)
            {
                throw new UsageException($"{name} is a zip archive but not an Excel workbook; save it as .xlsx or CSV");
            }

            string?[][] links = Attributes("xl/_rels/workbook.xml.rels", "Relationship", "Id", "Target");
            (string Name, bool Hidden, string Part)[] sheets =
            [
                .. from sheet in Attributes("xl/workbook.xml", "sheet", "name", "state", "id")
                join link in links on sheet[2] equals link[0]
                select (
                    sheet[0] ?? "",
                    sheet[1] is "hidden" or "veryHidden",
                    link[1] is ['/', .. var rooted] ? rooted : "xl/" + link[1]
                ),
            ];
            var chosen = sheets
                .Where(sheet =>
                    wanted is null ? !sheet.Hidden : sheet.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase)
                )
                .ToArray();
            chosen =
                chosen.Length == 0 && int.TryParse(wanted, out int number) && number >= 1
                    ? [.. sheets.Skip(number - 1).Take(1)]
                    : chosen;
            if (chosen.Length == 0)
            {
                throw new UsageException(
                    $"{name} has no {(wanted is null ? "visible sheet" : "sheet " + Display.Quoted(wanted))}; give --sheet with one of: {string.Join(", ", sheets.Select(sheet => sheet.Name))}"
                );
            }

            SheetCells cells = new(
                SharedStrings(),
                NumberFormats(),
                Attributes("xl/workbook.xml", "workbookPr", "date1904") is [["1" or "true"]]
            );
            return [.. chosen.Select(sheet => new Reading(() => Rows(sheet.Part, cells)) { Sheet = sheet.Name })];
        });

    public void Dispose() => archive.Dispose();

    private IEnumerable<Row> Rows(string part, SheetCells cells)
    {
        using XmlReader xml = Guarded(() => Open(part));
        for (long line = 0; Guarded(() => cells.NextRow(xml, line)) is { } row; line = row.Line)
        {
            yield return row;
        }
    }

    private List<string> SharedStrings()
    {
        List<string> strings = [];
        using XmlReader xml = Open("xl/sharedStrings.xml");
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "si" })
            {
                strings.Add(SheetCells.Text(xml, 0));
            }
        }

        return strings;
    }

    /// <summary>The format code of each cell style; of the built-in ones, only percentages and dates matter.</summary>
    private List<string> NumberFormats()
    {
        ILookup<string?, string?> custom = Attributes("xl/styles.xml", "numFmt", "numFmtId", "formatCode")
            .ToLookup(format => format[0], format => format[1]);
        List<string> formats = [];
        using XmlReader xml = Open("xl/styles.xml");
        for (bool inCellStyles = false; xml.Read(); )
        {
            inCellStyles =
                xml.LocalName == "cellXfs"
                    ? xml is { NodeType: XmlNodeType.Element, IsEmptyElement: false }
                    : inCellStyles;
            if (inCellStyles && xml is { NodeType: XmlNodeType.Element, LocalName: "xf" })
            {
                string? id = xml.GetAttribute("numFmtId");
                formats.Add(
                    custom[id].FirstOrDefault()
                        ?? (
                            int.TryParse(id, out int known)
                                ? known switch
                                {
                                    9 or 10 => "0%",
                                    (>= 14 and <= 22) or (>= 45 and <= 47) => "yyyy",
                                    _ => "",
                                }
                                : ""
                        )
                );
            }
        }

        return formats;
    }

    private string?[][] Attributes(string part, string element, params string[] names)
    {
        List<string?[]> found = [];
        using XmlReader xml = Open(part);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == element)
            {
                found.Add(new string?[names.Length]);
                while (xml.MoveToNextAttribute())
                {
                    if (Array.IndexOf(names, xml.LocalName) is >= 0 and int at)
                    {
                        found[^1][at] = xml.Value;
                    }
                }
            }
        }

        return [.. found];
    }

    private XmlReader Open(string part) =>
        XmlReader.Create(
            archive.GetEntry(part)?.Open() ?? new MemoryStream("<absent/>"u8.ToArray()),
            new() { CloseInput = true }
        );

    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception damage)
            when (damage
                    is InvalidDataException
                        or XmlException
                        or FormatException
                        or OverflowException
                        or ArgumentException
                        or NotSupportedException
                        or EndOfStreamException
            )
        {
            throw new UsageException($"{name} is a damaged workbook; open it in a spreadsheet and save it again");
        }
    }
}
