using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>Where one lane of a <see cref="Climb{T}"/> ended: u, x, τ and m.</summary>
internal readonly record struct Crest(double Years, double Price, double Tau, double Kept)
{
    /// <summary>Whether no step towards the answer can have left the range of a double. A lane that is not done has τ = 0.</summary>
    public bool IsSound => Tau > 1e-80 && Kept is > 1e-30 and < 1e30 && Price < RangeSearch.LargestExponent;

    /// <summary>The profit, (o/T)·(1/τ − 1) with T = 2τm/λh.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Profit(Scenario scenario) =>
        0.5 * scenario.OrderCost * scenario.PriceSensitivity * scenario.HoldingCost * (1 - Tau) / (Kept * Tau * Tau);
}
