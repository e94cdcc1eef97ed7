namespace PaymentFunctional;

/// <summary>What one product says by itself of the size of its elasticity.</summary>
/// <param name="History">From the prices that its seller chose.</param>
/// <param name="Trial">From those that a coin did.</param>
/// <param name="Implied">The one at which today's price is best.</param>
internal readonly record struct OwnElasticity(Estimate? History, Estimate? Trial, double? Implied)
{
    public double HistoryPrecision => PrecisionOf(History);

    public double TrialPrecision => PrecisionOf(Trial);

    public double Precision => HistoryPrecision + TrialPrecision;

    /// <summary>The history's weight in the <see cref="Mean"/>.</summary>
    public double HistoryShare => Precision > 0 ? HistoryPrecision / Precision : 0;

    public double Mean =>
        (HistoryShare * History.GetValueOrDefault().Value) + ((1 - HistoryShare) * Trial.GetValueOrDefault().Value);

    /// <summary>The history less the trial, which is independent of their mean.</summary>
    public Estimate? Disagreement =>
        (History, Trial) is ({ } history, { } trial)
            ? new(history.Value - trial.Value, double.Hypot(history.StandardError, trial.StandardError))
            : null;

    private static double PrecisionOf(Estimate? estimate) =>
        estimate is { StandardError: var error } ? 1 / (error * error) : 0;
}

/// <summary>The errors that all products' own elasticities have in common.</summary>
/// <param name="OfHistory">The variance from not knowing the index.</param>
/// <param name="OfTrial">Likewise.</param>
/// <param name="Moved">How far allowing for wandering demand moved the history's mean. A bias of about that size may be left.</param>
internal readonly record struct CommonErrors(double OfHistory, double OfTrial, double Moved);
