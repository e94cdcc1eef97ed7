using System.Globalization;
using System.Text.RegularExpressions;

namespace PaymentFunctional.Tables;

/// <summary>Dates as people save them. Any time of day is ignored, and the machine's locale plays no part.</summary>
internal static partial class DateText
{
    /// <summary>The serials of 1990 to 2049. Another number is likelier to be something else.</summary>
    private const int FirstSerial = 32_874;
    private const int LastSerial = 54_788;

    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    public static WrittenDate Read(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        if (AfterTuesday(text) is { } date)
        {
            return date;
        }

        // These shapes start with a run of digits that no other has.
        int digits = text.IndexOfAnyExceptInRange('0', '9') is >= 0 and int end ? end : text.Length;
        return digits switch
        {
            8 or 14 => Packed(DateWords.ValueOf(text[..8])),
            5 or 6 when NumberPattern().IsMatch(text) => Serial(DateWords.ValueOf(text[..digits])),
            4 when text[4..] is ['W' or 'w', ..] or [_, 'W' or 'w', ..] => Week(text.ToString()),
            _ => OfParts(text),
        };
    }

    /// <summary>"mar" is March, but before a whole date it is Tuesday in French, Spanish or Italian.</summary>
    private static WrittenDate? AfterTuesday(ReadOnlySpan<char> text)
    {
        if (text is not ['m' or 'M', 'a' or 'A', 'r' or 'R', var next, ..] || char.IsLetter(next))
        {
            return null;
        }

        ReadOnlySpan<char> rest = text[3..];
        Span<DatePart> parts = stackalloc DatePart[3];
        bool isWhole = DateWords.Split(rest, parts, out _) == 3;

        // In "Mar 5 24 10 AM" three numbers follow, but they are not joined as those of a date are.
        bool isDate = isWhole && !parts[2].IsName && (parts[0].IsName || parts[1].IsName || AreJoined(rest, parts));
        return isDate ? OfParts(rest) : null;

        static bool AreJoined(ReadOnlySpan<char> text, Span<DatePart> parts) =>
            text[parts[0].End] is '/' or '.' or '-' && text[parts[0].End] == text[parts[1].End];
    }

    private static WrittenDate OfParts(ReadOnlySpan<char> text)
    {
        Span<DatePart> parts = stackalloc DatePart[3];
        int count = DateWords.Split(text, parts, out bool hasUnknownWord);
        return parts[..count] switch
        {
            [{ Digits: not 4 }, _, { Digits: not 4 }] when !IsAlone(text, parts) => default,
            [var first, var second, var third] => Day(first, second, third, text),
            [_, ..] when hasUnknownWord => new(DateShape.UnknownWord, null),
            [var first, var second] when first.IsName || second.IsName || AreOnlyAMonth(text, first, second) => Month(
                first,
                second,
                text
            ),
            _ => default,
        };
    }

    /// <summary>
    /// Whether a date with a short year has no era before it, as R6.3.15 has, and its last number does not belong to
    /// what follows, as in "14/03 10.30" or "Th 3 02/01/2024".
    /// </summary>
    private static bool IsAlone(ReadOnlySpan<char> text, Span<DatePart> parts)
    {
        bool hasEra = parts[0].Start > 0 && char.IsLetter(text[parts[0].Start - 1]);
        bool mayBeHour = text[parts[2].Start - 1] == ' ' && text[parts[2].End..] is ['.' or 'h', >= '0' and <= '9', ..];
        bool goesOn =
            text[parts[1].Start - 1] == ' ' && text[parts[2].End..] is ['/' or '.' or '-', >= '0' and <= '9', ..];
        return !hasEra && !mayBeHour && !goesOn;
    }

    /// <summary>Between the numbers of "2 … 2024" there may be a month in a script whose letters are not known.</summary>
    private static bool AreOnlyAMonth(ReadOnlySpan<char> text, DatePart first, DatePart second) =>
        first.Start == 0 && text[first.End..second.Start] is [_] or [_, ' '];

