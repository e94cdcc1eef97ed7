using System.Globalization;
using MathNet.Numerics.Distributions;

namespace PaymentFunctional.TestKit;

/// <summary>Order lines whose truth is known.</summary>
public sealed class SimulatedBusiness
{
    /// <summary>Today's prices have stood for this many weeks.</summary>
    private const int Settled = 8;

    private const double Persistence = 0.96;

    private static readonly DateOnly FirstSale = new(2024, 1, 3);

    private readonly BusinessKind kind;
    private readonly double phase;

    /// <summary>For each product, how busy it is in a week apart from its wandering, and where that stands.</summary>
    private readonly Dictionary<string, (Func<int, double> Busy, double Level)> courses = [];
    private int weeksSoFar;
    private readonly Random random;
    private readonly double[] wave;
    private readonly double[] index;
    private readonly int[] terms;
    private readonly double[] priceList;

    public SimulatedBusiness(BusinessKind kind, int seed)
    {
        this.kind = kind;
        random = new(seed);
        phase = random.NextDouble();
        weeksSoFar = kind.Weeks;
        int[] spells =
            kind.Lift > 0 ? [.. Enumerable.Range(0, (kind.Weeks / 6) - 2).OrderBy(_ => random.Next()).Take(3)] : [];
        wave = Weekly(Wave);
        index = Weekly(Index);
        terms = Weekly(week => spells.Contains(week / 6) ? 60 : 30);
        priceList = PricePath();
        double typical = random.Between(2.1, 3.3) + kind.ExtraElasticity;
        Products = Enumerable
            .Range(0, kind.Products)
            .ToDictionary(number => $"P{number}", number => Stock($"P{number}", typical));
    }

    public Dictionary<string, TrueProduct> Products { get; }

    public List<OrderLine> Lines { get; } = [];

    public string Csv =>
        string.Join(
            '\n',
            Lines
                .Select(line =>
                    string.Create(
                        CultureInfo.InvariantCulture,
                        $"{line.Date:O},{line.Id},{line.Quantity},{line.Price},{line.UnitCost},{line.Terms}"
                    )
                )
                .Prepend("date,id,quantity,price,unit_cost,payment_terms")
        );

    /// <summary>The order lines, with some cut in their price or in a column of discounts. Each of those comes with nine like it.</summary>
    public string CsvWithADeal(Func<OrderLine, bool> isInIt, double cut, bool isADiscount) =>
        string.Join(
            '\n',
            (
                from line in Lines
                let off = isInIt(line) ? cut : 0
                from _ in Enumerable.Range(0, off > 0 ? 10 : 1)
                select string.Create(
                    CultureInfo.InvariantCulture,
                    $"{line.Date:O},{line.Id},{line.Quantity},{line.Price * (isADiscount ? 1 : 1 - off):F2},{(isADiscount ? off : 0)},{line.UnitCost}"
                )
            ).Prepend("date,id,quantity,price,discount,unit_cost")
        );

    /// <summary>Businesses of one kind, in order, each to be worked on by a thread of its own.</summary>
    public static ParallelQuery<SimulatedBusiness> Several(BusinessKind kind, int count) =>
        Enumerable
            .Range(0, count)
            .AsParallel()
            .AsOrdered()
            .Select(number => new SimulatedBusiness(kind, kind.Name.Sum(letter => 100 * letter) + number));

    /// <summary>The Monday after its last sale.</summary>
    public DateOnly NextMonday => FirstSale.AddDays((7 * weeksSoFar) - 2);

    /// <summary>Trades on for some weeks, with no habits but wandering. Gives what its prices gained over today's.</summary>
    /// <param name="weeks">How many.</param>
    /// <param name="priceOf">A product's price on a day; null for today's.</param>
    public double Trade(int weeks, Func<string, DateOnly, double?> priceOf)
    {
        double gain = 0;
        for (int end = weeksSoFar + weeks; weeksSoFar < end; weeksSoFar++)
        {
            double shared = Index(weeksSoFar);
            foreach ((string id, TrueProduct product) in Products)
            {
                double price = priceOf(id, FirstSale.AddDays(7 * weeksSoFar)) ?? product.Price;
                (Func<int, double> busy, double level) = courses[id];
                courses[id] = (busy, Wandered(level));
                Sell(id, product, weeksSoFar, price, 30, shared * busy(weeksSoFar) * Factor(courses[id].Level));
                gain += product.Gain(price, 30) * 7 / 365;
            }
        }

        return gain;
    }

    private double Wave(int week) => Math.Sin(Math.Tau * (Years(week) + phase));

    private double Index(int week) =>
        (1 + (kind.Season * Wave(week))) * LogNormal.Sample(random, -kind.Shocks * kind.Shocks / 2, kind.Shocks);

    private double Wandered(double level) =>
        kind.Wander == 0
            ? 0
            : Normal.Sample(random, Persistence * level, kind.Wander * Math.Sqrt(1 - (Persistence * Persistence)));

