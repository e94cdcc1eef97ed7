using LanguageExt;

namespace PaymentFunctional;

/// <summary>One customer's sales, terms, lateness and risk. Few invoices say little, so the last two are shrunk towards the ledger's.</summary>
public sealed record CustomerFit
{
    /// <summary>So many invoices in a row on terms that are new show a change.</summary>
    private const int Change = 3;

    /// <summary>So many show today's terms, whatever came before.</summary>
    private const int Habit = 10;

    private CustomerFit() { }

    /// <summary>What was invoiced in the 365 days to the ledger's last invoice; null without dates and amounts.</summary>
    public double? YearlySales { get; private init; }

    /// <summary>Today's terms; null without an invoice.</summary>
    public PaymentTerms? CurrentPaymentTerms { get; private init; }

    /// <summary>The mean days past the due date, or 0 if that is negative; null if the ledger shows no payments.</summary>
    public ShrunkEstimate? DaysLate { get; private init; }

    /// <summary>d2, per year; null if the ledger shows no losses, or has no closed invoice on credit.</summary>
    public ShrunkEstimate? DefaultRisk { get; private init; }

    /// <summary>The amount of its open invoices that are past their due date; null without amounts.</summary>
    public double? Overdue { get; private init; }

    /// <summary>Fits each customer of a ledger.</summary>
    /// <param name="customers">The invoices of each, in any order.</param>
    /// <param name="showsLosses">Whether a loss would show in the ledger, so that none is evidence too.</param>
    public static Validation<InputError, IReadOnlyList<CustomerFit>> Of(
        IReadOnlyList<IReadOnlyList<CustomerInvoice>> customers,
        bool showsLosses
    )
    {
        ArgumentNullException.ThrowIfNull(customers);
        Invoice[][] invoices = [.. customers.Select(own => own.Select(one => one.Invoice).ToArray())];
        return Validated.Unless<IReadOnlyList<CustomerFit>>(Lateness.Check([.. invoices.SelectMany(own => own)]), () =>
        {
            DateOnly? last = customers.SelectMany(own => own).Max(one => one.Date);
            bool hasValues = customers.Any(own => own.Any(one => one.Value is not null));
            ShrunkEstimate[]? risks = showsLosses ? RiskShrinkage.Of(invoices) : null;
            ShrunkEstimate[]? lateness = LatenessShrinkage.Of(invoices);
            return
            [
                .. customers.Select(
                    (own, at) =>
                        new CustomerFit
                        {
                            YearlySales =
                                hasValues && last is not null
                                    ? own.Where(one => IsRecent(one, last)).Sum(one => one.Value)
                                    : null,
                            CurrentPaymentTerms = own.Count == 0 ? null : TodaysTerms(own),
                            DaysLate = lateness?[at],
                            DefaultRisk = risks?[at],
                            Overdue = hasValues
                                ? own.Where(one => one.Invoice is { IsOpen: true, DaysPastDue: > 0 })
                                    .Sum(one => one.Value)
                                : null,
                        }
                ),
            ];
        });
    }

    private static bool IsRecent(CustomerInvoice invoice, DateOnly? last) =>
        last?.DayNumber - invoice.Date?.DayNumber < Year.Days;

    /// <summary>Those of its last invoices if they show a change, or else the usual ones of its last year, or else their mean.</summary>
    private static PaymentTerms TodaysTerms(IReadOnlyList<CustomerInvoice> invoices)
    {
        DateOnly? last = invoices.Max(one => one.Date);
        CustomerInvoice[] recent =
        [
            .. invoices
                .Where(one => last is null || IsRecent(one, last))
                .OrderByDescending(one => one.Date)
                .ThenBy(one => one.Invoice.PaymentDays),
        ];
        PaymentTerms[] terms = Array.ConvertAll(recent, one => one.Terms ?? PaymentTerms.Net(one.Invoice.PaymentDays));
        int run = last is null ? 0 : terms.TakeWhile(terms[0].Match).Count();
        if (run >= Habit || (run >= Change && !terms[run..].Any(terms[0].Match)))
        {
            return terms[0];
        }

        (PaymentTerms usual, int count) = terms.CountBy(one => one).MaxBy(one => one.Value);
        double mean =
            recent.Sum(one => one.Invoice.Amount * one.Invoice.PaymentDays) / recent.Sum(one => one.Invoice.Amount);
        return 2 * count >= terms.Length ? usual : PaymentTerms.Net(Math.Round(mean));
    }
}
