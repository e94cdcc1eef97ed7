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
        int exponent = 0;
        int split = rest.IndexOfAny('e', 'E');
        if (
            minuses > 1
            || percents > 1
            || (
                split >= 0
                && !int.TryParse(
                    rest[(split + 1)..].ToString().Replace('−', '-'),
                    NumberStyles.AllowLeadingSign,
                    CultureInfo.InvariantCulture,
                    out exponent
                )
            )
        )
        {
            return null;
        }

        rest = split < 0 ? rest : rest[..split];
        int point = rest.IndexOf(mark);
        ReadOnlySpan<char> fraction = point < 0 ? [] : rest[(point + 1)..];

        // A percentage moves the exponent, where a division would round twice.
        return
            Ungrouped(point < 0 ? rest : rest[..point]) is { } whole
            && whole.Length + fraction.Length > 0
            && !fraction.ContainsAnyExceptInRange('0', '9')
            && double.TryParse(
                $"{(minuses == 1 ? "-" : "")}{whole}.{fraction}e{(long)exponent - (2 * percents)}",
                Plain,
                CultureInfo.InvariantCulture,
                out value
            )
            ? new Cell(percents == 1 ? CellKind.Percent : CellKind.Number, value, null) { Currency = currency }
            : default(Cell?);
    }

    /// <summary>Whether the text is a number as a program writes one.</summary>
    public static bool IsPlain(string text, out double value) =>
        double.TryParse(text, Plain, CultureInfo.InvariantCulture, out value) && char.IsAsciiDigit(text[^1]);

    /// <summary>A list of days. Null if it is none, or if a comma in it could be a decimal mark.</summary>
    public static double[]? ParseList(string text, bool commaMayBeDecimal)
    {
        List<double> values = [];
        string inner = text.Trim().TrimStart('\'');
        bool bracketed = inner is ['[', .., ']'];
        foreach (
            string word in (bracketed ? inner[1..^1] : inner).Split(
                [' ', '\t', '\r', '\n', '\u00A0', ';', '|', '/'],
                StringSplitOptions.RemoveEmptyEntries
            )
        )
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
        return (
                parts is [var digits, var exponent]
                    ? $"{digits}E{int.Parse(exponent, CultureInfo.InvariantCulture) + 2}"
                    : (decimal.Parse(parts[0], CultureInfo.InvariantCulture) * 100).ToString(
                        "0.############################",
                        CultureInfo.InvariantCulture
                    )
            ) + "%";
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
        return
            separator is ',' or '.' or ' ' or '\u00A0' or '\u202F' or '\u2009' or '\'' or '’'
            && first is >= 1 and <= 3
            && whole[0] != '0'
            && groups[^1].Length == 3
            && groups[1..^1].All(group => group.Length == size)
            && groups.All(group => group.All(char.IsAsciiDigit))
            ? string.Concat(groups)
            : null;
    }
}
