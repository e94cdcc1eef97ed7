using System.IO.Compression;
using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>Files that are easy to misread. Their plain product earns 1249.91 at 30.68.</summary>
public sealed class AwkwardFileTests
{
    [Fact]
    public void IdsThatDifferOnlyInANoBreakSpaceAreWarnedOf() =>
        Says(
            Call("fit defaults -", "id,payment_days,defaulted\nKey account,30,no\nKey\u00A0account,30,yes\n").Error,
            "differ only in case or spacing"
        );

    [Theory]
    [InlineData("workbook-other-name.xlsx", 2)]
    [InlineData("backslash-names.xlsx", 2)]
    [InlineData("target-dot-relative.xlsx", 2)]
    [InlineData("row-split.xlsx", 2)]
    [InlineData("late-remark.xlsx", 120)]
    [InlineData("old-format.xls", 2)]
    [InlineData("wrapped.json", 2)]
    [InlineData("utf32be.csv", 2)]
    [InlineData("starts-with-quote.tsv", 2)]
    public void EveryProductIsSolved(string file, int products)
    {
        Run run = Solve(file);
        Assert.Equal((0, products), (run.Exit, run.Rows.Length));
        Close(1249.91, run.Numbers("profit")[0], 1e-7);
    }

    [Theory]
    [InlineData("merged-heading.xlsx", "\"price\":25,")]
    [InlineData("date1904-with-extension.xlsx", "\"2025-03-01\"")]
    [InlineData("dxf-percent-dates.xlsx", "\"2025-03-01\"")]
    [InlineData("format-label.xlsx", "\"A\",\"unit_cost\":10.5,", "\"B\",\"unit_cost\":10.5,")]
    [InlineData("time-cells.xlsx", "\"08:30\"", "\"36:00\"", "\"SKU-01234\"")]
    [InlineData("starts-with-quote.tsv", "\\\"Jumbo\\\" box")]
    public void CellsGiveWhatTheyShow(string file, params string[] parts) => Says(Solve(file).Output, parts);

    [Theory]
    [InlineData("formula-placeholder-zero.xlsx", "", "never calculated", "recalculate")]
    [InlineData("cjk-date-format.xlsx", "", "max_price \"2025-03-01\"")]
    [InlineData("error-cell.xls", AllButCost, "max_price \"#N/A\"")]
    [InlineData("mixed-currency.csv", "--order-cost 50 --holding-rate 25%", "is in $, but unit_cost is in ¥")]
    public void ARowThatCannotBeTrustedIsInvalidAndStaysSo(string file, string flags, params string[] note)
    {
        Run run = Solve(file, flags);
        Says(run.Texts("note")[0]!, note);
        Assert.Equal("invalid", Call("solve - --format json", run.Output).Texts("status")[0]);
    }

    [Theory]
    [InlineData("bad-crc.xlsx", "damaged")]
    [InlineData("html-table-as.xls", "web page")]
    public void AFileThatCannotBeTrustedIsRefused(string file, string cause) => Refused(Solve(file), cause);

    [Fact]
    public void HalfASurrogateIsNamedByItsLine() =>
        Says(Solve("nested-half-surrogate.json", PaperFlags).Error, "line 1 is not valid JSON");

    [Fact]
    public void AnyHeadingOrNoneCanBeMapped()
    {
        Assert.Equal(
            "123",
            string.Concat(Solve("hash-heading.csv", $"--column id=# --column unit_cost=Cost {AllButCost}").Texts("id"))
        );
        Assert.Equal(
            [4, 2.5],
            Solve("no-heading.tsv", $"--no-header --column id=2 --column unit_cost=3 {AllButCost}").Numbers("unit_cost")
        );
    }

    [Fact]
    public void AWorkbookEscapesOnlyWhatLooksEscaped()
    {
        using Scratch scratch = new();
        Call($"solve {Fault("id-underscore-x.csv")} --output \"{scratch["u.xlsx"]}\"");
        using ZipArchive zip = ZipFile.OpenRead(scratch["u.xlsx"]);
        using StreamReader sheet = new(zip.GetEntry("xl/worksheets/sheet1.xml")!.Open());
        Says(sheet.ReadToEnd(), ">PACK_x6<", ">BOLT_X10<");
    }

    [Fact]
    public void HistoriesKeepEveryRowAndEveryProduct()
    {
        Run ledger = Call($"fit defaults {Fault("customer-named-total.csv")} --format json");
        Assert.Equal(40, ledger.Numbers("observations")[0]);
        Close(0.300427, ledger.Numbers("default_risk")[0], 2e-6);
        Assert.Equal(
            [6, 6],
            Call($"fit demand {Fault("merged-id-history.xlsx")} --period-days 7 --format json").Numbers("observations")
        );
        Says(Call($"fit defaults {Fault("id-case.csv")}").Error, "\"Retail\" and \"RETAIL\" differ only in case");
        Refused(Call($"fit demand {Fault("wrong-suggestion.csv")} --period-days 7"), "--column price=unit_price");
        Says(
            Call("fit demand - --period-days 7", "price,quantity\n$5,1\n€5,2\n").Error,
            "line 3 is in €, but earlier lines are in $"
        );
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    [InlineData("xlsx")]
    public void AKeptColumnKeepsItsOwnDecimalMarkAndARefusedNumberStaysRefused(string format)
    {
        using Scratch scratch = new();
        string saved = $"\"{scratch[$"saved.{format}"]}\"";
        Call(
            $"solve - {AllButCost} --output {saved}",
            "unit_cost;Cap;Most\n10,5;1.255;25,5\n11,5;2.505;1,255\n9.5;7;7\n"
        );
        Assert.Equal(
            [25.5, 1.255, 7],
            Call($"solve {saved} --column max_price=Most --format json").Numbers("max_price")
        );
        Refused(Call($"solve {saved} --column max_demand=Cap"), "--decimal");
        Run told = Call($"solve {saved} --column max_demand=Cap --decimal comma --format json");
        Assert.Equal([1255, 2505, 7], told.Numbers("max_demand"));
        Assert.Equal(["optimal", "optimal", "invalid"], told.Texts("status").AsEnumerable());
    }

    [Fact]
    public void AMinorityMarkDoesNotPassThroughJson() =>
        Assert.Equal(
            ["optimal", "invalid"],
            Call($"solve - {AllButCost} --format json", "[{\"unit_cost\":1.5},{\"unit_cost\":\"4,5\"}]")
                .Texts("status")
                .AsEnumerable()
        );

    private static Run Solve(string file, string flags = "") => Call($"solve {Fault(file)} {flags} --format json");
}
