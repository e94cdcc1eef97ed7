using System.ComponentModel;
using LanguageExt;
using MathNet.Numerics.Statistics;

namespace PaymentFunctional;

/// <summary>
/// How much a recommendation gains over today if the uncertain inputs are wrong. The draws are seeded, so it is the
/// same every time.
/// </summary>
public sealed class Odds
{
    /// <summary>Products without odds hardly count if all that they could do is under this share of the range.</summary>
    private const double Negligible = 0.1;

    /// <summary>Null for a plan's products, which are already added up.</summary>
    private readonly GainSample? sample;
    private readonly Input[] drawn;

    private Odds(GainSample sample, bool keepsDraws = true)
    {
        this.sample = keepsDraws ? sample : null;
        double[] gains = [.. sample.Gains];
        GainLow = ArrayStatistics.QuantileCustomInplace(gains, 0.05, QuantileDefinition.Hazen);
        GainHigh = ArrayStatistics.QuantileCustomInplace(gains, 0.95, QuantileDefinition.Hazen);
        ChanceOfGain = ChanceOf(gains);
        MeanGain = sample.Gains.Average();
        MattersMost = sample.Swings.MaxBy(swing => swing.Squared)?.Input;
        AnyInputMatters = sample.Swings.Any(swing => swing.Squared != 0);
        drawn = Array.ConvertAll(sample.Swings, swing => swing.Input);
    }

    /// <summary>The 5th percentile of the gain.</summary>
    public double GainLow { get; }

    /// <summary>The 95th percentile.</summary>
    public double GainHigh { get; }

    /// <summary>The share of draws in which the gain is above 0.</summary>
    public double ChanceOfGain { get; }

    /// <summary>
    /// The input that alone moves the gain most between its 5th and 95th percentiles; null if nothing is uncertain.
    /// </summary>
    public Input? MattersMost { get; }

    /// <summary>Whether any uncertain input moves the gain at all. If none does, its range is that of the curve's shape.</summary>
    public bool AnyInputMatters { get; }

    /// <summary>For a plan, the odds of each product in its order; null for one that is left out or has none.</summary>
    public IReadOnlyList<Odds?> Products { get; private init; } = [];

    internal double MeanGain { get; }

    /// <summary>Why a product without today's price has no odds.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static InputError NoGain =>
        new(
            Input.CurrentPrice,
            "is missing, and without today's price there is no gain to give the odds of; give it for every product"
        );

    /// <summary>The odds of one product's policy, or an error if an estimate is too loose to give any.</summary>
    /// <param name="scenario">The product, with a current price.</param>
    /// <param name="policy">What is recommended.</param>
    /// <param name="uncertainties">At most one for each input.</param>
    public static Validation<InputError, Odds> Of(
        Scenario scenario,
        Policy policy,
        IReadOnlyList<Uncertainty> uncertainties
    )
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentNullException.ThrowIfNull(uncertainties);
        if (scenario.CurrentPrice is null)
        {
            return NoGain;
        }

        return ProfitModel
            .Evaluate(scenario, policy)
            .Bind(_ =>
                Of(new DrawnProduct(scenario, uncertainties).OverToday(Course.Of(scenario, policy))).AsValidation()
            );
    }

    /// <summary>
    /// The odds of a whole plan, and of each of its products. <see cref="PlanOdds"/> gives those that are known even where
    /// the whole has none.
    /// </summary>
    /// <param name="plan">A plan that has a gain.</param>
    /// <param name="uncertainties">Those of each product, in the plan's order.</param>
    public static Validation<InputError, Odds> Of(
        BusinessPlan plan,
        IReadOnlyList<IReadOnlyList<Uncertainty>> uncertainties
    ) => PlanOdds.Of(plan, uncertainties).Bind(odds => new Judged(odds.Whole, odds.Obstacle).AsValidation());

    /// <summary>
    /// The odds of a whole plan, from one list for all. Each product keeps its own value of an input, and takes the range
    /// or the standard error around it. One that does not give that input is passed over.
    /// </summary>
    /// <param name="plan">A plan that has a gain.</param>
    /// <param name="uncertainties">At most one for each input.</param>
    public static Validation<InputError, Odds> Of(BusinessPlan plan, IReadOnlyList<Uncertainty> uncertainties)
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(uncertainties);
        Validation<InputError, Uncertainty>[][] own =
        [
            .. plan.Products.Select(product => uncertainties.SelectMany(one => one.Around(product.Scenario)).ToArray()),
        ];
        IEnumerable<InputError> errors = own.SelectMany(
            (product, at) => product.Fails().Select(error => error with { Products = [at] })
        );
        return Validated
            .Unless(errors, () => plan)
            .Bind(_ => Of(plan, [.. own.Select(product => product.Successes().ToArray())]));
    }

    /// <summary>The odds of the sum of two gains.</summary>
    /// <param name="other">The other.</param>
    /// <exception cref="InvalidOperationException">Either is one of a plan's <see cref="Products"/>.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Odds Plus(Odds other)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (sample is null || other.sample is null)
        {
            throw new InvalidOperationException("A plan's products are already added up; use the odds of the plan.");
        }

        return new(GainSample.Sum(sample, other.sample));
    }

    /// <summary>Whether others are drawn, but not this input in either of its forms.</summary>
    internal bool IsSureOf(Input input) =>
        drawn.Length > 0 && !drawn.Any(one => one == input || one == input.OtherForm);

    /// <summary>The gain that is reached with some chance; null for one of a plan's products.</summary>
    internal double? Assured(double chance) =>
        sample is null
            ? null
            : ArrayStatistics.QuantileCustomInplace([.. sample.Gains], 1 - chance, QuantileDefinition.Hazen);

    internal static double ChanceOf(double[] gains)
    {
        int gaining = 0;
        foreach (double gain in gains)
        {
            gaining += gain > 0 ? 1 : 0;
        }

        return (double)gaining / Draws.Count;
    }

    /// <summary>The odds of a sample, unless too much of it is blind.</summary>
    internal static Judged Of(GainSample sample, bool keepsDraws = true, IReadOnlyList<Odds?>? products = null)
    {
        Odds odds = new(sample, keepsDraws) { Products = products ?? [] };
        const string problem =
            "has an error too large for odds to mean anything; pool the fit, add history, or give a range for it";
        return sample.Blind is { } input && !(sample.Stake < Negligible * (odds.GainHigh - odds.GainLow))
            ? new(null, new(input, problem))
            : new(odds, null);
    }

    /// <summary>Odds, or else why there are none.</summary>
    internal readonly record struct Judged(Odds? Odds, InputError? Obstacle)
    {
        public Validation<InputError, Odds> AsValidation() => Odds is null ? Obstacle! : Odds;
    }
}
