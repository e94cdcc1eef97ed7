using MathNet.Numerics.LinearAlgebra;

namespace PaymentFunctional.Tests;

/// <summary>The pooled fit, on the books of sellers who have habits.</summary>
public sealed class HabitFitTests
{
    /// <summary>The same step as one regression on every unknown at once, with nothing eliminated.</summary>
    [Fact]
    public void AStepWithWanderingLevelsIsThatOfTheWholeNormalEquations()
    {
        SimulatedBusiness business = new(
            BusinessKind.Named("wandering") with
            {
                Products = 3,
                Weeks = 30,
                MostUnits = 400,
            },
            1
        );
        DemandEvidence[] all =
        [
            .. DemandFit
                .OfOrderLines(business.Lines, Period.Week)
                .Value()
                .Select(fit =>
                    fit.Evidence with
                    {
                        Schedule = new(
                            fit.CurrentPrice!.Value,
                            [new(fit.Evidence.History!.End - 35, int.MaxValue, 1.05 * fit.CurrentPrice)]
                        ),
                    }
                ),
        ];
        CatalogueFit last = FittedCatalogue
            .Of(all, new() { Priors = new() { LargestResidual = double.PositiveInfinity } })!
            .Fit;
        VarianceComponents known = last.Variances with { WanderDeviation = 0.2, Index = new(0, 0.01) };
        CatalogueFit next = last.Model.Step(last, known, new());

        int shared = last.Shared.Length;
        int each = Effects.Count + 1 + 30;
        int size = shared + (3 * each);
        Matrix<double> precision = Matrix<double>.Build.Dense(size, size);
        Vector<double> right = Vector<double>.Build.Dense(size);
        Matrix<double> ofLevels = Matrix<double>
            .Build.Dense(30, 30, (one, other) => 0.04 * Math.Pow(0.96, Math.Abs(one - other)))
            .Inverse();
        Array.ForEach(Effects.All, effect =>
            Observe(last.Model.Priors[effect].Mean, last.Model.Priors[effect].Precision, ((int)effect, 1))
        );
        Array.ForEach([.. Enumerable.Range(Effects.Count, 30)], place => Observe(0, 100, (place, 1)));
        foreach ((int product, ProductFit fit) in last.Products.Index())
        {
            int first = shared + (product * each);
            precision.SetSubMatrix(first + Effects.Count + 1, first + Effects.Count + 1, ofLevels);
            Array.ForEach(Effects.All, effect =>
                Observe(0, Math.Pow(known.BetweenDeviation(effect), -2), (first + (int)effect, 1), ((int)effect, -1))
            );
            foreach ((int row, double mean) in fit.Means.Index())
            {
                int place = fit.Design.Places[row];
                double weight =
                    mean / (1 + (known.Noise.Dispersion * mean)) / (known.Scales[product] * known.Noise.Inflation);
                double response = fit.LogRates[row] + ((fit.Design.Units[row] - mean) / mean);
                Observe(
                    response,
                    weight,
                    [
                        (place, 1),
                        (first + 1 + place, 1),
                        .. fit.Design.Columns.Select((column, at) => (first + at, column[row])),
                    ]
                );
            }
        }

        Matrix<double> covariance = precision.Inverse();
        Vector<double> solution = covariance * right;
        Assert.All(Enumerable.Range(0, shared), at => Close(solution[at], next.Shared[at], 0, 1e-6));
        Assert.All(next.Products.Index(), one =>
        {
            Close(solution[shared + (one.Index * each)], one.Item.Slope(Effect.Price).Value, 1e-6);
            Close(solution[shared + (one.Index * each) + each - 1], one.Item.Levels[^1], 0, 1e-6);
        });
        Close(Math.Sqrt(covariance[0, 0]), next.Mean(Effect.Price).StandardError, 1e-6);

        double[] weights = [1, -2, 4];
        Vector<double> sum = Vector<double>.Build.Dense(size, at =>
            at >= shared && (at - shared) % each == (int)Effect.Change ? weights[(at - shared) / each] : 0
        );
        Close(
            Math.Sqrt(sum * covariance * sum),
            next.ErrorOfChanges(next.Products.Select((fit, at) => (fit, weights[at]))),
            1e-6
        );

        void Observe(double value, double weight, params (int At, double Factor)[] terms)
        {
            foreach ((int at, double factor) in terms)
            {
                right[at] += weight * factor * value;
                Array.ForEach(terms, other => precision[at, other.At] += weight * factor * other.Factor);
            }
        }
    }

    [Theory]
    [InlineData("plain", 60, 0, 0.06)]
    [InlineData("wandering", 60, 0.21, 0.29)]
    [InlineData("wandering", 600, 0.21, 0.29)]
    public void WanderingIsAsLargeAsTheCatalogueShows(string kind, int products, double least, double most)
    {
        SimulatedBusiness business = new(BusinessKind.Named(kind) with { Products = products }, 1);
        DemandEvidence[] all =
        [
            .. DemandFit.OfOrderLines(business.Lines, Period.Week).Value().Select(fit => fit.Evidence),
        ];
        CatalogueFit fit = FittedCatalogue.Of(all, new())!.Fit;
        Assert.True(fit.HasConverged);
        Assert.InRange(fit.Variances.WanderDeviation, least, most);
    }

