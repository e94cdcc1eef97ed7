namespace PaymentFunctional.Web.Tests;

/// <summary>What an owner does by mistake, or that the page did not foresee.</summary>
public sealed class MishapTests(SharedSite.Fixture fixture) : Visiting(fixture)
{
    private static readonly string Plan = $"plan \"{Example("business.csv")}\" {Careful}";

    [ChromiumFact]
    public async Task NothingCountsThatIsNotOnTheScreen()
    {
        await using Tab tab = await Open("catalogue", Written("list.csv", [Catalogues.Heading, .. Catalogues.Rows(2)]));
        await tab.Type("order_cost", "900");
        await tab.Type("current_payment_terms", "cash");

        await tab.Choose("catalogue", Example("business.csv"));
        Assert.Equal(0, await tab["order_cost"].CountAsync());
        await ShowsTheReportOf(Plan, tab);
    }

    [ChromiumFact]
    public async Task ASecondFileInAPlaceForOneIsNamed()
    {
        await using Tab tab = await Site.Open();
        await tab.GoTo("Your products");
        await tab.Drop("catalogue", Example("business.csv"), Example("catalogue.csv"));

        Assert.EndsWith("business.csv is read, and not catalogue.csv.", await tab.Text("told"));
        await ShowsTheReportOf(Plan, tab);
    }

    [ChromiumFact]
    public async Task UsingOneListLeavesTheOthersAsTheyWere()
    {
        string[] fields = ["id", "unit_cost", "current_price", "current_demand"];
        await using Tab tab = await Open("catalogue", Written("list.csv", "A,B,C,D", "Tea,4,9,1000"));
        foreach ((string field, char heading) in fields.Zip("ABCD"))
        {
            await tab[$"catalogue.need.{field}"].SelectOptionAsync($"{heading}");
        }

        await tab.Click("catalogue.confirm.0");
        Assert.Equal(
            ["B", "C", "D"],
            await Task.WhenAll(fields[1..].Select(field => tab[$"catalogue.need.{field}"].InputValueAsync()))
        );
    }

    [ChromiumFact]
    public async Task UsualHeadingsAreAllProposedAndAListWithoutRowsSaysSo()
    {
        const string headings = "Product,Cost,Price,Units sold";
        await using Tab tab = await Open("catalogue", Written("empty.csv", headings));
        Assert.Contains("no rows", await tab.Text("catalogue.errors"));

        string file = Written("list.csv", headings, "Tea,4,9,1000");
        await tab.Choose("catalogue", file);
        await tab.Click("catalogue.confirm.all");
        const string columns =
            "--column id=Product --column unit_cost=Cost --column current_price=Price --column current_demand=Unitssold";
        await ShowsTheReportOf($"plan \"{file}\" {columns} {CatalogueStarts}", tab);
    }

    [ChromiumFact]
    public async Task DiscountsAndTaxEachHaveABox()
    {
        const string menu = "net 30; 2/10 net 30";
        await using Tab tab = await Open("ledger", Example("simulated-ledger.csv"));
        await tab.Click("ledger.confirm.0");
        await tab.Type("allowed_payment_terms", menu);
        await tab.Type("discount_uptake", "40");
        string settings = await tab.Save("settings.txt", Scratch);
        Assert.Contains("--discount-uptake 40%", File.ReadAllText(settings));
        await ShowsTheReportOf($"credit \"{await tab.Save("customers.csv", Scratch)}\" --settings \"{settings}\"", tab);

        await tab.GoTo("Your products");
        await tab.Choose("catalogue", Example("business.csv"));
        await tab.Type("included_tax_rate", "7");
        await ShowsTheReportOf($"{Plan} --included-tax-rate 7%", tab);
    }

    [ChromiumFact]
    public async Task ACapIsTakenAsItIsPrintedAndItsSliderEndsInNone()
    {
        await using Tab tab = await Site.Open();
        await tab.Type("max_working_capital", "26,000");
        await ShowsTheReportOf($"{Plan} --max-working-capital 26000", tab);

        await tab.Then(tab["max_working_capital.slider"].PressAsync("End"));
        Assert.Equal("", await tab["max_working_capital"].InputValueAsync());
        await ShowsTheReportOf(Plan, tab);
    }

    [ChromiumFact]
    public async Task ANotchOfTheElasticityMovesEveryFittedOneInProportion()
    {
        await using Tab tab = await Open("orders", Example("simulated-order-lines.csv"));
        await tab.Click("orders.confirm.0");
        string fitted = await tab.Save("fitted.csv", Scratch);
        Run products = Call($"solve \"{fitted}\" {Starts.Split(" --range")[0]} --format json");
        double middle = products
            .Numbers("price_sensitivity")
            .Zip(products.Numbers("current_price"), (slope, price) => slope * price)
            .Order()
            .ElementAt(2)!
            .Value;

        await tab.Slide("elasticity", "-3");
        string factor = Tables.Display.Format(3 / Math.Round(middle, 2), "F4");
        await ShowsTheReportOf(
            $"plan \"{fitted}\" {FittedStarts} --scale price_sensitivity={factor} --set market_size=",
            tab
        );
        Assert.DoesNotContain("scale", await tab.Text("view"));
    }

