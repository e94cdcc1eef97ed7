namespace PaymentFunctional;

/// <summary>How well a regime does at best.</summary>
/// <param name="IfItPays">The status where the rank is positive: whether that profit is attained.</param>
/// <param name="Rank">The supremum of profit if it is positive; 0 if nothing pays; −1 if nothing is allowed.</param>
internal readonly record struct Score(Status IfItPays, double Rank)
{
    public static Score Unprofitable => new(Status.Optimal, 0);

    public static Score Infeasible => new(Status.Optimal, -1);

    public Status Status =>
        Rank switch
        {
            > 0 => IfItPays,
            _ when IfItPays == Status.Unsolved => Status.Unsolved,
            0 => Status.Unprofitable,
            _ => Status.Infeasible,
        };

    public double? Attained => Status == Status.Optimal ? Rank : null;

    /// <summary>
    /// A regime includes cash, and its search leaves cash only to go uphill. So a regime that left cash beats it even
    /// where rounding hides the gain, and an exact tie stays with cash.
    /// </summary>
    public static Regime Winner(Score advance, bool advanceLeftCash, Score credit, bool creditLeftCash)
    {
        if (creditLeftCash && (!advanceLeftCash || Ties.CreditWins(advance.Rank, credit.Rank)))
        {
            return Regime.Credit;
        }

        return advanceLeftCash ? Regime.Advance : Regime.Cash;
    }
}
