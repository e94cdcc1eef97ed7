using System.Text.Json;
using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>Exports of other programs, and the columns that only order lines have.</summary>
public sealed class KnownExportTests
{
    private const string Fit = "--period week --format json";

    [Theory]
    [InlineData("shopify-cancelled.csv", "", "TEA", 0.2473, 12)]
    [InlineData("xero-discount.csv", "", "TEA", 0.2473 * 10 / 12, 12)]
    [InlineData("odoo.csv", "", "Tea Mug", 0.2473, 12)]
    [InlineData("qb.csv", "", "Tea Mug", 0.2473, 12)]
    [InlineData("qb.csv", "--column id=column_1", "Tea Mug", 0.2473, 12)]
    [InlineData("money-discount.csv", "--column discount_amount=Discount", "Bun", 1.001, 3)]
    [InlineData("currency.csv", "", "Tea", 0.2379, 12)]
    public void AnExportIsFittedAsItComes(string file, string flags, string ids, double slope, double price)
    {
        Run run = Call($"fit demand {Fault(file)} {Fit} {flags}");
        Assert.Equal((0, ids, price), (run.Exit, string.Join(' ', run.Texts("id")), run.Numbers("current_price")[0]));
        Assert.All(run.Numbers("price_sensitivity"), found => Assert.Equal(slope, found!.Value, 1e-4));
    }

    [Theory]
    [InlineData("shopify-cancelled.csv", "a Shopify export", "left out 52 rows of cancelled")]
    [InlineData("currency.csv", "EUR, is kept", "6 lines in SEK")]
    public void WhatWasRecognisedAndLeftOutIsSaid(string file, string what, string count) =>
        Says(Call($"fit demand {Fault(file)} {Fit}").Error, what, count);

    [Theory]
    [InlineData("--where \"Financial Status=voided\"", "MUG TEA")]
    [InlineData("--where \"Financial Status!=refunded\"", "TEA")]
    [InlineData("--column \"id=Financial Status\"", "paid")]
    [InlineData("--column id=", "")]
    public void TypedFlagsOverruleAKnownExport(string flags, string ids) =>
        Assert.Equal(
            ids,
            string.Join(' ', Call($"fit demand {Fault("shopify-cancelled.csv")} {Fit} {flags}").Texts("id"))
        );

