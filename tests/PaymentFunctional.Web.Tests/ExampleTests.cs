namespace PaymentFunctional.Web.Tests;

public sealed class ExampleTests(SharedSite.Fixture fixture) : Visiting(fixture)
{
    private static readonly string Plan = $"plan \"{Example("business.csv")}\"";

    [ChromiumFact]
    public async Task ItOpensOnTheCommandsCarefulPlanAndFollowsEveryLever()
    {
        await using Tab tab = await Site.Open();
        await ShowsTheReportOf($"{Plan} {Careful}", tab);
        Assert.Equal(2, await tab.Page.Locator("#further svg").CountAsync());

        await tab.Slide("elasticity", "-2.08");
        await tab.Slide("credit_lift_30d", "8");
        await tab.Slide("interest_rate", "4");
        await tab.Slide("max_price_change", "15");
        await tab.Slide("max_working_capital", "30000");
        await tab.Slide("min_chance", "60");
        await tab.Type("elasticity.high", "-1.7");
        const string moved =
            "--scale elasticity=0.8 --set credit_lift_30d=8% --set interest_rate=4% --set max_price_change=15% "
            + "--max-working-capital 30000 --min-chance 60% --range elasticity=-4:-1.7";
        await ShowsTheReportOf($"{Plan} {Careful} {moved}", tab);
        await ShowsTheReportOf($"{Plan} --settings \"{await tab.Save("settings.txt", Scratch)}\"", tab);
    }

    [ChromiumFact]
    public async Task TheWorkbookAndTheReportAreTheCommands()
    {
        await using Tab tab = await Site.Open();
        string workbook = await tab.Save("plan.xlsx", Scratch);
        string report = await tab.Save("plan.html", Scratch);

        string expected = Command($"{Plan} {Careful}", "expected.xlsx");
        Saved.Agrees(expected, workbook, ["id", "status", "price", "profit", "gain"]);
        Assert.Equal(File.ReadAllText(Command($"{Plan} {Careful} --odds", "expected.html")), File.ReadAllText(report));
    }

    [ChromiumFact]
    public async Task ABadValueGetsItsCauseAndCanBeTakenBack()
    {
        await using Tab tab = await Site.Open();
        await tab.Type("interest_rate", "lots");
        Assert.StartsWith("Cost of money \"lots\"", await tab.Text("errors"));
        Assert.Equal("true", await tab["interest_rate"].GetAttributeAsync("aria-invalid"));
        Assert.Equal("", await tab.Text("decision"));

        await tab.Then(tab.Page.GetByLabel("Reset Cost of money").ClickAsync());
        await ShowsTheReportOf($"{Plan} {Careful}", tab);
    }

    [ChromiumFact]
    public async Task ANumberMeansWhatItsBoxShowsOrIsRefused()
    {
        await using Tab tab = await Site.Open();
        await tab.Type("elasticity", "-2,34");
        await tab.Type("bad_debt_30d", "0.8");
        await tab.Type("credit_lift_30d.high", "7,5");
        Assert.Equal("0.8%", await tab["bad_debt_30d"].InputValueAsync());
        const string meant = "--scale elasticity=0.9 --set bad_debt_30d=0.8% --range credit_lift_30d=0:7.5%";
        await ShowsTheReportOf($"{Plan} {Careful} {meant}", tab);
        await ShowsTheReportOf($"{Plan} --settings \"{await tab.Save("settings.txt", Scratch)}\"", tab);

        await tab.Type("max_working_capital", "20.000");
        await tab.Type("elasticity.low", "-2");
        Assert.Equal(
            [
                "Elasticity is -3.6 to -1.98, which its range must hold; widen the range, or reset it",
                "Cap on cash \"20.000\" could be thousands or have decimals; write it without that mark, or with other decimals",
            ],
            await tab.Page.Locator("#errors p").AllTextContentsAsync()
        );
    }

    [ChromiumFact]
    public async Task ThePaperHasItsPublishedAnswerAndFollowsItsSliders()
    {
        await using Tab tab = await Site.Open();
        await tab.GoTo("The paper");
        Assert.Contains("Offer 211 days' credit at 31.52", await tab.Text("decision"));
        Assert.Contains(
            "Certified: no allowed policy, in any regime, earns more than 1253.04",
            await tab.Text("further")
        );

        await tab.Slide("default_risk", "0.2");
        await ShowsTheReportOf($"report {PaperFlags} --default-risk 0.2 --interest-basis half", tab);
        await tab.Slide("interest_rate", "0");
        await tab.Type("max_advance_days", "30");
        await tab.Type("max_credit_days", "20");
        Assert.DoesNotContain("no limit", await tab.Text("decision"));
        await ShowsTheReportOf($"report --settings \"{await tab.Save("settings.txt", Scratch)}\"", tab);
    }
}
