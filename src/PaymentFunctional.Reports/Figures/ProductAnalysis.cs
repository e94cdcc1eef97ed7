namespace PaymentFunctional.Reports;

/// <summary>The figures of one product's report, with every input at face value and within its own limits.</summary>
public sealed record ProductAnalysis
{
    public required Scenario Scenario { get; init; }

    public required Alternatives Alternatives { get; init; }

    public required IReadOnlyList<(double Days, double Profit)> ProfitByTerm { get; init; }

    /// <summary>The best plans at the terms of its menu.</summary>
    public required IReadOnlyList<Plan> OnTheMenu { get; init; }

    /// <summary>Null without an optimum.</summary>
    public required OptimumAnalysis? Optimum { get; init; }

    /// <summary>The rise in sales at which an unprofitable product would pay.</summary>
    public required double? SalesToPay { get; init; }

    public required Grid<Solution>? RegimeMap { get; init; }

    public required IReadOnlyList<(PaymentTerms Terms, BreakEven Tie)> BreakEvens { get; init; }

    public required Audit Audit { get; init; }
}

/// <summary>Why an optimum earns what it does.</summary>
public sealed record OptimumAnalysis(ProfitSurface Surface, Breakdown Parts, IReadOnlyList<Sensitivity> Sensitivities);

/// <summary>The profit over price and cycle around a plan, and the limits that hold the plan where it is.</summary>
public sealed record ProfitSurface(
    Scenario Scenario,
    Plan Plan,
    Grid<double> Profit,
    IReadOnlyList<BindingLimit> Binding
);