    [Theory]
    [InlineData(
        """
            Name,Financial Status,Currency,Discount Amount,Created at,Lineitem quantity,Lineitem name,Lineitem price,Lineitem sku,Cancelled at,Id,Lineitem discount
            #1,paid,EUR,3.00,2024-01-01 09:00:00 +0100,4,Tea tin,10.00,T1,,71,2.00
            #1,,,,2024-01-01 09:00:00 +0100,1,Mug - Blue,6.00,,,,0.00
            #2,refunded,EUR,0.00,2024-01-01 10:00:00 +0100,1,Pot,30.00,P1,2024-01-02 08:00:00 +0100,72,0.00
            #2,,,,2024-01-01 10:00:00 +0100,1,Spoon,2.00,S1,,,0.00
            #3,paid,USD,0.00,2024-01-01 11:00:00 +0100,1,Tray,9.00,R1,,73,0.00
            """,
        "T1 10 less 7.16; Mug - Blue 6 less 2.27"
    )]
    [InlineData(
        """
            Sale Date,Item Name,Quantity,Price,Discount Amount,Listing ID,Variations,SKU
            01/08/24,Print,1,12.00,2.00,5,Size:Small,
            01/08/24,Print,1,20.00,0,5,Size:Large,
            01/08/24,Card,3,4.00,0,6,Colour:Red,C1
            """,
        "Print / Size:Small 12 less 16.67; Print / Size:Large 20; C1 4"
    )]
    [InlineData(
        """
            *InvoiceNumber,*InvoiceDate,InventoryItemCode,Description,*Quantity,*UnitAmount,Discount,Type,Status
            I1,15/01/2024,T1,Tea,2,10.0000,0.50,Sales invoice,Paid
            I1,15/01/2024,,Thank you,,,,Sales invoice,Paid
            I2,15/01/2024,M1,Mug,2,6.0000,,Sales invoice,Voided
            I3,15/01/2024,P1,Pot,2,6.0000,,Sales invoice,Draft
            """,
        "T1 10 less 0.5"
    )]
    [InlineData(
        """
            id,name,date_order,state,order_line/product_id,order_line/product_uom_qty,order_line/price_unit,order_line/discount
            a,S1,2024-01-15 09:00:00,cancel,Pot,1,30,0
            ,,,,Spoon,1,2,0
            b,S2,2024-01-15 10:00:00,sale,Tea,1,10,20
            ,,,,Mug,1,6,0
            """,
        "Tea 10 less 20; Mug 6"
    )]
    [InlineData(
        """
            Type,Date,Num,Qty,Sales Price,Amount
            Inventory,,,,,
            Tea,,,,,
            Small,,,,,
            Invoice,01/15/2024,1,2,10,20
            Total Small,,,2,,20
            Total Tea,,,2,,20
            Total Care,,,,,
            Small,,,,,
            Invoice,01/15/2024,1,2,6,12
            Total Small,,,2,,12
            Total Total Care,,,2,,12
            Total Inventory,,,4,,32
            TOTAL,,,4,,32
            """,
        "Tea:Small 10; Total Care:Small 6"
    )]
    [InlineData(
        """
            Sales by Customer Detail
            ,Transaction date,Transaction type,Product/Service full name,Quantity,Sales price,Amount
            Corner Cafe
            ,01/15/2024,Invoice,Tea,2,10,20
            ,01/15/2024,Estimate,Pot,1,30,30
            Total for Corner Cafe,,,,3,,$50.00
            Accrual basis
            """,
        "Tea 10"
    )]
    [InlineData(
        """
            Date,Time,Category,Item,Qty,Price Point Name,SKU,Gross Sales,Discounts,Net Sales,Tax,Event Type
            2024-01-15,09:00:00,Drinks,Latte,2.0,Regular,,$8.00,-$2.00,$6.00,$0.50,Payment
            2024-01-15,09:05:00,Drinks,Latte,1.0,Large,,$5.00,$0.00,$5.00,$0.40,Payment
            2024-01-15,09:06:00,Beans,House blend,3.0,Regular,B1,$36.00,$0.00,$36.00,$0.00,Payment
            2024-01-15,09:07:00,None,Custom Amount,1.0,,,$7.00,$0.00,$7.00,$0.00,Payment
            """,
        "Latte 4 less 25; Latte / Large 5; B1 12"
    )]
    [InlineData("Date,Item,Qty,Net Sales\n2024-01-15,Latte,3,$12.00\n", "Latte 4")]
    [InlineData(
        """
            amazon-order-id,purchase-date,order-status,product-name,sku,quantity,currency,item-price,item-promotion-discount
            1,2024-01-15T09:00:00+00:00,Shipped,Rope,R1,3,USD,75.00,7.50
            2,2024-01-15T09:00:00+00:00,Cancelled,Hook,H1,0,,,
            """,
        "R1 25 less 10"
    )]
    [InlineData(
        """
            Type,Date,Item,Qty,Sales Price,Amount
            Invoice,01/15/2024,Mug (large),2,10,20
            Invoice,01/15/2024,Mug (small),2,6,12
            Invoice,01/15/2024,Tea (Leaves):Green (Sencha (Japan)),1,4,4
            """,
        "Mug (large) 10; Mug (small) 6; Tea:Green 4"
    )]
    [InlineData(
        """
            Sale Date,Item Name,Quantity,Price,Discount Amount,Listing ID,Variations,Order ID
            01/08/24,Print,1,30.00,4.00,5,"Personalization:To Ann, with love",7
            01/08/24,Card,2,5.00,0,6,,7
            """,
        "Print 30 less 10; Card 5 less 10"
    )]
    public void EachProgramsOwnHabitsAreKnown(string export, string prices)
    {
        Run run = Call("fit demand - --period day --format json", export);
        Assert.Equal((0, prices), (run.Exit, Prices(run)));
    }