    [ChromiumFact]
    public async Task LinesWithoutCostsPointToTheirPlaceWhereAWrongKeyIsPutRight()
    {
        await using Tab tab = await Open("orders", LinesWithoutCosts());
        await tab.Click("orders.confirm.0");
        Assert.Contains("under “Your costs”", await tab.Text("orders.sheet"));
        Assert.DoesNotContain("in your spreadsheet", await tab.Text("orders.sheet"));

        await tab.Choose(
            "costs",
            Written("costs.csv", "id,Bezeichnung,unit_cost", "1,Espresso beans,12", "2,Filter blend,10")
        );
        Assert.StartsWith("no order line finds a cost: column \"id\" of costs.csv", await tab.Text("costs.errors"));
        Assert.Equal("Bezeichnung", await tab["costs.need.id"].InputValueAsync());

        await tab.Click("costs.confirm.0");
        Assert.Contains("Espresso beans", await tab.Text("details"));
        Assert.Equal("", await tab.Text("costs.errors"));
    }

    [ChromiumFact]
    public async Task WhatMayMakeTheAnswerWrongStandsBeforeIt()
    {
        string lines = Example("simulated-order-lines.csv");
        await using Tab tab = await Open("orders", LinesWithoutCosts());
        await tab.Click("orders.confirm.0");
        await tab.Choose("costs", Written("costs.csv", "id,Paid", "Espresso beans,12"));
        await tab.PointOut("costs", "unit_cost", "Paid");

        await tab.Choose("orders", lines, Written("again.csv", [.. File.ReadLines(lines).Take(200)]));
        Assert.Matches("costs are those of costs.csv.*exports seem to overlap", await tab.Text("caution"));
        Assert.Contains("unit_cost is missing", await tab.Text("remarks"));
        Assert.DoesNotMatch(@"line \d", await tab.Text("remarks"));
    }

    [ChromiumFact]
    public async Task AnErrorOfATrialNamesItsBox()
    {
        await using Tab tab = await Open("catalogue", Example("business.csv"));
        await tab.GoTo("Test it with a trial");
        await tab.Type("weeks", "1");

        Assert.Matches("^Weeks must hold two spells.*or Weeks at each price$", await tab.Text("errors"));
        Assert.Equal("true", await tab["weeks"].GetAttributeAsync("aria-invalid"));
    }

    [ChromiumFact]
    public async Task AWrongColumnOfALedgerIsPutDownToTheLedger()
    {
        IEnumerable<string> invoices = File.ReadLines(Example("simulated-ledger.csv"))
            .Select((line, at) => $"{line},{(at == 0 ? "Ref" : $"INV-{at}")}");
        await using Tab tab = await Open("ledger", Written("ledger.csv", [.. invoices]));
        await tab.Click("ledger.confirm.0");

        await tab.TakeColumn("ledger", 6, "amount");
        Assert.Matches(
            "^nothing in ledger.csv could be used.*amount \"INV-1\" in column \"Ref\"",
            await tab.Text("ledger.errors")
        );
        Assert.DoesNotContain("customers.csv", await tab.Text("view"));
    }

    [ChromiumFact]
    public async Task APriceListsFaultIsToldBesideItAtOnceAndItsCureWorks()
    {
        await using Tab tab = await Open("catalogue", Written("list.csv", Catalogues.Heading, "Tea,1000,1200,1000"));
        await tab.Choose("prices", Written("empty.csv"));
        Assert.Contains("empty.csv", await tab.Text("prices.errors"));
        await tab.Choose("prices", Command("template", "book.xlsx"));
        Assert.Contains("is a workbook", await tab.Text("prices.errors"));

        await tab.Choose("prices", Written("shop.csv", "id;price", "Tea;1.200"));
        Assert.EndsWith("set The list's decimal mark to point or comma", await tab.Text("prices.errors"));
        Assert.Contains("a year", await tab.Text("decision"));
        await tab.Select("prices_decimal", "comma");
        Assert.Contains("1 price changed", await tab.Text("changes"));
    }

    [ChromiumFact]
    public async Task ThePapersViewSpeaksOfItsBoxesAndMarksThem()
    {
        await using Tab tab = await Site.Open();
        await tab.GoTo("The paper");
        Assert.Contains("prints λ = 0.1", await tab.Text("about"));

        await tab.Slide("interest_rate", "0.03");
        Assert.Contains("set “Longest advance, in days”", await tab.Text("status"));
        Assert.Equal("true", await tab["max_advance_days"].GetAttributeAsync("aria-invalid"));

        await tab.Type("unit_cost", "-3");
        Assert.StartsWith("Unit cost, c \"-3\"", await tab.Text("errors"));
        Assert.Equal("true", await tab["unit_cost"].GetAttributeAsync("aria-invalid"));
    }
}
