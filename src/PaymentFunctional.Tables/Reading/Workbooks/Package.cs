using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace PaymentFunctional.Tables;

/// <summary>
/// The zip archive of an xlsx or xlsb file. The library ignores checksums and expects the usual names, so the parts are
/// found by their relationships, checked, and packed again under those names.
/// </summary>
internal sealed partial class Package(ZipArchive source, ZipArchive target, UnseenCells unseen)
{
    /// <summary>Real sheets pack about 10 to 1. Past this ratio, a large part is refused unread.</summary>
    private const int MaxPacking = 200;
    private const int LargePart = 32 << 20;

    /// <summary>Room for the layout of every column that a sheet can have.</summary>
    private const int LongestHead = 4 << 20;

    private const string StrictMain = "http://purl.oclc.org/ooxml/spreadsheetml/main";

    public static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private static readonly XNamespace Document = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static readonly XNamespace Relationships = "http://schemas.openxmlformats.org/package/2006/relationships";

    private readonly Dictionary<string, ZipArchiveEntry> parts = source
        .Entries.DistinctBy(part => Located("", part.FullName))
        .ToDictionary(part => Located("", part.FullName));

    public static Stream Repacked(Stream file, string name, UnseenCells unseen)
    {
        using ZipArchive source = new(file, ZipArchiveMode.Read, leaveOpen: true);
        double size = source.Entries.Sum(part => (double)part.Length);
        bool isOverpacked = source.Entries.Any(part =>
            part.Length > LargePart && part.Length / MaxPacking > part.CompressedLength
        );
        if (size > ReadLimits.WorkbookBytes || isOverpacked)
        {
            throw new UsageException(
                $"{name} unpacks to over {ReadLimits.WorkbookBytes >> 30} GB, "
                    + $"or to over {MaxPacking} times its size, which is the limit; save the sheet as CSV"
            );
        }

        Stream repacked = Spool.For(size);
        using ZipArchive target = new(repacked, ZipArchiveMode.Create, leaveOpen: true);
        new Package(source, target, unseen).Copy(name);
        return repacked;
    }

    /// <summary>A target as seen from a part, in one spelling.</summary>
    private static string Located(string from, string target)
    {
        Uri part = new("part://root/" + from.TrimStart('/'));
        Uri located = new(part, target.Replace('\\', '/'));
        return Uri.UnescapeDataString(located.AbsolutePath).ToLowerInvariant();
    }

    private static string? Attribute(XElement? element, string name) =>
        element?.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    private static IEnumerable<XElement> Children(XElement? element, string name) =>
        element?.Elements().Where(child => child.Name.LocalName == name) ?? [];

    private static bool IsBinary(string part) => part.EndsWith(".bin", StringComparison.Ordinal);

    [GeneratedRegex(@"(?<root><(\w+:)?worksheet\b[^>]*>).*?(?=<(\w+:)?sheetData\b)", RegexOptions.Singleline)]
    private static partial Regex Layout();

    private void Copy(string name)
    {
        string main = Links("/").FirstOrDefault(link => link.Kind == "officeDocument").Part ?? "/xl/workbook.xml";
        if (Load(main) is not { Name.LocalName: "workbook" } workbook)
        {
            throw new UsageException($"{name} is a zip archive but not an Excel workbook; save it as .xlsx or CSV");
        }

        (string Id, string Kind, string Part)[] links = Links(main);
        if (Find("styles") is { } styles)
        {
            CopyPart(styles, "xl/styles.xml", BinaryParts.Styles, _ => { });
        }

        if (Find("sharedStrings") is { } strings)
        {
            CopyPart(strings, "xl/sharedStrings.xml", BinaryParts.SharedStrings, unseen.CountStrings);
        }

        XElement relationships = new(Relationships + "Relationships");
        foreach ((int at, XElement sheet) in CopySheetList(workbook).Index())
        {
            string usual = $"worksheets/sheet{at}.xml";
            string? part = links.FirstOrDefault(link => link.Id == Attribute(sheet, "id")).Part;

            // A module of macros is listed as a sheet, and has no part. A visible sheet that lost its part is damage.
            if (part is null || (!parts.ContainsKey(part) && Attribute(sheet, "state") is "hidden" or "veryHidden"))
            {
                Save(new(Main + "worksheet", new XElement(Main + "sheetData")), $"xl/{usual}");
            }
            else
            {
                CopyPart(part, $"xl/{usual}", BinaryParts.Sheet, xml => unseen.ScanXlsx(at, xml));
            }

            relationships.Add(
                new XElement(
                    Relationships + "Relationship",
                    new XAttribute("Id", $"sheet{at}"),
                    new XAttribute("Type", $"{Document}/worksheet"),
                    new XAttribute("Target", usual)
                )
            );
        }

        Save(relationships, "xl/_rels/workbook.xml.rels");

        string? Find(string kind) =>
            links.FirstOrDefault(link => link.Kind == kind && parts.ContainsKey(link.Part)).Part
            ?? parts.Keys.FirstOrDefault(part => part == Located("", $"xl/{kind}.xml"));
    }

