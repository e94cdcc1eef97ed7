namespace PaymentFunctional;

/// <summary>The seller's three decisions.</summary>
/// <param name="PaymentDays">L in days: negative before delivery, positive after.</param>
/// <param name="Price">P: the list price.</param>
/// <param name="CycleDays">T in days: the time between orders.</param>
public readonly record struct Policy(double PaymentDays, double Price, double CycleDays)
{
    /// <summary>
    /// The written terms, whose mean day is <see cref="PaymentDays"/>. If the two disagree, the days count and these do
    /// not.
    /// </summary>
    public PaymentTerms? Terms { get; init; }

    /// <summary>The regime that the term falls in.</summary>
    public Regime Regime => RegimeOf(PaymentDays);

    /// <summary>L in years of 365 days.</summary>
    public double PaymentYears => PaymentDays / Year.Days;

    /// <summary>T in years of 365 days.</summary>
    public double CycleYears => CycleDays / Year.Days;

    internal static Regime RegimeOf(double paymentDays) =>
        paymentDays switch
        {
            < 0 => Regime.Advance,
            > 0 => Regime.Credit,
            _ => Regime.Cash,
        };
}
