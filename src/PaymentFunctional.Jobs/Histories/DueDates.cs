using static System.FormattableString;

namespace PaymentFunctional.Jobs;

/// <summary>Reads terms from the days on which invoices are due.</summary>
/// <param name="FromMonthEnd">Whether the file's invoices fall due on a day of a month, rather than after so many days.</param>
internal readonly record struct DueDates(bool FromMonthEnd)
{
    private const int Month = 30;

    /// <summary>Of the two ways to count, the one in which more of some invoices agree.</summary>
    public static DueDates Of((DateOnly Date, DateOnly Due)[] sample)
    {
        (DateOnly Date, DateOnly Due)[] onCredit = Array.FindAll(sample, one => one.Due > one.Date);
        return new(Agreeing(SinceMonthEnd) > Agreeing(Days));

        int Agreeing(Func<DateOnly, DateOnly, int> count) =>
            onCredit.CountBy(one => count(one.Date, one.Due)).Select(alike => alike.Value).DefaultIfEmpty().Max();
    }

    /// <summary>Null if the two dates cannot belong together.</summary>
    public PaymentTerms? TermsOf(DateOnly date, DateOnly due) =>
        Days(date, due) switch
        {
            < 0 or > 365 => null,
            > 0
                when FromMonthEnd
                    && PaymentTerms.TryParse(
                        Invariant($"net {SinceMonthEnd(date, due)} EOM"),
                        out PaymentTerms terms
                    ) => terms,
            var days => PaymentTerms.Net(days),
        };

    private static int Days(DateOnly date, DateOnly due) => due.DayNumber - date.DayNumber;

    private static int SinceMonthEnd(DateOnly date, DateOnly due)
    {
        int months = (12 * (due.Year - date.Year)) + due.Month - date.Month;
        int day = due.Day == DateTime.DaysInMonth(due.Year, due.Month) ? Month : due.Day;
        return (Month * (months - 1)) + day;
    }
}
