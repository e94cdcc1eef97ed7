using LanguageExt;

namespace PaymentFunctional;

/// <summary>
/// A randomised trial of prices. Products of like size are paired, a coin sends one of each pair up and the other down,
/// and they swap after every spell. So seasons cancel within a pair, and levels within a product.
/// </summary>
public sealed record PriceTrial
{
    private PriceTrial(TrialOptions options, TrialOutlook outlook)
    {
        Options = options;
        Outlook = outlook;
    }

    /// <summary>What it was designed with.</summary>
    public TrialOptions Options { get; }

    /// <summary>Each spell's prices, in the order of the products.</summary>
    public IReadOnlyList<TrialSpell> Spells { get; private init; } = [];

    /// <summary>The places of the products that have no price today, or whose limits leave no room for two.</summary>
    public IReadOnlyList<int> LeftOut { get; private init; } = [];

    /// <summary>What it will cost, and what it can show.</summary>
    public TrialOutlook Outlook { get; }

    /// <summary>Designs a trial within each product's limits and price points, and never under its cost.</summary>
    /// <param name="products">Each with an id of its own.</param>
    /// <param name="advised">The price that is advised for each today; null for none.</param>
    /// <param name="options">The same options give the same trial, in whatever order the products come.</param>
    public static Validation<InputError, PriceTrial> Design(
        IReadOnlyList<Scenario> products,
        IReadOnlyList<double?> advised,
        TrialOptions options
    )
    {
        ArgumentNullException.ThrowIfNull(products);
        ArgumentNullException.ThrowIfNull(advised);
        ArgumentNullException.ThrowIfNull(options);
        ArgumentOutOfRangeException.ThrowIfNotEqual(advised.Count, products.Count);
        return Validated
            .Unless([.. options.Errors, .. PriceResponse.Repeated(products)], () =>
                TrialPrices.Of(products, options.Step)
            )
            .Bind(prices =>
                Validated.Unless([NoneTakesPart(products, prices)], () => Of(products, advised, prices, options))
            );
    }

    /// <summary>What a trial of the usual length and step would cost, once; null if no product could take part.</summary>
    /// <param name="products">The products.</param>
    public static double? UsualCost(IReadOnlyList<Scenario> products)
    {
        ArgumentNullException.ThrowIfNull(products);
        TrialOptions usual = new(default(DateOnly));
        TrialPrices[] tried = [.. TrialPrices.Of(products, usual.Step).OfType<TrialPrices>()];
        return tried is [] ? null : tried.Sum(one => one.YearlyCost) * usual.Weeks * 7 / Year.Days;
    }

    private static InputError? NoneTakesPart(IReadOnlyList<Scenario> products, TrialPrices?[] prices) =>
        (prices.Any(one => one is not null), products.Any(product => product.CurrentPrice is not null)) switch
        {
            (true, _) => null,
            (_, false) => InputError.Missing(Input.CurrentPrice),
            _ => new(
                Input.TrialStep,
                "finds no two prices for any product within its limits and price points; widen min_price, max_price or max_price_change"
            ),
        };

    private static PriceTrial Of(
        IReadOnlyList<Scenario> products,
        IReadOnlyList<double?> advised,
        TrialPrices?[] prices,
        TrialOptions options
    )
    {
        Dictionary<string, bool> startsHigh = Tossed(
            [.. prices.OfType<TrialPrices>().Select(one => one.Product)],
            options.Seed
        );
        int[] weeks = options.Spells;
        (PriceResponse Product, double[] Prices)[] paths =
        [
            .. from one in prices.OfType<TrialPrices>()
            let path = weeks.Select(
                (_, spell) => int.IsEvenInteger(spell) == startsHigh[one.Product.Id] ? one.High : one.Low
            )
            select (one.Product, path.ToArray()),
        ];
        (PriceResponse, double)[] advice =
        [
            .. from one in products.Index()
            where one.Item.CurrentPrice is not null
            let product = new PriceResponse(one.Item)
            select (product, advised[one.Index] ?? product.Today),
        ];
        return new(options, TrialOutlook.Of(paths, advice, options))
        {
            Spells =
            [
                .. Enumerable.Range(0, weeks.Length + 1).SelectMany(spell => paths.Select(path => Row(path, spell))),
            ],
            LeftOut = [.. Enumerable.Range(0, prices.Length).Where(at => prices[at] is null)],
        };

        TrialSpell Row((PriceResponse Product, double[] Prices) path, int spell)
        {
            double today = path.Product.Today;
            DateOnly first = options.Start.AddDays(7 * weeks.Take(spell).Sum());
            double before = spell == 0 ? today : path.Prices[spell - 1];
            return spell < weeks.Length
                ? new(
                    path.Product.Id,
                    spell + 1,
                    first,
                    first.AddDays((7 * weeks[spell]) - 1),
                    before,
                    path.Prices[spell]
                )
                : new(path.Product.Id, spell + 1, first, null, before, today);
        }
    }

    /// <summary>Whether each product starts at its high price.</summary>
    private static Dictionary<string, bool> Tossed(PriceResponse[] products, int seed)
    {
        IEnumerable<PriceResponse[]> pairs = products
            .OrderByDescending(product => product.TodaysDemand)
            .ThenBy(product => product.Id, StringComparer.Ordinal)
            .Chunk(2);
        return (
            from pair in pairs
            let isHeads = Draws.Toss(seed, pair[0].Id)
            from member in pair.Index()
            select (member.Item.Id, isHeads == (member.Index == 0))
        ).ToDictionary();
    }
}
