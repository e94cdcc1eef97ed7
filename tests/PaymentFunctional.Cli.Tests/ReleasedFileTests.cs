using System.Globalization;
using System.Text.Json;
using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>What a release wrote opens whole, and means what it meant.</summary>
public sealed class ReleasedFileTests
{
    public static TheoryData<string> Formats => ["csv", "json", "xlsx"];

    [Theory]
    [MemberData(nameof(Formats))]
    public void SavedAnswersHaveNotDrifted(string format)
    {
        Says(Call($"check {Released("solve", format)}").Error, "no drift in 4 rows", "1 invalid row still invalid");
        Says(Call($"check {Released("sweep", format)}").Error, "no drift in 9 rows");
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void SavedAnswersKeepEveryRowAndTheUsersOwnColumns(string format)
    {
        Run run = Call($"solve {Released("solve", format)} --format json");

        Assert.Equal(["007", "Total Care", "B-2", "B-3", "B-4"], run.Texts("id").AsEnumerable());
        Assert.Equal(run.Texts("input_status"), run.Texts("status"));
        Assert.Equal("Soap, \"mild\"", run.Texts("Name")[1]);
        Says(
            run.Output,
            "\"Days Late\":\"sometimes\"",
            "\"Order multiple\":",
            "Müller & Söhne",
            "\"input_note\":\"=1+1\""
        );
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void ASavedDemandFitFeedsSolve(string format)
    {
        const string costs = "--order-cost 60 --holding-rate 25% --interest-rate 8% --default-risk 0.081";
        Run run = Call($"solve {Released("fit-demand", format)} {costs} --format json");

        Assert.Equal((0, "Espresso beans", 60), (run.Exit, run.Texts("id")[0], run.Numbers("payment_days")[0]));
        Close(0.151199, run.Numbers("price_sensitivity")[0], 1e-5);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void ASavedDefaultsFitFeedsSolve(string format)
    {
        string product = $"--unit-cost 10 {AllButCost} --interest-rate 2% --credit-sensitivity 0.2";
        Run run = Call($"solve {Released("fit-defaults", format)} {product} --format json");

        Assert.Equal((0, "credit"), (run.Exit, run.Texts("regime")[0]));
        Close(0.0809329, run.Numbers("default_risk")[0], 1e-5);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void SavedAnswersWithTermsStepsAndOddsOpenWhole(string format)
    {
        string saved = Stored($"released-2/solve.{format}");
        Run run = Call($"solve {saved} --format json");

        Says(Call($"check {saved}").Error, "no drift in 3 rows", "1 invalid row still invalid");
        Assert.Equal(["007", "B-2", "B-3", "B-4"], run.Texts("id").AsEnumerable());
        Assert.Equal(["net 45 EOM", "net 60", "net 30", null], run.Texts("payment_terms").AsEnumerable());
        Assert.Equal([11, 4, 9.5, null], run.Numbers("order_unit_cost").AsEnumerable());
        Says(run.Output, "Müller & Söhne", "\"Name\":\"=1+1\"", "\"matters_most\":\"credit_lift_30d\"", "-1891.68");
    }

    /// <summary>Its rows hold the whole catalogue, so they plan as the catalogue does.</summary>
    [Theory]
    [MemberData(nameof(Formats))]
    public void ASavedPlanPlansAgain(string format)
    {
        Run again = Call($"plan {Stored($"released-2/plan.{format}")} --format json");
        Run fresh = Call($"plan \"{Example("business.csv")}\" --format json");

        Assert.Equal(6, again.Rows.Length);
        Assert.Equal(fresh.Numbers("profit"), again.Numbers("profit"));
        Says(again.Output, "35653.0678", "-3575.05", "drop it with its supplier");
    }

    /// <summary>The figures are those that the release gave for these two files.</summary>
    [Theory]
    [MemberData(nameof(Formats))]
    public void ASavedPooledFitAndSavedSettingsGiveThePlanThatTheyGave(string format)
    {
        string saved = $"{Stored($"released-2/fit-pooled.{format}")} --settings {Stored("released-2/settings.txt")}";
        Run summary = Call($"plan {saved} --odds --view summary --format json");

        Close(62062.451702084756, summary.Numbers("profit")[0], 1e-12);
        Close(1774.3316804718997, summary.Numbers("gain")[0], 1e-10);
        Assert.Equal(1, summary.Numbers("chance_of_gain")[0] ?? 0, 0.01);
        Assert.All(Call($"plan {saved} --format json").Texts("supplier"), name => Assert.Equal("Bean & Leaf", name));
    }

    /// <summary>The release's own JSON says what each of its files holds.</summary>
    [Theory]
    [InlineData("careful-plan", "plan", "")]
    [InlineData("supply", "solve", "")]
    [InlineData("fit-pooled", "solve", "--order-cost 6 --holding-rate 25% --interest-rate 9% --default-risk 0.14")]
    [InlineData("customers", "credit", "--margin 35% --interest-rate 9%")]
    [InlineData("credit", "credit", "")]
    public void EveryCellOfASavedResultComesBack(string results, string command, string flags)
    {
        string json = File.ReadAllText(Stored($"released-3/{results}.json").Trim('"'));
        JsonElement[] saved = new Run(0, json, "").Rows;

        Assert.All((string[])["csv", "json", "xlsx"], format =>
        {
            Run run = Call($"{command} {Stored($"released-3/{results}.{format}")} {flags} --format json");
            Assert.Equal(saved.Length, run.Rows.Length);
            Assert.All(Enumerable.Zip(saved, run.Rows), pair => AssertHolds(pair.First, pair.Second));
        });
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void SavedAnswersWithSupplyInputsHaveNotDrifted(string format) =>
        Says(Call($"check {Stored($"released-3/supply.{format}")}").Error, "no drift in 3 rows", "1 invalid row");

    /// <summary>The figures are those that the release gave for these files.</summary>
    [Theory]
    [MemberData(nameof(Formats))]
    public void SavedFitsGiveThePlanAndTheTermsThatTheyGave(string format)
    {
        const string summary = "--view summary --format json";
        const string guesses = "--margin 35% --interest-rate 9% --credit-lift-30d 5%";
        string settings = $"--settings \"{Example("settings.txt")}\"";
        Run plan = Call($"plan {Stored($"released-3/fit-pooled.{format}")} {settings} {summary}");
        Run credit = Call($"credit {Stored($"released-3/customers.{format}")} {guesses} {summary}");

        Close(62783.49960801496, plan.Numbers("profit")[0], 1e-12);
        Close(1808.083421553376, plan.Numbers("gain")[0], 1e-10);
        Close(2745.5311879606475, credit.Numbers("gain")[0], 1e-10);
        Close(29279.38593026698, credit.Numbers("receivables")[0], 1e-12);
    }

    /// <summary>A saved result that is worked out anew is kept beside the new one, and a user's column as text.</summary>
    private static void AssertHolds(JsonElement saved, JsonElement row) => Assert.All(saved.EnumerateObject(), cell =>
        {
            JsonElement kept = row.TryGetProperty($"input_{cell.Name}", out JsonElement earlier)
                ? earlier
                : row.GetProperty(cell.Name);
            Assert.Equal((cell.Name, cell.Value.ToString()), (cell.Name, AsAShare(kept.ToString())));
        });

    /// <summary>A workbook's percentage is kept as it is shown.</summary>
    private static string AsAShare(string text) =>
        text is [.. var figures, '%']
            ? $"{decimal.Parse(figures, CultureInfo.InvariantCulture) / 100:0.############################}"
            : text;

    private static string Released(string results, string format) => Stored($"released-1/{results}.{format}");
}
