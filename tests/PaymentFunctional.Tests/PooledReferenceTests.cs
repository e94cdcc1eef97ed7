namespace PaymentFunctional.Tests;

/// <summary>The pooled fit against R's mgcv, on negative binomial counts, where the two models agree.</summary>
public sealed class PooledReferenceTests
{
    private static readonly IReadOnlyList<DemandFit> Alone = DemandFit
        .OfOrderLines(ReferenceRow.PooledLines.Select(Line), Period.Week)
        .Value();

    [Fact]
    public void WithItsVariancesKnownItFindsTheSameSlopes()
    {
        CatalogueModel model = Model(new() { LargestResidual = double.PositiveInfinity });
        VarianceComponents known = new(
            BetweenDeviations: [0.7, 0.1, 0.1, 0.1, 1, 1, 1, 1, 1],
            new(Persistence: 0.5, ShockVariance: 0.03 * 0.03),
            new(Dispersion: 1.0 / 200, Correlation: 0),
            Scales: [.. Alone.Select(_ => 1.0)]
        );
        CatalogueFit fit = Enumerable.Range(0, 20).Aggregate(model.Flat, (last, _) => model.Step(last, known, new()));

        ReferenceRow[] expected = Expected("known");
        Assert.Equal(100, expected.Length);
        Assert.All(expected, row =>
        {
            Effect effect = Enum.Parse<Effect>(row.Words("effect")!, ignoreCase: true);
            int place = PlaceOf(row);
            Close(
                row.Expected("slope"),
                (place < 0 ? fit.Mean(effect) : fit.Products[place].Slope(effect)).Value,
                0,
                1e-6
            );
        });
        Assert.All(expected.Where(row => PlaceOf(row) < 0), row =>
            Close(
                row.Expected("error"),
                fit.Mean(Enum.Parse<Effect>(row.Words("effect")!, ignoreCase: true)).StandardError,
                1e-6
            )
        );
    }

    /// <summary>mgcv estimates the variances by REML, with no priors on them and one scale for all. It allows for no bias or wandering.</summary>
    [Fact]
    public void WithItsVariancesEstimatedItFindsAboutTheSameElasticitiesAndErrors()
    {
        IReadOnlyList<DemandFit> pooled = DemandFit.PoolBy(
            Alone,
            [.. Alone.Select(_ => "")],
            new()
            {
                Priors = new() { Biases = [(1, 0)], WanderDeviation = VarianceComponents.Still },
            }
        );
        ReferenceRow[] expected = [.. Expected("estimated").Where(row => PlaceOf(row) >= 0)];

        Assert.Equal(pooled.Count, expected.Length);
        Assert.All(expected, row =>
        {
            DemandFit fit = pooled[PlaceOf(row)];
            Assert.True(fit.HasConverged);
            Close(row.Expected("slope"), fit.PriceSensitivity?.Value * fit.CurrentPrice, 0, row.Expected("error") / 4);
            Close(row.Expected("error"), fit.PriceSensitivity?.StandardError * fit.CurrentPrice, 0.15);
        });
    }

    [Fact]
    public void AFitThatHasConvergedIsNearWhereMoreRoundsWouldTakeIt()
    {
        CatalogueModel model = Model(new());
        CatalogueFit fit = model.Fit(new());
        CatalogueFit limit = Enumerable
            .Range(0, 100)
            .Aggregate(fit, (last, _) => model.Step(last, VarianceComponents.Of(last, new()), new()));

        Assert.True(fit.HasConverged);
        Assert.InRange(fit.DistanceFrom(limit), 0, 0.05);
    }

    [Fact]
    public void AFitThatRunsOutOfRoundsSaysSo()
    {
        Assert.All(DemandFit.PoolBy(Alone, [.. Alone.Select(_ => "")], new() { MostRounds = 2 }), fit =>
        {
            Assert.False(fit.HasConverged);
            Assert.NotEqual(FitStatus.Fitted, fit.Status);
            Assert.Contains("did not converge", fit.Notes[0], StringComparison.Ordinal);
        });
    }

    private static OrderLine Line(ReferenceRow row) =>
        new(row.Id, new DateOnly(2024, 1, 3).AddDays(7 * (int)(row["week"] ?? 0)), row["quantity"] ?? 0)
        {
            Price = row["price"],
        };

    private static CatalogueModel Model(PoolingPriors priors)
    {
        SalesHistory[] histories = [.. Alone.Select(fit => fit.Evidence.History!)];
        IndexCalendar calendar = new(histories);
        return new(
            Array.ConvertAll(histories, history => new ProductDesign(history, calendar)),
            calendar.Count,
            priors
        );
    }

    private static ReferenceRow[] Expected(string variances) =>
        [.. ReferenceRow.PooledSlopes.Where(row => row.Id == variances)];

    /// <summary>−1 for the catalogue's mean.</summary>
    private static int PlaceOf(ReferenceRow row) => Alone.Select(fit => fit.Id).ToList().IndexOf(row.Words("product"));
}
