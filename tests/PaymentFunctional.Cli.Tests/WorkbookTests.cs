using System.IO.Compression;
using System.Text;
using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

public sealed class WorkbookTests
{
    private const string Command = $"solve - {AllButCost} --format json";

    private const string Products = """
        <row r="1"><c r="A1" t="inlineStr"><is><t>Our catalogue</t></is></c></row>
        <row r="3"><c r="B3" t="s"><v>0</v></c><c r="C3" t="s"><v>1</v></c><c r="E3" t="s"><v>2</v></c></row>
        <row r="4"><c r="B4" s="2"><v>7</v></c><c r="C4"><f>5*2</f><v>10.000000000000002</v></c><c r="E4" s="1"><v>1.5</v></c></row>
        <row r="5"><c r="B5" t="str"><v>text</v></c><c r="C5" t="inlineStr"><is><t>43,5</t></is></c><c r="E5" s="4"><v>0.5</v></c></row>
        <row r="6"><c r="B6"><v>1</v></c><c r="C6" t="e"><f>NA()</f><v>#N/A</v></c></row>
        <row r="7"><c r="B7"><v>2</v></c><c r="C7"><v>10</v></c><c r="E7"><f>1/50</f></c></row>
        <row r="8"><c r="B8"><v>3</v></c><c r="C8" s="3"><v>46023</v></c></row>
        """;

    [Fact]
    public void CellsGiveWhatTheSpreadsheetShows()
    {
        Run run = Call(Command, Workbook(Products));
        Assert.Equal(["007", "text", "1", "2", "3"], run.Texts("id").AsEnumerable());
        Assert.Equal(["optimal", "optimal", "invalid", "invalid", "invalid"], run.Texts("status").AsEnumerable());
        Says(
            run.Output,
            "\"unit_cost\":10.000000000000002,\"interest_rate\":\"150%\"",
            "\"unit_cost\":43.5,\"interest_rate\":0.005",
            "line 6: unit_cost \\\"#N/A",
            "WITHOUT A SAVED VALUE",
            "2026-01-01"
        );
        Says(run.Error, "reading sheet \"Products\"", "headings are on line 3");
    }

    [Theory]
    [InlineData("sheet-without-part.xlsx")]
    [InlineData("column-without-width.xlsx")]
    public void WhatHoldsNoCellsMayBeIncomplete(string file) =>
        Close(1249.91, Call($"solve {Fault(file)} --format json").Numbers("profit")[0], 1e-7);

    [Fact(Timeout = 60_000)]
    public async Task AFormatInTheLastCellCostsNothing()
    {
        Run run = await Task.Run(() => Call($"solve {Fault("format-in-last-cell.xlsx")} --format json"));
        Assert.Equal((0, 7), (run.Exit, run.Rows.Length));
    }

    [Fact]
    public void ASheetCanBeChosen()
    {
        Assert.Equal(
            ["nothing here"],
            Call($"{Command} --unit-cost 1 --sheet notes", Workbook(Products)).Texts("Read me").AsEnumerable()
        );
        Refused(Call($"{Command} --sheet Prices", Workbook(Products)), "Notes, Products");
    }

    [Fact]
    public void AWorkbookThatUnpacksTooFarOrIsDamagedIsRefused()
    {
        Refused(Call(Command, Workbook(new string(' ', 40 << 20))), "unpacks");
        Refused(Call(Command, Workbook("<row><c t=\"s\"><v>99</v></c></row>")), "damaged");
        Refused(Call(Command, Workbook("<row><c r=\"ZZZZ1\"><v>1</v></c></row>")), "columns");
    }

    [Fact]
    public void AWrittenWorkbookHasNumbersAFrozenHeaderAndNoFormula()
    {
        using Scratch scratch = new();
        Call($"solve - {PaperFlags} --output \"{scratch["out.xlsx"]}\"", "id,code,size\n=1+1,007,12.5\n");
        using ZipArchive zip = ZipFile.OpenRead(scratch["out.xlsx"]);
        using StreamReader sheet = new(zip.GetEntry("xl/worksheets/sheet1.xml")!.Open());
        string xml = sheet.ReadToEnd();
        Says(xml, "state=\"frozen\"", ">=1+1</t>", ">007</t>", "<v>12.5</v>", "<v>1253.04239478");
        Assert.DoesNotContain("<f>", xml, StringComparison.Ordinal);
    }

    [Fact]
    public void MoreRowsThanASheetHoldsIsAnError()
    {
        XlsxTableWriter writer = new(Stream.Null, [new("n")]);
        Action append = writer.Prepare([new([default], [])]);
        for (int row = 1; row < 1_048_576; row++)
        {
            append();
        }

        Says(Assert.Throws<UsageException>(append).Message, "1,048,575 rows", ".csv");
    }

    [Fact]
    public void AStrictWorkbookAndOneWithMergedHeadingsAreRead()
    {
        const string rows = """
            <row r="1"><c r="A1" t="s"><v>0</v></c><c r="C1" t="s"><v>1</v></c></row>
            <row r="3"><c r="A3" t="str"><v>pen</v></c><c r="C3"><v>10</v></c></row>
            </sheetData><mergeCells><mergeCell ref="A1:B2"/><mergeCell ref="C1:D2"/>
            <mergeCell ref="A3:B4"/><mergeCell ref="C3:D4"/></mergeCells><sheetData>
            """;
        Run run = Call(Command, Workbook(rows, "http://purl.oclc.org/ooxml/spreadsheetml/main"));
        Assert.Equal(("pen", 10), (Assert.Single(run.Texts("id")), run.Numbers("unit_cost")[0]));
    }

