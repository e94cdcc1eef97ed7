namespace PaymentFunctional;

/// <summary>An estimate for one customer that leans on the whole ledger.</summary>
/// <param name="Value">The estimate.</param>
/// <param name="StandardError">Its whole error.</param>
/// <param name="SharedError">The part of that which all customers share.</param>
/// <param name="OwnShare">How much of it rests on the customer's own invoices, from 0 to 1.</param>
public readonly record struct ShrunkEstimate(double Value, double StandardError, double SharedError, double OwnShare);
