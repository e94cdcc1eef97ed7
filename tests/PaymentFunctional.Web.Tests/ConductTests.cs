using Microsoft.Playwright;

namespace PaymentFunctional.Web.Tests;

/// <summary>How the page behaves, whatever its answers.</summary>
public sealed class ConductTests(SharedSite.Fixture fixture) : Visiting(fixture)
{
    private const int MostTabs = 60;

    [ChromiumFact]
    public async Task ThreeThousandProductsStartCareful()
    {
        string many = Written("many.csv", [Catalogues.Heading, .. Catalogues.Rows(3_000)]);
        await using Tab tab = await Site.Open();
        await tab.GoTo("Your products");
        await tab.Choose("catalogue", many);

        Assert.Contains("Nine times in ten", await tab.Text("decision"));
    }

    [ChromiumFact]
    public async Task LongWorkShowsProgressAndStopsAndNothingIsRequestedAfterLoading()
    {
        string many = Written("many.csv", [Catalogues.Heading, .. Catalogues.Rows(5_000)]);
        await using Tab tab = await Site.Open();
        int loaded = Site.Requests.Count;
        List<string> addresses = [];
        tab.Page.Context.Request += (_, request) => addresses.Add(request.Url);

        await tab.GoTo("Your products");
        await tab.Choose("catalogue", many);
        Assert.Contains("as exactly right", await tab.Text("caution"));
        await tab["advice"].SelectOptionAsync("careful");
        await tab["status"].GetByText("of 5,000 products weighed").WaitForAsync();
        await tab.Then(tab["stop"].ClickAsync());
        Assert.Equal("Stopped.", await tab.Text("status"));
        Assert.DoesNotContain("Nine times in ten", await tab.Text("decision"));
        Assert.False(await tab["takeaway"].IsVisibleAsync());

        await tab.Choose("catalogue", Example("business.csv"));
        await ShowsTheReportOf($"plan \"{Example("business.csv")}\" {Careful}", tab);
        await tab.Save("plan.xlsx", Scratch);
        Assert.Equal(loaded, Site.Requests.Count);
        Assert.All(addresses, address => Assert.StartsWith("blob:", address));
    }

    [ChromiumFact]
    public async Task ThePolicyKeepsThePageAndItsWorkerEvenFromTheirOwnHost()
    {
        const string fetch = "address => fetch(address).then(() => 'sent', () => 'refused')";
        await using Tab tab = await Site.Open();
        int loaded = Site.Requests.Count;

        Assert.Equal("refused", await tab.Page.EvaluateAsync<string>(fetch, Site.Address));
        Assert.Equal("refused", await Assert.Single(tab.Page.Workers).EvaluateAsync<string>(fetch, Site.Address));
        Assert.Equal(loaded, Site.Requests.Count);
    }

    [ChromiumFact]
    public async Task AHostsOwnPolicyIsNamedAndGitHubPagesKeepsTheRuntime()
    {
        Assert.True(File.Exists(Path.Join(Site.Folder, ".nojekyll")));
        try
        {
            foreach (string policy in new[] { "default-src 'self'", "worker-src 'self'" })
            {
                Site.Policy = policy;
                await using Tab refused = await Site.Open();
                string error = await refused.Text("errors");
                Assert.StartsWith($"The content policy of this page's host ({policy})", error);

                string cure = error.Split("must allow ")[1].Split(", or send")[0];
                Site.Policy = $"default-src 'self'; {cure}";
                await using Tab allowed = await Site.Open();
                Assert.StartsWith("Raise 3 prices", await allowed.Text("decision"));
            }
        }
        finally
        {
            Site.Policy = null;
        }
    }

    [ChromiumFact]
    public async Task ItFollowsTheSystemsDarkMode()
    {
        const string brightness = """
            () => [document.body, document.querySelector('#controls section:not([hidden])'), document.querySelector('footer')]
              .flatMap(part => ['backgroundColor', 'color'].map(name => Number(getComputedStyle(part)[name].match(/\d+/)[0])))
            """;
        await using Tab light = await Site.Open();
        await using Tab dark = await Site.Open(isDark: true);

        Assert.All((await light.Page.EvaluateAsync<int[]>(brightness)).Chunk(2), one =>
            Assert.True(one[0] > 230 && one[1] < 50)
        );
        Assert.All((await dark.Page.EvaluateAsync<int[]>(brightness)).Chunk(2), one =>
            Assert.True(one[0] < 50 && one[1] > 200)
        );
    }

