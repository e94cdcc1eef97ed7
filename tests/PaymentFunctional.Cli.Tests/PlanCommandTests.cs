using System.Globalization;
using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

public sealed class PlanCommandTests
{
    private const string Command =
        "plan - --order-cost 5 --holding-rate 25% --elasticity -2.5 --interest-rate 8% "
        + "--credit-lift-30d 2.6% --bad-debt-30d 0.5% --allowed-payment-terms \"cash; Net 30; net 60\"";
    private const string Rows =
        "id,supplier,supplier_order_cost,unit_cost,current_price,current_demand\na,Acme,80,10,20,1000\nb,Acme,,4,7,3000\nc,Bolt,900,9,10,2\nd,,,5,9,400\ne,Acme,80,-1,9,9\n";

    public static TheoryData<string> ReferenceCases =>
        [
            .. ReferenceRow
                .Text("plan-answers")
                .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                .Skip(1),
        ];

    [Fact]
    public void ASmallCapSaysHowMuchIsKnown()
    {
        const string capped = $"{Command} --max-price-change 5% --min-cycle-days 30 --max-working-capital";
        string empty = Call($"{capped} 10", Rows).Output;
        Says(empty, "Stock nothing.", "raise it");
        Assert.DoesNotContain("Next best", empty, StringComparison.Ordinal);
        string proved = Call($"{capped} 300", Rows).Output;
        Says(proved, "own bound, no plan within the cap earns");
        Assert.DoesNotContain("ran out of steps", proved, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a,20,10\nb,7,4\nc,5,9", "most products sell for less than they cost")]
    [InlineData("a,10,20\nb,4,7\na,5,9", "these ids come more than once: \"a\"")]
    public void ACatalogueThatLooksMistakenGetsAWarning(string rows, string warning)
    {
        const string plan = $"{Command} --current-demand 900 --format csv";
        const string heading = "id,unit_cost,current_price\n";

        Says(Call(plan, heading + rows).Error, warning);
        Assert.DoesNotContain(
            warning,
            Call(plan, $"{heading}a,20,10\nb,4,7\n,5,9\n,5,9").Error,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void ThePageSaysWhatItsProductsLeaveOutAndRoundsItsInputs()
    {
        const string rows =
            "supplier,unit_cost,current_demand,max_price_change\nAcme,10.00001,14220,8%\nAcme,10.00002,68450,5%\n";
        using Scratch scratch = new();
        Call($"{Command} --current-price 20 --supplier-order-cost 80 --output \"{scratch["plan.html"]}\"", rows);
        Says(
            File.ReadAllText(scratch["plan.html"]),
            "are before deliveries",
            "about 10<",
            "14,220 to 68,450",
            "5% to 8%",
            ">2.6%<"
        );
    }

    [Theory]
    [MemberData(nameof(ReferenceCases))]
    public void EveryReferenceCatalogueAgrees(string answer)
    {
        string[] cells = answer.Split(',');
        bool isCapped = cells[4].Length > 0;
        string flags =
            $"--where case={cells[0]} --allowed-payment-days \"{cells[1]} \" "
            + $"--max-advance-days {cells[2]} --max-credit-days {cells[3]}";
        Run run = Call(
            $"plan - {flags} {(isCapped ? $"--max-working-capital {cells[4]}" : "")} --view summary --format json",
            ReferenceRow.Text("plan-products")
        );
        Assert.Equal(Number(5), run.Numbers("payment_days")[0]);
        Close(Number(6), run.Numbers("profit")[0], isCapped ? 1e-5 : 1e-9);
        Assert.InRange(run.Numbers("profit_bound")[0] ?? 0, Number(6) * (1 - 1e-11), Number(7) * (1 + 1e-5));
        Assert.True(
            run.Numbers("profit")[0] <= Number(7) * (1 + 1e-11)
                && !(isCapped && run.Numbers("working_capital")[0] > Number(4))
        );

        double Number(int at) => double.Parse(cells[at], CultureInfo.InvariantCulture);
    }

    [Fact]
    public void APersonFirstReadsTheDecision()
    {
        Run run = Call($"{Command} --current-payment-terms COD", Rows);
        Assert.StartsWith("Move every product from COD to net 60. Cut", run.Output, StringComparison.Ordinal);
        Says(
            run.Output,
            "Drop c.",
            "The totals leave out 1 invalid row: e.",
            "Next best to this plan: Net 30 earns",
            "regime would change"
        );
        Assert.Equal(1, run.Exit);
        Says(run.Error, "1 invalid: e", "line 6");
    }

    [Fact]
    public void TheViewsAgreeAndAWorkbookHoldsThemAll()
    {
        Run products = View("products");
        Run suppliers = View("suppliers");
        Run terms = View("terms");
        Run summary = View("summary");
        Assert.Equal(
            ["optimal", "optimal", "unprofitable", "optimal", "invalid"],
            products.Texts("status").AsEnumerable()
        );
        double profit = summary.Numbers("profit")[0] ?? 0;
        Close(profit, suppliers.Numbers("profit").Sum() + products.Numbers("profit")[3], 1e-13);
        Close(profit, products.Numbers("profit").Sum() - (365 * 80 / suppliers.Numbers("delivery_days")[0]), 1e-13);
        Assert.Equal(profit, terms.Numbers("profit").Max());
        Says(products.Texts("note")[2]!, "with its supplier");
        Says(Call("check -", products.Output).Error, "no drift in 4 rows");

        using Scratch scratch = new();
        Call($"{Command} --output \"{scratch["plan.xlsx"]}\"", Rows);
        Says(Call($"solve \"{scratch["plan.xlsx"]}\"").Error, "products, suppliers, terms, summary");

        static Run View(string view) => Call($"{Command} --view {view} --format json", Rows);
    }

    [Fact]
    public void WhatCannotBePlannedSaysWhy()
    {
        Refused(
            Call(Command, Rows.Replace("b,Acme,,", "b,Acme,85,", StringComparison.Ordinal)),
            "line 2 and line 3",
            "both 80 and 85"
        );
        Refused(Call($"{Command} --set allowed_payment_terms=", Rows), "max_credit_days is needed");
        Refused(Call($"{Command} --view all", Rows), "products, suppliers");
        Refused(Call($"{Command} --where id=e", Rows), "no valid product", "line 6");
        Refused(
            Call(
                Command,
                Rows.Replace(",10,20,", ",$10,20,", StringComparison.Ordinal)
                    .Replace(",4,7,", ",€4,7,", StringComparison.Ordinal)
            ),
            "one currency"
        );
    }
}
