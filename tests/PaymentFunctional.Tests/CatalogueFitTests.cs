namespace PaymentFunctional.Tests;

/// <summary>Order lines that are fitted as one catalogue, against the truth that they were simulated from.</summary>
public sealed class CatalogueFitTests
{
    [Theory]
    [InlineData("seasonal")]
    [InlineData("own seasons")]
    [InlineData("growing")]
    [InlineData("one price list")]
    [InlineData("tiered prices")]
    public void ErrorsOfElasticityAndOfTodaysDemandCanBeBelieved(string kind)
    {
        (TrueProduct Truth, DemandFit Fit)[] all =
        [
            .. Enumerable.Range(0, 5).SelectMany(seed => Pooled(new(BusinessKind.Named(kind), seed))),
        ];

        Assert.InRange(
            all.Average(one => Holds(one.Fit.PriceSensitivity!.Value, one.Truth.Elasticity / one.Truth.Price)),
            0.8,
            0.98
        );
        Assert.InRange(
            all.Average(one =>
                Holds(new(one.Fit.CurrentDemand ?? 0, one.Fit.CurrentDemandError ?? 0), one.Truth.Weekly * 365 / 7)
            ),
            0.8,
            0.99
        );

        static double Holds(Estimate estimate, double truth) =>
            Math.Abs(estimate.Value - truth) < 1.645 * estimate.StandardError ? 1 : 0;
    }

    /// <summary>Six weeks at a time, against shocks of 8%, cannot show a lift to much under two points.</summary>
    [Fact]
    public void TermsThatChangeForAllAtOnceHaveOneErrorForTheBusiness() =>
        Assert.All(Pooled(new(BusinessKind.Named("tried terms"), 1)), one =>
            Assert.InRange(one.Fit.SharedErrorOf(Input.CreditSensitivity)?.Level * 30 / 365 ?? 0, 0.015, 0.035)
        );

    /// <summary>With whole steps only, the fit of the seed 8 swings back and forth for ever.</summary>
    [Fact]
    public void LumpyDaysConverge() => Assert.All(Enumerable.Range(0, 10), seed =>
        {
            Random random = new(seed);
            SimulatedBusiness business = new(
                BusinessKind.Named("plain") with
                {
                    Products = 12,
                    Weeks = 52,
                    Noise = 2,
                },
                seed
            );
            IEnumerable<OrderLine> lines = business.Lines.Select(line =>
                line with
                {
                    Date = line.Date.AddDays(random.Next(5)),
                    Quantity = line.Quantity * (random.Next(20) == 0 ? 30 : 1),
                }
            );
            Assert.All(Pooled(lines, Period.Day), fit => Assert.True(fit.HasConverged));
        });

    [Fact]
    public void TheOrderOfTheLinesChangesNoBit()
    {
        SimulatedBusiness business = new(BusinessKind.Named("turnover"), 1);
        (Estimate?, double?)[] first = Figures();
        business.Lines.Reverse();

        Assert.Equal(first, Figures());

        (Estimate?, double?)[] Figures() =>
            [
                .. Pooled(business)
                    .OrderBy(one => one.Truth.Elasticity)
                    .ThenBy(one => one.Truth.Price)
                    .Select(one => (one.Fit.PriceSensitivity, one.Fit.CurrentDemand)),
            ];
    }

    /// <summary>The same sales, spread over five days of each week and then fitted by day.</summary>
    [Fact]
    public void DaysGiveAboutWhatTheirWeeksDo()
    {
        SimulatedBusiness business = new(BusinessKind.Named("seasonal") with { Products = 20, MostUnits = 2000 }, 2);
        IEnumerable<OrderLine> daily =
            from line in business.Lines
            from day in Enumerable.Range(-2, 5)
            select line with
            {
                Date = line.Date.AddDays(day),
                Quantity = line.Quantity * (day + 4) / 20,
            };
        IReadOnlyList<DemandFit> byDay = Pooled(daily, Period.Day);
        IReadOnlyList<DemandFit> byWeek = Pooled(business.Lines, Period.Week);

        Close(byWeek.Average(fit => fit.Elasticity) ?? 0, byDay.Average(fit => fit.Elasticity), 0.03);
        Close(byWeek.Sum(fit => fit.CurrentDemand) ?? 0, byDay.Sum(fit => fit.CurrentDemand), 0.03);
    }

    [Fact]
    public void GroupsShareTheirSeasonsButNotTheirElasticities()
    {
        BusinessKind kind = BusinessKind.Named("plain") with { Products = 20, Noise = 0.1 };
        SimulatedBusiness business = new(kind, 3);

        // Twice the moves in price for the same sales is half the elasticity.
        IEnumerable<OrderLine> flat = business.Lines.Select(line =>
            line with
            {
                Id = $"flat {line.Id}",
                Price = (2 * line.Price) - business.Products[line.Id].Price,
            }
        );
        OrderLine[] steady =
        [
            .. business.Lines.Where(line => line.Id == "P0").Select(line => line with { Price = 10, UnitCost = null }),
        ];
        IReadOnlyList<(string Id, DemandFit Fit)> own = DemandFit
            .OfLines(
                [
                    .. business.Lines,
                    .. flat,
                    .. steady.Select(line => line with { Id = "new" }),
                    .. steady.Select(line => line with { Id = "flat new" }),
                ],
                Period.Week
            )
            .Value();
        IReadOnlyList<DemandFit> pooled = DemandFit.PoolBy(
            [.. own.Select(one => one.Fit)],
            [.. own.Select(one => one.Id[0] == 'f' ? "flat" : "")]
        );

        double typical = business.Products.Values.Average(product => product.Elasticity);
        Close(-typical, pooled[^2].Elasticity, 0.12);
        Close(-typical / 2, pooled[^1].Elasticity, 0.12);
        Assert.Equal((FitStatus.Pooled, 9.3, 10.7), (pooled[^1].Status, pooled[^1].MinPrice, pooled[^1].MaxPrice));
    }

    private static IReadOnlyList<DemandFit> Pooled(IEnumerable<OrderLine> lines, Period period) =>
        DemandFit.Pool([.. DemandFit.OfLines(lines, period).Value().Select(one => one.Fit)]);

    private static IEnumerable<(TrueProduct Truth, DemandFit Fit)> Pooled(SimulatedBusiness business)
    {
        IReadOnlyList<DemandFit> pooled = Pooled(business.Lines, Period.Week);
        return business
            .Lines.Select(line => line.Id)
            .Distinct()
            .Select((id, at) => (business.Products[id], pooled[at]));
    }
}
