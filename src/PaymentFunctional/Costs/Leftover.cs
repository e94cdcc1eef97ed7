namespace PaymentFunctional;

/// <summary>The mean stock beyond Q/2 that whole packs leave on a schedule. The default is none.</summary>
/// <param name="Units">What is left whatever the demand.</param>
/// <param name="Years">What is left in years of demand.</param>
internal readonly record struct Leftover(double Units, double Years)
{
    public bool IsOfTheSameOrder => Years > 0;

    /// <summary>On a fixed cycle, orders alternate between whole packs, and half a pack is left on average.</summary>
    public static Leftover OfAlternating(Steps? packs) => new(packs?.Size / 2 ?? 0, 0);

    /// <summary>
    /// The same order comes at the last delivery before stock runs out, which is half an interval early on average.
    /// </summary>
    public static Leftover OfTheSameOrder(double deliveryDays) => new(0, deliveryDays / Year.Days / 2);

    public double At(double demand) => Units + (Years * demand);
}
