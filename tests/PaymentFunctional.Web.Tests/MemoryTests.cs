namespace PaymentFunctional.Web.Tests;

/// <summary>What the page keeps: across a reload, from one export to the next, and in its own settings files.</summary>
public sealed class MemoryTests(SharedSite.Fixture fixture) : Visiting(fixture)
{
    private const string Headings = "Artikel,EK,VK,Menge,Max price";
    private const string Columns =
        "--column id=Artikel --column unit_cost=EK --column current_price=VK --column current_demand=Menge --column max_price=";

    [ChromiumFact]
    public async Task AReloadKeepsTheViewItsFileAndItsAnswersUntilTheyAreForgotten()
    {
        string file = Written("list.csv", Headings, "Tea,4.10,9.50,3000,9.60");
        await using Tab tab = await Explained(file);
        await tab.Type("max_price_change", "5");
        string plan =
            $"plan \"{Written("copy.csv", File.ReadAllLines(file))}\" {Columns} {CatalogueStarts} --max-price-change 5%";
        File.Delete(file);

        await tab.Reload();
        Assert.EndsWith("#products", tab.Page.Url);
        Assert.Contains("keeps your files and answers", await tab.Text("kept"));
        await ShowsTheReportOf(plan, tab);

        await tab.Click("forget");
        Assert.Equal("", await tab.Text("decision"));
        await tab.Reload();
        Assert.DoesNotContain("list.csv", await tab.Text("sheets"));
        await tab.Choose("catalogue", Scratch["copy.csv"]);
        Assert.Contains("Which column holds", await tab.Text("sheets"));
    }

    [ChromiumFact]
    public async Task BackAndForwardGoThroughTheViewsAndTheirSteps()
    {
        await using Tab tab = await Site.Open();
        await tab.GoTo("Your products");
        await tab.Choose("catalogue", Example("business.csv"));
        await tab.GoTo("Test it with a trial");
        await tab.GoTo("The paper");

        await tab.Then(tab.Page.GoBackAsync());
        Assert.EndsWith("#products/trial", tab.Page.Url);
        Assert.Matches(@"^Try \d products", await tab.Text("decision"));
        await tab.Then(tab.Page.GoBackAsync());
        await ShowsTheReportOf($"plan \"{Example("business.csv")}\" {Careful}", tab);
        await tab.Then(tab.Page.GoBackAsync());
        Assert.Equal("An example", await tab.Page.Locator("[aria-current=page]").TextContentAsync());
        await tab.Then(tab.Page.GoForwardAsync());
        Assert.Contains("business.csv", await tab.Text("sheets"));
    }

    [ChromiumFact]
    public async Task NextMonthsExportTakesTheChoicesOfColumnsWhereItsHeadingsMatch()
    {
        await using Tab tab = await Explained(Written("may.csv", Headings, "Tea,4.10,9.50,3000,9.60"));

        string june = Written("june.csv", "Max price,VK,Artikel,Menge,EK", "9.60,9.50,Tea,3100,4.90");
        await tab.Choose("catalogue", june);
        await ShowsTheReportOf($"plan \"{june}\" {Columns} {CatalogueStarts}", tab);

        await tab.Choose(
            "catalogue",
            Written("other.csv", "Artikel,Einkauf,VK,Menge,Max price", "Tea,4.10,9.50,3000,9.60")
        );
        Assert.Equal(
            ["Which column holds what one unit costs you?"],
            await tab.Page.Locator(".need label").AllTextContentsAsync()
        );
        Assert.Equal("max_price", await tab["catalogue.column.4"].InputValueAsync());
    }

    [ChromiumFact]
    public async Task ItReadsItsOwnSettings()
    {
        string file = Written(
            "list.csv",
            $"{Headings},elasticity",
            "Tea,4.10,9.50,3000,9.60,-2",
            "Pots,14,19.90,800,20,-3"
        );
        await using Tab first = await Explained(file);
        await first.Slide("elasticity", "-2.5");
        await first.Type("max_price_change", "");
        await first.Type("order_cost", "10");
        await first.Type("interest_rate.high", "12");
        await first.Type("max_working_capital", "4,000");
        string settings = await first.Save("settings.txt", Scratch);

        await using Tab tab = await Site.Open();
        await tab.GoTo("Your products");
        await tab.Drop("catalogue", file, settings);
        await ShowsTheReportOf($"plan \"{file}\" --settings \"{settings}\"", tab);
        Assert.Equal(await first["controls"].InnerTextAsync(), await tab["controls"].InnerTextAsync());
        Assert.Equal("-2.5", await tab["elasticity"].InputValueAsync());

        await tab.Choose("settings", Written("own.txt", "--interest-rate 6%", "--lead-days 7"));
        Assert.EndsWith("no box: --lead-days.", await tab.Text("told"));
        await ShowsTheReportOf($"plan \"{file}\" --settings \"{settings}\" --interest-rate 6%", tab);
    }

    [ChromiumFact]
    public async Task TheSettingsOfAFitBringBackTheColumnsOfBothItsFiles()
    {
        string lines = LinesWithoutCosts();
        string costs = Written("costs.csv", "Ware,Unit price", "Espresso beans,12", "Filter blend,10");
        await using Tab first = await Open("orders", lines);
        await first.Click("orders.confirm.0");
        await first.Choose("costs", costs);
        await first.Click("costs.confirm.0");
        await first.PointOut("costs", "unit_cost", "Unit price");

        await using Tab tab = await Open("orders", lines);
        await tab.Choose("costs", costs);
        await tab.Choose("settings", await first.Save("fit-settings.txt", Scratch));
        Assert.Contains("a year", await tab.Text("decision"));
        Assert.Equal(await first.Text("decision"), await tab.Text("decision"));
    }

    private async Task<Tab> Explained(string file)
    {
        Tab tab = await Open("catalogue", file);
        await tab.PointOut("catalogue", "id", "Artikel");
        await tab.PointOut("catalogue", "unit_cost", "EK");
        await tab.PointOut("catalogue", "current_price", "VK");
        await tab.PointOut("catalogue", "current_demand", "Menge");
        await tab.TakeColumn("catalogue", 4, "");
        return tab;
    }
}
