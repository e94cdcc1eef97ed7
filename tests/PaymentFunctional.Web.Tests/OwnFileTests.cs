namespace PaymentFunctional.Web.Tests;

public sealed class OwnFileTests(SharedSite.Fixture fixture) : Visiting(fixture)
{
    [ChromiumFact]
    public async Task ACatalogueIsAskedAboutGuessedAtAndPlannedAroundItsBadRow()
    {
        string file = Written(
            "my list.csv",
            "Artikel;Unit cost;Our \"list\" price;Old price;Sold",
            "Tea;4,10;9,50;8,00;3000",
            "Mugs;cheap;12,00;11,00;500",
            "Pots;14,00;19,90;18,00;800"
        );
        await using Tab tab = await Open("catalogue", file);
        Assert.Equal("unit_cost", await tab["catalogue.column.1"].InputValueAsync());
        Assert.Contains("Tea4,109,508,003000", await tab.Text("catalogue.sheet"));
        Assert.Contains("Which column holds the price you charge today?", await tab.Text("catalogue.sheet"));

        await tab.PointOut("catalogue", "id", "Artikel");
        await tab.PointOut("catalogue", "current_price", "Old price");
        await tab.PointOut("catalogue", "current_demand", "Sold");
        await tab.TakeColumn("catalogue", 2, "current_price");
        Assert.Equal("", await tab["catalogue.column.3"].InputValueAsync());

        const string columns = "--column id=Artikel --column current_price=Ourlistprice --column current_demand=Sold";
        await ShowsTheReportOf($"plan \"{file}\" {columns} {CatalogueStarts}", tab);
        await ShowsTheReportOf($"plan \"{file}\" --settings \"{await tab.Save("settings.txt", Scratch)}\"", tab);
        Assert.Contains("line 3: unit_cost \"cheap\"", await tab["remarks"].InnerTextAsync());
        Assert.Contains("a guess", await tab["credit_lift_30d.hint"].InnerTextAsync());
        Assert.Equal("10%", await tab["credit_lift_30d.high"].InputValueAsync());
    }

    [ChromiumFact]
    public async Task AColumnThatIsGivenAnotherMeaningOrNoneLosesItsFirst()
    {
        string file = Written(
            "list.csv",
            $"{Catalogues.Heading},Order cost,Max price",
            "Tea,4.10,9.50,3000,400,9.60",
            "Pots,14,19.90,800,900,20"
        );
        await using Tab tab = await Open("catalogue", file);
        Assert.Equal("order_cost", await tab["catalogue.column.4"].InputValueAsync());
        await tab.TakeColumn("catalogue", 4, "min_order_quantity");
        await tab.TakeColumn("catalogue", 5, "");

        Directory.CreateDirectory(Scratch["meant"]);
        string meant = Written(
            "meant/list.csv",
            $"{Catalogues.Heading},min_order_quantity",
            "Tea,4.10,9.50,3000,400",
            "Pots,14,19.90,800,900"
        );
        await ShowsTheReportOf($"plan \"{meant}\" {CatalogueStarts}", tab);
        await ShowsTheReportOf($"plan \"{file}\" --settings \"{await tab.Save("settings.txt", Scratch)}\"", tab);
    }

    [ChromiumFact]
    public async Task ADroppedWorkbookIsPlanned()
    {
        string workbook = Command("template", "catalogue.xlsx");
        await using Tab tab = await Site.Open();
        await tab.GoTo("Your products");
        await tab.Drop("catalogue", workbook);

        await ShowsTheReportOf($"plan \"{workbook}\" {Careful}", tab);
    }

