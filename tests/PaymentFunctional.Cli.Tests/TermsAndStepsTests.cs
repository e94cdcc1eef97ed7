using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

public sealed class TermsAndStepsTests
{
    private const string Shop =
        "--unit-cost 10 --order-cost 50 --holding-rate 25% --current-price 18 "
        + "--current-demand 1000 --elasticity -2.2 --interest-rate 8% --bad-debt-30d 0.5%";

    [Fact]
    public void EveryReferenceProductWithWrittenTermsAgrees()
    {
        Run run = Call("solve - --format json", ReferenceRow.Text("terms-optima"));
        Assert.Equal((0, 150), (run.Exit, run.Rows.Length));
        Assert.Equal(run.Texts("expected_payment_terms"), run.Texts("payment_terms"));
        double[] profits = run.Expected("profit");
        double[] gains = run.Expected("gain");
        double[] days = run.Expected("payment_days");
        Assert.All(run.Rows, (row, at) =>
        {
            Close(profits[at], row.GetProperty("profit").GetDouble(), 1e-8);
            Close(gains[at], row.GetProperty("gain").GetDouble(), 0, 1e-7 * profits[at]);
            Close(days[at], row.GetProperty("payment_days").GetDouble(), 1e-8);
        });
        AssertStands(run);
    }

    [Fact]
    public void EveryReferenceProductWithStepsAgrees()
    {
        Run run = Call("solve - --format json", ReferenceRow.Text("stepped-optima"));
        Assert.Equal((0, 200), (run.Exit, run.Rows.Length));
        Assert.Equal(run.Texts("expected_status"), run.Texts("status"));
        double[] profits = run.Expected("profit");
        Assert.All(run.Numbers("profit"), (profit, at) => Close(profits[at], profit ?? 0, 1e-8));
        AssertStands(run);
    }

    [Fact]
    public void TheAnswerInWordsSaysWhatChanges()
    {
        string command = $"solve {Shop} --current-payment-terms N30 --price-step 0.2";
        Says(
            Call($"{command} --credit-lift-30d 9% --max-credit-days 60").Output,
            "Move from N30 to net 60, and from 18.00 to 18.60;",
            "on N30. The change of terms is worth"
        );
        Says(Call(command).Output, "Keep N30, and move from 18.00 to", "Today's terms are kept");
    }

    [Fact]
    public void WouldADiscountPayIsOneCommand()
    {
        string command = $"break-even {Shop} --current-payment-terms \"net 30\" --payment-terms \"2/10 net 30\"";
        Says(
            Call($"{command} --discount-uptake 40%").Output,
            "2/10 net 30 pays if",
            "against net 30",
            "costs 44.6% a year"
        );
        Close(
            Math.Pow(1 / 0.98, 365 / 20.0) - 1,
            Call($"{command} --discount-uptake 40% --format json").Numbers("discount_yearly_rate")[0],
            1e-12
        );
        Refused(Call(command), "discount_uptake is missing");
        Refused(Call($"break-even {Shop} --payment-terms \"cash; soon\""), "\"soon\"", "30 days in advance");
    }

    [Fact]
    public void TheBreakdownHasDiscountsAndTaxAndStillSums()
    {
        Run run = Call(
            $"evaluate {Shop} --credit-lift-30d 3% --discount-uptake 50% --included-tax-rate 20% "
                + "--payment-terms 2%10NET30 --price 18 --cycle-days 60 --format json"
        );
        double[] parts =
        [
            .. "revenue discounts tax interest bad_debt purchasing holding ordering"
                .Split(' ')
                .Select(part => run.Numbers(part)[0] ?? 0),
        ];
        Close(parts.Sum(), run.Numbers("profit")[0], 1e-13);
        Close(-0.01 * parts[0], parts[1], 1e-13);
        Close(-0.99 * parts[0] / 6, parts[2], 1e-13);
    }