    private double Factor(double level) => Math.Exp(level - (kind.Wander * kind.Wander / 2));

    private T[] Weekly<T>(Func<int, T> value) => [.. Enumerable.Range(0, kind.Weeks).Select(value)];

    private double Years(int week) => (week + 1 - kind.Weeks) * 7 / 365.0;

    /// <summary>Each week's price, as a share of today's.</summary>
    private double[] PricePath()
    {
        double[] path = Weekly(_ => 1.0);
        for (int week = kind.Weeks - Settled - 1; week >= 0; week--)
        {
            double drift = (kind.Growth / 3 * Years(week)) - (0.2 * kind.Season * wave[week]);
            bool changes = random.NextDouble() < kind.Changes / kind.Weeks;
            path[week] = changes ? 1 + drift + random.Between(-0.1, 0.1) : path[week + 1];
        }

        return path;
    }

    private TrueProduct Stock(string id, double typical)
    {
        double elasticity = Math.Max(1.3, Normal.Sample(random, typical, 0.5));
        double price = Math.Round(random.LogBetween(7, 55), 2);
        double rightCost = (TrueProduct.Kept(30) * (1 - (1 / elasticity))) - 0.01;
        double cost = price * (kind.IsWellPriced ? Normal.Sample(random, rightCost, 0.02) : random.Between(0.5, 0.72));
        TrueProduct product = new(
            kind,
            price,
            Math.Round(cost, 2),
            elasticity,
            random.LogBetween(kind.MostUnits / 20, kind.MostUnits)
        );

        double fate = random.NextDouble();
        int first = fate > 1 - kind.Turnover ? random.Next(kind.Weeks / 3, kind.Weeks - 12) : 0;
        int end = fate < kind.Turnover ? random.Next(kind.Weeks / 4, kind.Weeks - 26) : kind.Weeks;
        double growth = Normal.Sample(random, kind.Growth, kind.Growth / 2);
        double ownPhase = random.NextDouble();
        double[] prices = kind.HasOnePriceList ? priceList : PricePath();
        HashSet<int> deals =
            kind.Deals == 0
                ? []
                :
                [
                    .. Enumerable
                        .Range(1, (kind.Weeks - Settled - 2) / 4)
                        .OrderBy(_ => random.Next())
                        .Take(kind.Deals)
                        .Select(slot => 4 * slot),
                ];
        double level = kind.Wander == 0 ? 0 : Normal.Sample(random, 0, kind.Wander);
        double followed = 0;
        for (int week = first; week < end; week++)
        {
            level = Wandered(level);
            if (week == first || prices[week] != prices[week - 1])
            {
                followed = prices[week] == 1 ? 0 : kind.Chase * level;
            }

            double share = prices[week] * (1 + followed);
            double busy = index[week] * Own(week) * Factor(level) * Math.Exp(kind.Push * Math.Max(0, 1 - share));
            if (deals.Contains(week))
            {
                share *= random.Between(0.75, 0.85);
                busy *= random.Between(1.2, 1.8);
            }

            Sell(
                id,
                product,
                week,
                Math.Round(price * share, 2),
                terms[week],
                busy * (deals.Contains(week - 1) ? 0.85 : 1)
            );
        }

        courses[id] = (Own, level);
        return end == kind.Weeks ? product : product with { Weekly = 0 };

        double Own(int week) =>
            Math.Exp(growth * Years(week)) * (1 + (kind.OwnSeason * Math.Sin(Math.Tau * (Years(week) + ownPhase))));
    }

    private void Sell(string id, TrueProduct product, int week, double price, int days, double busy)
    {
        double shape = 1 / (kind.Noise * kind.Noise);
        double mean = product.Weekly * busy * product.Response(price, days) * Gamma.Sample(random, shape, shape);
        OrderLine line = new(id, FirstSale.AddDays(7 * week), 0)
        {
            Price = price,
            UnitCost = product.Cost,
            Terms = PaymentTerms.Net(days),
        };
        Lines.AddRange(Orders(line, mean).Where(one => one.Quantity > 0));
    }

    /// <summary>A week's sales as one line or, where prices are tiered, as orders of 4 units on average.</summary>
    private IEnumerable<OrderLine> Orders(OrderLine line, double mean) =>
        kind.IsTiered
            ? Enumerable
                .Range(0, Count(mean / 4))
                .Select(_ =>
                    random.NextDouble() switch
                    {
                        < 0.1 => line with { Quantity = 17, Price = Math.Round(0.85 * line.Price ?? 0, 2) },
                        < 0.3 => line with { Quantity = 1, Price = 2 * line.Price },
                        _ => line with { Quantity = 3 },
                    }
                )
            : [line with { Quantity = Count(mean) }];

    private int Count(double mean) => mean > 0 ? Poisson.Sample(random, mean) : 0;
}
