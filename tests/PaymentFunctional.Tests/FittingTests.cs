namespace PaymentFunctional.Tests;

public sealed class FittingTests
{
    /// <summary>
    /// Of 400 intervals at 95%, between 92% and 98% cover the truth unless the errors are wrong (about 3 standard
    /// deviations).
    /// </summary>
    private const int Trials = 400;
    private const int Fewest = 368;
    private const int Most = 392;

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

    /// <summary>
    /// With two prices the fit passes through both means. Every leverage is a half, so HC3 is four times the plain
    /// sandwich, and Student's 95% point is 4.302653.
    /// </summary>
    [Fact]
    public void PeriodsWithoutSalesCountAndFewOfThemWidenTheError()
    {
        DemandFit fit = DemandFit.Of([new(1, 8), new(1, 12), new(2, 0), new(2, 4)], 365).Value();
        Close(Math.Log(5), fit.PriceSensitivity?.Value, 1e-10);
        Close(
            Math.Sqrt(4 * ((8 / 400.0) + (8 / 16.0))) * 4.302653 / 1.959964,
            fit.PriceSensitivity?.StandardError,
            1e-6
        );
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

    [Theory]
    [InlineData("one week", 0, 52)]
    [InlineData("one week", 0.7, 26)]
    [InlineData("two weeks", 0, 26)]
    [InlineData("two weeks", 0.7, 52)]
    [InlineData("switched once", 0.7, 26)]
    [InlineData("switched once", 0.7, 52)]
    [InlineData("switched once", 0.7, 104)]
    public void CreditThatWasHardlyTriedIsSeldomFoundWhereItHasNoEffect(string trial, double correlation, int weeks)
    {
        Random random = new(3);
        int start = weeks / 2;
        int end = trial switch
        {
            "one week" => start + 1,
            "two weeks" => start + 2,
            _ => weeks,
        };
        DemandFit[] fits = Simulate(() =>
            Histories.Correlated(random, weeks, correlation, week =>
                (random.Between(10, 14), week >= start && week < end ? 30 : 0)
            )
        );
        AssertIsHonest(fits, 0, fit => fit.Evidence.Credit);
    }

    [Theory]
    [InlineData(0, 10)]
    [InlineData(0.2, 9)]
    [InlineData(0.2, 16)]
    public void OneWeekAtAnotherPriceIsNotTrustedTooFar(double truth, double other)
    {
        Random random = new(4);
        DemandFit[] fits = Simulate(() =>
            Histories.Correlated(random, 40, 0, week => (week == 20 ? other : 12, 0), truth)
        );
        AssertIsHonest(fits, truth, fit => fit.Evidence.Price);
    }

    [Fact]
    public void ABalancedYearCoversAndFindsARealEffect()
    {
        Random random = new(5);
        DemandFit[] fits = Simulate(() =>
            Histories.Correlated(
                random,
                52,
                0,
                _ => (random.Between(10, 14), random.OneOf(0, 30, 60)),
                creditSensitivity: 1.5
            )
        );
        AssertCovers(1.5, fits.Select(fit => fit.Evidence.Credit));
        AssertCovers(Histories.PriceSensitivity, fits.Select(fit => fit.PriceSensitivity));
        Assert.InRange(fits.Count(fit => fit.Status == FitStatus.Fitted), Trials * 9 / 10, Trials);
    }

    [Theory]
    [InlineData(300)]
    [InlineData(2000)]
    public void DefaultRiskIsCoveredWhenAFewInvoicesAreHuge(int count)
    {
        Random random = new(6);
        DefaultsFit[] fits =
        [
            .. Enumerable
                .Range(0, Trials)
                .Select(_ => DefaultsFit.Of([.. Histories.Invoices(random, count, 0.2, false).Select(Sized)]).Value()),
        ];
        Assert.InRange(
            fits.Count(fit => Math.Abs(fit.DefaultRisk - 0.2 ?? 0) <= 1.96 * fit.StandardError),
            Trials * 9 / 10,
            Trials
        );

        Invoice Sized(Invoice invoice) =>
            MathNet.Numerics.Distributions.LogNormal.Sample(random, 6, 1.5) is var amount
                ? new(invoice.PaymentDays, amount, invoice.WrittenOff * amount)
                : invoice;
    }

    [Fact]
    public void PoolingBringsSlopesNearerTheTruthAndLendsOneToAProductWithNone()
    {
        Random random = new(7);
        double[] truths = [.. Enumerable.Range(0, 200).Select(_ => random.Between(0.15, 0.25))];
        DemandFit[] own =
        [
            .. truths.Select(truth =>
                DemandFit.Of(Histories.Correlated(random, 10, 0, _ => (random.Between(11, 13), 0), truth), 7).Value()
            ),
            DemandFit.Of([new(24, 70), new(24, 70)], 7).Value(),
        ];
        IReadOnlyList<DemandFit> pooled = DemandFit.Pool(own);
        Assert.True(Miss(pooled) < 0.3 * Miss(own));
        Assert.Equal((FitStatus.Pooled, null), (pooled[^1].Status, pooled[^1].MinPrice));
        Close(-2.4, pooled[^1].Elasticity, 0.06);
        Close(3650, pooled[^1].MarketSize?.Value * Math.Exp(-24 * pooled[^1].PriceSensitivity?.Value ?? 0), 1e-12);

        double Miss(IReadOnlyList<DemandFit> fits) =>
            truths.Select((truth, at) => Math.Pow(fits[at].Evidence.Price?.Value - truth ?? 0, 2)).Sum();
    }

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
        Assert.Contains("assumed, not seen", Assert.Single(fit.Notes), StringComparison.Ordinal);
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

    private static DemandFit[] Simulate(Func<SalesPeriod[]> history) =>
        [.. Enumerable.Range(0, Trials).Select(_ => DemandFit.Of(history(), 7).Value())];

    private static void AssertIsHonest(DemandFit[] fits, double truth, Func<DemandFit, Estimate?> slope)
    {
        Assert.InRange(fits.Count(fit => truth == 0 && fit.Status == FitStatus.Fitted), 0, Trials * 7 / 100);
        Assert.InRange(
            fits.Select(slope).Count(one => Math.Abs(one?.Value - truth ?? double.NaN) <= 1.96 * one?.StandardError),
            Trials * 85 / 100,
            Trials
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
