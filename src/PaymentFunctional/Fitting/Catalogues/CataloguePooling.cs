namespace PaymentFunctional;

/// <summary>Fits a catalogue's order lines together, and gives each product its slopes and today's demand.</summary>
internal sealed class CataloguePooling
{
    /// <summary>In a shorter history no season is seen twice, so a trend cannot be told from one.</summary>
    private const double YearsForATrend = 1.25;

    /// <summary>No trend is carried further than a doubling or a halving a year.</summary>
    private const double SteepestTrend = 0.7;

    /// <summary>As shares of today's price.</summary>
    private const double LeastMove = 0.07;
    private const double FurthestMove = 0.25;

    private readonly DemandEvidence[] products;
    private readonly ProductDesign[] designs;
    private readonly CatalogueFit fit;
    private readonly double[] terms;
    private readonly bool showsATrend;
    private readonly Effect[] varied;

    private CataloguePooling(DemandEvidence[] products, CatalogueFit fit)
    {
        this.products = products;
        this.fit = fit;
        designs = fit.Model.Products;
        terms = [.. products.SelectMany(product => product.Terms).Distinct().Order()];
        showsATrend = products.Max(product => product.History!.Years) >= YearsForATrend;
        varied = Array.FindAll(Effects.All, effect => designs.Any(design => design.Varies(effect)));
    }

    /// <param name="all">Products of one book of order lines.</param>
    /// <param name="groups">The group of each, within which elasticities are alike.</param>
    /// <param name="options">The threads, and who hears each round.</param>
    public static DemandEvidence[] Pool(DemandEvidence[] all, IReadOnlyList<string> groups, FitOptions options)
    {
        // A product that has stopped was likely marked down as it faded, which would bias the slope of all.
        int[] dated =
        [
            .. Enumerable
                .Range(0, all.Length)
                .Where(at => all[at].Selling is not null)
                .OrderBy(at => all[at].History!.Id, StringComparer.Ordinal),
        ];
        if (dated is [])
        {
            return all;
        }

        IndexCalendar calendar = new([.. dated.Select(at => all[at].History!)]);
        ProductDesign[] designs = new ProductDesign[all.Length];
        Parallel.ForEach(dated, options.Threads, at => designs[at] = new(all[at].History!, calendar));
        int[] used = Array.FindAll(dated, at =>
            designs[at].Units.Sum() is > 0 and < 1e100 && all[at].History!.LastYear.Any(period => period.Units > 0)
        );
        DemandEvidence[] pooled = [.. all];
        if (used is [])
        {
            return pooled;
        }

        CatalogueModel model = new(Array.ConvertAll(used, at => designs[at]), calendar.Count, new());
        CataloguePooling pooling = new(Array.ConvertAll(used, at => all[at]), model.Fit(options));
        foreach (
            IGrouping<string, int> group in Enumerable
                .Range(0, used.Length)
                .GroupBy(at => groups[used[at]], StringComparer.OrdinalIgnoreCase)
        )
        {
            int[] members = [.. group];
            (Posterior[]? elasticities, bool isAGuess) = pooling.Elasticities(members);
            Parallel.For(0, members.Length, options.Threads, at =>
                pooled[used[members[at]]] = pooling.Pooled(members[at], elasticities?[at], isAGuess)
            );
        }

        return pooled;
    }

    private (Posterior[]? Sizes, bool IsAGuess) Elasticities(int[] members)
    {
        double mean = fit.Mean(Effect.Price).Value;
        (Estimate? Own, double? Implied)[] group = Array.ConvertAll(members, at =>
            (
                fit.Products[at].Unshrunk(Effect.Price, mean),
                MarkupLine.Implied(
                    products[at].History!.Today.Received / (1 + products[at].IncludedTaxRate ?? 1),
                    products[at].UnitCost
                )
            )
        );
        double common = fit.CommonVariance(Effect.Price);
        return group.Count(one => one.Own?.StandardError < 10) < 2
            ? default
            : (
                MarkupLine.Shrink(group, common, fit.Model.Priors),
                MarkupLine.IsAGuess(group, common, fit.Model.Priors)
            );
    }