    private static WrittenDate Day(DatePart first, DatePart second, DatePart third, ReadOnlySpan<char> text) =>
        (first.Digits, second.Digits, third.Digits) switch
        {
            (4, 1 or 2, 1 or 2) => new(DateShape.YearMonthDay, Of(first.Value, second.Value, third.Value)),
            (1 or 2, 1 or 2, 1 or 2) when text[first.End] is '年' or '년' => Spelled(first, second, third),
            (4, 0, 1 or 2) => Spelled(first, second, third),
            (4, 1 or 2, 0) => Spelled(first, third, second),
            (0, 1 or 2, 2 or 4) => Spelled(third, first, second),
            (2, 0, 2) => new(DateShape.TwoDigitsAroundName, Of(third, second, first))
            {
                YearFirst = Of(first, second, third),
            },
            (1 or 2, 0, 2 or 4) => Spelled(third, second, first),
            (2, 1 or 2, 1 or 2) => new(DateShape.TwoDigitsEach, Of(third, second, first), Of(third, first, second))
            {
                YearFirst = Of(first, second, third),
            },
            (1 or 2, 1 or 2, 2 or 4) => new(DateShape.YearLast, Of(third, second, first), Of(third, first, second)),
            _ => default,
        };

    private static WrittenDate Month(DatePart first, DatePart second, ReadOnlySpan<char> text) =>
        (first.Digits, second.Digits) switch
        {
            (4, 0 or 2) => new(DateShape.Month, Of(first.Value, second.Value, 1)),
            (4, 1) when text[^1] is '月' or '월' => new(DateShape.Month, Of(first.Value, second.Value, 1)),
            (0 or 1 or 2, 4) => new(DateShape.Month, Of(second.Value, first.Value, 1)),
            (0, 2) when text[second.Start - 1] is '-' or '\'' or '’' && second.End == text.Length => new(
                DateShape.ShortMonth,
                Of(YearOf(second), first.Value, 1)
            ),
            _ => default,
        };

    private static WrittenDate Spelled(DatePart year, DatePart month, DatePart day) =>
        new(DateShape.Spelled, Of(year, month, day));

    private static WrittenDate Packed(int number) =>
        new(DateShape.Spelled, Of(number / 10_000, number / 100 % 100, number % 100));

    private static WrittenDate Serial(int number) =>
        number is >= FirstSerial and <= LastSerial
            ? new(DateShape.Serial, DateOnly.FromDateTime(DateTime.FromOADate(number)))
            : new(DateShape.OtherNumber, null);

    private static WrittenDate Week(string text)
    {
        Match match = WeekPattern().Match(text);
        int year = DateWords.ValueOf(match.Groups["year"].ValueSpan);
        int week = DateWords.ValueOf(match.Groups["week"].ValueSpan);
        if (Of(year, 1, 1) is null || week < 1 || week > ISOWeek.GetWeeksInYear(year))
        {
            return default;
        }

        DateOnly monday = ISOWeek.ToDateOnly(year, week, DayOfWeek.Monday);
        return match.Groups["day"] is { Success: true } day
            ? new(DateShape.Spelled, monday.AddDays(DateWords.ValueOf(day.ValueSpan) - 1))
            : new(DateShape.Week, monday);
    }

    /// <summary>A short year in the fifties or sixties is likely of another calendar, such as the Thai.</summary>
    private static int YearOf(DatePart year) =>
        (year.Digits, year.Value) switch
        {
            (2, < 50) => 2000 + year.Value,
            (2, >= 70) => 1900 + year.Value,
            (4, _) => year.Value,
            _ => 0,
        };

    private static DateOnly? Of(DatePart year, DatePart month, DatePart day) =>
        Of(YearOf(year), month.Value, day.Value);

    /// <summary>A year far from ours is a slip, or of another calendar.</summary>
    private static DateOnly? Of(int year, int month, int day) =>
        year is > 1900 and < 2200 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new(year, month, day)
            : null;

    [GeneratedRegex("^[0-9]+([.,][0-9]+)?$")]
    private static partial Regex NumberPattern();

    [GeneratedRegex("^(?<year>[0-9]{4})[- ]?W(?<week>[0-9]{1,2})(-?(?<day>[1-7])([T ].*)?)?$", Options)]
    private static partial Regex WeekPattern();
}
