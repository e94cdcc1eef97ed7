namespace PaymentFunctional.Tests;

public sealed class FittingTests
{
    /// <summary>Of 400 intervals at 95%, between 92% and 98% cover the truth unless the errors are wrong (about 3 standard deviations).</summary>
    private const int Trials = 400,
        Fewest = 368,
        Most = 392;

    [Fact]
    public void DemandIntervalsCoverTheTruthAbout95TimesIn100()
    {
        Random random = new(1);
        DemandFit[] fits =
        [
            .. Enumerable.Range(0, Trials).Select(_ => DemandFit.Of(Histories.Sales(random, 600), 7).Value()),
        ];
        AssertCovers(Histories.MarketSize, fits.Select(fit => fit.MarketSize));
        AssertCovers(Histories.PriceSensitivity, fits.Select(fit => fit.PriceSensitivity));
        AssertCovers(Histories.AdvanceSensitivity, fits.Select(fit => fit.AdvanceSensitivity));
        AssertCovers(Histories.CreditSensitivity, fits.Select(fit => fit.CreditSensitivity));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void DefaultIntervalsCoverTheTruthAndRarelyWarn(bool withAmounts)
    {
        Random random = new(2);
        DefaultsFit[] fits =
        [
            .. Enumerable
                .Range(0, Trials)
                .Select(_ => DefaultsFit.Of(Histories.Invoices(random, 2000, 0.3, withAmounts)).Value()),
        ];
        AssertCovers(0.3, fits.Select(fit => (Estimate?)new Estimate(fit.DefaultRisk ?? 0, fit.StandardError ?? 0)));
        Assert.InRange(fits.Count(fit => fit.Status != FitStatus.Fitted), 0, Trials * 3 / 100);
    }

    [Theory]
    [InlineData(0.04)]
    [InlineData(2500)]
    public void ExactSalesGiveTheExactCurveInAnyCurrency(double currency)
    {
        SalesPeriod[] history =
        [
            .. from price in new[] { 10.0, 12, 14 }
            from days in new[] { -30.0, 0, 60 }
            select new SalesPeriod(
                price * currency,
                200 * Math.Exp(((days < 0 ? 0.5 : 0.9) * days / 365) - (0.25 * price))
            )
            {
                PaymentDays = days,
                UnitCost = price * price,
            },
        ];
        DemandFit fit = DemandFit.Of(history, 73).Value();
        Close(1000, fit.MarketSize?.Value, 1e-10);
        Close(0.25 / currency, fit.PriceSensitivity?.Value, 1e-10);
        Close(0.5, fit.AdvanceSensitivity?.Value, 1e-10);
        Close(0.9, fit.CreditSensitivity?.Value, 1e-10);
        Close(-3, fit.Elasticity, 1e-10);
        Assert.Equal(
            (FitStatus.Fitted, 9, 144, 10 * currency, 14 * currency, 30, 60),
            (
                fit.Status,
                fit.Observations,
                fit.UnitCost,
                fit.MinPrice,
                fit.MaxPrice,
                fit.MaxAdvanceDays,
                fit.MaxCreditDays
            )
        );
    }

    /// <summary>With two prices the fit passes through both means, and the sandwich is the sum of their squared relative errors.</summary>
    [Fact]
    public void PeriodsWithoutSalesCountAndTheErrorIsHC1()
    {
        DemandFit fit = DemandFit.Of([new(1, 8), new(1, 12), new(2, 0), new(2, 4)], 365).Value();
        Close(Math.Log(5), fit.PriceSensitivity?.Value, 1e-10);
        Close(Math.Sqrt(((8 / 400.0) + (8 / 16.0)) * 4 / 2), fit.PriceSensitivity?.StandardError, 1e-9);
        Assert.Equal(
            (FitStatus.Uncertain, null, null, null),
            (fit.Status, fit.AdvanceSensitivity, fit.CreditSensitivity, fit.MaxCreditDays)
        );
    }

    [Theory]
    [InlineData("too few", new double[] { 1, 2, 3 }, new double[] { 3, 2, 1 })]
    [InlineData("never varied", new double[] { 2, 2, 2, 2, 2 }, new double[] { 3, 2, 1, 4, 5 })]
    [InlineData("rise with the price", new double[] { 1, 2, 3, 4, 5 }, new double[] { 1, 3, 2, 5, 6 })]
    [InlineData("do not fall", new double[] { 1, 2, 3, 4, 5 }, new double[] { 7, 7, 7, 7, 7 })]
    [InlineData("ever sold", new double[] { 1, 2, 3, 4, 5 }, new double[] { 0, 0, 0, 0, 0 })]
    [InlineData("one extreme", new double[] { 1, 2, 3, 4, 5 }, new double[] { 9, 0, 0, 0, 0 })]
    public void AHistoryThatShowsNoCurveIsRefused(string cause, double[] prices, double[] quantities) =>
        AssertRefused(cause, [.. prices.Zip(quantities, (price, quantity) => new SalesPeriod(price, quantity))]);

    [Fact]
    public void CollinearRegressorsAreRefused() =>
        AssertRefused(
            "collinear",
            [
                .. Enumerable
                    .Range(1, 10)
                    .Select(price => new SalesPeriod(price, 20 - price) { Controls = [(3 * price) + 1] }),
            ]
        );

    [Fact]
    public void ATermEffectOfTheWrongSignIsLeftEmpty()
    {
        DemandFit fit = DemandFit
            .Of(
                [
                    .. Enumerable
                        .Range(0, 12)
                        .Select(n => new SalesPeriod(1 + (n % 3), 50 - (10 * (n % 3)) - (5 * (n % 2)))
                        {
                            PaymentDays = 30 * (n % 2),
                        }),
                ],
                7
            )
            .Value();
        Assert.Equal(
            (FitStatus.Uncertain, true, null, null),
            (fit.Status, fit.PriceSensitivity.HasValue, fit.CreditSensitivity, fit.MaxCreditDays)
        );
    }

    [Fact]
    public void BadRowsAreErrorsNotExceptions()
    {
        Assert.Equal(
            [Input.PeriodDays, Input.Quantity, Input.Control],
            DemandFit.Of([new(1, -1), new(1, 1) { Controls = [1] }], 0).Errors().Select(error => error.Input)
        );
        Assert.StartsWith(
            "written_off of invoice 2 is more than",
            DefaultsFit.Of([new(30, 1, 0), new(30, 1, 2)]).Errors()[0].Message,
            StringComparison.Ordinal
        );
    }

    /// <summary>With one term the estimate is −ln(1 − p)/L, and its error follows from the binomial's.</summary>
    [Fact]
    public void OneTermGivesTheClosedForm()
    {
        DefaultsFit fit = DefaultsFit.Of([.. Invoices(73, 400, 40), new(0, 1, 0), new(-30, 1, 0)]).Value();
        Close(-5 * Math.Log(0.9), fit.DefaultRisk, 1e-11);
        Close(5 * Math.Sqrt(0.1 / (0.9 * 400)), fit.StandardError, 1e-10);
        Assert.Equal((FitStatus.Fitted, 400, 2), (fit.Status, fit.Observations, fit.SetAside));
        Close(-5 * Math.Log(0.95), DefaultsFit.Of([new(73, 900, 0), new(73, 100, 50)]).Value().DefaultRisk, 1e-11);
    }

    [Fact]
    public void NoDefaultsGiveZeroAndABoundAndOnlyDefaultsGiveNothing()
    {
        DefaultsFit fit = DefaultsFit.Of([.. Invoices(73, 100, 0)]).Value();
        Assert.Equal((0, null), (fit.DefaultRisk, fit.StandardError));
        Close(0.05, Math.Exp(-20 * fit.UpperBound ?? 0), 1e-12);
        Assert.Equal(FitStatus.Refused, DefaultsFit.Of([.. Invoices(73, 5, 5)]).Value().Status);
        Assert.Equal(FitStatus.Refused, DefaultsFit.Of([]).Value().Status);
    }

    [Fact]
    public void DefaultsThatFallWithTheTermAreFlagged()
    {
        Assert.All<Invoice[]>(
            [
                [.. Invoices(30, 200, 30), .. Invoices(90, 200, 5)],
                [new(30, 1e6, 3e4), new(90, 1e6, 1e4)],
            ],
            invoices =>
                Assert.Contains(DefaultsFit.Of(invoices).Value().Notes, note =>
                    note.Contains("defaults fall with the term", StringComparison.Ordinal)
                )
        );
    }

    private static IEnumerable<Invoice> Invoices(double days, int count, int lost) =>
        Enumerable.Range(0, count).Select(index => new Invoice(days, 1, index < lost ? 1 : 0));

    private static void AssertRefused(string cause, SalesPeriod[] history)
    {
        DemandFit fit = DemandFit.Of(history, 7).Value();
        Assert.Equal((FitStatus.Refused, null, null), (fit.Status, fit.MarketSize, fit.PriceSensitivity));
        Assert.Contains(cause, Assert.Single(fit.Notes), StringComparison.Ordinal);
    }

    private static void AssertCovers(double truth, IEnumerable<Estimate?> estimates) =>
        Assert.InRange(
            estimates.Count(estimate =>
                Math.Abs(estimate?.Value - truth ?? double.NaN) <= 1.96 * estimate?.StandardError
            ),
            Fewest,
            Most
        );
}
