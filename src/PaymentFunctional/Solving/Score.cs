using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>How well a regime does at best.</summary>
/// <param name="Status">Whether the best is attained.</param>
/// <param name="Rank">The supremum of profit if it is positive; 0 if nothing pays; −1 if nothing is allowed.</param>
internal readonly record struct Score(Status Status, double Rank)
{
    public static Score Unprofitable => new(Status.Unprofitable, 0);

    public static Score Infeasible => new(Status.Infeasible, -1);

    public double? Attained => Status == Status.Optimal ? Rank : null;

    /// <summary>
    /// A regime includes cash, and its search leaves cash only to go uphill. So a regime that left cash beats it even
    /// where rounding hides the gain, and an exact tie stays with cash.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Regime Winner(Score advance, bool advanceLeftCash, Score cash, Score credit, bool creditLeftCash) =>
        creditLeftCash && credit.Rank >= cash.Rank && !(advanceLeftCash && advance.Rank >= credit.Rank) ? Regime.Credit
        : advanceLeftCash && advance.Rank >= cash.Rank ? Regime.Advance
        : Regime.Cash;

    /// <summary>This score of a regime, which rounding may have put just under that of cash.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Score AtLeast(Score cash) => Rank >= cash.Rank ? this : cash;
}
