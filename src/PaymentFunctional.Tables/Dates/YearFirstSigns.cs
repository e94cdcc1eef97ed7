namespace PaymentFunctional.Tables;

/// <summary>
/// Whether dates such as 24-01-31 may start with their year. Nearly all of them can be read both ways, but the wrong
/// way takes the days for years, and so scatters a history over decades.
/// </summary>
internal sealed class YearFirstSigns
{
    private const int MostYears = 10;

    // What the dates would hold if they did start with their year.
    private readonly HashSet<int> years = [];
    private readonly HashSet<int> months = [];
    private readonly HashSet<int> days = [];

    private int possible;
    private int impossible;
    private bool namesMonths;

    public DateCell? Example { get; private set; }

    /// <summary>Whether more dates would hardly change the answer.</summary>
    public bool IsRuledOut => !IsPossible || (years.Count > MostYears && years.Count > days.Count);

    public bool AreThere =>
        (days.Count - years.Count) switch
        {
            _ when !IsPossible => false,
            > 0 => true,

            // Where both ends vary alike, only a month's name or a single month leaves the year at the usual end.
            0 => !namesMonths && months.Count > 1,

            // The same day of every month, for some years, is a history too.
            _ => days.Count == 1 && months.Count == 12 && years.Max() - years.Min() < MostYears,
        };

    /// <summary>A few slips do not rule it out.</summary>
    private bool IsPossible => possible > 10 * impossible;

    public void Add(WrittenDate written, DateCell cell)
    {
        if (written.YearFirst is not { } date)
        {
            impossible += written.MayStartWithYear || written.Shape == DateShape.YearLast ? 1 : 0;
            return;
        }

        possible++;
        years.Add(date.Year);
        months.Add(date.Month);
        days.Add(date.Day);
        namesMonths |= written.Shape == DateShape.TwoDigitsAroundName;
        Example ??= cell;
    }
}