    /// <summary>The records are written out from [MS-XLSB]: a row, text, a number and an error value.</summary>
    [Fact]
    public void ABinaryWorkbookIsReadWithItsErrorValues()
    {
        byte[] sheet =
        [
            .. Record(145),
            .. Row(0),
            .. Text(0, "unit_cost"),
            .. Text(1, "max_price"),
            .. Record(7, [.. At(2), 0, 0, 0, 0]),
            .. Row(1),
            .. Number(0, 10),
            .. Record(2, [.. At(1), .. BitConverter.GetBytes((2500 << 2) | 3)]),
            .. Record(5, [2, 0, 0, 0, 1, 0, 0, 0, .. BitConverter.GetBytes(45717.0)]),
            .. Row(2),
            .. Number(0, 10),
            .. Record(3, [.. At(1), 0x2A]),
            .. Record(146),
        ];
        Run run = Call(
            Command,
            Zip(
                new()
                {
                    ["_rels/.rels"] = Links(("a", "officeDocument", "xl/workbook.bin")),
                    ["xl/s.bin"] = Record(19, [0, .. Wide("since")]),
                    ["xl/t.bin"] = [.. Record(617), .. Record(47, 0, 0, 0, 0), .. Record(47, 0, 0, 14, 0)],
                    ["xl/workbook.bin"] = Record(156, [0, 0, 0, 0, 1, 0, 0, 0, .. Wide("a"), .. Wide("Products")]),
                    ["xl/_rels/workbook.bin.rels"] = Links(
                        ("a", "worksheet", "worksheets/sheet1.bin"),
                        ("b", "sharedStrings", "s.bin"),
                        ("c", "styles", "t.bin")
                    ),
                    ["xl/worksheets/sheet1.bin"] = sheet,
                }
            )
        );
        Assert.Equal([25, null], run.Numbers("price"));
        Assert.Equal("2025-03-01", run.Texts("since")[0]);
        Says(run.Texts("note")[1]!, "max_price \"#N/A\"");

        static byte[] Record(int type, params byte[] data) =>
            [
                .. type < 128 ? [(byte)type] : new[] { (byte)(type | 128), (byte)(type >> 7) },
                (byte)data.Length,
                .. data,
            ];
        static byte[] Wide(string text) => [.. BitConverter.GetBytes(text.Length), .. Encoding.Unicode.GetBytes(text)];
        static byte[] At(int column) => [.. BitConverter.GetBytes(column), 0, 0, 0, 0];
        static byte[] Row(int row) => Record(0, [.. BitConverter.GetBytes(row), .. new byte[13]]);
        static byte[] Text(int column, string text) => Record(6, [.. At(column), .. Wide(text)]);
        static byte[] Number(int column, double value) => Record(5, [.. At(column), .. BitConverter.GetBytes(value)]);
        static byte[] Links(params (string Id, string Kind, string Target)[] links) =>
            Encoding.UTF8.GetBytes($"<Relationships>{string.Concat(links.Select(Link))}</Relationships>");
        static string Link((string Id, string Kind, string Target) link) =>
            $"<Relationship Id=\"{link.Id}\" Type=\"x/{link.Kind}\" Target=\"{link.Target}\"/>";
    }

    private static byte[] Workbook(
        string rows,
        string names = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    )
    {
        string space = $"xmlns=\"{names}\"";
        Dictionary<string, string> parts = new()
        {
            ["xl/workbook.xml"] =
                $"<workbook {space} xmlns:r=\"r\"><sheets><sheet name=\"Notes\" sheetId=\"1\" r:id=\"a\"/><sheet "
                + "name=\"Products\" sheetId=\"2\" r:id=\"b\"/></sheets></workbook>",
            ["xl/_rels/workbook.xml.rels"] =
                "<Relationships><Relationship Id=\"b\" Target=\"/xl/two.xml\"/><Relationship "
                + "Id=\"a\" Target=\"one.xml\"/></Relationships>",
            ["xl/sharedStrings.xml"] =
                $"<sst {space}><si><t>ID</t><rPh><t>aidii</t></rPh></si><si><r><t xml:space=\"preserve\">Unit "
                + "</t></r><r><rPr><b/></rPr><t>cost</t></r></si><si><t>interest_rate</t></si></sst>",
            ["xl/styles.xml"] =
                $"<styleSheet {space}><numFmts><numFmt numFmtId=\"164\" formatCode=\"000\"/><numFmt "
                + "numFmtId=\"165\" formatCode=\"0.0&quot;%&quot;\"/></numFmts>"
                + "<cellStyleXfs><xf numFmtId=\"9\"/></cellStyleXfs><cellXfs><xf numFmtId=\"0\"/><xf "
                + "numFmtId=\"9\"/><xf numFmtId=\"164\"/><xf numFmtId=\"14\"/><xf "
                + "numFmtId=\"165\"/></cellXfs></styleSheet>",
            ["xl/one.xml"] =
                $"<worksheet {space}><sheetData><row><c t=\"str\"><v>Read me</v></c></row><row><c "
                + "t=\"str\"><v>nothing here</v></c></row></sheetData></worksheet>",
            ["xl/two.xml"] = $"<worksheet {space}><sheetData>{rows}</sheetData></worksheet>",
        };
        return Zip(parts.ToDictionary(part => part.Key, part => Encoding.UTF8.GetBytes(part.Value)));
    }

    private static byte[] Zip(Dictionary<string, byte[]> parts)
    {
        using MemoryStream bytes = new();
        using (ZipArchive zip = new(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] content) in parts)
            {
                using Stream part = zip.CreateEntry(name).Open();
                part.Write(content);
            }
        }

        return bytes.ToArray();
    }
}
