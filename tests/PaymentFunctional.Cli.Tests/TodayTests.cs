using System.Globalization;
using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>
/// What a history says of today. Tea sells 100 a week at 10, and 128, 78 and 61 at 9, 11 and 12, so its λ is near
/// ln(128/61)/3 = 0.247.
/// </summary>
public sealed class TodayTests
{
    private const string Costs = "--unit-cost 6 --order-cost 20 --holding-rate 25% --format json";

    [Theory]
    [InlineData("")]
    [InlineData("--pool")]
    public void AProductThatHasStoppedIsPassedOverAndCounted(string flags)
    {
        Run fit = Fit("discontinued.csv", flags);

        Assert.Equal(["fitted", "stopped"], fit.Texts("fit_status").AsEnumerable());
        Says(fit.Error, "less for products that have stopped");
        Assert.All(["solve", "plan"], command =>
        {
            Run run = Call($"{command} - {Costs}", fit.Output);
            Assert.Equal((0, "Tea"), (run.Exit, Assert.Single(run.Texts("id"))));
            Says(run.Error, "1 stopped product passed over");
        });
    }

    [Fact]
    public void ResultsWithoutTheStoppedDoNotReplaceTheirInput()
    {
        using Scratch scratch = new();
        File.WriteAllText(scratch["fit.json"], Fit("discontinued.csv").Output);

        Refused(Call($"solve \"{scratch["fit.json"]}\" {Costs} --output \"{scratch["fit.json"]}\""), "would replace");
    }

    [Theory]
    [InlineData("stockout.csv", "fitted", "4 periods with no sales, or almost none, left out")]
    [InlineData("rebate.csv", "fitted", "6 credits of under half the price")]
    [InlineData("uom.csv", "uncertain", "two levels of price, about 10 and 120", "--column uom=")]
    [InlineData("uom.csv", "fitted", "4 periods without a usable line count as missing")]
    public void WhatIsNoDemandLeavesTheSlopeAndTodayAsTheyAre(
        string file,
        string status,
        string note,
        string flags = ""
    )
    {
        Run run = Fit(file, flags);

        Assert.Equal((status, 12), (run.Texts("fit_status")[0], run.Numbers("current_price")[0]));
        Close(0.247, run.Numbers("price_sensitivity")[0], 0.003);
        Close(61 * 365 / 7.0, run.Numbers("current_demand")[0], 0.002);
        Says(run.Texts("fit_note")[0]!, note);
    }

    [Theory]
    [InlineData("5 5 5 5 5 5 5 9", 5)]
    [InlineData("5 5 5 5 5 5 9 9", 9)]
    [InlineData("5 5 5 5 5 9 9 4", 9)]
    [InlineData("5 5/9 5/5/9 5 5/9 5 9/9/5 9/9/5", 5)]
    [InlineData("5 5/9 5/5/9 5 5/5/9 5 9 9", 5)]
    [InlineData("5 6 7 8 5 6 7 8", 8)]
    public void TodaysPriceIsTheLatestThatIsNotOdd(string weeks, double price)
    {
        IEnumerable<string> lines = weeks
            .Split(' ')
            .SelectMany((week, at) => week.Split('/').Select(paid => Line(at, "a", 10, Number(paid))));

        Assert.Equal(price, FitOf(lines).Numbers("current_price")[0]);
    }

    [Theory]
    [InlineData(4.95, 30, "barely moved")]
    [InlineData(4.85, 60, "barely moved")]
    public void ASlopeFromAPennyIsRefused(double lower, double sold, string note)
    {
        Run run = FitOf(
            Enumerable.Range(0, 20).Select(week => week < 10 ? Line(week, "a", 10, 5) : Line(week, "a", sold, lower))
        );

        Assert.Equal("refused", run.Texts("fit_status")[0]);
        Says(run.Texts("fit_note")[0]!, note);
    }

