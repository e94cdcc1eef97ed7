namespace PaymentFunctional.Jobs;

/// <summary>An order line, with what can be judged only beside other lines.</summary>
internal readonly record struct SalesLine(OrderLine Line)
{
    /// <summary>Null unless the export gives the totals of orders.</summary>
    public OfOrder? Order { get; init; }

    /// <summary>Its unit of sale, if it names one.</summary>
    public string? Unit { get; init; }

    /// <summary>Its terms, if they cannot be read.</summary>
    public string? UnreadTerms { get; init; }

    /// <summary>Whether the user's conditions leave it out.</summary>
    public bool IsNotChosen { get; init; }

    internal sealed record OfOrder(string Number, OrderTotals Totals);
}