    [Theory]
    [InlineData("pack_size", "12", "a 2")]
    [InlineData("discount_amount", "-1.5", "a 24 less 6.25")]
    [InlineData("line_discount", "6", "a 24 less 12.5")]
    [InlineData("Pack Size", "12", "a 24")]
    [InlineData("Discount Amount", "6", "a 24")]
    public void ALinesAdjustmentsCountOnlyUnderTheirExactNames(string heading, string value, string prices)
    {
        Run run = Call(
            "fit demand - --period day --format json",
            $"id,date,quantity,price,{heading}\na,2024-01-15,2,24,{value}\n"
        );
        Assert.Equal(prices, Prices(run));
        Assert.Equal(
            heading.Contains(' ', StringComparison.Ordinal),
            run.Error.Contains("is ignored", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void LinesThatWereSortedAwayFromTheirOrdersAreWarnedOf()
    {
        string[] lines = File.ReadAllLines(Fault("shopify-cancelled.csv").Trim('"'));
        string sorted = string.Join('\n', lines.Skip(1).OrderBy(line => line.Split(',')[5]).Prepend(lines[0]));
        Says(Call($"fit demand - {Fit}", sorted).Error, "if the file was sorted");
        Assert.DoesNotContain(
            "warning",
            Call($"fit demand - {Fit}", string.Join('\n', lines)).Error,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void PacksAndSinglesAreOneProduct()
    {
        const string Head = "id,date,quantity,price,pack_size\na,2024-01-15,5,2,\n";
        Run packs = Call("fit demand - --period day --format json", $"{Head}a,2024-01-16,2,24,12\n");
        Assert.Equal(
            Call("fit demand - --period day --format json", $"{Head}a,2024-01-16,24,2,\n").Output,
            packs.Output
        );
    }

    [Theory]
    [InlineData("pack_size", "0", "must be above zero")]
    [InlineData("discount_amount", "25", "takes off more than the price")]
    public void AnImpossibleAdjustmentMakesItsLineInvalid(string heading, string value, string cause)
    {
        Run run = Call($"fit demand - {Fit}", $"id,date,quantity,price,{heading}\na,2024-01-15,2,24,{value}\n");
        Assert.Equal(1, run.Exit);
        Says(run.Error, cause);
    }

    [Fact]
    public void UndatedInvoicesAreNamedAndCanCountAsPaid()
    {
        string command = $"fit defaults {Fault("paid-nodate.csv")} --format json";
        Says(Call(command).Error, "24 invoices", "--undated-paid");

        // Two of 50 were lost, at 30 days.
        Assert.Equal(
            -Math.Log(0.96) * 365 / 30,
            Call($"{command} --undated-paid").Numbers("default_risk")[0]!.Value,
            1e-6
        );
    }

    [Theory]
    [InlineData(
        "Ship Date,Order Date,quantity,price\n2024-01-09,2024-01-02,1,2",
        "--column \"date=Order Date\"",
        "Ship"
    )]
    [InlineData("Name,When,quantity,price\n#1,2024-01-02,1,2", "\"When\"", "Name")]
    [InlineData("date,Sales,price\n2024-01-02,261.96,2", "quantity is missing", "Sales")]
    [InlineData("date,Sales,price\n2024-01-02,26,2", "--column quantity=Sales", "no column")]
    public void OnlyAColumnWhoseCellsSuitIsSuggested(string rows, string said, string unsaid)
    {
        Run run = Call($"fit demand - {Fit}", rows);
        Refused(run, said);
        Assert.DoesNotContain(unsaid, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void TheOddsOfAFitWithoutDatesAreRefusedWithTheCure()
    {
        Run fitted = Call($"fit demand \"{Example("simulated-sales.csv")}\" --period-days 7 --format csv");
        Refused(
            Call(
                "solve - --unit-cost 10 --order-cost 30 --holding-cost 2 --interest-rate 2% --default-risk 0.1 --advance-discount 0 --odds",
                fitted.Output
            ),
            "with --period,"
        );
    }

    /// <summary>Each id with its list price, and its average discount in percent.</summary>
    private static string Prices(Run run) =>
        string.Join(
            "; ",
            from row in run.Rows
            let discount = row.TryGetProperty("average_discount", out var share) ? share.Deserialize<double?>() : null
            select $"{row.GetProperty("id")} {row.GetProperty("current_price")}"
                + (discount is null ? "" : $" less {100 * discount:0.##}")
        );
}
