namespace PaymentFunctional.Web.Tests;

/// <summary>From order lines through a trial to prices and their review, as the guide does with the command.</summary>
public sealed class ChainTests(SharedSite.Fixture fixture) : Visiting(fixture)
{
    private const string Weekly = "--period week --column id=Item";

    private static readonly string Before = Example("simulated-order-lines.csv");
    private static readonly string During = Example("simulated-trial-lines.csv");
    private static readonly string After = Example("simulated-later-lines.csv");

    [ChromiumFact]
    public async Task ATrialIsDesignedPricedAndReadAndItsPlanIsReviewed()
    {
        await using Tab tab = await Open("orders", Before);
        await tab.Click("orders.confirm.0");
        await tab.GoTo("Test it with a trial");
        await tab.Type("start", "2025-06-30");
        await tab.Type("max_price_change", "8");
        string trial = await tab.Save("trial.csv", Scratch);
        string fitted = Command($"fit demand \"{Before}\" {Weekly} --pool", "fit.csv");
        const string flags = $"{FittedStarts} --max-price-change 8%";
        Saved.Agrees(
            Command($"trial \"{fitted}\" {flags} --start 2025-06-30", "design.csv"),
            trial,
            ["id", "first_day", "price"]
        );
        Assert.Contains("give more “Weeks at each price”", await tab.Text("decision"));

        await tab.Choose("prices", Example("products.csv"));
        await tab.Click("prices.confirm.0");
        string spell = Command(
            $"apply \"{trial}\" --where spell=1 --to \"{Example("products.csv")}\" --column id=Item",
            "spell.csv"
        );
        Assert.Equal(File.ReadAllText(spell), File.ReadAllText(await tab.Save("spell-1-products.csv", Scratch)));

        await tab.Then(tab["orders.more"].SetInputFilesAsync(During));
        await tab.Choose("trial", trial);
        Assert.StartsWith("The trial was followed: 6 of 6", await tab.Text("findings"));
        string tested = Command($"fit demand \"{Before}\" \"{During}\" {Weekly} --trial \"{trial}\"", "tested.csv");
        await ShowsTheReportOf($"plan \"{tested}\" {flags}", tab);

        // The later lines were made for the guide's plan.
        string plan = Command(
            $"plan \"{tested}\" --settings \"{Example("settings.txt")}\" --min-chance 70%",
            "used.xlsx"
        );
        await tab.GoTo("Did it work?");
        await tab.Drop("orders", Before, During, After);
        await tab.Choose("used", plan);
        Assert.Contains("6 of 6 new prices are in effect", await tab.Text("decision"));
        await ShowsTheReportOf($"review \"{plan}\" \"{Before}\" \"{During}\" \"{After}\" {Weekly}", tab);
        Assert.Equal(0, Call($"check \"{await tab.Save("review.json", Scratch)}\"").Exit);
    }

    [ChromiumFact]
    public async Task TheRecordIsCheckedAndAuditedByTheCommandWithNoOtherFile()
    {
        await using Tab tab = await Open("orders", Before);
        await tab.Click("orders.confirm.0");
        await tab.Slide("elasticity", "-3");
        string record = await tab.Save("plan.json", Scratch);
        Assert.Equal((0, 0), (Call($"check \"{record}\"").Exit, Call($"audit \"{record}\"").Exit));

        File.WriteAllText(record, File.ReadAllText(record).Replace("\"9%\"", "\"8%\"", StringComparison.Ordinal));
        Assert.Equal(1, Call($"check \"{record}\"").Exit);
    }

    [ChromiumFact]
    public async Task ThePriceFileShowsItsOldAndNewPricesAndThoseLeftAloneBeforeItIsSaved()
    {
        await using Tab tab = await Open("catalogue", Example("business.csv"));
        await tab.Choose(
            "prices",
            Written("shop.csv", "id,price", "Decaf 1 kg,19.50", "Paper cups x500,34.80", "Filter blend 1 kg,16.90")
        );

        Assert.Equal(
            ["Decaf 1 kg", "2", "19.50", "20.90", "7.18%"],
            (await tab.Page.Locator("#changes td").AllTextContentsAsync()).Select(cell => cell.Trim())
        );
        Assert.Matches("left alone.*Paper cups x500.*set Move by percentage to yes", await tab.Text("changes"));
        Assert.Matches("not found.*Cup lids x500", await tab.Text("changes"));

        await tab.Select("relative", "yes");
        Assert.Contains("Paper cups x500,36.00", File.ReadAllText(await tab.Save("new-shop.csv", Scratch)));
    }
}