    [ChromiumFact]
    public async Task OrderLinesAndCostsBecomeThePlanAndThePriceFileOfTheCommands()
    {
        string[][] rows = [.. File.ReadLines(Example("simulated-order-lines.csv")).Select(line => line.Split(','))];
        string lines = LinesWithoutCosts();
        IEnumerable<string> lastCosts = rows.Skip(1).GroupBy(row => row[1], (item, its) => $"{item},{its.Last()[^1]}");
        string costs = Written("costs.csv", ["Product,Paid", .. lastCosts]);
        await using Tab tab = await Open("orders", lines);
        await tab.PointOut("orders", "id", "Item");
        await tab.Choose("costs", costs);
        await tab.PointOut("costs", "id", "Product");
        await tab.PointOut("costs", "unit_cost", "Paid");

        string fit = $"fit demand \"{lines}\"";
        string joined = $"--join \"{costs}\" --on Item=Product --column unit_cost=Paid";
        string fitted = await tab.Save("fitted.csv", Scratch);
        string[] estimates = ["id", "unit_cost", "price_sensitivity", "price_sensitivity_se", "current_demand"];
        Saved.Agrees(Command($"{fit} --period week --pool --column id=Item {joined}", "fit.csv"), fitted, estimates);

        string plan = $"plan \"{fitted}\" {FittedStarts}";
        await ShowsTheReportOf(plan, tab);

        await tab.Choose("prices", Example("products.csv"));
        Assert.Equal("Item", await tab["prices.need.id"].InputValueAsync());
        await tab.Click("prices.confirm.0");
        string applied = $"apply \"{Command(plan, "plan.csv")}\" --to \"{Example("products.csv")}\" --column id=Item";
        string prices = File.ReadAllText(await tab.Save("new-products.csv", Scratch));
        Assert.Equal(File.ReadAllText(Command(applied, "expected-prices.csv")), prices);
        Assert.NotEqual(File.ReadAllText(Example("products.csv")), prices);

        // The settings name the costs as the page knows them, without their folder.
        await tab.Slide("elasticity", "-3.5");
        string ofFit = await tab.Save("fit-settings.txt", Scratch);
        File.WriteAllText(ofFit, File.ReadAllText(ofFit).Replace("--join costs.csv", $"--join \"{costs}\""));
        Saved.Agrees(Command($"{fit} --settings \"{ofFit}\"", "refitted.csv"), fitted, estimates);
        await ShowsTheReportOf(
            $"plan \"{Scratch["refitted.csv"]}\" --settings \"{await tab.Save("settings.txt", Scratch)}\"",
            tab
        );
    }

    [ChromiumFact]
    public async Task AnotherFileOfCostsBringsItsOwnColumns()
    {
        string[][] rows = [.. File.ReadLines(Example("simulated-order-lines.csv")).Select(line => line.Split(','))];
        string lines = LinesWithoutCosts();
        string[] items = [.. rows.Skip(1).Select(row => row[1]).Distinct()];
        await using Tab tab = await Open("orders", lines);
        await tab.PointOut("orders", "id", "Item");
        await tab.Choose("costs", Written("first.csv", ["id,Paid", .. items.Select(item => $"{item},1")]));
        await tab.PointOut("costs", "unit_cost", "Paid");

        // This price is what the seller pays, and the lines have a price of their own.
        await tab.Choose("costs", Written("second.csv", ["Price,id", .. items.Select(item => $"2,{item}")]));
        await tab.PointOut("costs", "unit_cost", "Price");
        Assert.Equal("unit_cost", await tab["costs.column.0"].InputValueAsync());

        string joined = $"--join \"{Scratch["second.csv"]}\" --on Item=id --column unit_cost=second.Price";
        string expected = Command($"fit demand \"{lines}\" --period week --pool --column id=Item {joined}", "fit.csv");
        Saved.Agrees(expected, await tab.Save("fitted.csv", Scratch), ["id", "unit_cost", "current_price"]);
    }

    [ChromiumFact]
    public async Task AWorkbookThatTheCommandWouldSpoolToDiskIsRead()
    {
        string many = Written("many.csv", [Catalogues.Heading, .. Catalogues.Rows(4_000)]);
        string workbook = Command($"solve \"{many}\" --elasticity -3 --order-cost 9 --holding-rate 20%", "many.xlsx");
        await using Tab tab = await Open("catalogue", workbook);

        Assert.Equal("", await tab.Text("errors"));
        Assert.Contains("of 4000 products", await tab.Text("further"));
    }

