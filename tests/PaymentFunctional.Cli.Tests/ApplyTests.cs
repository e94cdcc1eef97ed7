using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

public sealed class ApplyTests : IDisposable
{
    private const string Result = "id,current_price,status,price\na,10,optimal,1234.5678\nb,20,unprofitable,\n";

    private readonly Scratch scratch = new();

    private string Written => File.ReadAllText(scratch["new.csv"]);

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("id,price\r\nb,20\r\na,10", "id,price\r\nb,20\r\na,1234.57")]
    [InlineData("id;price\na;10\nb;20,5\n", "id;price\na;1234,57\nb;20,5\n")]
    [InlineData("id;price\na;\"1.010,00 €\"\n", "id;price\na;\"1.234,57 €\"\n")]
    [InlineData("id,price\na,10\nb,\"20,5\"\n", "id,price\na,\"1234,57\"\nb,\"20,5\"\n")]
    [InlineData("id,price\na,1.000E+01\n", "id,price\na,1234.57\n")]
    [InlineData("id,price\na,$10.000\n", "id,price\na,$1234.568\n")]
    [InlineData("id;price\na;Fr. 10.-\nb;2.50\n", "id;price\na;Fr. 1234.57\nb;2.50\n")]
    [InlineData("Prices\n\nid,,price\na,,10\n", "Prices\n\nid,,price\na,,1234.57\n")]
    [InlineData("id, name, price\na, \"x, y\", 10\n", "id, name, price\na, \"x, y\", 1234.57\n")]
    [InlineData("name,id,price\n\"Big\" box,a,10\n", "name,id,price\n\"Big\" box,a,1234.57\n")]
    [InlineData(
        "Handle,Variant SKU,Variant Price\nt,'a,10.00\nt,,\n",
        "Handle,Variant SKU,Variant Price\nt,'a,1234.57\nt,,\n"
    )]
    public void APriceIsWrittenAsTheExportWritesThem(string export, string expected)
    {
        Run run = Apply(export);
        Assert.Equal((0, expected), (run.Exit, Written));
        Says(run.Error, "1 price changed", "1 product without advice");
        Says(run.Output, "old", "new");
    }

    [Theory]
    [InlineData("id,price\na,10\nc,1\nc,1\n", "c,1,optimal,2", "1 id on several rows")]
    [InlineData("id,price\na,10\n", "c,1,optimal,2", "not found in")]
    [InlineData("id,price\na,10\nc,1\n", "c,1,optimal,2\nc,1,optimal,3", "several prices")]
    [InlineData("id,price\na,10\nc,POA\n", "c,1,optimal,2", "is not a number")]
    [InlineData("id,price\na,10\nc,1\n", "c,1,optimal,0.004", "rounded to nothing")]
    [InlineData("id,price\na,10\nc,1\n", "c,1,optimal,-2", "above zero")]
    public void APriceWithoutOnePlaceIsNamedAndLeft(string export, string more, string warning)
    {
        Run run = Apply(export, result: Result + more);
        Assert.Equal((1, export.Replace("a,10", "a,1234.57", StringComparison.Ordinal)), (run.Exit, Written));
        Says(run.Error, warning);
    }

    [Fact]
    public void AnExportWithAnotherPriceForTodayIsWarnedOf()
    {
        Says(
            Apply("SKU,Retail\na,1200\n", "--column id=SKU --column price=Retail").Error,
            "\"a\" (1200 against 10.00)"
        );
        Assert.DoesNotContain("warning", Apply("id,price\na,10.00\n").Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("id;price\na;10\n", "--decimal")]
    [InlineData("id,price\n17,10\n", "none of the result's ids")]
    [InlineData("SKU,price\na,10\n", "--column id=SKU")]
    [InlineData("[{\"id\":\"a\",\"price\":10}]", "save it as CSV")]
    public void AnExportThatCannotBeChangedSurelyIsRefused(string export, string cure)
    {
        Refused(Apply(export), cure);
        Assert.False(File.Exists(scratch["new.csv"]));
    }

    [Fact]
    public void NeitherAWorkbookNorAnInputIsWritten()
    {
        Refused(Apply("", $"--to {Fault("breaks-resaved.xlsx")}"), "a workbook", "save it as CSV");
        Refused(Apply("id,price\na,10\n", $"--output \"{scratch["export.csv"]}\""), "never overwrites");
        Assert.Equal("id,price\na,10\n", File.ReadAllText(scratch["export.csv"]));
    }

    private Run Apply(string export, string flags = "", string result = Result)
    {
        File.WriteAllText(scratch["export.csv"], export);
        return Call($"apply - --to \"{scratch["export.csv"]}\" --output \"{scratch["new.csv"]}\" {flags}", result);
    }
}
