using System.Globalization;
using System.Text;

namespace PaymentFunctional.Tables;

/// <summary>Numbers and text for people to read. Files get full precision instead.</summary>
public static class Display
{
    public const string Nothing = "-";

    public static string Money(double? value) =>
        value is not { } x
            ? Nothing
            : Math.Abs(x) switch
            {
                0 => "0.00",
                < 1 or >= 1e15 => Significant(x, 4),
                < 1e4 => Format(x, "F2"),
                _ => Format(x, "N2"),
            };

    /// <summary>Money to about three digits, for a reader who wants its size.</summary>
    public static string Rounded(double? value) =>
        value is not { } x
            ? Nothing
            : Math.Abs(x) switch
            {
                < 100 or >= 1e15 => Money(x),
                < 1e4 => Format(x, "N0"),
                < 999_500 => Format(double.Parse(Significant(x, 3), CultureInfo.InvariantCulture), "N0"),
                < 999.5e6 => $"{Significant(x / 1e6, 3)} million",
                _ => $"{Format(x / 1e9, "#,0.##")} billion",
            };

    /// <summary>Days or units: whole numbers, unless rounding would matter.</summary>
    public static string Count(double? value) =>
        value is not { } x
            ? Nothing
            : Math.Abs(x) switch
            {
                < 10 or >= 1e15 => Significant(x, 2),
                < 1e4 => Format(x, "F0"),
                _ => Format(x, "N0"),
            };

    public static string Significant(double? value, int digits = 6) =>
        value is { } x ? Format(x, $"G{digits}") : Nothing;

    public static string Percent(double? share) =>
        share is { } x ? (Math.Abs(x) < 1 ? Significant(100 * x, 3) : Count(100 * x)) + "%" : Nothing;

    public static string Format(double value, string format) =>
        (value + 0.0).ToString(format, CultureInfo.InvariantCulture);

    public static string Plural(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    public static string Quoted(string text) => $"\"{Shortened(text, 60)}\"";

    /// <summary>The first items of a list, and an ellipsis if there are more.</summary>
    public static string Few(IEnumerable<string> items, int most = 10) =>
        string.Join(", ", items.Take(most + 1).Select((item, at) => at < most ? item : "…"));

    /// <summary>The first few sets of names that differ only in case, spacing or the like, each as a phrase.</summary>
    public static IEnumerable<string> AlikeButForCaseOrSpacing(IEnumerable<string> names) =>
        names
            .GroupBy(NameOutline.Of, StringComparer.OrdinalIgnoreCase)
            .Where(alike => alike.Count() > 1)
            .Take(5)
            .Select(alike => string.Join(" and ", alike.Select(Quoted)));

    public static string Shortened(string text, int length)
    {
        if (text.Length <= length)
        {
            return text;
        }

        int kept = char.IsHighSurrogate(text[length - 2]) ? length - 2 : length - 1;
        return text[..kept] + "…";
    }

    /// <summary>
    /// Spells out the characters that could move a cursor, start an escape sequence or reorder a line.
    /// </summary>
    public static string Harmless(string text)
    {
        StringBuilder? safe = null;
        for (int at = 0; at < text.Length; at++)
        {
            char c = text[at];
            if (char.IsControl(c) || c is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069'))
            {
                (safe ??= new(text[..at])).Append(c is '\n' or '\r' or '\t' ? " " : $"\\u{(int)c:x4}");
            }
            else
            {
                safe?.Append(c);
            }
        }

        return safe?.ToString() ?? text;
    }
}
