namespace PaymentFunctional;

/// <summary>
/// One product's lines that were sales, but cannot be used. A period that has no other line is missing, not zero.
/// </summary>
internal sealed class LostLines(SalesCalendar calendar)
{
    private readonly Dictionary<int, int> linesByDay = [];

    public void Add(int day, int lines) => linesByDay[day] = linesByDay.GetValueOrDefault(day) + lines;

    /// <summary>The periods without sales in which these lines may belong.</summary>
    /// <param name="withSales">The numbers of the product's periods that have sales, in rising order.</param>
    /// <param name="usual">The dates that can be believed.</param>
    public HashSet<int> MissingPeriods(int[] withSales, UsualDates usual)
    {
        HashSet<int> empty = [.. Enumerable.Range(withSales[0], withSales[^1] - withSales[0]).Except(withSales)];
        HashSet<int> missing = [.. linesByDay.Keys.Where(usual.Contains).Select(calendar.PeriodOf).Except(withSales)];
        int[] doubtfulDays = [.. linesByDay.Keys.Where(day => !usual.Contains(day))];
        if (empty.Except(missing).Count() <= doubtfulDays.Sum(day => linesByDay[day]))
        {
            return [.. missing, .. empty];
        }

        // The lines cannot explain every empty period, and the likeliest slip is in the year.
        IEnumerable<int> meant = doubtfulDays.Where(day => day > 0).SelectMany(day => InEveryYear(day, usual));
        missing.UnionWith(meant.Select(calendar.PeriodOf).Intersect(empty));
        return missing;
    }

    private static IEnumerable<int> InEveryYear(int day, UsualDates usual)
    {
        DateOnly date = DateOnly.FromDayNumber(day);
        return Enumerable
            .Range(usual.First.Year, usual.Last.Year - usual.First.Year + 1)
            .Select(year => date.AddYears(year - date.Year).DayNumber);
    }
}
