namespace PaymentFunctional.Tables;

/// <summary>Finds a file's <see cref="DateStyle"/> from its dates.</summary>
internal sealed class DateSurvey(DateOrder? told)
{
    /// <summary>The survey stops once so many dates have shown their order, if no question is open.</summary>
    private const int Enough = 200;

    /// <summary>After so many, it stops whatever is open.</summary>
    private const int Most = 100_000;

    private const int MostYearsOfShortMonths = 10;

    private readonly YearFirstSigns yearFirst = new();
    private readonly HalfConversionSigns halfConversion = new();
    private readonly HashSet<DateOnly> shortMonths = [];
    private int dayFirst;
    private int monthFirst;
    private int plain;
    private int serials;
    private int otherNumbers;
    private int readable;
    private int unknownWords;
    private DateCell? firstAmbiguous;
    private DateCell? firstUnknown;

    private DateOrder? Shown =>
        (dayFirst, monthFirst) switch
        {
            (> 0, 0) => DateOrder.DayFirst,
            (0, > 0) => DateOrder.MonthFirst,
            _ => null,
        };

    private bool MayBeYearFirst => told is null && yearFirst.AreThere;

    private bool IsDone =>
        (dayFirst + monthFirst + plain) switch
        {
            >= Most => true,
            >= Enough => halfConversion.IsRuledOut
                && (told is not null || yearFirst.IsRuledOut)
                && shortMonths.Count == 0,
            _ => false,
        };

    public DateStyle Of(IEnumerable<(long Line, string Text)> dates)
    {
        foreach ((long line, string text) in dates.TakeWhile(_ => !IsDone))
        {
            Add(DateText.Read(text), new(line, text));
        }

        return new()
        {
            Order = told ?? Shown,
            Doubt = Doubt(),

            // Among numbers such as 50324 for 5 March, some would pass for serials.
            HasSerials = serials > 10 * otherNumbers,
            HasShortMonths = AreMonthsOfYears(),
        };
    }

    private void Add(WrittenDate date, DateCell cell)
    {
        bool isRead = (date.DayFirst ?? date.MonthFirst) is not null;
        bool hasOrder = date.Shape is DateShape.YearLast or DateShape.TwoDigitsEach;
        bool needsNoOrder = told is not null || (!hasOrder && firstAmbiguous is null);
        dayFirst += isRead && date.MonthFirst is null ? 1 : 0;
        monthFirst += isRead && date.DayFirst is null ? 1 : 0;
        plain += isRead && needsNoOrder ? 1 : 0;
        serials += date.Shape == DateShape.Serial ? 1 : 0;
        otherNumbers += date.Shape == DateShape.OtherNumber ? 1 : 0;
        readable += isRead ? 1 : 0;
        unknownWords += date.Shape == DateShape.UnknownWord ? 1 : 0;
        firstUnknown ??= date.Shape == DateShape.UnknownWord ? cell : null;
        firstAmbiguous ??= date.IsAmbiguous ? cell : null;
        if (date is { Shape: DateShape.ShortMonth, DayFirst: { } month })
        {
            shortMonths.Add(month);
        }

        yearFirst.Add(date, cell);
        halfConversion.Add(date, cell);
    }

    private Phrase? Doubt()
    {
        // In another language, even the names that look known may be of other months.
        if (unknownWords > 2 && 10 * unknownWords > readable)
        {
            return $"{firstUnknown} has a word that is not a known month, and many other dates have; "
                + "write the dates as 2025-03-31";
        }

        if (MayBeYearFirst)
        {
            return $"{yearFirst.Example} could have its year first or last, and the file does not settle it; "
                + $"{TableOptions.Dates.Give("ymd, dmy or mdy")}";
        }

        if (told is null && Shown is null && firstAmbiguous is not null)
        {
            return $"{firstAmbiguous} could have its day or its month first, and the file does not settle it; "
                + $"{TableOptions.Dates.Give("dmy or mdy")}";
        }

        return halfConversion.Doubt;
    }

    /// <summary>Days without a year, as in Mar-05 and Mar-12, would give many years and few months.</summary>
    private bool AreMonthsOfYears()
    {
        int[] years = [.. shortMonths.Select(date => date.Year).Distinct().Order()];
        int months = shortMonths.DistinctBy(date => date.Month).Count();
        return years is [var first, ..] && years[^1] - first < Math.Min(months, MostYearsOfShortMonths);
    }
}
