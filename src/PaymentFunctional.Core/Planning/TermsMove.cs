namespace PaymentFunctional;

/// <summary>What a change of terms brings by itself, against the best plan that keeps today's under the same cap.</summary>
public sealed record TermsMove
{
    internal TermsMove(TermResult moved, TermResult kept)
    {
        Terms = moved.Terms;
        Gain = moved.Profit - kept.Profit;
        MoreCapital = moved.WorkingCapital - kept.WorkingCapital;
    }

    /// <summary>The new terms.</summary>
    public PaymentTerms Terms { get; }

    /// <summary>How much more they earn a year.</summary>
    public double Gain { get; }

    /// <summary>How much more they tie up; negative if they free some.</summary>
    public double MoreCapital { get; }
}
