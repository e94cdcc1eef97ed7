namespace PaymentFunctional.Tables;

internal enum DateShape
{
    None,

    /// <summary>2024-03-05, as a workbook's own dates are given too.</summary>
    YearMonthDay,

    /// <summary>Any other day that has only one reading, such as 5 March 2024.</summary>
    Spelled,

    /// <summary>05/03/2024, or 5/3/24.</summary>
    YearLast,

    /// <summary>05/03/24, which may also start with its year.</summary>
    TwoDigitsEach,

    /// <summary>05-Mar-24, which may also start with its year.</summary>
    TwoDigitsAroundName,

    /// <summary>45356: a spreadsheet's count of days.</summary>
    Serial,

    /// <summary>A number of about that size that is no date.</summary>
    OtherNumber,

    /// <summary>Parts of a date with a word that may be a month in another language.</summary>
    UnknownWord,

    /// <summary>2024-W10.</summary>
    Week,

    /// <summary>March 2024.</summary>
    Month,

    /// <summary>Mar-24, which may also be a day without its year.</summary>
    ShortMonth,
}

/// <summary>What some text may mean as a date. A week or a month is given by its first day.</summary>
/// <param name="Shape">How it is written.</param>
/// <param name="DayFirst">The date, in a file that puts the day before the month.</param>
/// <param name="MonthFirst">The date, in a file that puts the month before the day.</param>
internal readonly record struct WrittenDate(DateShape Shape, DateOnly? DayFirst, DateOnly? MonthFirst)
{
    public WrittenDate(DateShape shape, DateOnly? date)
        : this(shape, date, date) { }

    /// <summary>The date, if its first two digits are the year.</summary>
    public DateOnly? YearFirst { get; init; }

    public bool MayStartWithYear => Shape is DateShape.TwoDigitsEach or DateShape.TwoDigitsAroundName;

    public bool IsAmbiguous => DayFirst is not null && MonthFirst is not null && DayFirst != MonthFirst;

    public DateOnly? In(DateOrder? order) =>
        order switch
        {
            DateOrder.DayFirst => DayFirst,
            DateOrder.MonthFirst => MonthFirst,
            DateOrder.YearFirst when MayStartWithYear => YearFirst,
            _ => IsAmbiguous ? null : DayFirst ?? MonthFirst,
        };
}
