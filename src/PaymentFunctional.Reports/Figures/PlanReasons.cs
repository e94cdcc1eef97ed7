namespace PaymentFunctional.Reports;

/// <summary>The figures that only a plan's words need. Some take another plan to find.</summary>
public sealed record PlanReasons
{
    /// <summary>What the change of terms brings by itself, if that measures a gain.</summary>
    public required TermsMove? TermsMove { get; init; }

    public required double? GainFromPrices { get; init; }

    public required double? GainFromTerms { get; init; }

    public required Bridge Bridge { get; init; }

    public required CashCycle Cash { get; init; }

    public required CashCycle? CurrentCash { get; init; }

    public required IReadOnlyList<TermResult> RunnersUp { get; init; }
}
