using System.Globalization;

namespace PaymentFunctional.Tables;

/// <summary>The currency that an amount was written in, if any. It is small, because every cell has one.</summary>
public readonly record struct Currency
{
    /// <summary>
    /// Places in <see cref="Known"/> are kept as private-use characters, and any other currency as its sign.
    /// </summary>
    private const char FirstKnown = '\uE000';

    /// <summary>Each spelling with the currencies that it may mean. Longer spellings come first.</summary>
    private static readonly (string Spelling, string Codes)[] Known =
    [
        .. "USD EUR GBP CHF JPY CNY CAD AUD NZD HKD INR SEK NOK DKK PLN CZK HUF BRL MXN ZAR"
            .Split(' ')
            .Select(code => (code, code)),
        ("US$", "USD"),
        ("CA$", "CAD"),
        ("AU$", "AUD"),
        ("NZ$", "NZD"),
        ("HK$", "HKD"),
        ("R$", "BRL"),
        ("C$", "CAD"),
        ("A$", "AUD"),
        ("kr.", "SEK NOK DKK"),
        ("kr", "SEK NOK DKK"),
        ("Fr.", "CHF"),
        ("Rs.", "INR"),
        ("zł", "PLN"),
        ("Kč", "CZK"),
        ("$", "USD CAD AUD NZD HKD BRL MXN"),
        ("€", "EUR"),
        ("£", "GBP"),
        ("¥", "JPY CNY"),
        ("￥", "JPY CNY"),
        ("₹", "INR"),
    ];

    private readonly char key;

    private Currency(int key) => this.key = (char)key;

    public bool IsGiven => key != 0;

    private string[] Codes =>
        key >= FirstKnown && key - FirstKnown < Known.Length ? Known[key - FirstKnown].Codes.Split(' ') : [$"{key}"];

    /// <summary>Whether the two are surely not the same money.</summary>
    public bool Clashes(Currency other) =>
        IsGiven && other.IsGiven && this != other && !Codes.Intersect(other.Codes).Any();

    public override string ToString() =>
        key >= FirstKnown && key - FirstKnown < Known.Length ? Known[key - FirstKnown].Spelling : $"{key}";

    /// <summary>The currency that some text names, if it is nothing but a known code or sign.</summary>
    internal static Currency Named(string text)
    {
        int at = Array.FindIndex(Known, known => known.Spelling.Equals(text, StringComparison.OrdinalIgnoreCase));
        return at < 0 ? default : new(FirstKnown + at);
    }

    /// <summary>Whether two codes or signs, known or not, are of different money.</summary>
    internal static bool Differ(string one, string other) =>
        Named(one).IsGiven && Named(other).IsGiven
            ? Named(one).Clashes(Named(other))
            : !one.Equals(other, StringComparison.OrdinalIgnoreCase);

    /// <summary>Takes a currency off either end of some text.</summary>
    internal static Currency Take(ref ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || (char.IsAsciiDigit(text[0]) && char.IsAsciiDigit(text[^1])))
        {
            return default;
        }

        for (int at = 0; at < Known.Length; at++)
        {
            string spelling = Known[at].Spelling;
            if (text.StartsWith(spelling) || text.EndsWith(spelling))
            {
                text = text.StartsWith(spelling) ? text[spelling.Length..] : text[..^spelling.Length];
                return new(FirstKnown + at);
            }
        }

        bool leads = IsSign(text[0]);
        char sign = leads ? text[0] : text[^1];
        if (!IsSign(sign))
        {
            return default;
        }

        text = leads ? text[1..] : text[..^1];
        return new(sign);

        // Cents are another unit, not a decoration.
        static bool IsSign(char c) => c != '¢' && char.GetUnicodeCategory(c) == UnicodeCategory.CurrencySymbol;
    }
}
