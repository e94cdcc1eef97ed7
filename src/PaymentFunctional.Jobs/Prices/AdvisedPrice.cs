namespace PaymentFunctional.Jobs;

/// <summary>The price that a result advises for one product, the one that it took for today's, and its limits.</summary>
internal sealed record AdvisedPrice(double Price, double? Today)
{
    /// <summary>Prices this near, relatively, differ only by rounding.</summary>
    private const double Same = 1e-9;

    /// <summary>A price that the result did not start from is never moved by a larger share.</summary>
    private const double Quarter = 0.25;

    private const int MostDecimals = 4;

    public const int Cents = 2;

    /// <summary>The nearer price first.</summary>
    public static MidpointRounding[] WaysToRound { get; } =
    [MidpointRounding.AwayFromZero, MidpointRounding.ToNegativeInfinity, MidpointRounding.ToPositiveInfinity];

    public double? MaxChange { get; init; }

    public double? MinPrice { get; init; }

    public double? MaxPrice { get; init; }

    public bool KeepsToday => Today is { } today && !Exceeds(Math.Abs(Price - today) / today, 0);

    /// <summary>The same advice in another unit, such as with tax.</summary>
    public AdvisedPrice Times(double factor) =>
        this with
        {
            Price = Price * factor,
            Today = Today * factor,
            MinPrice = MinPrice * factor,
            MaxPrice = MaxPrice * factor,
        };

    /// <summary>Whether a rounding of the price keeps every limit that the price itself does.</summary>
    public bool Allows(double rounded) =>
        !(BreaksTheChange(Today, rounded) && !BreaksTheChange(Today, Price))
        && !(IsUnder(rounded, MinPrice) && !IsUnder(Price, MinPrice))
        && !(IsUnder(MaxPrice, rounded) && !IsUnder(MaxPrice, Price));

    /// <summary>
    /// The price in cents, or in the finer digits of today's, within its limits. One that no such rounding leaves above 0 and
    /// within them keeps its digits.
    /// </summary>
    public double Chargeable()
    {
        const double largest = 1e15;
        int decimals = DecimalsOfToday();
        if (Price >= largest || Math.Round(Price, decimals) == Price)
        {
            return Price;
        }

        return WaysToRound
            .Select(way => (double)Math.Round((decimal)Price, decimals, way))
            .FirstOrDefault(price => price > 0 && Allows(price), Price);
    }

    /// <summary>Why a move from a price that is not <see cref="Today"/> would not be what was advised; null if it would.</summary>
    public string? Objection(double old, double price)
    {
        double change = (price / old) - 1;
        return (Price - Today) switch
        {
            > 0 when price < old => "a cut, where a rise was advised",
            < 0 when price > old => "a rise, where a cut was advised",
            not null when BreaksTheChange(old, price) =>
                $"{Display.Percent(Math.Abs(change))}, where the limit is {Display.Percent(MaxChange)}",
            _ when Exceeds(Math.Abs(change), Quarter) => "over a quarter",
            _ => null,
        };
    }

    private static bool Exceeds(double? share, double? limit) => share > limit + Same;

    private static bool IsUnder(double? price, double? other) => price < other * (1 - Same);

    /// <summary>A price with more digits than these is a mean, and no sign of how prices are written.</summary>
    private int DecimalsOfToday()
    {
        for (int digits = Cents; digits <= MostDecimals; digits++)
        {
            if (Today is { } today && Math.Round(today, digits) == today)
            {
                return digits;
            }
        }

        return Cents;
    }

    private bool BreaksTheChange(double? from, double to) =>
        from is { } old && Exceeds(Math.Abs((to / old) - 1), MaxChange);
}
