namespace PaymentFunctional;

/// <summary>One invoice whose fate is known. Where only yes or no is known, the amount is 1 and the write-off 1 or 0.</summary>
/// <param name="PaymentDays">The credit that was given, in days.</param>
/// <param name="Amount">The amount invoiced.</param>
/// <param name="WrittenOff">The part of it that was never paid.</param>
public readonly record struct Invoice(double PaymentDays, double Amount, double WrittenOff)
{
    /// <summary>What keeps the invoice from being fitted, or null.</summary>
    public InputError? Check() =>
        Input.PaymentDays.Check(PaymentDays)
        ?? Input.Amount.Check(Amount)
        ?? Input.WrittenOff.Check(WrittenOff)
        ?? (WrittenOff > Amount ? new(Input.WrittenOff, "is more than the amount; correct one of the two") : null);
}
