namespace PaymentFunctional;

/// <summary>What moves a product's ln D. Each product has its own slope for each, around the catalogue's mean.</summary>
/// <param name="Place">Its place among a product's coefficients, and among the catalogue's means.</param>
/// <param name="Mean">What the catalogue's mean is taken to be before any data.</param>
/// <param name="Doubt">How far it may be from that.</param>
/// <param name="Spread">How much products are taken to differ, until the catalogue shows it.</param>
internal sealed record Effect(int Place, double Mean, double Doubt, double Spread)
{
    /// <summary>The size of the elasticity at today's price.</summary>
    public static Effect Price { get; } = new(0, Mean: 2.5, Doubt: 10, Spread: 0.7);

    /// <summary>Growth, a year.</summary>
    public static Effect Trend { get; } = new(1, Mean: 0, Doubt: 0.2, Spread: 0.1);

    public static Effect Sine { get; } = new(2, Mean: 0, Doubt: 0.3, Spread: 0.1);

    public static Effect Cosine { get; } = new(3, Mean: 0, Doubt: 0.3, Spread: 0.1);

    /// <summary>α1.</summary>
    public static Effect Advance { get; } = new(4, Mean: 0, Doubt: 3, Spread: 0.2);

    /// <summary>α2.</summary>
    public static Effect Credit { get; } = new(5, Mean: 0, Doubt: 3, Spread: 0.2);

    public static Effect[] All { get; } = [Price, Trend, Sine, Cosine, Advance, Credit];
}
