namespace PaymentFunctional.Tests;

public sealed class OrderLineTests
{
    private static readonly DateOnly Monday = new(2025, 1, 6);

    [Fact]
    public void LinesInAnyOrderGiveTheFitOfTheirWeeks()
    {
        OrderLine[] lines =
        [
            Line(0, 40, 10),
            Line(7, 30, 11),
            Line(7, 1, 12),
            Line(7, 1, 11),
            // The median line, the higher of two, and then a week with no sales.
            Line(14, 20, 9),
            Line(14, 5, 12),
            Line(28, 45, 20) with
            {
                Discount = 0.5,
            },
            // The return is too early for the sale of that Friday, and takes from the week before.
            Line(35, 33, 11),
            Line(43, -3, 11),
            Line(46, 24, 12),
            Line(49, 7, 0),
            Line(49, 26, 12) with
            {
                Price = null,
                Amount = 312,
            },
        ];
        SalesPeriod[] weeks =
        [
            new(10, 40),
            new(11, 32),
            new(12, 25),
            new(12, 0),
            new(10, 45),
            new(11, 30),
            new(12, 24),
            new(12, 26),
        ];
        DemandFit expected = DemandFit.Of(weeks, 7).Value();
        new Random(1).Shuffle(lines);
        DemandFit fit = Fit(Period.Week, lines);
        Assert.Equal(
            (expected.PriceSensitivity, expected.MarketSize, 12),
            (fit.PriceSensitivity, fit.MarketSize, fit.CurrentPrice)
        );
        Close(
            expected.MarketSize?.Value * Math.Exp(-12 * expected.PriceSensitivity?.Value ?? 0) ?? 0,
            fit.CurrentDemand,
            1e-12
        );
        Assert.Contains("1 line at no price set aside", fit.Notes);
    }

    [Fact]
    public void MonthsCountByTheirLength()
    {
        DemandFit fit = Fit(
            Period.Month,
            [
                .. Enumerable
                    .Range(0, 181)
                    .Select(day => new DateOnly(2025, 1, 1).AddDays(day))
                    .Select(date => new OrderLine("a", date, date.Month % 2 == 0 ? 5 : 10)
                    {
                        Price = 11 - (date.Month % 2),
                    }),
            ]
        );
        Close(Math.Log(2), fit.PriceSensitivity?.Value, 1e-10);
        Close(5 * 365, fit.CurrentDemand, 1e-10);
    }

    [Fact]
    public void APartWeekIsLeftOutAndARefusedProductStillHasItsToday()
    {
        OrderLine[] weekdays =
        [
            .. Enumerable
                .Range(2, 36)
                .Where(day => day % 7 < 5)
                .Select(day => Line(day, 2, 8) with { UnitCost = day, Terms = PaymentTerms.Net(30) }),
        ];
        DemandFit fit = Fit(Period.Week, weekdays);
        Assert.Equal(
            (FitStatus.Refused, 4, 8, 37, "net 30", null),
            (
                fit.Status,
                fit.Observations,
                fit.CurrentPrice,
                fit.UnitCost,
                fit.CurrentPaymentTerms.ToString(),
                fit.MinPrice
            )
        );
        Close(10 * 365 / 7.0, fit.CurrentDemand, 1e-13);
        Assert.Contains("first and last period is not whole", fit.Notes[^1], StringComparison.Ordinal);
    }

    [Fact]
    public void DemandIsStatedAtTodaysTermsAndAdviceStaysAmongThoseSeen()
    {
        DemandFit fit = Fit(
            Period.Week,
            [
                .. from week in Enumerable.Range(0, 8)
                let days = week < 4 ? 30 : 60
                let price = 10 + (week % 2)
                select Line(7 * week, 70 * Math.Exp((days - 60) / 365.0) / (1 + (week % 2)), price) with
                {
                    Terms = PaymentTerms.Net(days),
                },
            ]
        );
        Close(35 * 365 / 7.0, fit.CurrentDemand, 1e-9);
        Close(fit.CurrentDemand * 2048 ?? 0, fit.MarketSize?.Value, 1e-9);
        Assert.Equal([30, 60], fit.AllowedPaymentDays);
    }

    [Fact]
    public void LatenessIsWeightedByAmountAndOpenInvoicesSayNothing()
    {
        Invoice[] ledger =
        [
            new(30, 300, 0) { DaysToPay = 50 },
            new(30, 100, 0) { DaysPastDue = -10 },
            new(30, 900, 0) { IsOpen = true },
            new(30, 100, 100),
        ];
        Lateness lateness = Lateness.Of(ledger).Value();
        Assert.Equal((42.5, 0.5, 12.5), (lateness.DaysToPay, lateness.LateShare, lateness.DaysLate));
        Close(-Math.Log(0.8) * 365 / 30, DefaultsFit.Of(ledger).Value().DefaultRisk, 1e-10);
        Assert.Equal(0, Lateness.Of([ledger[1]]).Value().DaysLate);
    }

    private static OrderLine Line(int day, double quantity, double price) =>
        new("a", Monday.AddDays(day), quantity) { Price = price };

    private static DemandFit Fit(Period period, OrderLine[] lines) =>
        Assert.Single(DemandFit.OfLines(lines, period).Value()).Fit;
}
