using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>Dates in a ledger that cannot be right, and invoices that are still open.</summary>
public sealed class LedgerTests
{
    [Fact]
    public void PaymentsIn1970AreInvalid()
    {
        Run run = Call($"fit defaults {Fault("epoch.csv")} --format json");
        Assert.Equal((1, 40), (run.Exit, run.Numbers("days_to_pay")[0]));
        Says(run.Texts("fit_note")[0]!, "3 invalid rows", "line 49: paid_date");
    }

    [Theory]
    [InlineData("2024-03-04,2042-04-03,2024-04-13", "due_date")]
    [InlineData("2024-03-04,2026-04-03,2024-04-13", "due_date")]
    [InlineData("2024-03-04,2024-04-03,2025-12-13", "paid_date")]
    [InlineData("2024-03-04,2024-04-03,2023-04-13", "paid_date")]
    [InlineData("2023-03-04,2024-04-03,2024-04-13", "invoice_date")]
    public void AWrongYearInAnyColumnIsNamedAndLeftOut(string dates, string column)
    {
        Run run = WithInvoice(dates);
        Assert.Equal((40, 10), (run.Numbers("days_to_pay")[0], run.Numbers("days_late")[0]));
        Says(run.Texts("fit_note")[0]!, "1 invalid row", $"line 49: {column}");
    }

    [Fact]
    public void AnOldInvoiceWhoseDatesAgreeIsNamedAndKept()
    {
        Run run = WithInvoice("2019-03-04,2019-04-03,2019-04-13");
        Assert.Equal((0, 48), (run.Exit, run.Numbers("observations")[0]));
        Says(run.Error, "line 49 is kept, but invoice_date 2019-03-04 is far");
    }

    [Fact]
    public void OverdueOpenInvoicesAreLateByAtLeastTheirAge()
    {
        // Of 50 invoices, 45 were paid on the day. On 8 January 2025 the rest are 343, 308, 273, 238 and 203 days late.
        Run run = Call($"fit defaults {Fault("open-overdue.csv")} --format json");
        Close(1365 / 50.0, run.Numbers("days_late")[0], 1e-12);
        Assert.Equal((0.1, 45), (run.Numbers("late_share")[0], run.Numbers("observations")[0]));
        Says(run.Error, "warning: 5 open invoices", "bad debt");
    }

    [Fact]
    public void AnInvoiceThatIsBarelyOverdueDoesNotLowerTheMean()
    {
        Run run = WithInvoice("2024-11-26,2024-12-26,");
        Assert.Equal((48, 10), (run.Numbers("observations")[0], run.Numbers("days_late")[0]));
        Assert.DoesNotContain("bad debt", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void ADatesSerialIsNotDaysOfCredit() =>
        Says(Call("fit defaults -", "payment_days,defaulted\n30,no\n45332,no\n30,yes\n").Error, "line 3", "for a date");

    /// <summary>The 47 sound invoices of a ledger, each paid after 40 days, and one more.</summary>
    private static Run WithInvoice(string dates)
    {
        IEnumerable<string> sound = File.ReadLines(Fault("epoch.csv").Trim('"')).Take(48);
        return Call("fit defaults - --format json", string.Join('\n', sound.Append($"{dates},1000")));
    }
}
