namespace PaymentFunctional.Reports;

/// <summary>What else a product could do. Both are empty where it keeps today's terms.</summary>
/// <param name="Regimes">The best of advance, cash and credit.</param>
/// <param name="Menu">The best at each term of its menu; null where that term is not allowed.</param>
public sealed record Alternatives(
    IReadOnlyList<Outcome> Regimes,
    IReadOnlyList<(PaymentTerms Terms, Outcome? Best)> Menu
);
