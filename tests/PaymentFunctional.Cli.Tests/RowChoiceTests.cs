using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>Which rows and values a command takes: --set, --where and flags.</summary>
public sealed class RowChoiceTests
{
    private const string Command =
        "solve - --unit-cost 10 --order-cost 30 --market-size 300 --price-sensitivity 0.05 --format json";
    private const string Rows = "id,Range,holding_cost,holding_rate\na,Tea,4,\nb,tea ,,30%\nc,Coffee,,\nd,Cocoa,,\n";

    [Fact]
    public void SetOverrulesAColumnAndItsOtherFormAndKeepsThem()
    {
        Run run = Call($"{Command} --set holding_cost=2", Rows);
        Assert.All(run.Numbers("profit"), profit => Close(1249.91, profit, 1e-7));
        Assert.Equal(("4", "30%"), (run.Texts("input_holding_cost")[0], run.Texts("input_holding_rate")[1]));
        Assert.Equal(0, Call("check -", run.Output).Exit);
    }

    [Fact]
    public void AFlagDoesNotFillARowThatHasTheOtherForm()
    {
        Run run = Call($"{Command} --holding-cost 2", Rows);
        Assert.Equal([4, null, 2, 2], run.Numbers("holding_cost"));
        Assert.Equal(0, run.Exit);
        Says(run.Error, "--set holding_cost=2");
    }

    [Theory]
    [InlineData("--where Range=Tea", "ab", "2 rows")]
    [InlineData("--where Range!=Tea --where id!=d", "c", "3 rows")]
    [InlineData("--where Range=Tea --where range=Cocoa", "abd", "1 row")]
    [InlineData("--where holding_cost=", "bcd", "1 row")]
    public void WhereKeepsOnlyThoseRowsAndCountsTheRest(string flags, string ids, string count)
    {
        Run run = Call($"{Command} --holding-cost 2 {flags}", Rows);
        Assert.Equal(ids, string.Concat(run.Texts("id")));
        Says(run.Error, $"left out {count}");
        Assert.DoesNotContain("no row has", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--where Range!=Tae")]
    [InlineData("--where Range=Tea --where Range=Tae")]
    public void AValueThatNoRowHasIsNamed(string flags) =>
        Says(Call($"{Command} --holding-cost 2 {flags}", Rows).Error, "warning: no row has \"Tae\" under \"Range\"");

    [Theory]
    [InlineData("id,a,b\nx,SEK,EUR\n", true)]
    [InlineData("id,a\nx,eur\ny,\nz,USD\n", true)]
    [InlineData("id,Currency\nx,ISK\ny,-\nz,RON\n", true)]
    [InlineData("id,a,b\nx,EUR,€\ny,eur,€\n", false)]
    [InlineData("id,software\nx,CAD\ny,EUR\nz,CRM\n", false)]
    public void ColumnsOfCurrenciesThatDifferAreNamed(string rows, bool warns) =>
        Assert.Equal(
            warns,
            Call($"{Command} --holding-cost 2", rows).Error.Contains("one currency", StringComparison.Ordinal)
        );

    [Fact]
    public void ACostInAnotherCurrencyThanThePriceIsNamed() =>
        Says(
            Call($"solve {Fault("cost-currency.csv")}").Error,
            "\"cost_currency\" is SEK",
            "\"price_currency\" is EUR"
        );
}
