using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>
/// Order lines as sellers keep them, to the end of the chain. Rope is truly 25.00 with a price sensitivity of 0.100, and
/// tea 12.00 with 0.247.
/// </summary>
public sealed class BooksTests : IDisposable
{
    private const string Costs = "--order-cost 20 --holding-rate 25%";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("clean.csv", "ROPE-10", 25, 0.1, 3130)]
    [InlineData("standing-discount.csv", "ROPE-10", 25, 0.1, 3130)]
    [InlineData("shopify-coupon.csv", "ROPE-10", 25, 0.1, 3130)]
    [InlineData("stockout-trickle.csv", "ROPE-10", 25, 0.1, 3130)]
    [InlineData("pairs.csv", "ROPE-10", 25, 0.1, 3130)]
    [InlineData("amazon-line-total.txt", "ROPE-10", 25, 0.1, 1250)]
    [InlineData("shopify-tax-included.csv", "TEA", 12, 0.247, 3179)]
    [InlineData("shopify-tip.csv", "TEA", 12, 0.247, 3179)]
    [InlineData("xero-kinds.csv", "TEA", 12, 0.247, 3179)]
    [InlineData("odoo-sections.csv", "TEA", 12, 0.247, 3179)]
    [InlineData("odoo-terms.csv", "TEA", 12, 0.247, 3179)]
    [InlineData("odoo-terms-half.csv", "TEA", 12, 0.247, 2 * 3179)]
    [InlineData("qb-desktop.csv", "TEA", 12, 0.247, 3179)]
    [InlineData("etsy-personalised.csv", "Mug / Size:Large", 12, 0.2, 210)]
    public void EachFileGivesItsOneProductAndReconciles(
        string file,
        string id,
        double price,
        double slope,
        double demand
    )
    {
        Run run = Fit(file);
        Assert.Equal((0, id, price), (run.Exit, run.Texts("id").Single(), run.Numbers("current_price")[0]));
        Close(slope, run.Numbers("price_sensitivity")[0], 0.02);
        Close(demand, run.Numbers("current_demand")[0], 0.01);
        Assert.Equal(file == "pairs.csv", run.Error.Contains("warning", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("standing-discount.csv", "standing-discount-products.csv", "rope,Rope,ROPE-10,23.00")]
    [InlineData("no-sku-orders.csv", "no-sku-products.csv", "apron,Apron,Size,S,,,,24.00\napron,,,M,,,,23.00")]
    public void TheListPriceGoesIntoTheShop(string orders, string products, string written)
    {
        string plan = $"plan - --unit-cost 10 {Costs} --max-price-change 8% --output {scratch["plan.csv"]}";
        Call(plan, Fit(orders).Output);
        Assert.Equal(0, Call($"apply {scratch["plan.csv"]} --to {Book(products)} --output {scratch["new.csv"]}").Exit);
        Says(File.ReadAllText(scratch["new.csv"]).ReplaceLineEndings("\n"), written);
    }

    [Fact]
    public void TradeBuyersUnitsAreValuedAtWhatTheyPay()
    {
        Run fit = Fit("price-lists.csv");
        Close(0.34, fit.Numbers("average_discount")[0], 0.01);
        Close(28.2, Call($"plan - --unit-cost 12 {Costs} --format json", fit.Output).Numbers("price")[0], 0.005);
    }

    [Fact]
    public void TaxThatPricesIncludeIsNoRevenue()
    {
        Run fit = Fit("shopify-tax-included.csv");
        Assert.Equal(0.2, fit.Numbers("included_tax_rate")[0]);
        Assert.Equal(12, Call($"plan - --unit-cost 7 {Costs} --format json", fit.Output).Numbers("price")[0]);
    }

    [Theory]
    [InlineData(0, 36, 0.0, 60)]
    [InlineData(36, 52, 0.25, 112)]
    public void AStandingDiscountThatEndedOrBeganIsNotAveraged(int from, int until, double discount, double weekly)
    {
        IEnumerable<string> lines = Enumerable
            .Range(0, 52)
            .Select(week => $"{Monday(week):O},A,25,{(week >= from && week < until ? "112,25%" : "60,0")}");
        Run run = Call(
            "fit demand - --period week --format json",
            string.Join('\n', lines.Prepend("date,id,price,quantity,discount"))
        );
        Assert.Equal(discount, run.Rows[0].TryGetProperty("average_discount", out var found) ? found.GetDouble() : 0);
        Close(weekly * 365 / 7, run.Numbers("current_demand")[0], 1e-6);
        Close(Math.Log(112 / 60.0) / 6.25 * (1 - discount), run.Numbers("price_sensitivity")[0], 1e-6);
    }

    [Theory]
    [InlineData("")]
    [InlineData("--pool")]
    public void CouponsThatFallByChanceDoNotFlattenTheSlope(string flags)
    {
        Random random = new(7);
        IEnumerable<string> lines =
            from week in Enumerable.Range(0, 52)
            from product in Enumerable.Range(0, 3)
            from order in Enumerable.Range(0, 9)
            let price = 23 + (2 * (((week / 4) + product) % 3))
            select FormattableString.Invariant(
                $"{Monday(week):O},{product},{price},{100 * Math.Exp(-0.1 * price):F3},{random.Next(2) * 20}%"
            );
        Run run = Call(
            $"fit demand - --period week {flags} --format json",
            string.Join('\n', lines.Prepend("date,id,price,quantity,discount"))
        );
        Assert.All(run.Numbers("price_sensitivity"), slope => Close(0.1, slope, 0.03));
    }

    [Fact]
    public void BuyersOnTermsOfTheirOwnLeaveAllProductsOnTheUsualOnes()
    {
        Random random = new(7);
        IEnumerable<string> lines =
            from week in Enumerable.Range(0, 52)
            from product in Enumerable.Range(0, 10)
            from order in Enumerable.Range(0, 3)
            select $"{Monday(week):O},{product},{10 + (week % 2)},{3 - (week % 2)},{random.GetItems([7, 14, 30], 1)[0]}";
        Run run = Call(
            "fit demand - --period week --format json",
            string.Join('\n', lines.Prepend("date,id,price,quantity,payment_days"))
        );
        Assert.Equal("net 14", run.Texts("current_payment_terms").Distinct().Single());
        Assert.All(run.Numbers("credit_sensitivity"), Assert.Null);
    }

    [Fact]
    public void AQuietWeekOfASmallSellerIsNoStockOut()
    {
        Random random = new(7);
        IEnumerable<string> lines = Enumerable
            .Range(0, 50_000)
            .Select(_ => $"{Monday(random.Next(104)):O},{random.Next(100)},10,{random.Next(1, 7)}");
        Run run = Call(
            "fit demand - --period week --format json",
            string.Join('\n', lines.Prepend("date,id,price,quantity"))
        );
        Assert.InRange(
            run.Texts("fit_note").Count(note => note!.Contains("out of stock", StringComparison.Ordinal)),
            0,
            2
        );
    }

    [Fact]
    public void TheRateOfTaxIsTodays()
    {
        IEnumerable<string> orders = Enumerable
            .Range(0, 100)
            .Select(week => $"#{week},paid,{(week < 65 ? 0 : 2)},12,{Monday(week):O},1,12,A");
        const string Head =
            "Name,Financial Status,Taxes,Total,Created at,Lineitem quantity,Lineitem price,Lineitem sku";
        Assert.Equal([0.2], FitOf(string.Join('\n', orders.Prepend(Head))).Numbers("included_tax_rate"));
    }

    [Fact]
    public void AnOrderWhoseLinesAreApartIsWarnedOf()
    {
        const string items = """
            Sale Date,Item Name,Quantity,Price,Discount Amount,Listing ID,Order ID
            01/08/24,Card,1,5.00,1.00,6,7
            01/08/24,Card,1,5.00,0,6,8
            01/08/24,Print,1,30.00,1.00,5,7
            """;
        Says(FitOf(items).Texts("fit_warning")[0]!, "sort the file by order");
    }

    [Fact]
    public void QuickBooksReceiptsArePaidAtOnce()
    {
        const string sales = """
            Type,Date,Item,Qty,Sales Price,Amount,Due Date
            Sales Receipt,01/15/2024,Tea,1,10,10,
            Sales Receipt,01/15/2024,Tea,1,10,10,
            Invoice,01/15/2024,Tea,1,10,10,02/14/2024
            """;
        Assert.Equal("cash", FitOf(sales).Texts("current_payment_terms").Single());
    }

    [Theory]
    [InlineData("uom", "box", "Boxes")]
    [InlineData("Unit", "ea", "Pcs.")]
    [InlineData("Valuta", "2024-01-16", "2024-01-17")]
    public void OneUnitOrCurrencyIsNotTakenForTwo(string heading, string one, string other) =>
        Assert.Equal(
            [3 * 365],
            FitOf($"date,id,quantity,price,{heading}\n2024-01-15,A,1,10,{one}\n2024-01-15,A,2,10,{other}\n")
                .Numbers("current_demand")
        );

    [Fact]
    public void TaxThatNoTotalPlacesIsWarnedOf() =>
        Says(
            FitOf("order-id,purchase-date,sku,quantity-purchased,item-price,item-tax\n1,2024-01-15,A,1,12.00,2.00\n")
                .Texts("fit_warning")[0]!,
            "do not show whether the prices include it"
        );

    [Fact]
    public void ALineThatIsNotChosenKeepsItsShareOfACoupon()
    {
        const string orders = """
            Name,Financial Status,Discount Amount,Created at,Lineitem quantity,Lineitem price,Lineitem sku
            #1,paid,10.00,2024-01-15,1,20.00,A
            #1,,,2024-01-15,1,80.00,B
            """;
        Assert.Equal([0.1], FitOf(orders, "--where id=A").Numbers("average_discount"));
    }

    [Theory]
    [InlineData("2024-01-05,2024-02-04 2024-01-20,2024-02-19", "net 30")]
    [InlineData("2024-01-05,2024-02-20 2024-01-20,2024-02-20 2024-02-11,2024-03-20", "net 20 EOM")]
    [InlineData("2024-01-05,2024-02-29 2024-02-20,2024-03-31", "net 30 EOM")]
    [InlineData(
        "2024-01-05,2024-02-20 2024-01-06,2024-02-20 2024-01-07,2024-02-20 2024-01-08,2024-01-22 2024-01-25,2024-02-08",
        "net 14"
    )]
    [InlineData("2024-01-05,2024-01-05", "cash")]
    public void TermsFollowFromDueDates(string dates, string terms)
    {
        IEnumerable<string> lines = dates.Split(' ').Select(pair => $"{pair},A,1,10");
        Assert.Equal(
            terms,
            FitOf(string.Join('\n', lines.Prepend("date,due_date,id,quantity,price")))
                .Texts("current_payment_terms")
                .Single()
        );
    }

    [Theory]
    [InlineData("payment_terms", "net 30", "when it suits")]
    [InlineData("payment_days", "30", "soon")]
    [InlineData("payment_days", "30", "45332")]
    public void TermsThatCannotBeReadCostNoSale(string heading, string usual, string odd)
    {
        string lines = $"date,id,quantity,price,{heading}\n2024-01-15,A,1,10,{usual}\n2024-01-15,A,2,10,{odd}\n";
        Run run = FitOf(lines);
        Assert.Equal(
            (0, 3 * 365, "net 30"),
            (run.Exit, run.Numbers("current_demand")[0], run.Texts("current_payment_terms")[0])
        );
        Says(run.Error, "warning: the terms of 1 line", odd);
    }

    [Fact]
    public void PurchasesAreRefused() => Refused(Fit("odoo-purchases.csv"), "purchase orders");

    [Theory]
    [InlineData("odoo-plain.csv", "odoo-products.csv", "Tea")]
    [InlineData("qb-desktop.csv", "qb-items.csv", "Loose tea")]
    public void OrdersMatchTheirOwnListOfProducts(string orders, string products, string name)
    {
        Run fit = Fit(orders, $"--join {Book(products)} --column unit_cost=Cost");
        Assert.Equal((7, name), (fit.Numbers("unit_cost")[0], fit.Texts("name")[0]));
        Says(Call($"plan - {Costs}", fit.Output).Unaligned, $"{name} TEA ");
        Call($"plan - {Costs} --output {scratch["plan.csv"]}", fit.Output);
        Says(
            Call($"apply {scratch["plan.csv"]} --to {Book(products)} --output {scratch["new.csv"]}").Error,
            "1 price changed"
        );
    }

    [Theory]
    [InlineData("odoo-plain.csv", "Display Name,unit_cost\n[TEA] Tea,7\n")]
    [InlineData("qb-desktop.csv", "id,unit_cost\nTEA (Loose tea),7\n")]
    [InlineData(
        "no-sku-orders.csv",
        "Handle,Title,Option1 Value,Variant SKU,Variant Price,unit_cost\na,Apron,S,,24,6\na,,M,,25,7\na,,,,,\n"
    )]
    public void CostsAreAlsoFoundByAProductsWholeName(string orders, string costs)
    {
        File.WriteAllText(scratch["costs.csv"], costs);
        Assert.Equal([7], Fit(orders, $"--join {scratch["costs.csv"]}").Numbers("unit_cost"));
    }

    [Fact]
    public void ABuyersNameIsNotTakenForTheProducts()
    {
        IEnumerable<string> lines = Enumerable.Range(1, 9).Select(day => $"2024-01-0{day},A,1,10,Buyer {day % 3}");
        Run run = FitOf(string.Join('\n', lines.Prepend("date,id,quantity,price,Name")));
        Assert.False(run.Rows[0].TryGetProperty("name", out _));
    }

    [Fact]
    public void ALinesTotalIsOfferedAsOneAndNamedIfItIsTakenForAPrice()
    {
        IEnumerable<string> lines = Enumerable.Range(1, 9).Select(day => $"2024-01-0{day},A,{day},{25 * day}");
        string file = string.Join('\n', lines.Prepend("date,id,quantity,line price"));
        Refused(FitOf(file), "--column amount=HEADING");
        Says(FitOf(file, "--column \"price=line price\"").Error, "rises in step with the quantity");
        Assert.Equal([25], FitOf(file, "--column \"amount=line price\"").Numbers("current_price"));
    }

    [Fact]
    public void OneLineIsNotTodaysPrice() =>
        Close(
            25,
            Call($"fit demand {Book("odd-last-line.csv")} --period month --format json").Numbers("current_price")[1],
            0.05
        );

    [Fact]
    public void SlowSellersHaveNotStopped()
    {
        Run run = Call($"fit demand {Book("slow-sellers.csv")} --period month --format json");
        Assert.InRange(run.Texts("fit_status").Count(status => status == "stopped"), 0, 2);
        Assert.DoesNotContain(0, run.Numbers("current_demand"));
    }

    [Theory]
    [InlineData("currency-code.csv", "", "the fit left out 29.7% of the money")]
    [InlineData("pool-no-evidence.csv", "--pool", "mostly a built-in guess")]
    public void APlanRepeatsTheWarningOfItsFit(string file, string flags, string warning)
    {
        Run fit = Fit(file, flags);
        Says(fit.Error, warning);
        Assert.DoesNotContain("its group's", fit.Output, StringComparison.Ordinal);
        Says(Call($"plan - --unit-cost 1 {Costs} --view summary --format csv", fit.Output).Error, warning);
    }

    [Fact]
    public void AmountsThatAreNotPricesTimesQuantitiesDoNotReconcile()
    {
        IEnumerable<string> lines = Enumerable.Range(1, 9).Select(day => $"2024-01-0{day},A,2,10,16");
        Says(
            FitOf(string.Join('\n', lines.Prepend("date,id,quantity,price,amount"))).Error,
            "does not reconcile",
            "(25%)",
            "--column price="
        );
    }

    [Theory]
    [InlineData("lumpy.csv", true)]
    [InlineData("clean.csv", false)]
    public void LumpySalesAreNoCaseForAServiceLevel(string file, bool warns)
    {
        string solve =
            $"solve - --unit-cost 10 --elasticity -2 --max-price-change 0 {Costs} --lead-days 10 --service-level 95%";
        Assert.Equal(warns, Call(solve, Fit(file).Output).Output.Contains("too lumpy", StringComparison.Ordinal));
    }

    [Fact]
    public void CellsOfRichTextAreRead()
    {
        Run run = Call($"solve {Book("rich-cell.xlsb")} {AllButCost} --format json");
        Assert.Equal(("B", "net 60"), (run.Texts("id")[1], run.Texts("payment_terms")[1]));
    }

    private static DateOnly Monday(int week) => new DateOnly(2024, 1, 1).AddDays(7 * week);

    private static string Book(string name) => Fault($"books/{name}");

    private static Run Fit(string file, string flags = "") =>
        Call($"fit demand {Book(file)} --period week {flags} --format json");

    private static Run FitOf(string lines, string flags = "") =>
        Call($"fit demand - --period day {flags} --format json", lines);
}