    [Theory]
    [InlineData(3, "refused")]
    [InlineData(150, "uncertain")]
    public void ASlopeThatRestsOnOneOrderIsRefused(double usual, string status)
    {
        Run run = FitOf(
            Enumerable
                .Range(0, 20)
                .Select(week =>
                    week == 9 ? Line(week, "a", 400, 3) : Line(week, "a", usual + (week * 7 % 3), 5 + (week % 2))
                )
        );

        Assert.Equal(
            status == "refused",
            run.Texts("fit_note")[0]?.Contains("one order, of 400", StringComparison.Ordinal) ?? false
        );
        Assert.Equal(status == "refused", run.Texts("fit_status")[0] == "refused");
    }

    /// <summary>A year has 39 weeks at 10 and 13 at 30, which is 780 in 52 weeks.</summary>
    [Theory]
    [InlineData("")]
    [InlineData("--pool")]
    public void AProductSeenOnlyInTheHighSeasonIsNotAnnualisedFromIt(string flags)
    {
        IEnumerable<string> lines =
            from id in "abcz"
            from week in Enumerable.Range(0, 52)
            where id != 'z' || week >= 39
            let isDear = id != 'z' && (week + id) % 4 == 0 && week < 48
            select Line(week, $"{id}", (week >= 39 ? 30 : 10) * (isDear ? 0.9 : 1), isDear ? 5.25 : 5);
        Run run = FitOf(lines, flags);

        Close(780 * 365 / 364.0, run.Numbers("current_demand")[3], 0.03);
        Says(run.Texts("fit_note")[3]!, "13 weeks", "times its usual");
    }

    /// <summary>It sells 20 in each of 10 weeks a year, and its next season is yet to come.</summary>
    [Fact]
    public void AnOffSeasonIsNeitherAStockOutNorTheEnd()
    {
        IEnumerable<int> weeks = Enumerable.Range(0, 90);
        Run run = FitOf([
            .. weeks.Where(week => week % 52 < 10).Select(week => Line(week, "a", 20, 5)),
            .. weeks.Select(week => Line(week, "b", 7, 3)),
        ]);

        Assert.Equal("refused", run.Texts("fit_status")[0]);
        Close(200, run.Numbers("current_demand")[0], 0.01);
    }

    [Fact]
    public void ASlowSellersEmptyWeeksAreChance()
    {
        int[] selling = [0, 3, 4, 11, 13, 19, 27, 28, 34, 41];
        Run run = FitOf([
            .. selling.Select(week => Line(week, "a", 1, 5)),
            .. Enumerable.Range(0, 52).Select(week => Line(week, "b", 7, 3)),
        ]);

        Assert.Equal(("refused", 42), (run.Texts("fit_status")[0], run.Numbers("observations")[0]));
        Close(10 * 365 / 364.0, run.Numbers("current_demand")[0], 1e-12);
    }

    /// <summary>The last year brought 52·70·5 and 13·40·2.5, and the second has 39 more weeks to sell in.</summary>
    [Fact]
    public void TheSummarySetsTheImpliedSalesBesideTheLastYears()
    {
        IEnumerable<string> lines = Enumerable
            .Range(0, 52)
            .SelectMany(week => Enumerable.Range(0, 10).Select(id => Line(week, $"{id}", 7, 5)));
        Run run = FitOf([.. lines, .. Enumerable.Range(39, 13).Select(week => Line(week, "new", 40, 2.5))]);

        Says(
            run.Error,
            "sales of 23,500 a year, against 19,500 in the file from 2025-01-06 to 2026-01-04: 3,964 more for time that was not seen",
            "--pool is safer"
        );
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static string Line(int week, string id, double quantity, double price) =>
        FormattableString.Invariant($"{new DateOnly(2025, 1, 6).AddDays(7 * week):O},{id},{quantity},{price}");

    private static Run FitOf(IEnumerable<string> lines, string flags = "") =>
        Call(
            $"fit demand - --period week {flags} --format json",
            string.Join('\n', lines.Prepend("date,id,quantity,price"))
        );

    private static Run Fit(string file, string flags = "") =>
        Call($"fit demand {Fault(file)} --period week {flags} --format json");
}
