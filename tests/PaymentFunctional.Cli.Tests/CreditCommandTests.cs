using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>From a ledger to each customer's terms.</summary>
public sealed class CreditCommandTests
{
    private const string Rates = "--margin 20% --interest-rate 7.3% --allowed-payment-terms \"cash; net 30; net 60\"";

    /// <summary>On net 30 a sale earns 19.4%, and 18.2% if it is paid 60 days late.</summary>
    private const string Book =
        "id,yearly_sales,days_late,default_risk,current_payment_terms\n<b>007</b>,36500,0,0,net 30\n=Slow,73000,60,0,net 30\n";

    private static string Ledger => $"fit defaults \"{Example("simulated-ledger.csv")}\" --by Customer --format csv";

    [Fact]
    public void TheAnswerLeadsWithWhoMovesWhichWay() =>
        Says(
            Call($"credit - {Rates} --credit-lift-30d 4%", Book).Unaligned,
            "Give longer terms to 1 customer, and shorten those of 1 customer.",
            "=Slow net 30 cash -3.8% -9.0% +752\n<b>007</b> net 30 net 60 +4.0% +3.2% +55",
            "ties up 14,760 less cash than today"
        );

    [Fact]
    public void WithoutAResponseEachTermShowsItsBreakEven()
    {
        Run customers = Call($"credit - {Rates} --format json", Book);
        Run terms = Call($"credit - {Rates} --view terms --format json", Book);

        Assert.Equal(["net 30", "net 30"], customers.Texts("payment_terms").AsEnumerable());
        Says(
            customers.Texts("note")[0]!,
            "cash pays unless sales fall by over 3%; net 60 pays if sales rise by over 3.19%"
        );
        Examples.Close(-0.03, terms.Numbers("break_even")[1], 1e-12);
        Assert.Null(terms.Numbers("profit")[1]);
    }

    [Fact]
    public void ACapIsKeptOrElseTheLeastPossibleIsGiven()
    {
        Run summary = Call(
            $"credit - {Rates} --credit-lift-30d 4% --max-receivables 3000 --view summary --format json",
            Book
        );
        Examples.Close(3000, summary.Numbers("receivables")[0], 1e-12);
        Examples.Close(21_000, summary.Numbers("current_receivables")[0], 1e-12);
        Refused(Call($"credit - {Rates} --max-receivables 3000", Book), "the least possible is 21,000.00");
    }

    [Fact]
    public void ABadRowIsNamedAndLeftOut()
    {
        Run run = Call(
            $"credit - {Rates} --credit-lift-30d 4% --format json",
            $"{Book}Typo,lots,0,0,net 30\nBlank,,0,0,net 30\n"
        );
        Assert.Equal(1, run.Exit);
        Assert.Equal(["optimal", "optimal", "invalid", "invalid"], run.Texts("status").AsEnumerable());
        Says(run.Error, "line 4", "yearly_sales is missing", "leave out 2 invalid rows");
        Refused(Call("credit - --margin 20%", Book), "--interest-rate");
    }

    [Fact]
    public void NamesStayTextInTheReport()
    {
        using Scratch scratch = new();
        Call($"credit - {Rates} --credit-lift-30d 4% --output \"{scratch["credit.html"]}\"", Book);
        string page = File.ReadAllText(scratch["credit.html"]);

        Says(page, "&lt;b&gt;007&lt;/b&gt;", "triangles: longer (1)", "squares: shorter (1)", "not a credit score");
        Assert.DoesNotContain("<b>007", page, StringComparison.Ordinal);
    }

    [Fact]
    public void AFitByCustomerGoesToCarefulAdviceAsItIs()
    {
        Run advice = Call(
            $"credit - {Rates} --credit-lift-30d 3% --range credit_lift_30d=0:10% --min-chance 70% --format json",
            Call(Ledger).Output
        );
        Dictionary<string, string?> moves = Enumerable
            .Zip(advice.Texts("id"), advice.Texts("move"))
            .ToDictionary(pair => pair.First!, pair => pair.Second);

        Assert.Equal((0, 10), (advice.Exit, moves.Count));
        Assert.Equal(("shorter", "keep"), (moves["Night Owl Bar"], moves["Hotel Bellevue"]));
    }

    [Fact]
    public void ADepositIsOnTimeWhenItsBalanceIsAndALedgerWithoutALossSaysSo()
    {
        const string ledger =
            "who,invoice_date,paid_date,payment_terms,amount,written_off\nA,2025-01-01,2025-03-04,\"30% now, balance 60 days\",100,0\n";
        Run byCustomer = Call("fit defaults - --by who --format json", ledger);

        Assert.Equal(
            (2, 2),
            (Call("fit defaults - --format json", ledger).Numbers("days_late")[0], byCustomer.Numbers("days_late")[0])
        );
        Says(byCustomer.Error, "no invoice was lost");
    }

    [Fact]
    public void ACapThatOverrulesCarefulAdviceSaysSo() =>
        Says(
            Call(
                $"credit - {Rates} --credit-lift-30d 4% --range credit_lift_30d=0:10% --min-chance 90% --max-receivables 0",
                Book
            ).Output,
            "can be met only with moves that are not likely enough to pay"
        );

    [Fact]
    public void AYesOrNoLedgerStillGivesSalesAndWhatIsJoinedIsHandedOn()
    {
        using Scratch scratch = new();
        File.WriteAllText(scratch["margins.csv"], "Who,margin\nA,25%\nB,10%\n");
        const string ledger =
            "id,Who,invoice_date,due_date,amount,defaulted\n1,A,2025-01-01,2025-01-31,100,no\n2,B,2025-02-01,2025-04-02,70,yes\n3,A,2025-03-01,2025-03-31,50,no\n4,,2025-03-01,2025-03-31,9,no\n";
        Run run = Call($"fit defaults - --by Who --join \"{scratch["margins.csv"]}\" --on Who --format json", ledger);

        Assert.Equal([150, 70], run.Numbers("yearly_sales").AsEnumerable());
        Assert.Equal([0.25, 0.1], run.Numbers("margin").AsEnumerable());
        Assert.Equal(["net 30", "net 60"], run.Texts("current_payment_terms").AsEnumerable());
        Says(run.Error, "covers only 60 days", "1 line without an id");
    }
}
