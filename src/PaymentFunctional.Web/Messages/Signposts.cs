using System.Text.RegularExpressions;

namespace PaymentFunctional.Web;

/// <summary>The jobs' messages name the command's flags. This points them to the page's controls instead.</summary>
internal static partial class Signposts
{
    public static string For(string message, IReadOnlyList<Question> questions)
    {
        string text = Flag().Replace(message, Labelled);
        if (text.Contains(" --column ", StringComparison.Ordinal))
        {
            return $"{text}. Here, the list above each column does what --column does.";
        }

        return Flag().IsMatch(text) ? $"{text}. Only the command, payterms, has such flags." : text;

        string Labelled(Match flag)
        {
            string name = flag.Groups["name"].Value.Replace('-', '_');
            if (questions.FirstOrDefault(question => question.Name == name) is not { Label: var label })
            {
                return flag.Value;
            }

            return flag.Groups["before"].Value switch
            {
                "give " => $"set {label} to ",
                ", " or " or " => flag.Groups["before"].Value,
                var before => $"{before}{label}{flag.Groups["after"].Value.Replace('=', ' ')}",
            };
        }
    }

    /// <summary>A flag, with the words before it that ask for it or list its values.</summary>
    [GeneratedRegex("(?<before>^|give |, | or | )--(?:set (?=[a-z_0-9]+=))?(?<name>[a-z][a-z_0-9-]*)(?<after>[ =]?)")]
    private static partial Regex Flag();
}
