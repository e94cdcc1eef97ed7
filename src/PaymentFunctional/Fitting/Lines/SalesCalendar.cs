namespace PaymentFunctional;

/// <summary>Numbers the periods, and knows on which days a whole file has sales.</summary>
internal sealed class SalesCalendar(Period period)
{
    private const int Several = 5;

    private readonly HashSet<int> busyDays = [];
    private readonly HashSet<int> returnDays = [];

    public void Add(DateOnly date) => busyDays.Add(date.DayNumber);

    public void AddReturn(DateOnly date) => returnDays.Add(date.DayNumber);

    /// <summary>Day 0 of the calendar was a Monday.</summary>
    public int PeriodOf(int day) =>
        period switch
        {
            Period.Day => day,
            Period.Week => day / 7,
            _ => MonthOf(DateOnly.FromDayNumber(day)),
        };

    public int StartOf(int number) =>
        period switch
        {
            Period.Day => number,
            Period.Week => 7 * number,
            _ => number / 12 > DateOnly.MaxValue.Year
                ? DateOnly.MaxValue.DayNumber + 1
                : new DateOnly(number / 12, (number % 12) + 1, 1).DayNumber,
        };

    public int DaysIn(int number) => StartOf(number + 1) - StartOf(number);

    /// <summary>The days of a period on which anything was sold or, if there are none, all of them.</summary>
    public IEnumerable<int> DaysOfBusiness(int number)
    {
        IEnumerable<int> days = Enumerable.Range(StartOf(number), DaysIn(number));
        return days.Any(busyDays.Contains) ? days.Where(busyDays.Contains) : days;
    }

    /// <summary>
    /// The file's periods, less a first or last one that lacks days of the week on which the file usually has sales.
    /// Far dates play no part.
    /// </summary>
    /// <param name="products">How many the file has.</param>
    public Span Whole(int products)
    {
        UsualDates dates = UsualDates.Of(busyDays.Concat(returnDays).Select(DateOnly.FromDayNumber));
        int[] days = [.. busyDays.Where(dates.Contains)];
        if (days is [])
        {
            return new(0, -1, dates);
        }

        int firstDay = days.Min();
        int lastDay = days.Max();
        int first = PeriodOf(firstDay);
        int last = PeriodOf(lastDay);
        int[] usual =
        [
            .. days.CountBy(day => day % 7)
                .Where(weekday => 2 * 7 * weekday.Value > lastDay - firstDay + 1)
                .Select(weekday => weekday.Key),
        ];
        bool lacksFirst = Lacks(StartOf(first), firstDay);
        bool lacksLast = Lacks(lastDay + 1, StartOf(last + 1));
        (int firstWhole, int lastWhole) = (first + (lacksFirst ? 1 : 0), last - (lacksLast ? 1 : 0));
        return new(firstWhole, lastWhole, dates)
        {
            LastYear = firstWhole <= lastWhole ? LastYearOf(firstWhole, lastWhole) : LastYearOf(first, last),
            Open = products < Several ? null : [.. days.Select(PeriodOf)],
        };

        bool Lacks(int from, int until) => Enumerable.Range(from, until - from).Any(day => usual.Contains(day % 7));
    }

    /// <summary>From the middle of a period to a day.</summary>
    public double YearsUntil(int number, int day) => (day - StartOf(number) - (DaysIn(number) / 2.0)) / Year.Days;

    private (int From, int Until) LastYearOf(int first, int last)
    {
        int until = StartOf(last + 1);
        int earliest = last;
        while (earliest > first && YearsUntil(earliest - 1, until) < 1)
        {
            earliest--;
        }

        return (StartOf(earliest), until);
    }

    private static int MonthOf(DateOnly date) => (12 * date.Year) + date.Month - 1;

    internal readonly record struct Span(int First, int Last, UsualDates Dates)
    {
        /// <summary>The periods in which anything was sold; null where there are too few products to tell by that.</summary>
        public HashSet<int>? Open { get; init; }

        /// <summary>The first day of the last year's periods, and the day after their last.</summary>
        public (int From, int Until) LastYear { get; init; }

        public int Periods => Last - First + 1;

        public bool IsInLastYear(int day) => day >= LastYear.From && day < LastYear.Until;
    }
}
