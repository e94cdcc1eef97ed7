namespace PaymentFunctional.Tables;

/// <summary>A number in a date, or the name of a month, which has no digits.</summary>
internal readonly record struct DatePart(int Value, int Digits, int Start, int End)
{
    public bool IsName => Digits == 0;
}

/// <summary>Cuts the text of a date into its parts.</summary>
internal static class DateWords
{
    private const int MostDigits = 8;

    /// <summary>Words that may stand between the parts of a date, and say nothing.</summary>
    private static readonly HashSet<string> Fillers = new(
        "st nd rd th of the er e de del di º ste 年 月 日 년 월 일".Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>
    /// Fills in the first parts before any time of day, and gives their number. An unknown word before them may be a
    /// weekday, and one after them a zone. One among them may be a month, so the parts end before the next.
    /// </summary>
    public static int Split(ReadOnlySpan<char> text, Span<DatePart> parts, out bool hasUnknownWord)
    {
        int count = 0;
        bool isInterrupted = false;
        hasUnknownWord = false;
        for (int at = 0, end; at < text.Length && count < parts.Length; at = end)
        {
            end = EndOfWord(text, at);
            ReadOnlySpan<char> word = text[at..end];
            if (char.IsAsciiDigit(word[0]))
            {
                if (text[end..] is [':', ..] || word.Length > MostDigits)
                {
                    break;
                }

                parts[count] = new(ValueOf(word), word.Length, at, end);
            }
            else if (char.IsLetter(word[0]) && MonthNames.Of(word) is > 0 and int month)
            {
                parts[count] = new(month, Digits: 0, at, end);
            }
            else
            {
                bool isUnknown = char.IsLetter(word[0]) && !IsFiller(word);
                hasUnknownWord |= isUnknown;
                isInterrupted |= isUnknown && count > 0;
                continue;
            }

            if (isInterrupted)
            {
                break;
            }

            count++;
        }

        return count;
    }

    public static int ValueOf(ReadOnlySpan<char> digits)
    {
        int value = 0;
        foreach (char digit in digits)
        {
            value = (10 * value) + (digit - '0');
        }

        return value;
    }

    private static bool IsFiller(ReadOnlySpan<char> word) =>
        Fillers.GetAlternateLookup<ReadOnlySpan<char>>().Contains(word);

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
}
