namespace PaymentFunctional.Tables;

public enum DateOrder
{
    DayFirst,
    MonthFirst,
    YearFirst,
}

/// <summary>How long a stretch of time a date names.</summary>
public enum DateGrain
{
    Day,
    Week,
    Month,
}

/// <summary>How one file writes its dates, as far as no single date shows it.</summary>
public sealed record DateStyle
{
    internal DateStyle() { }

    public DateOrder? Order { get; internal init; }

    /// <summary>Why the dates cannot be trusted, with the cure; null if they can.</summary>
    public Phrase? Doubt { get; internal init; }

    internal bool HasSerials { get; init; }

    internal bool HasShortMonths { get; init; }

    /// <summary>Looks at as many dates as it takes.</summary>
    /// <param name="dates">A file's cells, with their lines.</param>
    /// <param name="told">The order, if the user gave it.</param>
    public static DateStyle Of(IEnumerable<(long Line, string Text)> dates, DateOrder? told) =>
        new DateSurvey(told).Of(dates);

    /// <summary>The day, or the first of a week or a month; null if the text is no date, or could be two.</summary>
    public DateOnly? Read(ReadOnlySpan<char> text, out DateGrain grain)
    {
        WrittenDate written = DateText.Read(text);
        grain = written.Shape switch
        {
            DateShape.Week => DateGrain.Week,
            DateShape.Month or DateShape.ShortMonth => DateGrain.Month,
            _ => DateGrain.Day,
        };
        return written.Shape switch
        {
            DateShape.Serial when !HasSerials => null,
            DateShape.ShortMonth when !HasShortMonths => null,
            _ => written.In(Order),
        };
    }
}
