using System.Globalization;
using System.Text.RegularExpressions;
using static PaymentFunctional.PaymentTerms;

namespace PaymentFunctional;

/// <summary>The ways in which people write payment terms.</summary>
internal static partial class TermsGrammar
{
    private const RegexOptions Options =
        RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string Count = @"[0-9]+(\.[0-9]+)?(e[-+]?[0-9]+)?";
    private const string Percent = @"[0-9]+(\.[0-9]+|,[0-9]{1,2})?(e-[0-9]+)?";
    private const string Unit = "( ?(days?|d))?";
    private const string Net = "(net|n)( ?/? ?|-| - )";
    private const string LongUnit = "( ?(days?|d|(?<weeks>weeks?)|(?<months>months?)))?";
    private const string EndOfMonth = "(eom|end of( the)? month)";
    private const string MonthEnd = $"(?<eom>,? ?{EndOfMonth})?";
    private const string Rest = $"((the )?(balance|rest|remainder)( due)?|(?<rest>{Percent}) ?%)";
    private const string Down = "(deposit|down( payment)?)";
    private const int Longest = 200;

    public static PaymentTerms? Read(string text)
    {
        string words = string.Join(
            ' ',
            text.Replace('−', '-').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
        );
        return words.Length > Longest ? null : Plain(words) ?? Discount(words) ?? Deposit(words);
    }

    /// <summary>Whether text that cannot be read asks for prepayment without saying how early.</summary>
    public static bool LacksDaysAhead(string text) => text.Length <= Longest && PrepaidPattern().IsMatch(text);

    private static PaymentTerms? Plain(string words) =>
        Day(words) is var (days, fromMonthEnd) ? new(Form.Plain, 0, 0, days, fromMonthEnd) : null;

    private static PaymentTerms? Discount(string words)
    {
        Match match = DiscountPattern().Match(words);
        double percent = Number(match, "percent");
        double early = Number(match, "early");
        double days = Number(match, "days");
        return percent is > 0 and < 100 && early < days
            ? new(Form.Discount, percent, early, days, match.Groups["eom"].Success)
            : null;
    }

    private static PaymentTerms? Deposit(string words)
    {
        Match match = DepositPattern().Match(words);
        double percent = Number(match, "percent");
        bool addsUp = !match.Groups["rest"].Success || Math.Abs(percent + Number(match, "rest") - 100) < 1e-9;
        string when = match.Groups["first"].Success ? match.Groups["first"].Value : "now";
        if (percent is not (> 0 and < 100) || !addsUp || Day(when) is not (var first, false))
        {
            return null;
        }

        return Day(match.Groups["balance"].Value) is var (days, fromMonthEnd)
            ? new(Form.Deposit, percent, first, days, fromMonthEnd)
            : null;
    }

    private static (double Days, bool FromMonthEnd)? Day(string words)
    {
        if (CashPattern().IsMatch(words))
        {
            return (0, false);
        }

        if (MonthEndFirstPattern().Match(words) is { Success: true } monthEnd)
        {
            double later = monthEnd.Groups["days"].Success ? Days(monthEnd) : 0;
            return double.IsNaN(later) ? null : (later, true);
        }

        Match after = AfterPattern().Match(words);
        double days = after.Success ? Days(after) : -Days(BeforePattern().Match(words));
        return double.IsFinite(days) ? (days, after.Groups["eom"].Success) : null;
    }

    /// <summary>In trade, a month is 30 days.</summary>
    private static double Days(Match match)
    {
        int unit = match.Groups["weeks"].Success ? 7 : 1;
        return Number(match, "days") * (match.Groups["months"].Success ? 30 : unit);
    }

    /// <summary>NaN where there is none, which fails every comparison.</summary>
    private static double Number(Match match, string name) =>
        double.TryParse(match.Groups[name].Value.Replace(',', '.'), CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value)
            ? value
            : double.NaN;

    [GeneratedRegex(
        @"^(cash|now|c\.?o\.?d\.?|immediate(ly| payment)?|((cash|due|payable) )?(up)?on (delivery|receipt))$",
        Options
    )]
    private static partial Regex CashPattern();

    [GeneratedRegex($"^({Net}|(in|after|within|at) |\\+)?(?<days>{Count}){LongUnit}( net)?{MonthEnd}$", Options)]
    private static partial Regex AfterPattern();

    [GeneratedRegex(
        $"^(-(?<days>{Count}){Unit}|(?<days>{Count}){LongUnit} (in advance|ahead|before delivery))$",
        Options
    )]
    private static partial Regex BeforePattern();

    [GeneratedRegex(
        $"^(?<percent>{Percent}) ?(% ?/?|/) ?(?<early>{Count}){Unit} ?[,/]? ?{Net}(?<days>{Count}){Unit}{MonthEnd}$",
        Options
    )]
    private static partial Regex DiscountPattern();

    [GeneratedRegex($@"^({Net}|due )?{EndOfMonth}( ?\+? ?(?<days>{Count}){Unit})?$", Options)]
    private static partial Regex MonthEndFirstPattern();

    [GeneratedRegex(
        @"\b(pre-?pa(id|y|yment)|(?<![0-9] ?[a-z]* in )advance|up[- ]?front|pro[- ]?forma|cia|cwo|(with|on) order)\b",
        Options
    )]
    private static partial Regex PrepaidPattern();

    [GeneratedRegex(
        $"^(?<percent>{Percent}) ?% ?({Down}|({Down} )?(?<first>[^,%]+?))(, ?| ){Rest} ?(?<balance>[^%]+)$",
        Options
    )]
    private static partial Regex DepositPattern();
}
