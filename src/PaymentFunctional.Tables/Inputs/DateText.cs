using System.Globalization;

namespace PaymentFunctional.Tables;

public enum DateOrder
{
    DayFirst,
    MonthFirst,
}

/// <summary>Dates as people save them. Any time of day is ignored, and the machine's locale plays no part.</summary>
public static class DateText
{
    /// <summary>The scan of a file stops once so many dates have shown their order.</summary>
    private const int Enough = 200;

    /// <summary>How each month's name starts in English, German, French, Spanish, Italian and Dutch.</summary>
    private static readonly string[][] Months =
    [
        ["jan", "ene", "gen", "jän"],
        ["feb", "fév", "fev"],
        ["mar", "mär", "mrz", "maa", "mrt"],
        ["apr", "avr", "abr"],
        ["may", "mai", "mag", "mei"],
        ["jun", "juin", "giu"],
        ["jul", "juil", "lug"],
        ["aug", "aoû", "aou", "ago"],
        ["sep", "set"],
        ["oct", "okt", "ott"],
        ["nov"],
        ["dec", "dez", "déc", "dic"],
    ];

    /// <summary>Null if the text is no date, or if it could be two and no order is given.</summary>
    public static DateOnly? Parse(ReadOnlySpan<char> text, DateOrder? order)
    {
        Span<(int Value, int Digits)> numbers = stackalloc (int, int)[3];
        (int count, int month) = Split(text, numbers);
        return numbers[..count] switch
        {
            [(var year, 4)] when month > 0 => Of(year, month, 1),
            [(var year, 4), var day] when month > 0 => Of(year, month, day.Value),
            [(var day, <= 2), var year] when month > 0 => Of(YearOf(year), month, day),
            [(var packed, 8)] => Of(packed / 10_000, packed / 100 % 100, packed % 100),
            [(var year, 4), (var numbered, 2)] when !text.Contains('W') => Of(year, numbered, 1),
            [(var year, 4), var numbered, var day] => Of(year, numbered.Value, day.Value),
            [(var one, <= 2), (var other, <= 2), var year] => Either(YearOf(year), one, other, order),
            _ => null,
        };
    }

    /// <summary>
    /// The order that some dates show; null if they show none, or both. Then the first that could be either is given.
    /// </summary>
    public static DateOrder? OrderOf(IEnumerable<(long Line, string Text)> dates, out string? doubt)
    {
        int dayFirst = 0;
        int monthFirst = 0;
        int plain = 0;
        doubt = null;
        foreach ((long line, string text) in dates.TakeWhile(_ => dayFirst + monthFirst + plain < Enough))
        {
            plain += doubt is null && text is [_, _, _, _, '-', ..] ? 1 : 0;
            DateOnly? one = Parse(text, DateOrder.DayFirst);
            DateOnly? other = Parse(text, DateOrder.MonthFirst);
            dayFirst += one is not null && other is null ? 1 : 0;
            monthFirst += one is null && other is not null ? 1 : 0;
            doubt ??=
                one is not null && other is not null && one != other ? $"{Display.Quoted(text)} on line {line}" : null;
        }

        if ((dayFirst, monthFirst) is (0, 0) or (> 0, > 0))
        {
            return null;
        }

        doubt = null;
        return dayFirst > 0 ? DateOrder.DayFirst : DateOrder.MonthFirst;
    }

    private static DateOnly? Either(int year, int one, int other, DateOrder? order)
    {
        DateOnly? dayFirst = Of(year, other, one);
        DateOnly? monthFirst = Of(year, one, other);
        return order switch
        {
            DateOrder.DayFirst => dayFirst,
            DateOrder.MonthFirst => monthFirst,
            _ => dayFirst is null || monthFirst is null || one == other ? dayFirst ?? monthFirst : null,
        };
    }

    private static int YearOf((int Value, int Digits) year) =>
        year switch
        {
            (< 70, 2) => 2000 + year.Value,
            (_, 2) => 1900 + year.Value,
            (_, 4) => year.Value,
            _ => 0,
        };

    /// <summary>A year far from ours is a slip, which would stretch a history over centuries.</summary>
    private static DateOnly? Of(int year, int month, int day) =>
        year is > 1900 and < 2200 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new(year, month, day)
            : null;

    /// <summary>
    /// The numbers before any time of day, and the month if it is named. Other words, such as a weekday, are passed
    /// over.
    /// </summary>
    private static (int Count, int Month) Split(ReadOnlySpan<char> text, Span<(int Value, int Digits)> numbers)
    {
        int count = 0;
        int month = 0;
        for (int at = 0, end; at < text.Length && count + Math.Sign(month) < 3; at = end)
        {
            bool isNumber = char.IsAsciiDigit(text[at]);
            end = EndOfWord(text, at);

            if (isNumber && (text[end..] is [':', ..] || end - at > 8))
            {
                break;
            }

            if (isNumber)
            {
                numbers[count++] = (int.Parse(text[at..end], CultureInfo.InvariantCulture), end - at);
            }
            else if (end - at >= 3 && MonthOf(text[at..end].ToString()) is > 0 and int named)
            {
                month = named;
            }
        }

        return (count, month);
    }

    /// <summary>A word is a run of digits or of letters; anything else is a word of one character.</summary>
    private static int EndOfWord(ReadOnlySpan<char> text, int start)
    {
        int end = start + 1;
        while (end < text.Length && AreAlike(text[start], text[end]))
        {
            end++;
        }

        return end;

        static bool AreAlike(char first, char next) =>
            char.IsAsciiDigit(first) ? char.IsAsciiDigit(next) : char.IsLetter(first) && char.IsLetter(next);
    }

    private static int MonthOf(string word) =>
        1
        + Array.FindIndex(Months, starts =>
            starts.Any(start => word.StartsWith(start, StringComparison.OrdinalIgnoreCase))
        );
}
