using System.Net;
using System.Text.RegularExpressions;

namespace PaymentFunctional.Web.Tests;

/// <summary>Skips, visibly, where there is no Chromium.</summary>
public sealed class ChromiumFactAttribute : FactAttribute
{
    public ChromiumFactAttribute() =>
        Skip = Installed.Chromium is null ? "Chromium is not on the PATH; install it to test the page." : null;
}

/// <summary>The page is published only where there is a Chromium, so this needs both.</summary>
public sealed class FirefoxFactAttribute : FactAttribute
{
    public FirefoxFactAttribute() =>
        Skip =
            Installed.Firefox is null || Installed.Chromium is null
                ? "Firefox and Chromium are not both on the PATH; install them to test the page in Firefox."
                : null;
}

/// <summary>One published page and one browser for all the tests, which take turns.</summary>
[CollectionDefinition(nameof(SharedSite))]
public sealed class SharedSite : ICollectionFixture<SharedSite.Fixture>
{
    public sealed class Fixture : IAsyncLifetime
    {
        internal Site Site { get; } = new();

        public Task InitializeAsync() => Installed.Chromium is null ? Task.CompletedTask : Site.Start(compress: false);

        public async Task DisposeAsync() => await Site.DisposeAsync();
    }
}

/// <summary>A test of the page, whose expected answers come from the command.</summary>
[Collection(nameof(SharedSite))]
public abstract partial class Visiting(SharedSite.Fixture fixture) : IDisposable
{
    /// <summary>What the page assumes of credit and of care, where a file does not say.</summary>
    protected const string Careful =
        "--min-chance 70% --range elasticity=-4:-1.5 --range credit_lift_30d=0%:10% --range bad_debt_30d=0.1%:1.5%";

    /// <summary>What it guesses of costs.</summary>
    protected const string Starts =
        "--order-cost 10 --holding-rate 25% --interest-rate 9% --interest-basis full --bad-debt-30d 0.5% "
        + "--max-price-change 10% --range order_cost=3:30 --range holding_rate=15%:35% --range interest_rate=5%:15%";

    protected const string CatalogueStarts =
        $"{Starts} {Careful} --elasticity -2.62 --credit-lift-30d 3% --current-payment-terms \"net 30\" "
        + "--allowed-payment-terms \"cash; net 14; net 30; net 45; net 60\"";

    protected const string FittedStarts = $"{Starts} --min-chance 70% --range bad_debt_30d=0.1%:1.5%";

    protected Scratch Scratch { get; } = new();

    private protected Site Site => fixture.Site;

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    protected string Written(string name, params string[] lines)
    {
        File.WriteAllLines(Scratch[name], lines);
        return Scratch[name];
    }

    /// <summary>The example's order lines without their costs.</summary>
    protected string LinesWithoutCosts() =>
        Written(
            "lines.csv",
            [.. File.ReadLines(Example("simulated-order-lines.csv")).Select(line => line[..line.LastIndexOf(',')])]
        );

    /// <summary>A new tab at the address of a view, with some files in that view's first place.</summary>
    private protected async Task<Tab> Open(string slot, params string[] files)
    {
        string view = slot switch
        {
            "catalogue" => "#products",
            "orders" => "#order-lines",
            _ => "#customers",
        };
        Tab tab = await Site.Open(view: view);
        await tab.Choose(slot, files);
        return tab;
    }

    /// <summary>Runs the command, and gives the path of its results.</summary>
    protected string Command(string command, string output)
    {
        // Results of an earlier run must not pass for those of one that fails.
        File.Delete(Scratch[output]);
        Run run = Call($"{command} --output \"{Scratch[output]}\"");
        Assert.True(File.Exists(Scratch[output]), run.Error);
        return Scratch[output];
    }

    /// <summary>The page shows every sentence and every cell of the command's report, and no other sentence.</summary>
    private protected async Task ShowsTheReportOf(string command, Tab tab)
    {
        Assert.Empty(await tab.Page.Locator(".errors p").AllTextContentsAsync());

        // Only a saved report says how it was made.
        string report = File.ReadAllText(Command(command, "expected.html")).Split("<h2>How this was made")[0];
        string[] sentences = Texts(Paragraph(), report.Replace(" (payterms trial)", "", StringComparison.Ordinal));
        Assert.NotEmpty(sentences);
        Assert.Equal(sentences, await tab.Page.Locator("#decision p, #details p, #further p").AllTextContentsAsync());
        Assert.Equal(
            Texts(TableCell(), report),
            await tab.Page.Locator("#details td, #further td").AllTextContentsAsync()
        );
    }

    private static string[] Texts(Regex element, string html) =>
        [.. element.Matches(html).Select(match => WebUtility.HtmlDecode(match.Groups[1].Value))];

    [GeneratedRegex("<p(?: [^>]*)?>([^<]*)")]
    private static partial Regex Paragraph();

    [GeneratedRegex("<td[^>]*>([^<]*)")]
    private static partial Regex TableCell();
}
