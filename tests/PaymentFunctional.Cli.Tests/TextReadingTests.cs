using System.Text;
using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

public sealed class TextReadingTests
{
    private const string Command = $"solve - {AllButCost} --format json";
    private const string Clean = "id,unit_cost\n007,10.5\nCafé €,1250.25\n";

    [Theory]
    [InlineData("id,unit_cost\r\n007,10.5\r\nCafé €,1250.25")]
    [InlineData("id,unit_cost\r007,10.5\rCafé €,1250.25\r\u001a")]
    [InlineData("ID;Unit Cost\n007;10,5\nCafé €;1.250,25\n")]
    [InlineData("Id\tunit-cost\n007\t$10.50\nCafé €\t$1,250.25\n")]
    [InlineData("id|UnitCost\n007|1.05E1\nCafé €|CHF 1'250.25\n")]
    [InlineData("sep=:\nid:unit_cost\n007:10,5 €\nCafé €:1\u202f250,25 €\n")]
    [InlineData(
        "Price list, winter\nExported; by night\n\nid,unit_cost\n\n007,10.5\n,\nCafé €,1250.25\nTotal,1260.75\n"
    )]
    [InlineData(",id,,unit_cost,\n,007,,10.5,\n,Café €,,1250.25,\n")]
    [InlineData("id,unit_cost\n007,10.5,\nCafé €,1250.25,\n")]
    [InlineData("id, unit_cost\n007, \"10.5\"\nCafé €, \"1,250.25\"\n")]
    [InlineData("\"id\",\"unit_cost\"\n\"007\",\"10,5\"\n\"Café €\",\"1 250,25\"\n")]
    [InlineData("[\n {\"id\": \"007\", \"unit_cost\": 10.5},\n {\"unit_cost\": \"1,250.25\", \"id\": \"Café €\"}\n]")]
    [InlineData("{\"id\":\"007\",\"unit_cost\":10.5}\n\n{\"id\":\"Caf\\u00e9 €\",\"unit_cost\":1250.25}\n")]
    public void EveryOrdinaryLayoutGivesTheCleanResult(string file) => AssertIsClean(Call(Command, file));

