namespace PaymentFunctional;

/// <summary>When the buyer pays.</summary>
public enum Regime
{
    /// <summary>Before delivery: L &lt; 0.</summary>
    Advance = -1,

    /// <summary>On delivery: L = 0.</summary>
    Cash = 0,

    /// <summary>After delivery: L &gt; 0.</summary>
    Credit = 1,
}

/// <summary>The seller's three decisions.</summary>
/// <param name="PaymentDays">L in days: negative before delivery, positive after.</param>
/// <param name="Price">P: the list price.</param>
/// <param name="CycleDays">T in days: the time between orders.</param>
public readonly record struct Policy(double PaymentDays, double Price, double CycleDays)
{
    /// <summary>The regime that the term falls in.</summary>
    public Regime Regime => RegimeOf(PaymentDays);

    /// <summary>L in years of 365 days.</summary>
    public double PaymentYears => PaymentDays / Year.Days;

    /// <summary>T in years of 365 days.</summary>
    public double CycleYears => CycleDays / Year.Days;

    internal static Regime RegimeOf(double paymentDays) =>
        paymentDays < 0 ? Regime.Advance
        : paymentDays > 0 ? Regime.Credit
        : Regime.Cash;
}

internal static class Year
{
    public const double Days = 365;
}
