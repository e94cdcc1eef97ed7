using LanguageExt;

namespace PaymentFunctional;

/// <summary>One customer's sales, terms, lateness and risk. Few invoices say little, so the last two are shrunk towards the ledger's.</summary>
public sealed record CustomerFit
{
    /// <summary>So many invoices in a row on terms that are new show a change.</summary>
    private const int Change = 3;

    /// <summary>So many show today's terms, whatever came before.</summary>
    private const int LongRun = 10;

    private CustomerFit() { }

    /// <summary>What was invoiced, less credit notes, in the 365 days to the ledger's last invoice; null without dates and amounts.</summary>
    public double? YearlySales { get; private init; }

    /// <summary>Today's terms; null without an invoice.</summary>
    public PaymentTerms? CurrentPaymentTerms { get; private init; }

    /// <summary>The mean days past the due date, or 0 if that is negative; null if the ledger shows no payments.</summary>
    public ShrunkEstimate? DaysLate { get; private init; }

    /// <summary>The mean days before the due date, or 0 if that is negative; null likewise.</summary>
    public double? DaysEarly { get; private init; }

    /// <summary>d2, per year; null if the ledger shows no losses, or has no closed invoice on credit.</summary>
    public ShrunkEstimate? DefaultRisk { get; private init; }

    /// <summary>The amount of its open invoices that are past their due date; null without amounts.</summary>
    public double? Overdue { get; private init; }

    /// <summary>The amount of all its open invoices, less the open credit notes since the first of them; null without amounts.</summary>
    public double? Owed { get; private init; }

    /// <summary>All that the ledger shows it to have had written off; null without amounts, or if the ledger shows no losses.</summary>
    public double? WrittenOff { get; private init; }

    /// <summary>Fits each customer of a ledger.</summary>
    /// <param name="customers">The invoices of each, in any order.</param>
    /// <param name="showsLosses">Whether a loss would show in the ledger, so that none is evidence too.</param>
    public static Validation<InputError, IReadOnlyList<CustomerFit>> Of(
        IReadOnlyList<IReadOnlyList<CustomerInvoice>> customers,
        bool showsLosses
    )
    {
        ArgumentNullException.ThrowIfNull(customers);
        CustomerInvoice[][] billed = [.. customers.Select(own => own.Where(one => !one.IsCredit).ToArray())];
        Invoice[][] invoices = Array.ConvertAll(billed, own => Array.ConvertAll(own, one => one.Invoice));
        return Validated.Unless<IReadOnlyList<CustomerFit>>(Lateness.Check([.. invoices.SelectMany(own => own)]), () =>
        {
            DateOnly? last = billed.SelectMany(own => own).Max(one => one.Date);
            bool hasValues = customers.Any(own => own.Any(one => one.Value is not null));
            ShrunkEstimate[]? risks = showsLosses ? RiskShrinkage.Of(invoices) : null;
            ShrunkEstimate[]? lateness = LatenessShrinkage.Of(invoices);
            return [.. customers.Select(Fit)];

            CustomerFit Fit(IReadOnlyList<CustomerInvoice> own, int at) =>
                (hasValues ? Accounts(own, last, showsLosses) : new()) with
                {
                    CurrentPaymentTerms = billed[at] is [] ? null : TodaysTerms(billed[at]),
                    DaysLate = lateness?[at] is { } late ? late with { Value = Math.Max(0, late.Value) } : null,
                    DaysEarly = lateness is null ? null : Math.Max(0, -lateness[at].Value),
                    DefaultRisk = risks?[at],
                };
        });
    }

    /// <summary>The customer that was fitted, with the errors of its lateness and its risk.</summary>
    /// <param name="rest">What no ledger shows, such as the margin. It counts where the fit gives neither form of an input.</param>
    /// <param name="guesses">
    /// Ranges, each taken around its own value of the input in place of any standard error. One for an input that it
    /// does not give is passed over.
    /// </param>
    public Validation<InputError, Uncertain<Customer>> ToCustomer(
        CustomerInputs rest,
        params IReadOnlyList<Uncertainty> guesses
    )
    {
        ArgumentNullException.ThrowIfNull(rest);
        ArgumentNullException.ThrowIfNull(guesses);
        return FittedInputs.Customer(this, rest, guesses);
    }

    /// <summary>The figures that are sums of money.</summary>
    private static CustomerFit Accounts(IReadOnlyList<CustomerInvoice> own, DateOnly? last, bool showsLosses)
    {
        CustomerInvoice[] open = [.. own.Where(one => one is { Invoice.IsOpen: true, IsCredit: false })];
        DateOnly? oldest = open.Min(one => one.Date);
        double credited = Sum(own.Where(one => one is { Invoice.IsOpen: true, IsCredit: true } && one.Date >= oldest));
        double owed = Math.Max(0, Sum(open) + credited);
        return new()
        {
            YearlySales = last is null ? null : Math.Max(0, Sum(own.Where(one => IsRecent(one, last)))),
            Owed = owed,
            Overdue = Math.Min(owed, Sum(open.Where(one => one.Invoice.DaysPastDue > 0))),
            WrittenOff = showsLosses
                ? own.Where(one => !one.IsCredit)
                    .Sum(one => one.Value * one.Invoice.WrittenOff / one.Invoice.Amount ?? 0)
                : null,
        };

        static double Sum(IEnumerable<CustomerInvoice> invoices) => invoices.Sum(one => one.Value ?? 0);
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
        if (run >= LongRun || (run >= Change && !terms[run..].Any(terms[0].Match)))
        {
            return terms[0];
        }

        (PaymentTerms usual, int count) = terms.CountBy(one => one).MaxBy(one => one.Value);
        double mean =
            recent.Sum(one => one.Invoice.Amount * one.Invoice.PaymentDays) / recent.Sum(one => one.Invoice.Amount);
        return 2 * count >= terms.Length ? usual : PaymentTerms.Net(Math.Round(mean));
    }
}
