using System.Text;

namespace PaymentFunctional.Tables;

/// <summary>
/// What a number format says of its number: that it is a percentage, a code or an amount in some currency.
/// </summary>
internal sealed class CellFormat
{
    /// <summary>The currency of a built-in format is that of whichever machine shows it.</summary>
    private const int FirstCustom = 164;

    private readonly string code;
    private readonly bool isPercent;
    private readonly bool isLabelledPercent;
    private readonly bool isCode;
    private readonly Currency currency;

    public CellFormat(int index, string? format)
    {
        IsEastAsianDate = format is null && index is (>= 27 and <= 36) or (>= 50 and <= 58) or (>= 71 and <= 81);
        code = (format ?? "").Split(';')[0];
        (string placeholders, string label) = Split(code);
        ReadOnlySpan<char> unit = label.AsSpan().Trim();
        isPercent = placeholders.Contains('%', StringComparison.Ordinal);
        isLabelledPercent = unit is "%" || unit.StartsWith("% ");
        currency = index >= FirstCustom ? Currency.Take(ref unit) : default;
        isCode =
            placeholders is ['0', '0', ..]
            && !placeholders.AsSpan().ContainsAnyExcept('0')
            && !currency.IsGiven
            && !code.Contains('[', StringComparison.Ordinal);
    }

    /// <summary>A built-in date format that the library does not know.</summary>
    public bool IsEastAsianDate { get; }

    public Cell Apply(double number)
    {
        if (isPercent)
        {
            return new(CellKind.Percent, number, null);
        }

        // A percent sign that is only a label, as in 0.0"%", does not scale the value but tells what it means.
        if (isLabelledPercent)
        {
            return NumberText.Parse($"{((Cell)number).Text}%", '.').GetValueOrDefault();
        }

        string? spelling = isCode && double.IsInteger(number) ? Display.Format(number, code) : null;
        return new(CellKind.Number, number, spelling) { Currency = currency };
    }

    private static (string Placeholders, string Label) Split(string format)
    {
        StringBuilder placeholders = new();
        StringBuilder label = new();
        for (int at = 0; at < format.Length; at++)
        {
            switch (format[at])
            {
                case '"':
                    label.Append(Until('"', ref at));
                    break;
                case '[':
                    // [$€-407] is a currency; other brackets hold colours and conditions.
                    label.Append(Until(']', ref at) is ['$', .. var money] ? money.Split('-')[0] : "");
                    break;
                case '\\':
                    label.Append(format.ElementAtOrDefault(++at));
                    break;
                case '_' or '*':
                    at++;
                    break;
                case var c:
                    (c is '0' or '#' or '?' or '.' or ',' or '%' ? placeholders : label).Append(c);
                    break;
            }
        }

        return (placeholders.ToString(), label.ToString());

        string Until(char close, ref int at)
        {
            int start = at + 1;
            at = format.IndexOf(close, start) is >= 0 and int end ? end : format.Length;
            return format[start..at];
        }
    }
}
