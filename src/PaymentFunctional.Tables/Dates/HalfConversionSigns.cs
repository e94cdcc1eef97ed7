namespace PaymentFunctional.Tables;

/// <summary>
/// A spreadsheet that expects the other order turns 08/01/2024 into 1 August, and leaves 15/01/2024 as text. Then no
/// converted date has a day over 12, and every date that is still text has.
/// </summary>
internal sealed class HalfConversionSigns
{
    private readonly HashSet<DateOnly> leftAsText = [];
    private DateCell? converted;
    private DateCell? text;

    public bool IsRuledOut { get; private set; }

    /// <summary>One date of text may simply have been typed in.</summary>
    public Phrase? Doubt =>
        IsRuledOut || converted is null || leftAsText.Count < 2
            ? null
            : Phrase.Of(
                $"a spreadsheet seems to have swapped day and month where it could, as in {converted}, "
                    + $"and left the other dates as text, as in {text}; export the file again, and do not open it first. "
                    + $"Only if all these dates are right, {TableOptions.Dates.Give("dmy or mdy")}"
            );

    public void Add(WrittenDate written, DateCell cell)
    {
        if ((written.DayFirst ?? written.MonthFirst) is not { } date)
        {
            return;
        }

        bool canSwap = date.Day <= 12;
        switch (written.Shape)
        {
            case DateShape.YearMonthDay or DateShape.Serial when canSwap:
                converted ??= date.Day != date.Month ? cell : null;
                break;
            case DateShape.YearLast or DateShape.TwoDigitsEach when !canSwap:
                leftAsText.Add(date);
                text ??= cell;
                break;
            default:
                IsRuledOut = true;
                break;
        }
    }
}
