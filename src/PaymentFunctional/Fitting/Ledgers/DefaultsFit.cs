using LanguageExt;

namespace PaymentFunctional;

/// <summary>The default risk d2 of equation (4), estimated from invoices.</summary>
public sealed record DefaultsFit
{
    internal DefaultsFit() { }

    /// <summary>Whether there is an estimate.</summary>
    public FitStatus Status { get; internal init; }

    /// <summary>Causes, cures and doubts.</summary>
    public IReadOnlyList<FitNotice> Notices { get; internal init; } = [];

    /// <summary>The same, in words.</summary>
    public IReadOnlyList<string> Notes => [.. Notices.Select(notice => notice.ToString())];

    /// <summary>d2, per year.</summary>
    public double? DefaultRisk { get; internal init; }

    /// <summary>Its standard error; null where there was no default.</summary>
    public double? StandardError { get; internal init; }

    /// <summary>Where there was no default: the largest d2 that the invoices allow, with 95% confidence.</summary>
    public double? UpperBound { get; internal init; }

    /// <summary>The invoices that were used.</summary>
    public int Observations { get; internal init; }

    /// <summary>The invoices that are still open or had no credit period, which say nothing about d2.</summary>
    public int SetAside { get; internal init; }

    /// <summary>Observed against fitted rates, from the shortest terms to the longest.</summary>
    public IReadOnlyList<DefaultRate> Rates { get; internal init; } = [];

    /// <summary>Fits by maximum likelihood, weighing each invoice by its amount.</summary>
    /// <param name="invoices">Invoices in any order.</param>
    public static Validation<InputError, DefaultsFit> Of(IReadOnlyList<Invoice> invoices)
    {
        ArgumentNullException.ThrowIfNull(invoices);
        return Validated.Unless(Lateness.Check(invoices), () => DefaultsEstimator.Fit(invoices));
    }
}
