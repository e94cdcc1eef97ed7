using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>Each expected λ is a Poisson fit to the weekly sums, made without this project's code.</summary>
public sealed class HistoryTests
{
    private const string Costs =
        "--order-cost 50 --holding-rate 25% --interest-rate 8% --default-risk 0.1 --format json";

    [Theory]
    [InlineData("order-lines.csv", "--period week", 0.458145)]
    [InlineData("cancelled-order.csv", "--period week", 0.238536)]
    [InlineData("discount-column.csv", "--period week", 0.200506)]
    [InlineData("text-control.csv", "--period-days 7 --control channel", 0.240213)]
    [InlineData(
        "grouped-report.csv",
        "--period week --column id=column_1 --column \"price=Sales Price\" --column quantity=Qty",
        0.252373,
        0.146025
    )]
    public void AHistoryGivesItsSlope(string file, string flags, params double[] slopes)
    {
        Run run = Fit(file, flags);
        Assert.Equal(0, run.Exit);
        Assert.Equal(slopes, run.Numbers("price_sensitivity").Select(slope => Math.Round(slope ?? 0, 6)));
    }

    [Theory]
    [InlineData("order-lines.csv", "--period-days 7", "uncertain", "--period week")]
    [InlineData("volume-tiers.csv", "--period week", "refused", "never varied")]
    [InlineData("one-week-of-credit.csv", "--period-days 7", "uncertain", "credit_sensitivity is within two")]
    public void AHistoryThatShowsLittleSaysSo(string file, string flags, string status, string note)
    {
        Run run = Fit(file, flags);
        Assert.Equal(status, run.Texts("fit_status")[0]);
        Says(run.Texts("fit_note")[0]!, note);
    }

    [Theory]
    [InlineData("always-net-30.csv", 30)]
    [InlineData("net-30-and-60.csv", 60)]
    public void AdviceStaysWithinTheTermsThatWereSeen(string file, double longest) =>
        Assert.InRange(
            Call($"solve - {Costs}", Fit(file, "--period-days 7").Output).Numbers("payment_days")[0] ?? 0,
            30,
            longest
        );

    [Fact]
    public void AFitOfLinesGivesAGainAndAnAssumedElasticityServesARefusedOne()
    {
        Run fitted = Call($"solve - {Costs} --elasticity -9", Fit("rising-cost.csv", "--period week").Output);
        Assert.Equal((8, null), (fitted.Numbers("unit_cost")[0], fitted.Numbers("elasticity")[0]));
        Assert.NotNull(fitted.Numbers("gain")[0]);
        Run refused = Call(
            $"solve - {Costs} --unit-cost 1 --elasticity -2",
            Fit("volume-tiers.csv", "--period week").Output
        );
        Assert.InRange(refused.Numbers("gain")[0] ?? 0, 1, 1000);
        Says(refused.Texts("note")[0]!, "the fit was refused");
    }

    [Fact]
    public void PoolingStaysWithinAGroup()
    {
        IEnumerable<string> rows =
            from product in new[]
            {
                ("a", "tea", 0.1),
                ("b", "tea", 0.1),
                ("c", "pots", 0.4),
                ("d", "pots", 0.4),
                ("e", "Tea", 0),
                ("f", "cups", 0),
            }
            from week in Enumerable.Range(0, 8)
            let price = product.Item3 == 0 ? 10 : 9 + (2 * (week % 2))
            select FormattableString.Invariant(
                $"{product.Item1},{product.Item2},{price},{(500 * Math.Exp(-product.Item3 * price)) + (week % 3 * 0.01)}"
            );
        Run run = Call(
            "fit demand - --period-days 7 --pool-by Range --format json",
            $"id,Range,price,quantity\n{string.Join('\n', rows)}"
        );
        Assert.Equal(["pooled", "refused"], run.Texts("fit_status")[4..].AsEnumerable());
        Close(0.1, run.Numbers("price_sensitivity")[4], 1e-3);
    }

    [Theory]
    [InlineData("blank-write-offs.csv", 0.677804)]
    [InlineData("ledger.csv", 0.517809)]
    public void ALedgerGivesItsRisk(string file, double risk) =>
        Assert.Equal(risk, Call($"fit defaults {Fault(file)} --format json").Numbers("default_risk")[0] ?? 0, 6);

    [Fact]
    public void ALedgerWithoutWriteOffsStillGivesLateness()
    {
        const string ledger =
            "Invoice Date,payment_terms,Paid Date,amount\n1/2/2025,Net "
            + "30,1/4/2025,300\n1/2/2025,n30,2/3/2025,100\n1/2/2025,n30,,100\n";
        Refused(Call("fit defaults -", ledger), "line 2", "--dates dmy");
        Run run = Call("fit defaults - --dates dmy --format json", ledger);
        Assert.Equal(
            (51.5, 0.5, 21.5, null),
            (
                run.Numbers("days_to_pay")[0],
                run.Numbers("late_share")[0],
                run.Numbers("days_late")[0],
                run.Numbers("default_risk")[0]
            )
        );
        Says(run.Texts("fit_note")[0]!, "1 open invoice set aside");
    }

    [Theory]
    [InlineData(
        "2025-03-14",
        "2025/3/14",
        "20250314",
        "2025-03-14T23:59:59+02:00",
        "2025-03-14 08:26",
        "2025年3月14日"
    )]
    [InlineData(
        "2025-03-14",
        "14/03/2025",
        "14.3.25",
        "3/14/2025 8:26 PM",
        "14-Mar-25",
        "March 14th, 2025",
        "Fri, 14 Mar 2025",
        "14. März 2025",
        "mardi 14 mars 2025"
    )]
    [InlineData("2025-03-01", "Mar 2025", "2025-03")]
    [InlineData(null, "3/4/2025", "31/02/2025", "45717", "soon", "12:30", "14/03/0025", "2025-W11", "")]
    public void ADateIsReadExactlyOrNotAtAll(string? date, params string[] texts) =>
        Assert.All(texts, text =>
            Assert.Equal(
                date,
                DateText.Parse(text, null)?.ToString("O", System.Globalization.CultureInfo.InvariantCulture)
            )
        );

    private static Run Fit(string file, string flags) => Call($"fit demand {Fault(file)} {flags} --format json");
}
