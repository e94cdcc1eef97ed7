using System.Globalization;
using System.Text;

namespace PaymentFunctional.Tables;

/// <summary>The room that text takes on a terminal.</summary>
internal static class TextWidth
{
    /// <summary>None for an accent, and two for East Asian scripts and emoji.</summary>
    public static int Of(string text) => Ascii.IsValid(text) ? text.Length : text.EnumerateRunes().Sum(Of);

    /// <summary>Lines of at most some width. They break at spaces, and inside a word only if it is longer than a line.</summary>
    public static List<string> Wrapped(string text, int width)
    {
        List<string> lines = [];
        while (Of(text) > width)
        {
            int fitting = Fitting(text, width);
            int space = text.LastIndexOf(' ', Math.Min(fitting, text.Length - 1));
            int end = space > 0 ? space : fitting;
            lines.Add(text[..end].TrimEnd(' '));
            text = text[end..].TrimStart(' ');
        }

        lines.Add(text);
        return lines;
    }

    /// <summary>The length of the longest start that fits, and at least one character's.</summary>
    private static int Fitting(string text, int width)
    {
        int length = 0;
        foreach (Rune rune in text.EnumerateRunes())
        {
            width -= Of(rune);
            if (width < 0 && length > 0)
            {
                break;
            }

            length += rune.Utf16SequenceLength;
        }

        return length;
    }

    private static int Of(Rune rune) =>
        rune.Value switch
        {
            _ when Rune.GetUnicodeCategory(rune) == UnicodeCategory.NonSpacingMark => 0,
            (>= 0x2E80 and <= 0xD7A3) or (>= 0xFF01 and <= 0xFF60) or >= 0x1F300 => 2,
            _ => 1,
        };
}
