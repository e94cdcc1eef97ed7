using LanguageExt;
using static System.FormattableString;

namespace PaymentFunctional;

/// <summary>When invoices were paid. What the invoices do not show is null.</summary>
public sealed record Lateness
{
    private Lateness() { }

    /// <summary>The invoices that were measured.</summary>
    public int Invoices { get; private init; }

    /// <summary>The mean days from invoice to payment, weighted by amount.</summary>
    public double? DaysToPay { get; private init; }

    /// <summary>The share of invoices that were paid after their due date.</summary>
    public double? LateShare { get; private init; }

    /// <summary>The mean days past the due date, weighted by amount; 0 if buyers pay early on the whole.</summary>
    public double? DaysLate { get; private init; }

    /// <summary>Measures the invoices that have days to pay or days past due. It needs no write-offs.</summary>
    /// <param name="invoices">Invoices in any order.</param>
    public static Validation<InputError, Lateness> Of(IReadOnlyList<Invoice> invoices)
    {
        ArgumentNullException.ThrowIfNull(invoices);
        return Validated.Unless(Check(invoices), () =>
            Measure([.. invoices.Where(invoice => invoice.Lateness is not null)])
        );
    }

    internal static IEnumerable<InputError?> Check(IReadOnlyList<Invoice> invoices) =>
        invoices.Select((invoice, index) => invoice.Check()?.At(Invariant($"invoice {index + 1}")));

    private static Lateness Measure(Invoice[] measured)
    {
        if (measured is [])
        {
            return new();
        }

        return new()
        {
            Invoices = measured.Length,
            DaysToPay = Mean(invoice => invoice.DaysToPay ?? invoice.PaymentDays + invoice.Lateness!.Value),
            LateShare = (double)measured.Count(invoice => invoice.Lateness > 0) / measured.Length,
            DaysLate = Math.Max(0, Mean(invoice => invoice.Lateness!.Value)),
        };

        // An open invoice's days so far are only the least that it will take, so they never lower the mean.
        double Mean(Func<Invoice, double> days)
        {
            Invoice[] paid = Array.FindAll(measured, invoice => !invoice.IsOpen);
            double least = paid is [] ? double.NegativeInfinity : ByAmount(paid, days);
            return ByAmount(measured, invoice => invoice.IsOpen ? Math.Max(least, days(invoice)) : days(invoice));
        }
    }

    internal static double ByAmount(Invoice[] invoices, Func<Invoice, double> days) =>
        invoices.Sum(invoice => invoice.Amount * days(invoice)) / invoices.Sum(invoice => invoice.Amount);
}
