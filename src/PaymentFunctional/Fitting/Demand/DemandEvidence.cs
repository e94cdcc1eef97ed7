namespace PaymentFunctional;

/// <summary>
/// What one history shows, before any of it is judged. Slopes may have either sign, and pooling may move them.
/// </summary>
internal sealed record DemandEvidence
{
    public string? Id { get; init; }

    public int Periods { get; init; }

    public Bounds Prices { get; init; }

    /// <summary>The terms that were seen, in days and in rising order.</summary>
    public double[] Terms { get; init; } = [];

    /// <summary>
    /// The mean price, and the mean years of prepayment and of credit. The curve turns about this point.
    /// </summary>
    public (double Price, double Advance, double Credit) Centre { get; init; }

    /// <summary>The yearly demand there.</summary>
    public double Level { get; init; }

    /// <summary>λ; null if the history shows none.</summary>
    public Estimate? Price { get; init; }

    /// <summary>α1.</summary>
    public Estimate? Advance { get; init; }

    /// <summary>α2.</summary>
    public Estimate? Credit { get; init; }

    /// <summary>The standard error of ln K at a term in years; null once the slopes have been moved.</summary>
    public Func<double, double>? ErrorOfMarket { get; init; }

    /// <summary>Why there is no estimate of the product's own, if there is none.</summary>
    public FitNotice? Obstacle { get; init; }

    /// <summary>Whether the price slope, or a term's, is the group's because the product has none.</summary>
    public (bool Price, bool Terms) Borrows { get; init; }

    /// <summary>The notices that make a fit uncertain.</summary>
    public FitNotice[] Warnings { get; init; } = [];

    public FitNotice[] Remarks { get; init; } = [];

    public DateOnly[] FarDates { get; init; } = [];

    public double? UnitCost { get; init; }

    /// <summary>What the median line pays today, where the history has dates. Prices and slopes are in its terms.</summary>
    public double? CurrentPrice { get; init; }

    /// <summary>The latest terms, if the history has any.</summary>
    public PaymentTerms? LatestTerms { get; init; }

    /// <summary>The yearly sales since the first.</summary>
    public double MeanDemand { get; init; }

    /// <summary>The periods, where they come from order lines.</summary>
    public SalesHistory? History { get; init; }

    /// <summary>The money of its lines, likewise.</summary>
    public BookedProduct? Booked { get; init; }

    public double? IncludedTaxRate { get; init; }

    /// <summary>Whether the price slope is mostly what was believed before any data.</summary>
    public bool IsAGuess { get; init; }

    /// <summary>The factor by which a trend has moved today's demand from the last year's.</summary>
    public double Growth { get; init; } = 1;

    /// <summary>The factor by which leaving out deals has moved it.</summary>
    public double WithoutDeals { get; init; } = 1;

    /// <summary>The prices that a trial or a plan set, where the history is read beside one.</summary>
    public PriceSchedule? Schedule { get; init; }

    /// <summary>Whether a trial has measured its group's elasticity.</summary>
    public bool IsTested { get; init; }

    /// <summary>A price slope times this is one per unit of list price.</summary>
    public double MedianShare => History?.Today.MedianShare ?? 1;

    public bool HasStopped { get; init; }

    /// <summary>The history, if the product still sells.</summary>
    public SalesHistory? Selling => HasStopped ? null : History;

    /// <summary>How many times its usual rate a product is taken to have sold in the part of the year that was seen.</summary>
    public double Season { get; init; } = 1;

    /// <summary>The standard error of today's demand, from a fit of the whole catalogue.</summary>
    public double? DemandError { get; init; }

    /// <summary>What such a fit's products share of each input's error.</summary>
    public IReadOnlyDictionary<Input, SharedError>? SharedErrors { get; init; }

    public double DemandAt(double price, double years)
    {
        double ofPrice = -(Price?.Value ?? 0) * (price - Centre.Price);
        double ofAdvance = (Advance?.Value ?? 0) * (Math.Min(years, 0) - Centre.Advance);
        double ofCredit = (Credit?.Value ?? 0) * (Math.Max(years, 0) - Centre.Credit);
        return Level * Math.Exp(ofPrice + ofAdvance + ofCredit);
    }
}
