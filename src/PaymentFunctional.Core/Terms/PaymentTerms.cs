using System.ComponentModel;
using System.Globalization;
using System.Text.Json.Serialization;
using LanguageExt;

namespace PaymentFunctional;

/// <summary>
/// Payment terms as sellers write them: one day, an early-payment discount, or a deposit and a balance. The default is
/// cash.
/// </summary>
[JsonConverter(typeof(PaymentTermsJsonConverter))]
public readonly record struct PaymentTerms
{
    /// <summary>The end of the month is this many days away on average.</summary>
    private const double ToMonthEnd = 15;

    private readonly double percent;
    private readonly double firstDays;
    private readonly double days;
    private readonly Form form;
    private readonly bool fromMonthEnd;

    internal PaymentTerms(Form form, double percent, double firstDays, double days, bool fromMonthEnd)
    {
        this.form = form;
        this.percent = percent;
        this.fromMonthEnd = fromMonthEnd;

        // Adding 0 turns -0 into 0.
        this.firstDays = firstDays + 0.0;
        this.days = days + 0.0;
    }

    internal enum Form : byte
    {
        Plain,
        Discount,
        Deposit,
    }

    /// <summary>Examples of all that <see cref="Parse"/> reads.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static string Examples =>
        "\"net 30\", \"net 30 EOM\", \"cash\", \"30 days in advance\", \"2/10 net 30\" or \"30% now, balance 60 days\"";

    /// <summary>Whether all of the invoice is due on one day.</summary>
    public bool IsPlain => form == Form.Plain;

    /// <summary>The day on which the balance is due: negative before delivery, positive after.</summary>
    public double DueDays => days + Offset;

    /// <summary>What a buyer forgoes by not taking the discount, compounded over a year; null without one.</summary>
    public double? DiscountYearlyRate =>
        form == Form.Discount
            ? NearOne.ExpMinusOne(-NearOne.LogOnePlus(-percent / 100) * Year.Days / (days - firstDays))
            : null;

    /// <summary>The mean day on which payment is due if no discount is taken. A history is fitted by it.</summary>
    public double DaysWithoutDiscount =>
        form == Form.Deposit ? days + Offset + ((firstDays - DueDays) * percent / 100) : DueDays;

    internal bool HasDiscount => form == Form.Discount;

    /// <summary>The earliest and the latest day of any part.</summary>
    internal Bounds Reach =>
        IsPlain ? new(DueDays, DueDays) : new(Math.Min(FirstDays, DueDays), Math.Max(FirstDays, DueDays));

    private double Offset => fromMonthEnd ? ToMonthEnd : 0;

    private double FirstDays => firstDays + (HasDiscount ? Offset : 0);

    /// <summary>All of the invoice on one day.</summary>
    /// <param name="days">Negative before delivery, positive after.</param>
    public static PaymentTerms Net(double days) => new(Form.Plain, 0, 0, days, fromMonthEnd: false);

    /// <summary>Reads terms in any letter case; see <see cref="Examples"/>.</summary>
    /// <param name="text">The terms.</param>
    public static Validation<InputError, PaymentTerms> Parse(string text)
    {
        if (TryParse(text, out PaymentTerms terms))
        {
            return terms;
        }

        string problem = TermsGrammar.LacksDaysAhead(text ?? "")
            ? "does not say how many days before delivery; add them, as in \"14 days in advance\", "
                + "or write \"cash\" if the goods leave at once"
            : $"cannot be read; write terms such as {Examples}";
        return new InputError(Input.PaymentTerms, problem);
    }

    /// <summary>Reads terms, as <see cref="Parse"/> does.</summary>
    /// <param name="text">The terms.</param>
    /// <param name="terms">What was read.</param>
    public static bool TryParse(string? text, out PaymentTerms terms)
    {
        PaymentTerms? read = TermsGrammar.Read(text ?? "");
        terms = read.GetValueOrDefault();
        return read is not null;
    }

    /// <summary>Whether two terms ask for the same payments, as "net 30 EOM" and "net 45" do.</summary>
    /// <param name="other">The other terms.</param>
    public bool Match(PaymentTerms other) =>
        (form, percent, FirstDays) == (other.form, other.percent, other.FirstDays)
        && Allowance.Matches(other.DueDays, DueDays);

    /// <summary>The usual spelling, which <see cref="Parse"/> reads back as the same value.</summary>
    public override string ToString()
    {
        string monthEnd = fromMonthEnd ? " EOM" : "";
        string balance = fromMonthEnd ? $"{Number(days)} days EOM" : When(days);
        return form switch
        {
            Form.Discount => $"{Number(percent)}/{Number(firstDays)} net {Number(days)}{monthEnd}",
            Form.Deposit => $"{Number(percent)}% {When(firstDays)}, balance {balance}",
            _ when days > 0 || fromMonthEnd => $"net {Number(days)}{monthEnd}",
            _ => days == 0 ? "cash" : When(days),
        };

        static string When(double days) =>
            days switch
            {
                < 0 => $"{Number(-days)} days in advance",
                0 => "now",
                _ => $"{Number(days)} days",
            };
        static string Number(double value) => value.ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>The mean day on which payment is due, weighted by what is paid.</summary>
    internal double MeanDay(double discountUptake, double advanceDiscount)
    {
        if (IsPlain)
        {
            return DueDays;
        }

        (TermPart first, TermPart balance) = Parts(discountUptake);
        double early = first.Paid(advanceDiscount);
        double rest = balance.Paid(advanceDiscount);
        return ((rest * balance.Days) + (early * first.Days)) / (rest + early);
    }

    /// <summary>The first part has no share in plain terms.</summary>
    internal (TermPart First, TermPart Balance) Parts(double discountUptake)
    {
        double share = HasDiscount ? discountUptake : percent / 100;
        TermPart first = new(share, FirstDays, HasDiscount ? percent / 100 : 0);
        return (first, new(1 - share, DueDays, Discount: 0));
    }
}
