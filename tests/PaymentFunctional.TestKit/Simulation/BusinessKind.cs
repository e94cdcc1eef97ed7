namespace PaymentFunctional.TestKit;

/// <summary>A kind of business, by what makes its books hard to read.</summary>
public sealed record BusinessKind(string Name)
{
    public static IReadOnlyList<BusinessKind> All =>
        [
            new("plain"),
            new("well priced") { IsWellPriced = true },
            new("straight demand") { IsStraight = true },
            new("seasonal") { Season = 0.3, Shocks = 0.05 },
            new("own seasons") { OwnSeason = 0.3 },
            new("growing") { Growth = 0.15 },
            new("thin")
            {
                Products = 150,
                Weeks = 52,
                Changes = 1.5,
                MostUnits = 20,
                Noise = 0.6,
            },
            new("tried terms") { Lift = 0.035, Shocks = 0.08 },
            new("turnover") { Turnover = 0.2 },
            new("one price list") { HasOnePriceList = true, Shocks = 0.05 },
            new("tiered prices") { IsTiered = true, Changes = 5 },
        ];

    public int Products { get; init; } = 60;

    public int Weeks { get; init; } = 104;

    /// <summary>The changes of a product's price, each to within a tenth of today's.</summary>
    public double Changes { get; init; } = 12;

    /// <summary>A week, for the best seller. The slowest sells a twentieth of that.</summary>
    public double MostUnits { get; init; } = 100;

    /// <summary>Of a week's mean, beyond that of counting.</summary>
    public double Noise { get; init; } = 0.25;

    public bool IsWellPriced { get; init; }

    public bool IsStraight { get; init; }

    /// <summary>A swing that all products share. Prices are cut at its peak.</summary>
    public double Season { get; init; }

    public double OwnSeason { get; init; }

    /// <summary>A year. Prices then drift up too.</summary>
    public double Growth { get; init; }

    public double Shocks { get; init; }

    /// <summary>From 30 more days of credit. If there is any, net 60 is tried in three spells.</summary>
    public double Lift { get; init; }

    /// <summary>The share of products that stop, and the share that are new.</summary>
    public double Turnover { get; init; }

    /// <summary>Whether all prices move at once, by one share.</summary>
    public bool HasOnePriceList { get; init; }

    /// <summary>Whether large orders pay 15% less, and some small ones twice as much.</summary>
    public bool IsTiered { get; init; }

    public static BusinessKind Named(string name) => All.Single(kind => kind.Name == name);
}
