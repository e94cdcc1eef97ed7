using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>The way in: the template, the help and the settings.</summary>
public sealed class NewcomerTests : IDisposable
{
    private const string Saved = """
        # Our usual assumptions
        --order-cost 30    # one order
        --holding-rate=20%
        --market-size 300 --price-sensitivity 0.05 \
        --column "unit_cost=Cost #1"
        --id Pen and ink

        --period week
        --column date=InvoiceDate
        --column supplier=Vendor
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void AColumnThatIsPassedOverStaysSoWhenItsResultsAreReadAgain()
    {
        File.WriteAllLines(scratch["in.csv"], ["id,Max price", "Pen,12"]);
        Call($"solve \"{scratch["in.csv"]}\" {PaperFlags} --column max_price= --output \"{scratch["out.csv"]}\"");
        Run again = Call($"solve \"{scratch["out.csv"]}\" --format json");

        Assert.Equal("12", Assert.Single(again.Texts("input_Max price")));
        Says(Call($"solve \"{scratch["out.csv"]}\"").Output, "at 31.52");
    }

    [Fact]
    public void TheTemplateSolvesAndPlansAsItIsAndExplainsEveryColumn()
    {
        string path = $"\"{scratch["catalogue.xlsx"]}\"";
        Assert.Equal(
            [0, 0, 0],
            new[] { $"template --output {path}", $"solve {path}", $"plan {path}" }.Select(command => Call(command).Exit)
        );
        Run guide = Call($"solve {path} --sheet columns --no-header --column id=2 {PaperFlags} --format json");
        IEnumerable<string?> explained = guide.Texts("id").Skip(1);
        Assert.Equal(JobCommands.Plan.Inputs.Select(field => field.Name).Order(), explained.Order());
        Refused(Call($"template --output {path}"), "already there");
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("evaluate")]
    [InlineData("audit")]
    [InlineData("sweep")]
    [InlineData("break-even")]
    public void TheHelpGroupsTheInputsAndItsExampleRuns(string command)
    {
        string[] lines = Call($"{command} --help").Output.Split('\n');
        Assert.Equal(
            [
                "Needed:",
                "This command:",
                "Supply:",
                "Demand, in the model's form:",
                "Terms:",
                "Limits:",
                "Steps:",
                "Reading:",
                "Writing:",
            ],
            lines.Where(line => line.EndsWith(':')).Skip(2)
        );
        Assert.Equal(0, Call(lines[Array.IndexOf(lines, "Example:") + 1]["  payterms ".Length..]).Exit);
    }

    [Fact]
    public void SettingsAreFlagsAndTypedOnesWin()
    {
        Run run = WithSettings(Saved, "");
        Assert.Equal("Pen and ink", run.Texts("id")[0]);
        Close(1249.91, run.Numbers("profit")[0], 1e-7);
        Run typed = WithSettings(Saved, "--order-cost 45 --holding-cost 3 --column unit_cost=Other");
        Assert.Equal(
            (0, 45, 3, 12),
            (
                typed.Exit,
                typed.Numbers("order_cost")[0],
                typed.Numbers("holding_cost")[0],
                typed.Numbers("unit_cost")[0]
            )
        );
    }

    [Theory]
    [InlineData("--order-cots 30", "did you mean --order-cost")]
    [InlineData("order_cost 30", "did you mean --order-cost")]
    [InlineData("--order-cost", "needs a value")]
    [InlineData("--order-cost 3o", "is not a number")]
    [InlineData("--pool yes", "takes no value")]
    [InlineData("--supplier \"Big Co", "quote that is not closed")]
    [InlineData("--settings more.txt", "cannot be kept")]
    [InlineData("--column unit_cost=Price", "no column \"Price\"")]
    [InlineData("--decimal semicolon", "is not known")]
    [InlineData("--column unit_cots=Cost", "not an input of any command")]
    public void AMistypedSettingIsNamedWithItsLine(string line, string cause) =>
        Refused(WithSettings($"# first\n{line}\n", ""), "settings.txt, line 2", cause);

    [Fact]
    public void ATypedFilterOrMenuTakesThePlaceOfASavedOne()
    {
        string saved = $"{Saved}\n--where Other=12\n--allowed-payment-terms \"net 30\"";
        Assert.Equal("optimal", WithSettings(saved, "--allowed-payment-days 0").Texts("status")[0]);
        Says(WithSettings(saved, "--where Other=13").Error, "left out 1 row");
    }

    [Fact]
    public void ASavedStandardErrorWaitsForTheOdds()
    {
        Run run = WithSettings($"{Saved}\n--set order_cost_se=3", "");
        Assert.Equal(0, run.Exit);
        Says(run.Error, "order_cost_se has no effect without --odds");
    }

    private Run WithSettings(string settings, string typed)
    {
        File.WriteAllText(scratch["settings.txt"], settings);
        return Call(
            $"solve - {typed} --settings \"{scratch["settings.txt"]}\" --format json",
            "Cost #1,Other\n10,12\n"
        );
    }
}
