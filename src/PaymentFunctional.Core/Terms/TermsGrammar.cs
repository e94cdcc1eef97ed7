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
    private const string Next = "(the )?(next|following) month";
    private const string Nth = "(on )?(the )?(?<day>[1-9]|[12][0-9]|3[01])(st|nd|rd|th)";
    private const int Longest = 200;
    private const int Month = 30;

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

        if (DayOfAMonth(words) is { } sinceMonthEnd)
        {
            return (sinceMonthEnd, true);
        }

        Match after = AfterPattern().Match(words);
        double days = after.Success ? Days(after) : -Days(BeforePattern().Match(words));
        return double.IsFinite(days) ? (days, after.Groups["eom"].Success) : null;
    }

    /// <summary>Terms that fall due on a day of some later month, as days after the end of this one.</summary>
    private static double? DayOfAMonth(string words)
    {
        if (AfterMonthEndPattern().Match(words) is { Success: true } after)
        {
            double later = after.Groups["days"].Success ? Number(after, "days") : 0;
            return double.IsNaN(later) ? null : later + (after.Groups["next"].Success ? Month : 0);
        }

        Match match = DayOfMonthPattern().Match(words);
        double day = Math.Min(Number(match, "day"), Month);

        // "90 days, on the 10th" is due on the 10th after the end of the month in which the 90 days end.
        double wait = match.Groups["days"].Success ? Days(match) : 0;
        double days = match.Groups["after"].Success ? wait - Month + day : wait + day;
        return days >= 0 ? days : null;
    }

    /// <summary>In trade, a month is 30 days.</summary>
    private static double Days(Match match)
    {
        int unit = match.Groups["weeks"].Success ? 7 : 1;
        return Number(match, "days") * (match.Groups["months"].Success ? Month : unit);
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

    [GeneratedRegex($"^(due )?((?<days>{Count}){Unit} after (the )?)?(end of (?<next>{Next})|{EndOfMonth})$", Options)]
    private static partial Regex AfterMonthEndPattern();

    [GeneratedRegex(
        $"^(due )?({Nth} (of )?{Next}|(?<days>{Count}){LongUnit}(,| {EndOfMonth},?)? {Nth}"
            + $"|{Nth},? (?<days>{Count}) (?<months>months?) (?<after>after)( the)? invoice( date)?)$",
        Options
    )]
    private static partial Regex DayOfMonthPattern();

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
