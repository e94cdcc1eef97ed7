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

    /// <summary>A trial that leaves a larger error in a group's elasticity has not tested it.</summary>
    public const double LargestTrialError = 1;

    /// <summary>The variance of one year's mean wandering level about the year before's, over that of a level.</summary>
    private const double YearToYear = 0.75;

    private readonly double[] commonVariances;
    private readonly CommonErrors common;
    private readonly DemandEvidence[] products;
    private readonly ProductDesign[] designs;
    private readonly CatalogueFit fit;
    private readonly double[] terms;
    private readonly bool showsATrend;
    private readonly Effect[] varied;

    private CataloguePooling(DemandEvidence[] products, CatalogueFit fit, ParallelOptions threads)
    {
        commonVariances = Array.ConvertAll(Effects.All, fit.CommonVariance);
        common = new(
            commonVariances[(int)Effect.Price],
            commonVariances[(int)Effect.Change],
            fit.MovedByWandering(threads)
        );
        this.products = [.. products.Select((product, at) => AtItsRegularDiscount(product, fit.Model.Products[at]))];
        this.fit = fit;
        designs = fit.Model.Products;
        terms = [.. products.SelectMany(product => product.Terms).Distinct().Order()];
        showsATrend = products.Max(product => product.History!.Years) >= YearsForATrend;
        varied = Array.FindAll(Effects.All, effect => designs.Any(design => design.Varies(effect)));
    }

    /// <param name="all">Products of one book of order lines.</param>
    /// <param name="catalogue">Their regression, if they have one.</param>
    /// <param name="groups">The group of each, within which elasticities are alike.</param>
    /// <param name="options">The threads.</param>
    public static DemandEvidence[] Pool(
        DemandEvidence[] all,
        FittedCatalogue? catalogue,
        IReadOnlyList<string> groups,
        FitOptions options
    )
    {
        if (catalogue is not var (used, fit))
        {
            return all;
        }

        DemandEvidence[] pooled = [.. all];
        CataloguePooling pooling = new(Array.ConvertAll(used, at => all[at]), fit, options.Threads);
        foreach (
            IGrouping<string, int> group in Enumerable
                .Range(0, used.Length)
                .GroupBy(at => groups[used[at]], StringComparer.OrdinalIgnoreCase)
        )
        {
            int[] members = [.. group];
            OwnElasticity[] own = Array.ConvertAll(members, pooling.Own);
            int estimates =
                own.Count(one => one.History?.StandardError < 10) + own.Count(one => one.Trial?.StandardError < 10);
            Posterior[]? sizes = estimates < 2 ? null : MarkupLine.Shrink(own, pooling.common, fit.Model.Priors);
            bool isAGuess = MarkupLine.IsAGuess(own, pooling.common, fit.Model.Priors);
            bool isTested =
                Math.Sqrt(pooling.common.OfTrial + (1 / own.Sum(one => one.TrialPrecision))) < LargestTrialError;
            Parallel.For(0, members.Length, options.Threads, at =>
                pooled[used[members[at]]] = pooling.Pooled(members[at], sizes?[at], isAGuess, isTested)
            );
        }

        return pooled;
    }

    /// <summary>Demand is that without deals, so a deal that was rung up as a discount is no part of the average one.</summary>
    private static DemandEvidence AtItsRegularDiscount(DemandEvidence product, ProductDesign design)
    {
        SalesHistory history = product.History!;
        if (history.Today.AverageDiscount == 0 || design.Periods.Length == design.WithDeals.Length)
        {
            return product;
        }

        HashSet<int> regular = [.. design.Periods.Where(period => !period.IsScheduled).Select(period => period.Number)];
        return history.TodayBy(period => regular.Contains(period.Number)) is { } today && today.Paid == history.Price
            ? product with
            {
                History = history.With(today),
            }
            : product;
    }

    private OwnElasticity Own(int at) =>
        new(
            fit.Products[at].Unshrunk(Effect.Price, fit.Mean(Effect.Price).Value) is { } history
                ? history with
                {
                    StandardError = double.Hypot(history.StandardError, fit.Model.Priors.UnevenBias * fit.ShownBias),
                }
                : null,
            fit.Products[at].Unshrunk(Effect.Change, fit.Mean(Effect.Change).Value),
            MarkupLine.Implied(
                products[at].History!.Today.Received / (1 + products[at].IncludedTaxRate ?? 1),
                products[at].UnitCost
            )
        );

    /// <summary>A product with what the regression adds to its notices.</summary>
    private DemandEvidence Noticed(int at)
    {
        DemandEvidence product = products[at];
        ProductDesign design = designs[at];
        int ofDeals = design.WithDeals.Length - design.Periods.Length;
        bool hadOnlyDeals = ofDeals > 0 && !design.Varies(Effect.Price) && !design.Varies(Effect.Change);
        return product with
        {
            Obstacle = hadOnlyDeals ? new(FitNoticeKind.OnlyDeals) : product.Obstacle,
            Warnings = fit.HasConverged ? product.Warnings : [new(FitNoticeKind.NotConverged), .. product.Warnings],
            Remarks = ofDeals == 0 ? product.Remarks : [.. product.Remarks, new(FitNoticeKind.DealsLeftOut, ofDeals)],
        };
    }

    private DemandEvidence Pooled(int at, Posterior? elasticity, bool isAGuess, bool isTested)
    {
        DemandEvidence product = Noticed(at);
        SalesHistory history = product.History!;
        if (elasticity is not { } size)
        {
            // Its own slope, which it keeps, was fitted with the deals in.
            return Pooling.Unpooled(product with { Remarks = products[at].Remarks });
        }

        if (!(size.Value > -size.Estimate.StandardError))
        {
            return product with { Obstacle = new(FitNoticeKind.SalesRiseWithPrice) };
        }

        Posterior slope = size.Positive().Times(1 / history.Price);
        Posterior? advance = Response(at, Effect.Advance);
        Posterior? credit = Response(at, Effect.Credit);
        bool borrowsTerms = Borrows(advance, Effect.Advance) || Borrows(credit, Effect.Credit);
        DemandEvidence sloped = Pooling.Borrowing(
            product with
            {
                IsAGuess = isAGuess,
                IsTested = isTested,
            },
            borrowsTerms
        ) with
        {
            Price = slope.Estimate,
            Advance = advance?.Estimate,
            Credit = credit?.Estimate,
            Terms = advance?.Value >= 0 || credit?.Value >= 0 ? terms : product.Terms,
            Level = 1,
            Prices = Tried(designs[at], history.Price),
        };
        (Posterior demand, double growth, double withoutDeals) = TodaysDemand(at, sloped, history);
        return sloped with
        {
            Level = demand.Value / sloped.DemandAt(history.Price, history.PaymentDays / Year.Days),
            Growth = growth,
            WithoutDeals = withoutDeals,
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
            + ((1 - (shrinkage * shrinkage)) * commonVariances[(int)effect]);
        return new(own.Value, own.StandardError * own.StandardError, new(Math.Sqrt(shared)));
    }

    /// <summary>The response to terms. A plan moves all products at once, so either all have a usable one or none has.</summary>
    private Posterior? Response(int at, Effect effect)
    {
        double mean = fit.Mean(effect).Value;
        Posterior slope = Slope(at, effect);
        return varied.Contains(effect) ? slope with { Value = mean > 0 ? Math.Max(0, slope.Value) : mean } : null;
    }

    /// <summary>The last year's regular sales, restated for today's price and terms and for the trend since, with the factors of the trend and of leaving out deals.</summary>
    private (Posterior Demand, double Growth, double WithoutDeals) TodaysDemand(
        int at,
        DemandEvidence sloped,
        SalesHistory history
    )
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
        SoldPeriod[] counted = Array.FindAll(designs[at].Periods, IsOfLastYear);
        SoldPeriod[] withDeals = Array.FindAll(designs[at].WithDeals, IsOfLastYear);
        double daily = Daily(counted, growth);
        double inSeason = history.Seen.Where(period => period.Standing == Standing.Counted).Sum(period => period.Days);
        double demand = history.Yearly(daily * inSeason) / sloped.Season;

        // A product's own season is not known for the part of the year that was not seen.
        double unseen = Math.Max(0, 1 - history.Years) * fit.Variances.BetweenDeviation(Effect.Sine);
        Posterior drift = trend.Times(counted.Average(history.YearsAgo));
        double ofMean = 1 / (fit.Products[at].MeanWeight * counted.Length);

        // A year that was high by chance also steepens the trend, so the two errors go together by about a half.
        double variance = ofMean + drift.OwnVariance + Math.Sqrt(ofMean * drift.OwnVariance) + (unseen * unseen);
        variance += YearToYear * Math.Pow(fit.Variances.WanderDeviation, 2);

        // A normal error much over a half would often draw no demand at all.
        Posterior today = new Posterior(1, Math.Min(variance, 0.25), drift.Shared).Times(demand);
        double untrended = Daily(counted, 0);
        return (today, daily / untrended, withDeals.Length == counted.Length ? 1 : untrended / Daily(withDeals, 0));

        bool IsOfLastYear(SoldPeriod period) => history.YearsAgo(period) < 1;

        double Daily(SoldPeriod[] periods, double yearly) =>
            periods.Sum(period => period.Units)
            / periods.Sum(period => period.Days * Response(period) * Math.Exp(-yearly * history.YearsAgo(period)));

        double Response(SoldPeriod period) =>
            sloped.DemandAt(period.Price, period.PaymentDays / Year.Days)
            / sloped.DemandAt(history.Price, history.PaymentDays / Year.Days);
    }
}