    [ChromiumFact]
    public async Task ATableIsSortedByItsNumbersHoweverTheyAreWritten()
    {
        // Their profits are shown with and without separators.
        string[] unitsSold = ["20", "150", "1500", "3000", "90000", "500000", "4000000", "300000000"];
        IEnumerable<string> rows = unitsSold.Reverse().Select(units => $"{units},4,9,{units}");
        await using Tab tab = await Site.Open();
        await tab.GoTo("Your products");
        await tab.Choose("catalogue", Written("list.csv", [Catalogues.Heading, .. rows]));
        ILocator table = tab.Page.Locator("table[data-things=products]");

        await table.GetByText("profit a year").ClickAsync();
        Assert.Equal(unitsSold, await table.Locator("td:first-child").AllTextContentsAsync());
    }

    [ChromiumFact]
    public async Task ItWorksByKeyboardAlone()
    {
        await using Tab tab = await Site.Open();
        IKeyboard keys = tab.Page.Keyboard;
        await TabTo(tab, tab["interest_rate.slider"]);
        await tab.Then(keys.PressAsync("ArrowRight"));
        await tab.Then(keys.PressAsync("ArrowRight"));
        await ShowsTheReportOf($"plan \"{Example("business.csv")}\" {Careful} --set interest_rate=10%", tab);

        await TabTo(tab, tab.Page.Locator("nav").GetByText("Your order lines"), "Shift+Tab");
        await tab.Then(keys.PressAsync("Enter"));
        await TabTo(tab, tab["orders.choose"]);
        IFileChooser chooser = await tab.Page.RunAndWaitForFileChooserAsync(() => keys.PressAsync("Enter"));
        await tab.Then(chooser.SetFilesAsync(Example("simulated-order-lines.csv")));
        await TabTo(tab, tab["orders.need.id"]);
        Assert.Equal("Item", await tab["orders.need.id"].InputValueAsync());
        await keys.PressAsync("ArrowDown");
        await keys.PressAsync("ArrowUp");
        await keys.PressAsync("Tab");
        await tab.Then(keys.PressAsync("Enter"));
        Assert.Contains("Espresso beans", await tab.Text("details"));

        await TabTo(tab, tab["save.plan.html"]);
        IDownload report = await tab.Page.RunAndWaitForDownloadAsync(() => keys.PressAsync("Enter"));
        Assert.Equal("plan.html", report.SuggestedFilename);
    }

    [ChromiumFact]
    public async Task EveryViewFitsAPhoneAndNamesItsControls()
    {
        await using Tab tab = await Site.Open(width: 360);
        await FitsAndIsNamed(tab);
        await tab.GoTo("Your products");
        await tab.Choose("catalogue", Example("business.csv"));
        await FitsAndIsNamed(tab);
        await tab.GoTo("Your order lines");
        await tab.Choose("orders", Example("simulated-order-lines.csv"));
        await FitsAndIsNamed(tab);
        await tab.Click("orders.confirm.0");
        await tab.Choose("prices", Example("products.csv"));
        await tab.Click("prices.confirm.0");
        await FitsAndIsNamed(tab);
        await tab.GoTo("Test it with a trial");
        await FitsAndIsNamed(tab);
        await tab.GoTo("Did it work?");
        await FitsAndIsNamed(tab);
        await tab.GoTo("Your customers");
        await tab.Choose("ledger", Example("simulated-ledger.csv"));
        await tab.PointOut("ledger", "id", "Customer");
        await FitsAndIsNamed(tab);
        await tab.GoTo("The paper");
        await FitsAndIsNamed(tab);
    }

    private static async Task FitsAndIsNamed(Tab tab)
    {
        Assert.Equal(360, await tab.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        string[] unnamed = await tab.Page.EvaluateAsync<string[]>(
            """
            [...document.querySelectorAll('input:not([hidden]), select')]
              .filter(control => !control.ariaLabel && control.labels.length === 0)
              .map(control => control.outerHTML)
            """
        );
        Assert.Empty(unnamed);
    }

    private static async Task TabTo(Tab tab, ILocator control, string key = "Tab")
    {
        for (int presses = 0; presses < MostTabs; presses++)
        {
            if (await control.EvaluateAsync<bool>("control => control === document.activeElement"))
            {
                return;
            }

            await tab.Page.Keyboard.PressAsync(key);
        }

        Assert.Fail($"{key} does not reach {control}");
    }
}
