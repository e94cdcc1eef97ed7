using System.ComponentModel;

namespace PaymentFunctional;

/// <summary>The stretch of time that a history covers, without the few dates that lie far from all the others.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class UsualDates
{
    /// <summary>Fewer different dates do not show what is usual.</summary>
    private const int Fewest = 5;

    /// <summary>A far date is cut off by a gap this many times the widest among the rest.</summary>
    private const int TimesWidestGap = 4;

    private UsualDates(DateOnly first, DateOnly last) => (First, Last) = (first, last);

    /// <summary>The earliest date that is not far.</summary>
    public DateOnly First { get; }

    /// <summary>The latest date that is not far.</summary>
    public DateOnly Last { get; }

    /// <summary>Finds the stretch. Where there are too few dates to judge, it holds them all.</summary>
    /// <param name="dates">Dates in any order, which may repeat.</param>
    public static UsualDates Of(IEnumerable<DateOnly> dates)
    {
        int[] days = [.. dates.Select(date => date.DayNumber).Distinct().Order()];
        if (days is [])
        {
            return new(DateOnly.MinValue, DateOnly.MaxValue);
        }

        // More dates than this at one end are a season of their own, not slips.
        int mostFar = days.Length < Fewest ? 0 : Math.Min(days.Length / 4, Math.Max(3, days.Length / 20));

        // A short history has wide gaps by chance, so only most of a year counts there.
        int narrowestFar = days.Length < 12 ? 300 : 90;
        int first = mostFar;
        int last = days.Length - 1 - mostFar;
        int widest = Enumerable.Range(first, last - first).Select(GapAfter).DefaultIfEmpty().Max();
        while (true)
        {
            int before = first > 0 ? GapAfter(first - 1) : int.MaxValue;
            int after = last < days.Length - 1 ? GapAfter(last) : int.MaxValue;
            int nearer = Math.Min(before, after);
            if (nearer > Math.Max(narrowestFar, TimesWidestGap * widest))
            {
                return new(DateOnly.FromDayNumber(days[first]), DateOnly.FromDayNumber(days[last]));
            }

            widest = Math.Max(widest, nearer);
            (first, last) = before <= after ? (first - 1, last) : (first, last + 1);
        }

        int GapAfter(int at) => days[at + 1] - days[at];
    }

    /// <summary>Whether a date is within the stretch.</summary>
    /// <param name="date">Any date.</param>
    public bool Contains(DateOnly date) => date >= First && date <= Last;

    internal bool Contains(int day) => Contains(DateOnly.FromDayNumber(day));
}
