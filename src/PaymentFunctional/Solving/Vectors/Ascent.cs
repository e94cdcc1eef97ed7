using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>One regime as a <see cref="Climb{T}"/> sees it, over u = |L|: α, d2, ρ and the longest u, which is 0 if it is not offered.</summary>
internal readonly record struct Ascent(double Sensitivity, double Risk, double Interest, double Limit)
{
    private const double YearsPerDay = 1 / Year.Days;

    /// <summary>Fills a spare lane: it is done at once.</summary>
    public static Ascent Idle => new(1, 0, 0.01, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ascent Advance(Scenario scenario) => new(
        -scenario.AdvanceSensitivity.GetValueOrDefault(),
        0,
        -scenario.InterestShare,
        scenario.AdvanceSensitivity.HasValue ? double.MinNative(scenario.Limits.MaxAdvanceDays * YearsPerDay, 1 / Math.Abs(scenario.AdvanceDiscount)) : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Ascent Credit(Scenario scenario) => new(
        scenario.CreditSensitivity.GetValueOrDefault(),
        scenario.DefaultRisk.GetValueOrDefault(),
        scenario.InterestShare,
        scenario.CreditSensitivity.HasValue ? scenario.Limits.MaxCreditDays * YearsPerDay : 0);

    /// <summary>The switch points of docs/model.md: α1 &lt; ρ·λ·P0, or α2 &gt; (d2 + ρ)·λ·P0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool RisesFrom(Crest cash) => Limit > 0 & Sensitivity > (Risk + Interest) * cash.Price;
}
