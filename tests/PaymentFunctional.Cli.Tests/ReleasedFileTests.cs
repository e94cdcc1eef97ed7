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

    private static string Released(string results, string format) => Stored($"released-1/{results}.{format}");
}
