using System.Text;

namespace PaymentFunctional.Tables;

/// <summary>
/// What is left of a name without its spaces, a last full stop, the width of its letters and the way in which its
/// accents are stored. The runtime cannot normalise text without its cultures, so all accented letters count as one.
/// </summary>
internal static class NameOutline
{
    private const char Accented = '\uFFFD';
    private const int FullWidthOffset = 'Ａ' - 'A';

    public static string Of(string name)
    {
        StringBuilder outline = new();
        foreach (char c in name.TrimEnd('.').Where(c => !char.IsWhiteSpace(c)))
        {
            bool isAccent = c is >= '\u0300' and <= '\u036F';
            if (isAccent && outline.Length > 0)
            {
                outline[^1] = Accented;
                continue;
            }

            outline.Append(
                c switch
                {
                    >= '！' and <= '～' => (char)(c - FullWidthOffset),
                    >= 'À' and <= 'ɏ' => Accented,
                    _ => c,
                }
            );
        }

        return outline.ToString();
    }
}