    private DemandEvidence Pooled(int at, Posterior? elasticity, bool isAGuess)
    {
        DemandEvidence product = fit.HasConverged
            ? products[at]
            : products[at] with
            {
                Warnings = [new(FitNoticeKind.NotConverged), .. products[at].Warnings],
            };
        SalesHistory history = product.History!;
        if (elasticity is not { } size)
        {
            return Pooling.Unpooled(product);
        }

        if (!(size.Value > -size.Estimate.StandardError))
        {
            return product with { Obstacle = new(FitNoticeKind.SalesRiseWithPrice) };
        }

        Posterior slope = size.Positive().Times(1 / history.Price);
        Posterior? advance = Response(at, Effect.Advance);
        Posterior? credit = Response(at, Effect.Credit);
        bool borrowsTerms = Borrows(advance, Effect.Advance) || Borrows(credit, Effect.Credit);
        DemandEvidence sloped = Pooling.Borrowing(product with { IsAGuess = isAGuess }, borrowsTerms) with
        {
            Price = slope.Estimate,
            Advance = advance?.Estimate,
            Credit = credit?.Estimate,
            Terms = advance?.Value >= 0 || credit?.Value >= 0 ? terms : product.Terms,
            Level = 1,
            Prices = Tried(designs[at], history.Price),
        };
        (Posterior demand, double growth) = TodaysDemand(at, sloped, history);
        return sloped with
        {
            Level = demand.Value / sloped.DemandAt(history.Price, history.PaymentDays / Year.Days),
            Growth = growth,
            DemandError = demand.Estimate.StandardError,
            SharedErrors = new Dictionary<Input, SharedError>
            {
                [Input.PriceSensitivity] = slope.Shared,
                [Input.AdvanceSensitivity] = advance?.Shared ?? default,
                [Input.CreditSensitivity] = credit?.Shared ?? default,
                [Input.CurrentDemand] = demand.Shared,
            },
        };

        bool Borrows(Posterior? response, Effect effect) => response?.Value >= 0 && !designs[at].Varies(effect);
    }

    /// <summary>The list prices that advice may reach: those that were tried, and in any case a little way each side.</summary>
    private static Bounds Tried(ProductDesign design, double today)
    {
        Bounds least = Limits.Band(today, LeastMove);
        Bounds furthest = Limits.Band(today, FurthestMove);
        Bounds lower = new(furthest.Min, least.Min);
        Bounds upper = new(least.Max, furthest.Max);
        return new(
            lower.Clamp(design.Periods.Min(period => period.Price)),
            upper.Clamp(design.Periods.Max(period => period.Price))
        );
    }

    /// <summary>A product's slope, with the error of the catalogue's mean as the shared part.</summary>
    private Posterior Slope(int at, Effect effect)
    {
        Estimate own = fit.Products[at].Slope(effect);
        double shrinkage = 1 - fit.Products[at].OwnWeight(effect);
        double shared =
            Math.Pow(shrinkage * fit.Mean(effect).StandardError, 2)
            + ((1 - (shrinkage * shrinkage)) * fit.CommonVariance(effect));
        return new(own.Value, own.StandardError * own.StandardError, new(Math.Sqrt(shared)));
    }

    /// <summary>The response to terms. A plan moves all products at once, so either all have a usable one or none has.</summary>
    private Posterior? Response(int at, Effect effect)
    {
        double mean = fit.Mean(effect).Value;
        Posterior slope = Slope(at, effect);
        return varied.Contains(effect) ? slope with { Value = mean > 0 ? Math.Max(0, slope.Value) : mean } : null;
    }

    /// <summary>The last year's sales, restated for today's price and terms, and for the trend since, with the trend's factor.</summary>
    private (Posterior Demand, double Growth) TodaysDemand(int at, DemandEvidence sloped, SalesHistory history)
    {
        Estimate shared = fit.Mean(Effect.Trend);
        Posterior trend = (history.Years >= YearsForATrend, showsATrend) switch
        {
            (true, _) => Slope(at, Effect.Trend),
            (_, true) => new(
                shared.Value,
                Math.Pow(fit.Variances.BetweenDeviation(Effect.Trend), 2),
                new(shared.StandardError)
            ),
            _ => Slope(at, Effect.Trend) with { Value = 0 },
        };
        double growth = Math.Clamp(trend.Value, -SteepestTrend, SteepestTrend);
        SoldPeriod[] counted = Array.FindAll(designs[at].Periods, period => history.YearsAgo(period) < 1);
        double exposure = counted.Sum(period =>
            period.Days * Response(period) * Math.Exp(-growth * history.YearsAgo(period))
        );
        double daily = counted.Sum(period => period.Units) / exposure;
        double inSeason = history.Seen.Where(period => period.Standing == Standing.Counted).Sum(period => period.Days);
        double demand = history.Yearly(daily * inSeason) / sloped.Season;

        // A product's own season is not known for the part of the year that was not seen.
        double unseen = Math.Max(0, 1 - history.Years) * fit.Variances.BetweenDeviation(Effect.Sine);
        Posterior drift = trend.Times(counted.Average(history.YearsAgo));
        double ofMean = 1 / (fit.Products[at].MeanWeight * counted.Length);

        // A year that was high by chance also steepens the trend, so the two errors go together by about a half.
        double variance = ofMean + drift.OwnVariance + Math.Sqrt(ofMean * drift.OwnVariance) + (unseen * unseen);

        // A normal error much over a half would often draw no demand at all.
        Posterior today = new Posterior(1, Math.Min(variance, 0.25), drift.Shared).Times(demand);
        return (today, counted.Sum(period => period.Days * Response(period)) / exposure);

        double Response(SoldPeriod period) =>
            sloped.DemandAt(period.Price, period.PaymentDays / Year.Days)
            / sloped.DemandAt(history.Price, history.PaymentDays / Year.Days);
    }
}
