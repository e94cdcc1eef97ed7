namespace PaymentFunctional;

/// <summary>All that a pooled fit of order lines believes before it sees any. Deviations are standard deviations.</summary>
internal sealed record PoolingPriors
{
    public static PoolingPriors Usual { get; } = new();

    /// <summary>The mean is that of published elasticities, and is held very loosely.</summary>
    public SlopePrior Price { get; init; } = new(Mean: 2.5, Deviation: 10, BetweenDeviation: 0.7);

    public SlopePrior Trend { get; init; } = new(Mean: 0, Deviation: 0.2, BetweenDeviation: 0.1);

    /// <summary>For the sine and the cosine of the year alike.</summary>
    public SlopePrior Season { get; init; } = new(Mean: 0, Deviation: 0.3, BetweenDeviation: 0.1);

    /// <summary>For α1 and α2 alike.</summary>
    public SlopePrior Terms { get; init; } = new(Mean: 0, Deviation: 3, BetweenDeviation: 0.2);

    /// <summary>For what a cut adds to an elasticity.</summary>
    public SlopePrior Cut { get; init; } = new(Mean: 0, Deviation: 1.5, BetweenDeviation: 0.3);

    /// <summary>The usual deviation of a product's wandering level.</summary>
    public double WanderDeviation { get; init; } = 0.05;

    /// <summary>The share of that level which is left a week later. Half is gone in four months.</summary>
    public double WeeklyPersistence { get; init; } = 0.96;

    /// <summary>How far a seller's habits may have biased every elasticity of a history: mostly little, and sometimes much.</summary>
    public (double Chance, double Deviation)[] Biases { get; init; } = [(0.8, 0.1), (0.15, 0.4), (0.05, 1.5)];

    /// <summary>Habits do not touch all products alike. Their biases differ by this share of the one that a trial shows.</summary>
    public double UnevenBias { get; init; } = 0.5;

    /// <summary>A product's level is all but free.</summary>
    public double LevelPrecision { get; init; } = 1e-9;

    /// <summary>That of the effect of one deviation of a control.</summary>
    public double ControlPrecision { get; init; } = 1;

    /// <summary>The usual shock to the index that all products share.</summary>
    public double ShockDeviation { get; init; } = 0.03;

    /// <summary>The degrees of freedom behind each usual deviation, which keep its estimate from collapsing to zero.</summary>
    public double DeviationDegrees { get; init; } = 2;

    /// <summary>Those behind the belief that a product scatters as the catalogue does.</summary>
    public double ScaleDegrees { get; init; } = 8;

    /// <summary>A residual is clipped at so many deviations above the mean, so that no bulk order rules.</summary>
    public double LargestResidual { get; init; } = 5;

    /// <summary>
    /// How far the <see cref="MarkupLine"/>'s level may be from the elasticity at which today's prices are best. The
    /// second case keeps a history that is far from that from being taken for a biased one.
    /// </summary>
    public (double Chance, double Deviation)[] MarkupLevels { get; init; } = [(0.9, 1), (0.1, 3)];

    /// <summary>Its slope is anywhere from 0 to 1.</summary>
    public Estimate MarkupSlope { get; init; } = new(0.5, 0.5);

    public SlopePrior this[Effect effect] =>
        effect switch
        {
            Effect.Price or Effect.Change => Price,
            Effect.PastCut or Effect.NewCut => Cut,
            Effect.Trend => Trend,
            Effect.Sine or Effect.Cosine => Season,
            _ => Terms,
        };

    /// <summary>MacKay's (1992) estimate of a deviation, drawn towards the usual one.</summary>
    /// <param name="squares">The sum of squares of some shrunk coefficients.</param>
    /// <param name="degrees">Their effective degrees of freedom.</param>
    /// <param name="usual">The deviation that is believed beforehand.</param>
    public double Deviation(double squares, double degrees, double usual) =>
        Math.Sqrt((squares + (DeviationDegrees * usual * usual)) / (degrees + DeviationDegrees));
}

/// <summary>What is believed of one effect's slopes.</summary>
/// <param name="Mean">The catalogue's mean.</param>
/// <param name="Deviation">How far that may be off.</param>
/// <param name="BetweenDeviation">How much products usually differ.</param>
internal readonly record struct SlopePrior(double Mean, double Deviation, double BetweenDeviation)
{
    public double Precision => 1 / (Deviation * Deviation);
}