    [Theory]
    [InlineData("utf-8", true, "")]
    [InlineData("utf-16", true, "")]
    [InlineData("utf-16", false, "")]
    [InlineData("utf-16BE", true, "")]
    [InlineData("utf-32", true, "")]
    [InlineData("utf-32BE", true, "")]
    [InlineData("utf-32BE", false, "")]
    [InlineData("windows-1252", false, "")]
    [InlineData("iso-8859-15", false, "--encoding iso-8859-15")]
    public void EveryOrdinaryEncodingGivesTheCleanResult(string name, bool marked, string flag)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        AssertIsClean(
            Call($"{Command} {flag}", [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)])
        );
    }

    [Theory]
    [InlineData("(1,250.50)", '.', -1250.5)]
    [InlineData("−3", '.', -3.0)]
    [InlineData("-$3.50", '.', -3.5)]
    [InlineData("12,5-", ',', -12.5)]
    [InlineData("Fr. 12.-", '.', 12.0)]
    [InlineData("1,23,456.5", '.', 123456.5)]
    [InlineData("1,5e−2", ',', 0.015)]
    [InlineData("7,3 %", ',', 0.073)]
    [InlineData(".5", '.', 0.5)]
    [InlineData("１１．４", '.', 11.4)]
    [InlineData("43,5", '.', null)]
    [InlineData("0,125", '.', null)]
    [InlineData("1,2345", '.', null)]
    [InlineData("1 2", '.', null)]
    [InlineData("1.2.3", ',', null)]
    [InlineData("1.234,567,8", ',', null)]
    [InlineData("--3", '.', null)]
    [InlineData("50¢", '.', null)]
    [InlineData("5k", '.', null)]
    [InlineData("2026-01-02", '.', null)]
    [InlineData("Infinity", '.', null)]
    [InlineData("-", '.', null)]
    public void ANumberIsReadExactlyOrNotAtAll(string text, char mark, double? value) =>
        Assert.Equal(value, NumberText.Parse(text, mark)?.Number);

    [Theory]
    [InlineData("id;unit_cost\na;1,250\nb;43,5\n", "", 1.25)]
    [InlineData("id;unit_cost\na;1,250\nb;43.5\n", "", 1250)]
    [InlineData("id;unit_cost\na;1.250\nb;43,5\n", "", 1250)]
    [InlineData("id;unit_cost;weight\na;1,250;0,5\n", "", 1.25)]
    [InlineData("id,unit_cost\na,1.250\n", "", 1.25)]
    [InlineData("id,unit_cost,theirs,ours\na,1.250,\"0,5\",0.5\n", "", 1.25)]
    [InlineData("id;unit_cost\na;1,250\n", "--decimal point", 1250)]
    [InlineData("id;unit_cost\na;1,250\n", "--decimal comma", 1.25)]
    public void TheWholeFileSettlesTheDecimalMark(string file, string flag, double cost) =>
        Assert.Equal(cost, Call($"{Command} {flag}", file).Numbers("unit_cost")[0]);

    [Fact]
    public void EvidenceFarDownTheFileCounts() =>
        Assert.Equal(
            1.25,
            Call(Command, $"id;unit_cost\na;1,250\n{string.Concat(Enumerable.Repeat("b;7\n", 20_000))}c;2,5\n")
                .Numbers("unit_cost")[0]
        );

    [Theory]
    [InlineData("id,unit_cost\na,\"1,250\"\n")]
    [InlineData("id;unit_cost\na;1.250\nb;7\n")]
    [InlineData("id;unit_cost\na;1.5\nb;2,5\n")]
    [InlineData("id;unit_cost;month\na;1.250;12.2023\n")]
    [InlineData("id,unit_cost,sizes\na,\"1,250\",\"38,40\"\n")]
    public void AnUnsettledDecimalMarkAsksForTheFlag(string file) =>
        Refused(Call(Command, file), "line 2", "--decimal");

    [Theory]
    [InlineData("b,\"43,5\"", "decimal point")]
    [InlineData("b,43,5", "has 3 cells")]
    [InlineData("b,43,", "has 3 cells")]
    [InlineData("b", "has 1 cell")]
    [InlineData("\"b,43", "quote")]
    [InlineData("b,\"4\"3", "quote")]
    [InlineData("b,#DIV/0!", "not a number")]
    public void AFaultyLineIsNamedAndSwallowsNoOther(string line, string cause)
    {
        string file = $"id,unit_cost\r\n\"a\r\nz\",1.5\r\n{line}\r\n12\" pipe,2.5\r\n\"d\",-3.5\r\n";
        Run run = Call(Command, file);
        Assert.Equal(["optimal", "invalid", "optimal", "invalid"], run.Texts("status").AsEnumerable());
        Says(run.Texts("note")[1]!, "line 4", cause);
        Says(run.Texts("note")[3]!, "line 6");
        Assert.Equal(
            run.Texts("status"),
            Call("solve - --format json", Call($"{Command} --format csv", file).Output).Texts("status")
        );
    }

    [Fact]
    public void AQuoteThatIsNeverClosedInALargeFileSpoilsOneLine()
    {
        string padding = new('x', 100_000);
        Run run = Call(
            $"solve - {AllButCost}",
            $"id,unit_cost,text\na,1,x\n\"b,2,x\n{string.Concat(Enumerable.Repeat($"c,3,{padding}\n", 100))}"
        );
        Says(run.Error, "101 optimal, 1 invalid", "line 3 has a quote");
    }

    [Theory]
    [InlineData("id,unit_cost,max_prise\na,10,5\n", "\"max_prise\" is ignored; if it means max_price")]
    [InlineData("id,unit_cost,Maximum price (EUR)\na,10,5\n", "--column \"max_price=Maximum price (EUR)\"")]
    [InlineData("id,unit_cost\na,10\nSubtotal,10\nb,10\n", "line 3 is a totals row")]
    [InlineData("id,unit_cost,Price Max\na,10,5\n", "if it means max_price")]
    [InlineData(
        "id;unit_cost;weight\na;1,250;0,5\n",
        "read with a decimal comma because of \"0,5\" on line 2 in column \"weight\""
    )]
    [InlineData(
        "id,unit_cost,order_cost\na,10,\nb,10,30\nc,10,45\n",
        "--order-cost only fills empty cells, so line 4 keeps its own \"45\""
    )]
    [InlineData("id,unit_cost,size\n\"a,1,2\nb,1,2\nc\",10,3\n", "from line 2 runs over several lines")]
    public void WhatCouldBeMissedIsSaid(string file, string message)
    {
        Run run = Call(Command, file);
        Assert.Equal(0, run.Exit);
        Says(run.Error, message);
    }

    [Theory]
    [InlineData("id,unit_cost,Interest rate (%)\na,10,0.5\n", "write 0.5% or 50%")]
    [InlineData("id;unit_cost;allowed_payment_days\na;10,5;30,60\n", "separate them with spaces")]
    [InlineData("id,unit_cost,size,\na,10,5,20\nb,10,20,\n", "no heading")]
    [InlineData("{\"unit_cost\":10,\"unit_cost\":11}", "twice")]
    [InlineData("{\"unit_cost\":1,\n{\"unit_cost\":11}\n", "line 1 is not valid JSON")]
    [InlineData("[5, {\"unit_cost\":11}]", "not an object")]
    public void ADoubtfulRowIsInvalid(string file, string cause) => Says(Call(Command, file).Texts("note")[0]!, cause);

    [Theory]
    [InlineData(
        "a;10;1.200|b;11,5;900|Drinks Total;21,5;2.100|c;5;100|Total: food;5;100|Grand Total;26,5;2.200",
        "a b c"
    )]
    [InlineData("a;10;1200|b;11;900|Total;10,5;2100|c;5;100", "a b c")]
    [InlineData("a;10;1200|b;11;900|Summe Getränke;;2100", "a b")]
    [InlineData("a;10;1200|b;11;900|;21;2100", "a b")]
    [InlineData("a;10;1200|b;11;900|Total care;21;700|Total;8;50|;9;60", "a b Total care Total ")]
    [InlineData("a;10;1200|Total care;10;1200", "a Total care")]
    [InlineData("a;10;1200|b;11;900|Total care;21;2100|Total;8;50", "a b Total care Total")]
    [InlineData("a;30;1|b;30;1|Total;60;1|;120;3", "a b Total ")]
    [InlineData("Mug;;|a;10;1200|b;11;900|Total Mug;;2100", "Mug a b")]
    public void ATotalsRowIsKnownByItsLabelOrItsSums(string rows, string products)
    {
        Run run = Call(Command, $"id;unit_cost;stock\n{rows.Replace('|', '\n')}\n");
        Assert.Equal(products, string.Join(' ', run.Texts("id")));
        Assert.Equal(rows.Split('|').Length - run.Rows.Length, run.Error.Split("is a totals row").Length - 1);
    }

    [Fact]
    public void AFlagCannotMeanOtherThanTheSameTextInTheFile()
    {
        const string file = "id;unit_cost\na;10,5\n";
        Refused(Call($"{Command} --max-demand 1.500", file), "write 1,5 or 1500");
        Assert.Equal(1.5, Call($"{Command} --max-demand 1.5", file).Numbers("max_demand")[0]);
    }

    [Fact]
    public void ATotalIsKnownAfterAnyNumberOfRowsAndADoubtIsSaid()
    {
        string rows = string.Concat(Enumerable.Repeat("a;10;7\n", 60_000));
        Says(
            Call($"solve - {AllButCost} --format csv", $"id;unit_cost;stock\n{rows}Drinks Total;;420000\n").Error,
            "is a totals row",
            "60,000 rows"
        );
        Says(
            Call(Command, "id;unit_cost\na;10\nTotal;8\n").Error,
            "line 3 (Total) could be a totals row, but it is kept"
        );
    }

    [Fact]
    public void JsonKeepsItsOwnValues()
    {
        Run run = Call(
            $"solve - {PaperFlags} --format json",
            "{\n\"id\": 12345678901234567890, \"allowed_payment_days\": "
                + "[30, -30],\n\"tags\": {\"a\": [1, true]}, \"size\": 1.10\n}"
        );
        Says(run.Output, "\"id\":\"12345678901234567890\"", "\"tags\":{\"a\":[1,true]},\"size\":1.10,");
        Assert.Equal(30, run.Numbers("payment_days")[0]);
    }

    [Fact]
    public void AWrongKindOfFileOrOnePastALimitGetsOneSentence() =>
        Assert.All<(byte[] File, string Cause)>(
            [
                ([], "is empty"),
                ([0x89, 0x50, 0x4E, 0x47, 13, 10, 26, 10, 0, 0, 0, 13], "binary"),
                ([0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1], "damaged workbook"),
                ([.. "PK\u0003\u0004junk"u8], "damaged"),
                ([0xEF, 0xBB, 0xBF, 0x61, 0xFF], "not valid utf-8"),
                ([.. "id\nÉté à Málaga\n"u8, 0xE9, 10], "mixes UTF-8"),
                ([.. "<html><table>"u8], "web page"),
                ([.. "unit_cost,Unit Cost\n1,2\n"u8], "repeated"),
                ([.. "[{\"unit_cost\":1},\n"u8], "cut short"),
                (Encoding.UTF8.GetBytes($"unit_cost\n{new string('1', 1_000_001)}\n"), "1,000,000 characters"),
                (Encoding.UTF8.GetBytes($"unit_cost\n{new string('1', 9 << 20)}\n"), "over 8 MB"),
                (Encoding.UTF8.GetBytes($"unit_cost{new string(',', 20_000)}\n"), "16,384 columns"),
                (Encoding.UTF8.GetBytes($"{{\"a\":{new string('[', 100)}"), "depth of 64"),
            ],
            wrong =>
            {
                Run run = Call(Command, wrong.File);
                Refused(run, wrong.Cause);
                Assert.Single(run.Error, '\n');
            }
        );

    private static void AssertIsClean(Run run)
    {
        Assert.Equal((0, Call(Command, Clean).Output), (run.Exit, run.Output));
        Assert.Equal(["007", "Café €"], run.Texts("id").AsEnumerable());
        Assert.Equal([10.5, 1250.25], run.Numbers("unit_cost"));
    }
}
