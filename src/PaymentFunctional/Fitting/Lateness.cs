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

    private static Lateness Measure(Invoice[] paid)
    {
        if (paid is [])
        {
            return new();
        }

        return new()
        {
            Invoices = paid.Length,
            DaysToPay = Mean(invoice => invoice.DaysToPay ?? invoice.PaymentDays + invoice.Lateness!.Value),
            LateShare = (double)paid.Count(invoice => invoice.Lateness > 0) / paid.Length,
            DaysLate = Math.Max(0, Mean(invoice => invoice.Lateness!.Value)),
        };

        double Mean(Func<Invoice, double> days) =>
            paid.Sum(invoice => invoice.Amount * days(invoice)) / paid.Sum(invoice => invoice.Amount);
    }
}
