using System.Globalization;

namespace PaymentFunctional.Tables;

/// <summary>Numbers as people write them. The machine's locale plays no part.</summary>
public static class NumberText
{
    private const NumberStyles Plain =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    /// <summary>The value under a decimal mark, '.' or ','; null if the text is not a number under it.</summary>
    public static Cell? Parse(string text, char mark)
    {
        if (mark == '.' && IsPlain(text, out double value))
        {
            return new Cell(CellKind.Number, value, null);
        }

        // East Asian keyboards type a full-width copy of ASCII.
        text = text.AsSpan().ContainsAnyInRange('！', '～')
            ? string.Concat(text.Select(c => c is >= '！' and <= '～' ? (char)(c - '！' + '!') : c))
            : text;
        ReadOnlySpan<char> rest = Undecorated(text, out int minuses, out int percents, out Currency currency);
        if (minuses > 1 || percents > 1 || TakeExponent(ref rest) is not { } exponent)
        {
            return null;
        }

        int point = rest.IndexOf(mark);
        string? whole = Ungrouped(point < 0 ? rest : rest[..point]);
        ReadOnlySpan<char> fraction = point < 0 ? [] : rest[(point + 1)..];
        if (whole is null || whole.Length + fraction.Length == 0 || fraction.ContainsAnyExceptInRange('0', '9'))
        {
            return null;
        }

        // A percentage moves the exponent, where a division would round twice.
        string sign = minuses == 1 ? "-" : "";
        string plain = $"{sign}{whole}.{fraction}e{(long)exponent - (2 * percents)}";
        CellKind kind = percents == 1 ? CellKind.Percent : CellKind.Number;
        return new Cell(kind, double.Parse(plain, Plain, CultureInfo.InvariantCulture), null) { Currency = currency };
    }

    /// <summary>Whether the text is a number as a program writes one.</summary>
    public static bool IsPlain(ReadOnlySpan<char> text, out double value) =>
        double.TryParse(text, Plain, CultureInfo.InvariantCulture, out value) && char.IsAsciiDigit(text[^1]);

    /// <summary>A list of days. Null if it is none, or if a comma in it could be a decimal mark.</summary>
    public static double[]? ParseList(string text, bool commaMayBeDecimal)
    {
        List<double> values = [];
        string inner = text.Trim().TrimStart('\'');
        bool bracketed = inner is ['[', .., ']'];
        char[] separators = [' ', '\t', '\r', '\n', '\u00A0', ';', '|', '/'];
        inner = bracketed ? inner[1..^1] : inner;
        foreach (string word in inner.Split(separators, StringSplitOptions.RemoveEmptyEntries))
        {
            string[] parts = word.Split(',', StringSplitOptions.RemoveEmptyEntries);
            if (parts.Length == 2 && commaMayBeDecimal && !bracketed && char.IsAsciiDigit(parts[1][0]))
            {
                return null;
            }

            foreach (string part in parts)
            {
                if (Parse(part, '.') is not { Kind: CellKind.Number } day || !double.IsFinite(day.Number))
                {
                    return null;
                }

                values.Add(day.Number);
            }
        }

        return [.. values];
    }

    /// <summary>The share as a percentage, by moving the point in its digits, so that it reads back exactly.</summary>
    public static string AsPercent(double share)
    {
        string[] parts = share.ToString(CultureInfo.InvariantCulture).Split('E');
        if (parts is [var digits, var exponent])
        {
            return $"{digits}E{int.Parse(exponent, CultureInfo.InvariantCulture) + 2}%";
        }

        decimal percent = decimal.Parse(parts[0], CultureInfo.InvariantCulture) * 100;
        return percent.ToString("0.############################", CultureInfo.InvariantCulture) + "%";
    }

    /// <summary>Takes an exponent off the end: 0 if there is none, and null if it is no number.</summary>
    private static int? TakeExponent(ref ReadOnlySpan<char> text)
    {
        int split = text.IndexOfAny('e', 'E');
        if (split < 0)
        {
            return 0;
        }

        string digits = text[(split + 1)..].ToString().Replace('−', '-');
        text = text[..split];
        return int.TryParse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int exponent)
            ? exponent
            : null;
    }

    /// <summary>Takes signs, brackets, a currency and a percent sign off both ends, in any order.</summary>
    private static ReadOnlySpan<char> Undecorated(
        ReadOnlySpan<char> text,
        out int minuses,
        out int percents,
        out Currency currency
    )
    {
        minuses = 0;
        percents = 0;
        currency = default;
        bool plus = false;
        text = text.Trim().TrimStart('\'');
        for (int length = -1; length != text.Length; )
        {
            length = text.Length;
            text = text.Trim().Trim("\u200B\u200E\u200F\uFEFF");
            if (text is ['(', .., ')'])
            {
                text = text[1..^1];
                minuses++;
            }
            else if (text is ['-' or '−' or '–' or '‐' or '‑', ..])
            {
                text = text[1..];
                minuses++;
            }
            else if (text is [.., '-' or '−' or '–'])
            {
                // A shopkeeper's "12.-" is twelve whole units; a ledger's "12-" is minus twelve.
                text = text[..^1];
                minuses += text is [.., '.' or ','] ? 0 : 1;
            }
            else if (text is [.., '%'])
            {
                text = text[..^1];
                percents++;
            }
            else if (text is ['+', ..] && !plus)
            {
                text = text[1..];
                plus = true;
            }
            else if (!currency.IsGiven)
            {
                currency = Currency.Take(ref text);
            }
        }

        return text;
    }

    /// <summary>The digits of a whole part whose groups are of three, or of two before the last as in India.</summary>
    private static string? Ungrouped(ReadOnlySpan<char> whole)
    {
        int first = whole.IndexOfAnyExceptInRange('0', '9');
        if (first < 0)
        {
            return whole.ToString();
        }

        char separator = whole[first];
        string[] groups = whole.ToString().Split(separator);
        int size = groups.Length > 2 && separator == ',' && first <= 2 && groups[1].Length == 2 ? 2 : 3;
        bool isSeparator = separator is ',' or '.' or ' ' or '\u00A0' or '\u202F' or '\u2009' or '\'' or '’';
        bool startsWell = first is >= 1 and <= 3 && whole[0] != '0';
        bool isRegular = groups[^1].Length == 3 && groups[1..^1].All(group => group.Length == size);
        string digits = string.Concat(groups);
        return isSeparator && startsWell && isRegular && digits.All(char.IsAsciiDigit) ? digits : null;
    }
}
