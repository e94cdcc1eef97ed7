using Microsoft.Playwright;

namespace PaymentFunctional.Web.Tests;

public sealed class DownloadTests(SharedSite.Fixture fixture) : Visiting(fixture)
{
    [ChromiumFact]
    public async Task NoDownloadPlansAgain()
    {
        await using Tab tab = await Open("orders", Example("simulated-order-lines.csv"));
        await tab.Click("orders.confirm.0");
        await tab.Choose("prices", Example("products.csv"));
        await tab.Click("prices.confirm.0");

        // All work that the worker does is announced, and the drafts of a capped plan are counted.
        await tab.Page.EvaluateAsync(
            """
            window.said = [];
            new MutationObserver(changes => said.push(...changes.flatMap(one => [...one.addedNodes].map(node => node.textContent))))
              .observe(document.getElementById('status'), { childList: true });
            """
        );
        await tab.Type("max_working_capital", "18000");
        Assert.Contains("Planning…", await tab.Page.EvaluateAsync<string[]>("said.splice(0)"));

        foreach (string name in "plan.xlsx plan.html plan.json settings.txt fitted.csv new-products.csv".Split(' '))
        {
            Assert.NotEmpty(File.ReadAllBytes(await tab.Save(name, Scratch)));
        }

        Assert.Equal(
            ["Working…", await tab.Text("status")],
            (await tab.Page.EvaluateAsync<string[]>("said")).Distinct()
        );
    }

    [ChromiumFact]
    public async Task AFileIsSavedAsItWasAskedForThoughASliderMovesWhileItWaits()
    {
        await using Tab tab = await Site.Open();

        // The slider moves once the work has gone on for so long that it would be stopped.
        IDownload download = await tab.Page.RunAndWaitForDownloadAsync(() =>
            tab.Page.EvaluateAsync(
                """
                const slide = value => Object.assign(document.getElementById('interest_rate.slider'), { value }).dispatchEvent(new Event('input'));
                slide(4);
                document.getElementById('save.settings.txt').click();
                const now = performance.now();
                performance.now = () => now + 60000;
                slide(6);
                """
            )
        );
        await tab.Settled();

        Assert.Contains("interest_rate=4%", File.ReadAllText(await download.PathAsync()));
        Assert.Equal("6%", await tab["interest_rate"].InputValueAsync());
    }
}
