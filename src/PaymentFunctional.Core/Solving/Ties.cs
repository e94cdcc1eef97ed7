using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>
/// The one rule for profits that differ only by rounding: the shorter term of a regime wins, and advance wins over credit.
/// </summary>
internal static class Ties
{
    /// <summary>The relative error of a value that came back from logarithms.</summary>
    public const double Rounding = 1e-13;

    public static bool Displaces(double rank, double days, double leadingRank, double leadingDays) =>
        Lanes.All(Displaces<Lanes>(rank, days, leadingRank, leadingDays));

    public static bool CreditWins(double advance, double credit) => Lanes.All(CreditWins<Lanes>(advance, credit));

    /// <summary>The lanes in which a term takes the lead.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Displaces<T>(T rank, T days, T leadingRank, T leadingDays)
        where T : struct, ILanes<T>
    {
        T rounding = T.Abs(leadingRank) * Rounding;
        T ties = T.Select(T.Less(rank, leadingRank - rounding), 0, T.Less(0, 1));
        return T.Select(T.Less(T.Abs(days), T.Abs(leadingDays)), ties, T.Less(leadingRank + rounding, rank));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T CreditWins<T>(T advance, T credit)
        where T : struct, ILanes<T> => T.Less(advance * (1 + Rounding), credit);
}
