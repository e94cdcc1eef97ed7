using LanguageExt;
using static System.FormattableString;

namespace PaymentFunctional;

/// <summary>The demand curve of equation (3), estimated from a sales history. What the history does not show is null.</summary>
public sealed record DemandFit
{
    internal DemandFit() { }

    /// <summary>Whether there is an estimate.</summary>
    public FitStatus Status { get; internal init; }

    /// <summary>Causes, cures and doubts.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    /// <summary>The number of periods.</summary>
    public int Observations { get; internal init; }

    /// <summary>K, a year, with each control at its mean.</summary>
    public Estimate? MarketSize { get; internal init; }

    /// <summary>λ.</summary>
    public Estimate? PriceSensitivity { get; internal init; }

    /// <summary>α1.</summary>
    public Estimate? AdvanceSensitivity { get; internal init; }

    /// <summary>α2.</summary>
    public Estimate? CreditSensitivity { get; internal init; }

    /// <summary>The price elasticity at the mean price; negative.</summary>
    public double? Elasticity { get; internal init; }

    /// <summary>The median unit cost.</summary>
    public double? UnitCost { get; internal init; }

    /// <summary>The lowest price seen.</summary>
    public double? MinPrice { get; internal init; }

    /// <summary>The highest price seen.</summary>
    public double? MaxPrice { get; internal init; }

    /// <summary>The earliest prepayment seen, where α1 was estimated.</summary>
    public double? MaxAdvanceDays { get; internal init; }

    /// <summary>The longest credit seen, where α2 was estimated.</summary>
    public double? MaxCreditDays { get; internal init; }

    /// <summary>Fits by Poisson pseudo-likelihood, with HC1 standard errors.</summary>
    /// <param name="history">One product's periods, in any order.</param>
    /// <param name="periodDays">The length of one period.</param>
    public static Validation<InputError, DemandFit> Of(IReadOnlyList<SalesPeriod> history, double periodDays)
    {
        ArgumentNullException.ThrowIfNull(history);
        return Validated.Unless(
            history
                .Select(
                    (period, index) =>
                        (period.Check() ?? CheckControls(period, history[0]))?.At(Invariant($"period {index + 1}"))
                )
                .Prepend(Input.PeriodDays.Check(periodDays)),
            () => DemandEstimator.Fit(history, periodDays)
        );
    }

    private static InputError? CheckControls(SalesPeriod period, SalesPeriod first) =>
        (period.Controls?.Count ?? 0) == (first.Controls?.Count ?? 0) && (period.Controls?.All(double.IsFinite) ?? true)
            ? null
            : new(Input.Control, "must be a finite number, and every period must have as many");
}
