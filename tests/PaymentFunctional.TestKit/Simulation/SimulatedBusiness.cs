using System.Globalization;
using MathNet.Numerics.Distributions;

namespace PaymentFunctional.TestKit;

/// <summary>Order lines whose truth is known.</summary>
public sealed class SimulatedBusiness
{
    /// <summary>Today's prices have stood for this many weeks.</summary>
    private const int Settled = 8;

    private readonly BusinessKind kind;
    private readonly Random random;
    private readonly double[] wave;
    private readonly double[] index;
    private readonly int[] terms;
    private readonly double[] priceList;

    public SimulatedBusiness(BusinessKind kind, int seed)
    {
        this.kind = kind;
        random = new(seed);
        double phase = random.NextDouble();
        int[] spells =
            kind.Lift > 0 ? [.. Enumerable.Range(0, (kind.Weeks / 6) - 2).OrderBy(_ => random.Next()).Take(3)] : [];
        wave = Weekly(week => Math.Sin(Math.Tau * (Years(week) + phase)));
        index = Weekly(week =>
            (1 + (kind.Season * wave[week])) * LogNormal.Sample(random, -kind.Shocks * kind.Shocks / 2, kind.Shocks)
        );
        terms = Weekly(week => spells.Contains(week / 6) ? 60 : 30);
        priceList = PricePath();
        double typical = random.Between(2.1, 3.3);
        Products = Enumerable
            .Range(0, kind.Products)
            .ToDictionary(number => $"P{number}", number => Sell($"P{number}", typical));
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

    private TrueProduct Sell(string id, double typical)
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
        double phase = random.NextDouble();
        double[] prices = kind.HasOnePriceList ? priceList : PricePath();
        double shape = 1 / (kind.Noise * kind.Noise);
        for (int week = first; week < end; week++)
        {
            double charged = Math.Round(price * prices[week], 2);
            double own =
                Math.Exp(growth * Years(week)) * (1 + (kind.OwnSeason * Math.Sin(Math.Tau * (Years(week) + phase))));
            double mean =
                product.Weekly
                * index[week]
                * own
                * product.Response(charged, terms[week])
                * Gamma.Sample(random, shape, shape);
            OrderLine line = new(id, new DateOnly(2024, 1, 3).AddDays(7 * week), 0)
            {
                Price = charged,
                UnitCost = product.Cost,
                Terms = PaymentTerms.Net(terms[week]),
            };
            Lines.AddRange(Orders(line, mean).Where(one => one.Quantity > 0));
        }

        return end == kind.Weeks ? product : product with { Weekly = 0 };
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
