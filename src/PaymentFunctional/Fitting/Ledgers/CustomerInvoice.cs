namespace PaymentFunctional;

/// <summary>An invoice, with what a customer's sales and terms are read from.</summary>
/// <param name="Invoice">Its term, its weight and its fate.</param>
public readonly record struct CustomerInvoice(Invoice Invoice)
{
    /// <summary>The day on which it was made out.</summary>
    public DateOnly? Date { get; init; }

    /// <summary>Its amount in money; negative for a credit note, which only lowers sales and what is owed. That of the invoice is only a weight.</summary>
    public double? Value { get; init; }

    /// <summary>Its written terms, if the ledger has them.</summary>
    public PaymentTerms? Terms { get; init; }

    /// <summary>Whether it is a credit note, which says nothing of terms, lateness or risk.</summary>
    public bool IsCredit => Value < 0;
}