    /// <summary>Writes the list of sheets again, and gives each as it was.</summary>
    private XElement[] CopySheetList(XElement workbook)
    {
        XElement[] sheets = [.. Children(Children(workbook, "sheets").First(), "sheet")];
        unseen.DatesFrom1904 = IsSet("workbookPr", "date1904");
        unseen.HasPlaceholders = IsSet("calcPr", "fullCalcOnLoad");
        IEnumerable<XElement> listed = sheets.Select(
            (sheet, at) =>
                new XElement(
                    Main + "sheet",
                    new XAttribute("name", Attribute(sheet, "name") ?? ""),
                    new XAttribute("sheetId", at + 1),
                    new XAttribute("state", Attribute(sheet, "state") ?? "visible"),
                    new XAttribute(Document + "id", $"sheet{at}")
                )
        );
        XElement properties = new(Main + "workbookPr", new XAttribute("date1904", unseen.DatesFrom1904 ? 1 : 0));
        Save(new(Main + "workbook", properties, new XElement(Main + "sheets", listed)), "xl/workbook.xml");
        return sheets;

        bool IsSet(string element, string flag) =>
            Attribute(Children(workbook, element).FirstOrDefault(), flag) is "1" or "true";
    }

    private (string Id, string Kind, string Part)[] Links(string part) =>
        [
            .. from link in Children(Load(Located(part, $"_rels/{Path.GetFileName(part)}.rels")), "Relationship")
            where Attribute(link, "TargetMode") != "External"
            select (
                Attribute(link, "Id") ?? "",
                Path.GetFileName(Attribute(link, "Type") ?? ""),
                Located(part, Attribute(link, "Target") ?? "")
            ),
        ];

    private XElement? Load(string part)
    {
        if (!parts.TryGetValue(part, out ZipArchiveEntry? entry))
        {
            return null;
        }

        Check(entry);
        using Stream content = entry.Open();
        if (IsBinary(part))
        {
            return BinaryParts.Workbook(content);
        }

        using XmlReader xml = XmlReader.Create(content);
        return XElement.Load(xml);
    }

    private static void Check(ZipArchiveEntry part)
    {
        using Stream content = part.Open();
        Crc32 checksum = new();
        checksum.Append(content);
        if (checksum.GetCurrentHashAsUInt32() != part.Crc32)
        {
            throw new InvalidDataException("A part does not match its checksum.");
        }
    }

    private void CopyPart(string part, string name, Func<Stream, XStreamingElement> fromBinary, Action<XmlReader> scan)
    {
        Check(parts[part]);
        using Stream from = parts[part].Open();
        using Stream to = Create(name);
        if (IsBinary(part))
        {
            fromBinary(from).Save(to, SaveOptions.DisableFormatting);
            return;
        }

        using XmlReader xml = XmlReader.Create(parts[part].Open(), new() { CloseInput = true });
        scan(xml);

        byte[] head = new byte[Math.Min(parts[part].Length, LongestHead)];
        int length = from.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);

        // The library stumbles over a layout that leaves something out, such as a column's width, and none is needed.
        string start = Layout().Replace(Encoding.Latin1.GetString(head, 0, length), "${root}", count: 1);

        // Nor does it know the namespace of strict workbooks, which a part declares at its start.
        to.Write(Encoding.Latin1.GetBytes(start.Replace(StrictMain, Main.NamespaceName, StringComparison.Ordinal)));
        from.CopyTo(to);
    }

    private void Save(XElement content, string name)
    {
        using Stream to = Create(name);
        content.Save(to);
    }

    private Stream Create(string name) => target.CreateEntry(name, CompressionLevel.NoCompression).Open();
}
