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
    [InlineData("discount-column.csv", "--period week", 0.180456)]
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

        // 237 sold in 42 days at 3.00 less 11.48%. This is the best of D·(0.8852·p − 1) − √(2·50·0.25·D) on a fine grid,
        // less that at 3.00.
        Assert.Equal(63.198, refused.Numbers("gain")[0] ?? 0, 3);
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
            + "30,1/4/2025,300\n1/2/2025,n30,2/3/2025,100\n12/3/2025,n30,,100\n";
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

    [Fact]
    public void LinesWithoutAnIdAreSetAsideAndCounted()
    {
        Run run = Fit("blank-sku.csv", "--period week");
        Assert.Equal("TEA", Assert.Single(run.Texts("id")));
        Assert.Equal(0.2473, run.Numbers("price_sensitivity")[0] ?? 0, 4);
        Says(run.Error, "52 lines without an id set aside, from line 3");
    }

    [Theory]
    [InlineData("A,Tea|,|,Tea|B,Mug|,|,", 3, 3)]
    [InlineData("A,Tea|,Card|,Candle|B,Mug|,|,", 1, 1)]
    [InlineData("A,|,|,|B,|,|A,", 2, 1)]
    public void IdsFillDownOnlyInAGroupedReport(string idsAndNames, params int[] periods)
    {
        IEnumerable<string> rows = idsAndNames.Split('|').Select(row => $"{row},10,5");
        Run run = Call(
            "fit demand - --period-days 7 --format json",
            $"id,item,price,quantity\n{string.Join('\n', rows)}"
        );
        Assert.Equal(periods, run.Numbers("observations").Select(count => (int)(count ?? 0)));
    }

    [Theory]
    [InlineData("Cafe\u0301", true)]
    [InlineData("Café.", true)]
    [InlineData("Ｃａｆé", true)]
    [InlineData("Cafés", false)]
    public void IdsThatLookAlikeAreNamed(string other, bool warns)
    {
        Run run = Call("fit demand - --period-days 7", $"id,price,quantity\nCafé,1,1\n{other},1,1\n");
        Assert.Equal(warns, run.Error.Contains("fitted apart", StringComparison.Ordinal));
    }

    private static Run Fit(string file, string flags) => Call($"fit demand {Fault(file)} {flags} --format json");
}
