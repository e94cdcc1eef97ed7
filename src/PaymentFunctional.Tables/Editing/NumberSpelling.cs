using System.Globalization;
using System.Text.RegularExpressions;

namespace PaymentFunctional.Tables;

/// <summary>Writes a number in the way that the text which it replaces was written.</summary>
internal static partial class NumberSpelling
{
    /// <summary>The digits that a number shows after its decimal mark.</summary>
    public static int DecimalsIn(string text, char mark)
    {
        string figures = Figures().Match(text).Value;
        bool hasExponent = figures.Contains('e', StringComparison.OrdinalIgnoreCase);
        return !hasExponent && figures.Split(mark) is [_, var fraction] ? fraction.Count(char.IsDigit) : 0;
    }

    /// <summary>The value with the old text's currency, spaces and grouping.</summary>
    public static string Like(string old, decimal value, int decimals, char mark)
    {
        Match figures = Figures().Match(old);
        string whole = figures.Value.Split(mark)[0];
        NumberFormatInfo format = new()
        {
            NumberDecimalSeparator = $"{mark}",
            NumberGroupSeparator = string.Concat(
                whole.Where(c => !char.IsLetterOrDigit(c) && c is not ('+' or '-')).Take(1)
            ),
        };
        string alike = Figures().Replace(old, value.ToString($"N{decimals}", format), count: 1);
        return NumberText.Parse(alike, mark)?.Number == (double)value ? alike : value.ToString($"F{decimals}", format);
    }

    /// <summary>From the first digit to the last, with the mark of ".5" and the dash of a shopkeeper's "12.-".</summary>
    [GeneratedRegex(@"((?<!\p{L})[.,])?\d(.*\d)?([.,][-–]?)?")]
    private static partial Regex Figures();
}