    [Fact]
    public void DealsMoveNeitherTheElasticityNorTheDemandAtTheRegularPrice()
    {
        SimulatedBusiness business = new(BusinessKind.Named("deals"), 1);
        IReadOnlyList<DemandFit> fits = Pooled(business.Lines);
        TrueProduct[] truth = [.. business.Products.Values];

        Close(
            truth.Average(one => one.Elasticity),
            fits.Average(fit => fit.PriceSensitivity?.Value * fit.CurrentPrice),
            0.1
        );
        Close(truth.Sum(one => one.Weekly) * 365 / 7, fits.Sum(fit => fit.CurrentDemand), 0.03);
        YearlySales sales = YearlySales.Of(fits);
        Assert.InRange(sales.FromDeals / sales.InFile, -0.1, -0.01);
        Assert.InRange(sales.Unexplained / sales.InFile, -0.02, 0.02);
    }

    [Theory]
    [InlineData("10 10 8 10 10 10", "..xx..")]
    [InlineData("10 8 8.5 10 10 10", ".xxx..")]
    [InlineData("10 8 8 8 10 10", "......")]
    [InlineData("10 10 9.2 10 10 10", "......")]
    [InlineData("10 10 8 8.5 8.5 8.5", "......")]
    [InlineData("8 10 10 10 10 8", "......")]
    [InlineData("10 8 - 10 10 10", ".xx...")]
    [InlineData("10 8 - - - 10", "......")]
    public void ADealIsACutOfOverATenthThatIsUndoneWithinTwoWeeks(string prices, string expected)
    {
        SoldPeriod[] weeks =
        [
            .. prices
                .Split(' ')
                .Select(
                    (text, week) =>
                        double.TryParse(text, System.Globalization.CultureInfo.InvariantCulture, out double price)
                            ? new SoldPeriod(week, 7, new Sale[] { new(7 * week, price, -1, 1, 1) }) { Price = price }
                            : new(week, 7, ArraySegment<Sale>.Empty)
                ),
        ];
        Assert.Equal(
            expected,
            string.Concat(Deals.Marked(weeks, new(Period.Week)).Select(week => week.IsOfADeal ? 'x' : '.'))
        );
    }

    [Fact]
    public void AProductWhoseOnlyChangesWereDealsBorrowsItsElasticityOrHasNone()
    {
        SimulatedBusiness business = new(BusinessKind.Named("plain") with { Products = 20 }, 1);
        DemandFit borrowing = Pooled([.. business.Lines, .. OnlyDeals("tea")])[^1];
        Assert.Equal((FitStatus.Pooled, FitNoticeKind.OnlyDeals), (borrowing.Status, borrowing.Notices[0].Cause?.Kind));
        Close(-business.Products.Values.Average(one => one.Elasticity), borrowing.Elasticity, 0.2);
        Assert.Equal(9.3, borrowing.MinPrice);

        Assert.All(Pooled([.. OnlyDeals("tea"), .. OnlyDeals("coffee")]), fit =>
            Assert.Equal((FitStatus.Refused, FitNoticeKind.OnlyDeals), (fit.Status, fit.Notices[0].Kind))
        );

        static IEnumerable<OrderLine> OnlyDeals(string id) =>
            Enumerable
                .Range(0, 104)
                .Select(week => new OrderLine(
                    id,
                    new DateOnly(2024, 1, 3).AddDays(7 * week),
                    (week % 10 == 5 ? 400 : 50) + (week % 7)
                )
                {
                    Price = week % 10 == 5 ? 8 : 10,
                });
    }

    [Fact]
    public void ADealThatIsRungUpAsADiscountIsNoPartOfTheAverageOne()
    {
        SimulatedBusiness business = new(BusinessKind.Named("plain") with { Products = 10 }, 1);
        DateOnly week = business.NextMonday.AddDays(-33);
        IReadOnlyList<DemandFit> fits = Pooled(
            business.Lines.SelectMany(line =>
                line.Date == week ? Enumerable.Repeat(line with { Discount = 0.25 }, 30) : [line]
            )
        );
        Assert.All(fits, fit => Assert.Equal(business.Products[fit.Id!].Price, fit.CurrentPrice));
        Assert.All(fits, fit => Close(0, fit.AverageDiscount ?? 0, 0, 0.002));
        Close(business.Products.Values.Sum(one => one.Weekly) * 365 / 7, fits.Sum(fit => fit.CurrentDemand), 0.05);
    }

    /// <summary>With a margin of 12%, today's prices would be best at an elasticity of 8.</summary>
    [Fact]
    public void AHistoryFarFromWhatTheMarkupImpliesIsBelievedButNeverAsExact()
    {
        SimulatedBusiness business = new(BusinessKind.Named("plain") with { MostUnits = 5000, Noise = 0.05 }, 1);
        IReadOnlyList<DemandFit> fits = Pooled(
            business.Lines.Select(line => line with { UnitCost = 0.88 * business.Products[line.Id].Price })
        );

        Close(
            business.Products.Values.Average(one => one.Elasticity),
            fits.Average(fit => fit.PriceSensitivity?.Value * fit.CurrentPrice),
            0.1
        );
        Assert.All(fits, fit =>
            Assert.InRange(fit.SharedErrorOf(Input.PriceSensitivity)?.Level * fit.CurrentPrice ?? 0, 0.2, 1)
        );
    }

    private static IReadOnlyList<DemandFit> Pooled(IEnumerable<OrderLine> lines) =>
        DemandFit.Pool(DemandFit.OfOrderLines(lines, Period.Week).Value());
}
