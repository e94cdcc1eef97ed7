using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>Small cases of careful advice, each of a kind that is easy to get wrong.</summary>
public sealed class CarefulFaultTests
{
    private const string Careful = "--range elasticity=-4:-1.5 --range credit_lift_30d=0:10% --min-chance 70%";
    private const string Summary = "--view summary --format json";

    [Theory]
    [InlineData(18_000, "net 14", 207)]
    [InlineData(20_000, "net 14", 207)]
    [InlineData(10_000, "cash", 16)]
    public void UnderACapThatTodayBreaksEveryFigureIsAgainstToday(int cap, string terms, int gain)
    {
        string plan = $"plan \"{Example("business.csv")}\" {Careful} --max-working-capital {cap}";
        string[] told = Call(plan).Output.Split('\n');

        Close(gain, Call($"{plan} {Summary}").Numbers("gain")[0], 0, 0.5);
        Says(told[0], $"to {terms}.");
        Says(told[1], $"the cap of {cap:N0} forces a change");
        Says(told.First(line => line.Contains("earn", StringComparison.Ordinal)), $"{gain} more a year than today");
    }

    [Fact]
    public void RoomThatAForcedMoveLeavesGoesToALikelyOne()
    {
        string credit =
            $"credit {Fault("plans/no-room.csv")} --interest-rate 9% --range credit_lift_30d=0:10% --min-chance 70% "
            + "--max-receivables 5000";
        Run summary = Call($"{credit} {Summary}");

        Assert.Equal(["cash", "net 60"], Call($"{credit} --format json").Texts("payment_terms").AsEnumerable());
        Close(291.89, summary.Numbers("gain")[0], 0, 0.005);
        Close(3782, summary.Numbers("receivables")[0], 0, 0.5);
    }

    [Theory]
    [InlineData("credit", "--margin 30%")]
    [InlineData(
        "plan",
        "--column current_demand=yearly_sales --current-price 1 --unit-cost 0.7 --order-cost 1e-6 --holding-rate 25% "
            + "--elasticity -3 --max-price-change 0 --interest-basis full --allowed-payment-days \"30 60\""
    )]
    public void RowsWithoutIdsErrIndependently(string command, string flags)
    {
        Run run = Call(
            $"{command} {Fault("plans/unnamed.csv")} {flags} --current-payment-terms net30 --interest-rate 9% "
                + $"--bad-debt-30d 0.5% --credit-lift-30d 6% --set credit_lift_30d_se=0.025 --min-chance 70% {Summary}"
        );

        // The ends of a range from 500 draws err by about 3% of its width.
        Close(1045, run.Numbers("gain_low")[0], 0, 250);
        Close(5323, run.Numbers("gain_high")[0], 0, 250);
        Close(0.99, run.Numbers("chance_of_gain")[0], 0, 0.01);
    }

    [Fact]
    public void OneProductHasOnePriceUnderAnyNameAndInCents()
    {
        double?[] prices = Call($"solve {Fault("plans/names.csv")} --min-chance 70% --format json").Numbers("price");

        Assert.Equal(prices[0], prices[1]);
        Close(100 * prices[0] ?? 0, prices[2], 1e-12);
    }

    [Fact]
    public void TodayGetsNoBetterCycleInADrawThanTheAdvice()
    {
        Run run = Call(
            $"solve {Fault("plans/outside-range.csv")} --range daily_spoilage=0:0.04 --min-chance 70% --format json"
        );

        Close(1029, run.Numbers("gain")[0], 0, 0.5);
        Assert.InRange(1029, run.Numbers("gain_low")[0] ?? 0, run.Numbers("gain_high")[0] ?? 0);
    }

    [Theory]
    [InlineData("solve", "70%", "optimal")]
    [InlineData("solve", "99.9%", "unprofitable")]
    [InlineData("plan", "99.9%", "unprofitable")]
    public void APriceThatIsOnlyHeldBackIsNotSaidToCoverNoCosts(string command, string chance, string status)
    {
        string call = $"{command} {Fault("plans/held-back.csv")} --range elasticity=-6.5:-1.2 --min-chance {chance}";
        string told = Call(call).Output;

        Assert.Equal(status, Call($"{call} --format json").Texts("status")[0]);
        Says(told, "7.31");
        Assert.DoesNotContain("no allowed", told, StringComparison.Ordinal);
    }

    [Fact]
    public void NewTermsAreStillComparedWithAllTheOthers()
    {
        string plan = $"plan \"{Example("business.csv")}\" {Careful} --max-working-capital 20000";
        Run terms = Call($"{plan} --view terms --format json");

        Assert.Equal([0, 14, 30, 45, 60], terms.Numbers("payment_days").AsEnumerable());
        Assert.Equal(Call($"{plan} {Summary}").Numbers("profit")[0], terms.Numbers("profit")[1]);
    }
}
