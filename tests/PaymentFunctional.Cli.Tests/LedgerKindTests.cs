using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>Rows of a ledger that are no plain invoices, and customers who pay early.</summary>
public sealed class LedgerKindTests
{
    private const string Head = "invoice,customer,invoice_date,due_date,paid_date,amount,written_off,type\n";
    private const string Credit = "credit - --margin 30% --interest-rate 10% --credit-lift-30d 0";

    [Theory]
    [InlineData("ledger-credit-notes.csv", 15_600, "26 credit notes")]
    [InlineData("ledger-voided.csv", 19_500, "left out 13 rows")]
    [InlineData("ledger-total-on-each-line.csv", 26_000, "counts once")]
    public void ACustomerBuysWhatItWasBilled(string file, double sales, string said)
    {
        Run run = Call($"fit defaults {Fault($"books/{file}")} --by customer --format json");
        Assert.Equal((0, sales, 0), (run.Exit, run.Numbers("yearly_sales")[1], run.Numbers("overdue")[1]));
        Says(run.Error, said);
    }

    [Theory]
    [InlineData("1,A,2024-01-05,2024-02-04,,100,,\n1,A,2024-01-05,2024-02-04,,50,,", 150)]
    [InlineData("1,A,2024-01-05,2024-02-04,,100,,\n1,A,2024-01-05,2024-03-04,,100,,", 200)]
    [InlineData("1,A,2024-01-05,2024-02-04,,100,,\n2,A,2024-01-05,2024-02-04,,100,,", 200)]
    [InlineData("1,A,2024-01-05,2024-02-04,,100,,Invoice\n2,A,2024-01-05,,,30,,Credit Note", 70)]
    [InlineData("1,A,2024-01-05,2024-02-04,,100,,Invoice\n2,A,2024-01-05,,,-100,,Payment", 100)]
    [InlineData(
        "1,A,2024-01-05,2024-02-04,,100,,\n1,A,2024-01-05,2024-02-04,,100,,\n1,A,2024-01-05,2024-02-04,,-30,,",
        70
    )]
    public void LinesInstalmentsAndOtherKindsAreToldApart(string rows, double sales)
    {
        Run run = Fit(Head + rows);
        Assert.Equal((0, sales, sales), (run.Exit, run.Numbers("yearly_sales")[0], run.Numbers("owed")[0]));
    }

    [Fact]
    public void AnInvoiceThatWasCreditedInFullIsNeitherOwedNorLate()
    {
        Run run = Fit(
            $"{Head}1,A,2024-01-05,2024-02-04,,500,,\n2,A,2024-01-07,,,-500,,\n3,A,2024-06-05,2024-07-05,2024-07-10,100,,\n"
        );
        Assert.Equal(
            (100, 5, 0),
            (run.Numbers("yearly_sales")[0], run.Numbers("days_late")[0], run.Numbers("overdue")[0])
        );
    }

    [Fact]
    public void ACreditNoteThatWasUsedUpLowersNoDebt() =>
        Assert.Equal(
            [500],
            Fit($"{Head}1,A,2024-01-05,2024-02-04,,500,,\n2,A,2024-01-07,,,-200,,Applied\n").Numbers("owed")
        );

    [Fact]
    public void EqualPaymentsOnTwoDaysBothCountAndAreWarnedOf()
    {
        Run run = Fit(
            $"{Head}1,A,2024-01-05,2024-02-04,2024-01-20,250,,\n1,A,2024-01-05,2024-02-04,2024-02-20,250,,\n"
        );
        Assert.Equal([500], run.Numbers("yearly_sales"));
        Says(run.Error, "if they repeat an invoice's total");
    }

    [Fact]
    public void ALedgerWithoutInvoicesIsRefused() =>
        Refused(Fit($"{Head}1,A,2024-01-05,2024-02-04,,500,,Quotation\n"), "no invoice that counts");

    [Fact]
    public void RowsThatMayRepeatATotalAreWarnedOf()
    {
        const string Row = ",A,2024-01-05,2024-02-04,2024-02-04,100,,\n";
        Run run = Fit(Head + Row + Row);
        Assert.Equal([200], run.Numbers("yearly_sales"));
        Says(run.Error, "if they repeat an invoice's total");
    }

    [Fact]
    public void InvoicesWithoutACustomerAreSetAside()
    {
        Run run = Call($"fit defaults {Fault("books/walk-in.csv")} --by Customer --format json");
        Assert.Equal([100, 200, 300], run.Numbers("yearly_sales"));
        Assert.Equal([0, 0, 0], run.Numbers("written_off"));
        Says(run.Error, "warning: 3 lines without an id set aside");
    }

    [Fact]
    public void FillingDownIsSaid() =>
        Says(
            Fit($"{Head},A,,,,,,\n1,,2024-01-05,2024-02-04,2024-02-04,100,,\n").Error,
            "1 line without an id given the one above"
        );

    [Fact]
    public void WhatACustomerOwesAndLostStandsBesideItsMove()
    {
        Run fit = Fit(
            $"{Head}1,A,2024-01-05,2024-02-04,,900,400,\n2,A,2024-11-05,2024-12-05,2024-12-05,100,,\n3,A,2024-12-20,2025-01-19,,250,,\n"
        );
        Assert.Equal((250, 400), (fit.Numbers("owed")[0], fit.Numbers("written_off")[0]));
        Assert.Matches(
            @"new terms.* owes now written off\nA net 30 cash .* 250 400\n",
            Call(Credit, fit.Output).Unaligned
        );
    }

    [Fact]
    public void AnEarlyPayerMovesOnlyWhenTheTermsPassItsDay()
    {
        Run fit = Fit(
            $"{Head}1,A,2024-01-05,2024-02-04,2024-01-12,3650,,\n2,A,2024-12-05,2025-01-04,2024-12-12,3650,,\n"
        );
        Assert.Equal((23, 0), (fit.Numbers("days_early")[0], fit.Numbers("days_late")[0]));
        Run terms = Call($"{Credit} --set default_risk=0 --view terms --format json", fit.Output);

        // It buys 20 a day, and pays on day 7 today, or on net 14. On net 45 it pays on day 22.
        Assert.Equal("net 30; cash; net 14; net 45; net 60", string.Join("; ", terms.Texts("payment_terms")));
        Assert.Equal([140, 0, 140, 440, 740], terms.Numbers("receivables").Select(owed => Math.Round(owed ?? 0, 6)));
        Assert.Equal([0, 14, 0, -30, -60], terms.Numbers("gain").Select(gain => Math.Round(gain ?? 0, 6)));
    }

    private static Run Fit(string ledger) => Call("fit defaults - --by customer --format json", ledger);
}
