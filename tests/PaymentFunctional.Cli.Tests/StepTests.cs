using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>--fill-down, --recode, comparisons in --where, and --scale.</summary>
public sealed class StepTests
{
    private const string Solve = $"solve - {AllButCost} --format json";
    private const string Rows =
        "id;Range;unit_cost;Added\na;Tea;9,5;31/01/2024\nb;;10;01/02/2024\nc;Mugs;1.200,5;29/02/2024\nd;;7;01/03/2024\n";

    [Theory]
    [InlineData("--where unit_cost>9.5", "bc")]
    [InlineData("--where unit_cost>=9,5 --where unit_cost<11", "ab")]
    [InlineData("--where \"Unit cost <= 9.5\"", "ad")]
    [InlineData("--where Added>=2024-02-01", "bcd")]
    [InlineData("--where Added<=2024-02", "abc")]
    [InlineData("--where Added>2024-02", "d")]
    [InlineData("--where Added<01/03/2024 --dates dmy", "abc")]
    [InlineData("--where Range=Tea --fill-down Range", "ab")]
    [InlineData("--recode Range=tea:Mugs --recode Range=Mugs:Tea --where Range=Tea", "c")]
    [InlineData("--recode Range=:Tea --where Range=Tea", "abd")]
    [InlineData("--scale unit_cost=2 --where unit_cost<10", "ad")]
    public void TheStepsWorkInTheirStatedOrder(string flags, string ids) =>
        Assert.Equal(ids, string.Concat(Call($"{Solve} {flags}", Rows).Texts("id")));

    [Theory]
    [InlineData("--where Added<01/03/2024", "cannot compare")]
    [InlineData("--where unit_cost<1.200", "could be")]
    [InlineData("--where unit_cost<cheap", "cannot compare")]
    [InlineData("--recode Range=Tea", "NAME=FROM:TO")]
    [InlineData("--recode Range=Tea:a --recode Range=tea:b", "two new values")]
    [InlineData("--fill-down Rnage", "the nearest heading is \"Range\"")]
    [InlineData("--scale unit_cost=0", "another factor")]
    [InlineData("--scale order_cost=2", "finds no column")]
    [InlineData("--scale id=2", "is text")]
    public void AStepThatCannotWorkIsRefused(string flags, string cause) =>
        Refused(Call($"{Solve} {flags}", Rows), cause);

    [Theory]
    [InlineData("--where Range>1", "left out 4 rows with no number under \"Range\"")]
    [InlineData("--recode Range=Tae:x", "no row has \"Tae\"")]
    public void AStepThatMissesItsRowsSaysSo(string flags, string warning) =>
        Says(Call($"{Solve} {flags}", Rows).Error, warning);

    [Fact]
    public void ScaleTurnsPercentIntoSharesOnce()
    {
        Run run = Call(
            $"{Solve} --unit-cost 10 --column interest_rate=Rate% --scale interest_rate=0.01",
            "id,Rate%\na,7\nb,7%\nc,0.5\n"
        );
        Assert.Equal([0.07, 0.07, 0.005], run.Numbers("interest_rate"));
    }

    [Fact]
    public void ScalingAResultAgainIsWarnedOf()
    {
        Run once = Call($"{Solve} --scale unit_cost=0.01", "id,unit_cost\na,1000\n");
        Assert.Equal([10], once.Numbers("unit_cost"));
        Says(Call($"{Solve} --scale unit_cost=0.01", once.Output).Error, "scaled already");
    }

    [Fact]
    public void CodesAreRecodedIntoYesAndNo()
    {
        string codes = File.ReadAllText(Fault("german-codes.csv").Trim('"'));
        string words = codes
            .Replace(",1,", ",no,", StringComparison.Ordinal)
            .Replace(",2,", ",yes,", StringComparison.Ordinal);
        Run run = Call("fit defaults - --recode defaulted=1:no --recode defaulted=2:yes", codes);
        Assert.Equal((0, Call("fit defaults -", words).Output), (run.Exit, run.Output));
        Says(Call("fit defaults -", codes).Error, "--recode");
    }

    [Fact]
    public void FillDownTakesARowWithNothingElseForAHeading() =>
        Assert.Equal(
            ["Tea", "Mugs"],
            Call($"{Solve} --fill-down Range", "Range,id,unit_cost\nTea,,\n,a,9\nMugs\n,b,9\n")
                .Texts("Range")
                .AsEnumerable()
        );

    [Theory]
    [InlineData("--scale unit_cost=2")]
    [InlineData("--recode unit_cost=9:8")]
    public void ResultsDoNotReplaceAFileWhoseValuesTheyChanged(string flags)
    {
        using Scratch scratch = new();
        File.WriteAllText(scratch["a.csv"], "id,unit_cost\na,9\n");
        Refused(
            Call($"solve \"{scratch["a.csv"]}\" {AllButCost} {flags} --output \"{scratch["a.csv"]}\""),
            "would replace"
        );
    }
}