    [Fact]
    public void EachWarningIsSaidOnceWithACount()
    {
        const string rows = "id,elasticity\na,-0.1\nb,-0.2\nc,-2.2\n";
        string command = $"solve - {Shop} --credit-lift-30d 2.4% --max-credit-days 60 --format csv";
        Run run = Call(command, rows);
        Says(run.Error, "for 2 products, the price moves by over a quarter", "for 1 product, the regime would change");
        Assert.DoesNotContain("quarter", run.Output, StringComparison.Ordinal);
        Assert.DoesNotContain(
            "regime would",
            Call($"{command} --interest-basis half", rows).Error,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("id;unit_cost;quantity_breaks\na;10,5;\"400:9,5 1.000:9\"\n", "400 at 9.5; 1000 at 9")]
    [InlineData("id,unit_cost,Quantity Breaks\na,10.5,\"400: 9.5, 1000 :9\"\n", "400 at 9.5; 1000 at 9")]
    [InlineData("id,unit_cost,quantity_breaks\na,10.5,400:9.50 1000:9\n", "400 at 9.50; 1000 at 9")]
    [InlineData("id,unit_cost,quantity_breaks\na,10.5,\"400 AT 9.5, 1000@9\"\n", "400 at 9.5; 1000 at 9")]
    [InlineData("id;unit_cost;quantity_breaks\na;10,5;\"400 at 9,5; 1.000 at 9\"\n", "400 at 9.5; 1000 at 9")]
    public void BreaksAreReadAsTheFileWritesNumbers(string file, string breaks) =>
        Assert.Equal(breaks, Call($"solve - {AllButCost} --format json", file).Texts("quantity_breaks")[0]);

    [Fact]
    public void ABreakThatASpreadsheetTookForATimeIsRefusedOrNamed()
    {
        Run text = Call($"solve {Fault("breaks-resaved.csv")} --format json");
        Assert.Equal(("optimal", "invalid"), (text.Texts("status")[2], text.Texts("status")[3]));
        Says(text.Error, "line 4: quantity_breaks \"40:11.00\" looks like a time");
        Assert.DoesNotContain("100:75\" looks", text.Error, StringComparison.Ordinal);

        Run cells = Call($"solve {Fault("breaks-resaved.xlsx")} --format json");
        Assert.Equal(7, cells.Texts("note").Count(note => note!.Contains("is a time", StringComparison.Ordinal)));
        Assert.Equal(cells.Texts("status"), Call("solve - --format json", cells.Output).Texts("status"));
    }

    [Theory]
    [InlineData("current_payment_terms", "45332", "number for a date")]
    [InlineData("allowed_payment_terms", "cash; 45332", "number for a date")]
    [InlineData("allowed_payment_days", "45332", "number for a date")]
    [InlineData("current_payment_terms", "Prepaid", "how many days")]
    [InlineData("current_payment_terms", "Cash in advance", "how many days")]
    [InlineData("current_payment_terms", "50% upfront, balance 30 days", "how many days")]
    public void TermsThatGiveNoDaysAreInvalid(string column, string terms, string cause)
    {
        Run run = Call($"solve - {PaperFlags} --format json", $"id,{column}\na,\"{terms}\"\n");
        Assert.Equal("invalid", run.Texts("status")[0]);
        Says(run.Texts("note")[0]!, cause);
    }

    [Fact]
    public void AColumnThatOnlyReadsLikeANewInputStaysTheUsers()
    {
        Run run = Call($"solve - {Shop} --format json", "id,Days Late,Order Multiple\na,often,12\nb,never,12\n");
        Assert.Equal((0, "often", 0), (run.Exit, run.Texts("Days Late")[0], run.Numbers("order_quantity")[0] % 12));
        Says(run.Error, "\"Days Late\" does not hold");
    }

    [Fact]
    public void ASweepOverTheTermReplacesAWrittenMenu()
    {
        Run run = Call(
            $"sweep {Shop} --credit-lift-30d 3% --allowed-payment-terms \"cash; "
                + "net 30\" --vary payment_days=0,45 --format json"
        );
        Assert.Equal(["cash", "net 45"], run.Texts("payment_terms").AsEnumerable());
        Assert.Equal(0, Call("check -", run.Output).Exit);
    }

    /// <summary>The saved policies are certified, and have not drifted.</summary>
    private static void AssertStands(Run solved)
    {
        Assert.Equal(0, Call("audit - --format csv", solved.Output).Exit);
        Assert.Equal(0, Call("check - --tolerance 0", solved.Output).Exit);
    }
}
