namespace PaymentFunctional;

/// <summary>One invoice. Where only yes or no is known, the amount is 1 and the write-off 1 or 0.</summary>
/// <param name="PaymentDays">The credit that was given, in days.</param>
/// <param name="Amount">The amount invoiced.</param>
/// <param name="WrittenOff">The part of it that was never paid.</param>
public readonly record struct Invoice(double PaymentDays, double Amount, double WrittenOff)
{
    /// <summary>Whether it is neither paid nor written off yet, and so says nothing of the risk.</summary>
    public bool IsOpen { get; init; }

    /// <summary>The days from the invoice to its payment or, if it is open and overdue, its age so far.</summary>
    public double? DaysToPay { get; init; }

    /// <summary>
    /// The days from its due date to its payment, negative if that was early. Without it, they follow from the term.
    /// </summary>
    public double? DaysPastDue { get; init; }

    internal double? Lateness => DaysPastDue ?? (DaysToPay - PaymentDays);

    /// <summary>What keeps the invoice from being fitted, or null.</summary>
    public InputError? Check() =>
        Input.PaymentDays.Check(PaymentDays + Lateness.GetValueOrDefault())
        ?? Input.Amount.Check(Amount)
        ?? Input.WrittenOff.Check(WrittenOff)
        ?? (WrittenOff > Amount ? new(Input.WrittenOff, "is more than the amount; correct one of the two") : null);
}
