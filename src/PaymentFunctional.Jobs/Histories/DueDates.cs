using static System.FormattableString;

namespace PaymentFunctional.Jobs;

/// <summary>
/// Reads terms from the days on which invoices are due. One falls due after so many days, or on a day of some month, and
/// it is read the way in which more of the file's others agree with it.
/// </summary>
internal sealed class DueDates
{
    private const int Month = 30;
    private const int Longest = 365;

    private readonly Dictionary<int, int> byDays;
    private readonly Dictionary<int, int> byMonthEnd;

    public DueDates(IEnumerable<(DateOnly Date, DateOnly Due)> invoices)
    {
        (DateOnly Date, DateOnly Due)[] distinct = [.. invoices.Distinct()];
        byDays = new(distinct.CountBy(one => Days(one.Date, one.Due)));
        byMonthEnd = new(distinct.CountBy(one => SinceMonthEnd(one.Date, one.Due)));
    }

    /// <summary>Null if the two dates cannot belong together.</summary>
    public PaymentTerms? TermsOf(DateOnly date, DateOnly due)
    {
        int days = Days(date, due);
        int since = SinceMonthEnd(date, due);
        if (days is < 0 or > Longest)
        {
            return null;
        }

        bool isOnADay = days > 0 && since >= 0 && byMonthEnd.GetValueOrDefault(since) > byDays.GetValueOrDefault(days);
        return isOnADay && PaymentTerms.TryParse(Invariant($"net {since} EOM"), out PaymentTerms terms)
            ? terms
            : PaymentTerms.Net(days);
    }

    private static int Days(DateOnly date, DateOnly due) => due.DayNumber - date.DayNumber;

    private static int SinceMonthEnd(DateOnly date, DateOnly due)
    {
        int months = (12 * (due.Year - date.Year)) + due.Month - date.Month;
        int day = due.Day == DateTime.DaysInMonth(due.Year, due.Month) ? Month : due.Day;
        return (Month * (months - 1)) + day;
    }
}
