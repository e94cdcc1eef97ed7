using static PaymentFunctional.Cli.Tests.SavedTables;

namespace PaymentFunctional.Cli.Tests;

/// <summary>check, on files with odds, careful advice or customers' terms.</summary>
public sealed class CheckOddsTests
{
    private const string Careful = "--range elasticity=-4:-1.5 --range credit_lift_30d=0:10% --min-chance 70%";
    private const string Guesses = "--margin 35% --interest-rate 9% --credit-lift-30d 5%";
    private const string CarefulCredit = "--range credit_lift_30d=2%:8% --min-chance 70%";

    private static readonly string Business = $"\"{Example("business.csv")}\"";

    public static TheoryData<string, string> CarefulAnswers =>
        new()
        {
            { $"plan {Business}", Careful },
            { $"solve {Business}", Careful },
            { $"credit {Stored("released-3/customers.csv")} {Guesses}", $"{CarefulCredit} --max-receivables 27000" },
        };

    [Theory]
    [MemberData(nameof(CarefulAnswers))]
    public void ItPassesAsSavedInAWorkbook(string command, string flags)
    {
        using Scratch scratch = new();
        Call($"{command} {flags} --output \"{scratch["saved.xlsx"]}\"");

        Run run = Call($"check \"{scratch["saved.xlsx"]}\" {flags}");

        Assert.Equal(0, run.Exit);
        Assert.Matches("not compared: (binding_limits, )?note\n", run.Error);
    }

    [Theory]
    [MemberData(nameof(CarefulAnswers))]
    public void EditedChancesRangesAndWhatIsHeldBackAreDrift(string command, string flags)
    {
        string doctored = Edited($"{command} {flags}", rows =>
        {
            foreach (System.Text.Json.Nodes.JsonNode? row in rows.Where(row => row!["chance_of_gain"] is not null))
            {
                row!["chance_of_gain"] = 1;
                row["gain_low"] = (double)row["gain_high"]!;
            }

            rows[0]!["held_back"] = rows[0]!["held_back"] is null ? "terms" : null;
        });

        Run run = Call($"check - {flags} --format json", doctored);

        Assert.Equal(1, run.Exit);
        Assert.Equal(["chance_of_gain", "gain_low", "held_back"], run.Texts("result").Distinct().Order());
        Assert.Contains("changelog", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void OddsAreComparedOnlyWithTheirFlagsAndThenWithinSamplingError()
    {
        const string range = "--range elasticity=-4:-1.5";
        string nudged = Edited($"solve {Business} {range}", rows =>
            rows[0]!["chance_of_gain"] = (double)rows[0]!["chance_of_gain"]! - 0.02
        );
        string wrong = Edited($"solve {Business} {range}", rows => Scale(rows[0], "chance_of_gain", 0.5));

        Run without = Call("check -", wrong);

        Assert.Equal(0, without.Exit);
        Assert.Contains(
            "not compared: gain_low, gain_high, chance_of_gain, matters_most",
            without.Error,
            StringComparison.Ordinal
        );
        Assert.Equal((0, 1), (Call($"check - {range}", nudged).Exit, Call($"check - {range}", wrong).Exit));
    }

    [Theory]
    [InlineData("receivables")]
    [InlineData("break_even")]
    [InlineData("gain")]
    public void AMillionthInACustomersTermsIsDrift(string column)
    {
        string doctored = Edited($"credit {Stored("released-3/customers.csv")} {Guesses}", rows =>
            Scale(rows[0], column, 1.000001)
        );

        Assert.Equal([column], Call("check - --format json", doctored).Texts("result").Select(name => name!));
    }

    [Fact]
    public void AFitIsSentToItsRecord()
    {
        Run run = Call($"check {Stored("released-3/fit-pooled.csv")}");

        Assert.Equal(1, run.Exit);
        Assert.Contains("--record", run.Error, StringComparison.Ordinal);
    }
}
