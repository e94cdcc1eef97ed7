namespace PaymentFunctional.TestKit;

/// <summary>A kind of business, by what makes its books hard to read.</summary>
public sealed record BusinessKind(string Name)
{
    public static IReadOnlyList<BusinessKind> All =>
        [
            new("plain"),
            new("well priced") { IsWellPriced = true, Bar = Bar.NoHarm },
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
                Bar = Bar.Usual with { ShareOfBest = 0.2 },
            },
            new("tried terms") { Lift = 0.035, Shocks = 0.08 },
            new("turnover") { Turnover = 0.2 },
            new("one price list") { HasOnePriceList = true, Shocks = 0.05 },
            new("tiered prices")
            {
                IsTiered = true,
                Changes = 5,
                Bar = Bar.Usual with { ShareOfBest = 0.35 },
            },
            new("wandering") { Wander = 0.25 },
            new("deals") { Deals = 8, Changes = 6 },
            .. Misleading,
            .. Misleading.Select(kind =>
                kind with
                {
                    Name = $"{kind.Name}, with a trial",
                    HasATrial = true,
                    Bar = kind.IsWellPriced ? Bar.NoHarm with { Loss = 0.003, Misled = 0.3 } : Bar.Usual,
                }
            ),
        ];

    /// <summary>Habits that no history can wholly show. All that is asked without a trial is that the harm is limited.</summary>
    private static BusinessKind[] Misleading =>
        [
            new("chasing")
            {
                Wander = 0.25,
                Chase = 0.25,
                Bar = Bar.NoHarm with { Loss = 0 },
            },
            new("well-priced chasing")
            {
                Wander = 0.25,
                Chase = 0.25,
                IsWellPriced = true,
                Bar = Bar.NoHarm with { Loss = 0.01 },
            },
            new("pushing") { Push = 2.5, Bar = Bar.Blind },
            new("well-priced pushing")
            {
                Push = 2.5,
                IsWellPriced = true,
                Bar = Bar.Blind,
            },
        ];

    /// <summary>What its advice must achieve.</summary>
    public Bar Bar { get; init; } = Bar.Usual;

    public int Products { get; init; } = 60;

    public int Weeks { get; init; } = 104;

    /// <summary>The changes of a product's price, each to within a tenth of today's.</summary>
    public double Changes { get; init; } = 12;

    /// <summary>A week, for the best seller. The slowest sells a twentieth of that.</summary>
    public double MostUnits { get; init; } = 100;

    /// <summary>Of a week's mean, beyond that of counting.</summary>
    public double Noise { get; init; } = 0.25;

    public bool IsWellPriced { get; init; }

    /// <summary>Added to every elasticity.</summary>
    public double ExtraElasticity { get; init; }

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

    /// <summary>The deviation of each product's own level of ln D, of which half is gone in four months.</summary>
    public double Wander { get; init; }

    /// <summary>The share of that level by which a new price follows it.</summary>
    public double Chase { get; init; }

    /// <summary>A product's one-week cuts of 15 to 25%, each with a display that nobody recorded and a dip after it.</summary>
    public int Deals { get; init; }

    /// <summary>What unrecorded effort adds to the elasticity of any price under today's.</summary>
    public double Push { get; init; }

    /// <summary>Whether it runs the usual trial before it is advised.</summary>
    public bool HasATrial { get; init; }

    public static BusinessKind Named(string name) => All.Single(kind => kind.Name == name);
}
