namespace PaymentFunctional;

/// <summary>
/// What moves a product's ln D. Each product has its own slope for each, around the catalogue's mean. The number is its
/// place among a product's coefficients, and among the catalogue's means.
/// </summary>
internal enum Effect
{
    /// <summary>The size of the elasticity at today's price.</summary>
    Price,

    /// <summary>Growth, a year.</summary>
    Trend,
    Sine,
    Cosine,

    /// <summary>α1.</summary>
    Advance,

    /// <summary>α2.</summary>
    Credit,

    /// <summary>The size of the elasticity to the prices of a <see cref="PriceSchedule"/>.</summary>
    Change,

    /// <summary>What a cut adds to <see cref="Price"/>, in a review. A seller who pushed past cuts would else mislead it.</summary>
    PastCut,

    /// <summary>What it adds to <see cref="Change"/>. A plan cuts other products than it raises.</summary>
    NewCut,
}

internal static class Effects
{
    public static Effect[] All { get; } = Enum.GetValues<Effect>();

    public static int Count => All.Length;
}