    [ChromiumFact]
    public async Task AMessageAsksForAControlOfThePageAndNotForAFlag()
    {
        await using Tab tab = await Open(
            "catalogue",
            Written("list.csv", Catalogues.Heading.Replace(',', ';'), "Tea;4;9;1.200")
        );
        Assert.EndsWith("; set Decimal mark to point or comma", await tab.Text("catalogue.errors"));

        await tab.Select("decimal", "comma");
        await tab.Type("current_payment_terms", "whenever");
        Assert.StartsWith("Today's terms", await tab.Text("errors"));
    }

    [ChromiumFact]
    public async Task ALedgerBecomesTheCommandsTermsForEachCustomer()
    {
        await using Tab tab = await Open("ledger", Example("simulated-ledger.csv"));
        Assert.Equal("Customer", await tab["ledger.need.id"].InputValueAsync());
        await tab.Then(tab["ledger.confirm.0"].ClickAsync());
        Assert.Equal("", await tab.Text("errors"));
        Assert.Equal("40%", await tab["margin.high"].InputValueAsync());
        await tab.Slide("margin", "20");

        string fit = $"fit defaults \"{Example("simulated-ledger.csv")}\"";
        string customers = await tab.Save("customers.csv", Scratch);
        string[] estimates = ["id", "yearly_sales", "days_late", "default_risk"];
        Saved.Agrees(Command($"{fit} --by Customer", "fit.csv"), customers, estimates);
        string ofFit = await tab.Save("fit-settings.txt", Scratch);
        Saved.Agrees(Command($"{fit} --settings \"{ofFit}\"", "refitted.csv"), customers, estimates);

        const string flags =
            "--margin 20% --interest-rate 9% --credit-lift-30d 3% --range credit_lift_30d=0%:10% --min-chance 70% "
            + "--range interest_rate=5%:15% --allowed-payment-terms \"cash; net 14; net 30; net 45; net 60\"";
        await ShowsTheReportOf($"credit \"{customers}\" {flags}", tab);
        await ShowsTheReportOf(
            $"credit \"{Scratch["refitted.csv"]}\" --settings \"{await tab.Save("settings.txt", Scratch)}\"",
            tab
        );
    }

    [ChromiumFact]
    public async Task AFileThatIsTooLargeIsSentToTheCommand()
    {
        File.WriteAllBytes(Scratch["huge.csv"], new byte[20_000_001]);
        string many = Written("many.csv", [Catalogues.Heading, .. Catalogues.Rows(25_001)]);
        await using Tab tab = await Open("orders", Scratch["huge.csv"]);
        Assert.Matches("^huge.csv is over 20 MB.*payterms fit demand$", await tab.Text("orders.errors"));

        await tab.GoTo("Your products");
        await tab.Choose("catalogue", many);
        Assert.Matches("^many.csv has over 25,000 rows.*payterms plan$", await tab.Text("catalogue.errors"));
    }

    [ChromiumFact]
    public async Task UsersTextStaysText()
    {
        const string hostile = "<img src=x onerror=alert(1)><b>&amp;";
        string file = Written(
            "<i>list.csv",
            $"{Catalogues.Heading},{hostile}",
            $"{hostile},5,9,1000,{hostile}",
            $"bad,{hostile},9,1000,"
        );
        await using Tab tab = await Open("catalogue", file);
        foreach (string part in new[] { "catalogue.sheet", "further", "remarks" })
        {
            Assert.Contains(hostile, await tab.Text(part));
        }

        Assert.Contains("<i>list.csv", await tab.Text("catalogue.sheet"));
        Assert.Equal(0, await tab.Page.Locator("img, b, #sheets i").CountAsync());
    }
}
