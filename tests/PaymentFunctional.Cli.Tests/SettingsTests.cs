using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>Settings as editors leave them, and how they yield to what is typed.</summary>
public sealed class SettingsTests : IDisposable
{
    private const string Usual = "--order-cost 6\n--holding-rate 25%\n--column \"current_price=Unit price\"\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("settings-smart-quotes.txt", "AC")]
    [InlineData("settings-hash.txt", "A")]
    public void AFileMeansWhatItsWriterDid(string settings, string ids) =>
        Assert.Equal(
            ids,
            string.Concat(Call($"plan {Fault("products.csv")} --settings {Fault(settings)} --format json").Texts("id"))
        );

    [Theory]
    [InlineData("--where „Range=Tea #1“ #2 is old", "A")]
    [InlineData("--where Range=‘Kid's’", "C")]
    [InlineData("--where Range=« Tea »", "B")]
    [InlineData("--where Range=Tea # 1", "B")]
    [InlineData("--where Range=Kid's --interest-rate 8% #2024", "C")]
    public void QuotesAndCommentsAreToldFromText(string line, string ids)
    {
        Run run = With(line, "--format json");
        Assert.Equal(ids, string.Concat(run.Texts("id")));
        Assert.DoesNotContain("warning", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void ACommentThatMayBeTextIsNamed() =>
        Says(With("--where Range=Tea #A", "").Error, "line 4: \"#A\" starts a comment");

    [Fact]
    public void ASoundLineIsNotBlamed()
    {
        Run run = Call($"plan {Fault("products.csv")} --settings {Fault("settings-wrong-line.txt")}");
        Refused(run, "supplier_order_cost is missing");
        Assert.DoesNotContain("settings-wrong-line", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--column unit_cost=Cost")]
    [InlineData("--where Rnage=Tea")]
    [InlineData("--where Range")]
    [InlineData("--set unit_cost=-1")]
    [InlineData("--interest-rate 8")]
    [InlineData("--sheet Prices")]
    [InlineData("--format pdf")]
    public void TheLineAtFaultIsBlamed(string line) =>
        Refused(With($"{line}\n--column id=Range\n--where id!=B\n--set elasticity=-3", ""), "settings.txt, line 4");

    [Fact]
    public void ATypedValueTakesThePlaceOfASavedSet()
    {
        Assert.Equal([-4, -4, -4], With("--set elasticity=-3", "--elasticity -4 --format json").Numbers("elasticity"));
        Run otherForm = With("--set elasticity=-3", "--price-sensitivity 0.2 --format json");
        Assert.Equal([0.2, 0.2, 0.2], otherForm.Numbers("price_sensitivity"));
        Run mapped = With("--set unit_cost=1", "--column unit_cost=unit_cost --format json");
        Assert.Equal([11.4, 9.8, 13.1], mapped.Numbers("unit_cost"));
    }

    [Fact]
    public void ATypedOutputOrFormatWinsOverTheOther()
    {
        Assert.Equal(0, With("--format csv", $"--output \"{scratch["plan.html"]}\"").Exit);
        Says(File.ReadAllText(scratch["plan.html"]), "<html");
        Assert.Equal(0, With("--format json", $"--output \"{scratch["plan.dat"]}\"").Exit);
        Assert.StartsWith("[", File.ReadAllText(scratch["plan.dat"]), StringComparison.Ordinal);
        Assert.Equal(3, With($"--output \"{scratch["other.html"]}\"", "--format json").Rows.Length);
    }

    [Fact]
    public void ATypedKindOfPeriodWins()
    {
        File.WriteAllText(scratch["settings.txt"], "--period month");
        Run run = Call(
            $"fit demand {Fault("clean.csv")} --period-days 7 --settings \"{scratch["settings.txt"]}\" --format json"
        );
        Assert.Equal(26, run.Numbers("observations")[0]);
    }

    private Run With(string saved, string typed)
    {
        File.WriteAllText(scratch["settings.txt"], Usual + saved);
        return Call($"plan {Fault("products.csv")} --settings \"{scratch["settings.txt"]}\" {typed}");
    }
}
