namespace PaymentFunctional;

/// <summary>
/// A buyer who pays before today's due day. Shorter terms move its payment only once they pass that day, and longer ones
/// move it with them. The default pays when it is due.
/// </summary>
/// <param name="DaysEarly">e.</param>
/// <param name="DueToday">L0.</param>
internal readonly record struct EarlyPayer(double DaysEarly, double DueToday)
{
    /// <summary>How long before it is due a part is paid. Nobody pays before delivery unasked.</summary>
    public double DaysAhead(TermPart part)
    {
        double early = Math.Clamp(DaysEarly, 0, Math.Max(0, DueToday));
        return early == 0 ? 0 : Math.Clamp(part.Days - (DueToday - early), 0, early);
    }
}
