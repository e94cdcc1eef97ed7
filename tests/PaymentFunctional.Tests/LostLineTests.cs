namespace PaymentFunctional.Tests;

/// <summary>Far dates and unreadable lines. Sales are exactly 2^(16 − price) a week, so λ is ln 2.</summary>
public sealed class LostLineTests
{
    private static readonly DateOnly Monday = new(2024, 1, 1);

    [Theory]
    [InlineData(-10)]
    [InlineData(-1)]
    [InlineData(1)]
    [InlineData(18)]
    public void AWrongYearIsLeftOutAndItsWeekIsMissing(int years)
    {
        OrderLine[] lines = Weeks();
        lines[3] = lines[3] with { Date = lines[3].Date.AddYears(years), UnitCost = 99 };
        DemandFit fit = Fit(lines);
        Close(Math.Log(2), fit.PriceSensitivity?.Value, 1e-9);
        Assert.Equal((25, 11, 5), (fit.Observations, fit.CurrentPrice, fit.UnitCost));
        Assert.Equal([lines[3].Date], fit.FarDates);
    }

    [Fact]
    public void AReturnInAWrongYearCancelsNothing()
    {
        DemandFit fit = Fit([.. Weeks(), new("a", new(2042, 2, 1), -20) { Price = 11 }]);
        Close(Math.Log(2), fit.PriceSensitivity?.Value, 1e-9);
        Assert.Single(fit.FarDates);
    }

    [Fact]
    public void ALineThatCannotBeUsedLeavesItsWeekMissing()
    {
        OrderLine[] lines = Weeks();
        lines[3] = lines[3] with { IsUnreadable = true, Quantity = double.NaN };
        lines[8] = new("a", default, 0) { IsUnreadable = true };
        lines[12] = lines[12] with { Price = null };
        DemandFit fit = Fit(lines);
        Close(Math.Log(2), fit.PriceSensitivity?.Value, 1e-9);
        Assert.Equal(23, fit.Observations);
    }

    [Fact]
    public void OtherEmptyWeeksStayZeroAndAMissingOneDoesNotLowerTheMean()
    {
        OrderLine[] lines = [.. Weeks().Select(line => line with { Price = 10, Quantity = 7 })];
        lines[3] = lines[3] with { Date = lines[3].Date.AddYears(-10) };
        DemandFit fit = Fit([.. lines[..10], .. lines[11..]]);
        Assert.Equal(25, fit.Observations);
        Close(365 * 24 / 25.0, fit.CurrentDemand, 1e-12);
    }

    [Theory]
    [InlineData(7, 26, 1, 90, false)]
    [InlineData(7, 26, 1, 91, true)]
    [InlineData(30, 24, 1, 120, false)]
    [InlineData(30, 24, 1, 121, true)]
    [InlineData(7, 6, 1, 200, false)]
    [InlineData(7, 6, 1, 365, true)]
    [InlineData(7, 3, 1, 3650, false)]
    [InlineData(7, 26, 3, 365, true)]
    [InlineData(7, 26, 8, 365, false)]
    public void OnlyAFewDatesBeyondAnUnusualGapAreFar(int step, int dates, int later, int gap, bool areFar)
    {
        DateOnly[] history = [.. Enumerable.Range(0, dates).Select(at => Monday.AddDays(at * step))];
        DateOnly[] after = [.. Enumerable.Range(0, later).Select(at => history[^1].AddDays(gap + at))];
        UsualDates usual = UsualDates.Of([.. after, .. history]);
        Assert.Equal((Monday, areFar ? history[^1] : after[^1]), (usual.First, usual.Last));
    }

    private static OrderLine[] Weeks() =>
        [
            .. from week in Enumerable.Range(0, 26)
            let price = 10 + (week % 3)
            select new OrderLine("a", Monday.AddDays(7 * week), Math.Pow(2, 16 - price))
            {
                Price = price,
                UnitCost = 5,
            },
        ];

    private static DemandFit Fit(OrderLine[] lines) => Assert.Single(DemandFit.OfLines(lines, Period.Week).Value()).Fit;
}
