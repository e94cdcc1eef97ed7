using System.Collections.Immutable;
using System.ComponentModel;
using LanguageExt;

namespace PaymentFunctional;

/// <summary>
/// How much a recommendation gains over today if the uncertain inputs are wrong. The draws are seeded, so it is the
/// same every time.
/// </summary>
public sealed class Odds
{
    /// <summary>Null for a plan's products, which are already added up.</summary>
    private readonly (GainSample Sample, ImmutableList<RowGain> Rows)? sum;
    private readonly Input[] drawn;

    private Odds(GainSample sample, ImmutableList<RowGain>? rows)
    {
        sum = rows is null ? null : (sample, rows);
        GainLow = sample.Quantile(0.05);
        GainHigh = sample.Quantile(0.95);
        ChanceOfGain = sample.Chance;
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

    /// <summary>Why a product without today's price has no odds.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static InputError NoGain =>
        new(
            Input.CurrentPrice,
            "is missing, and without today's price there is no gain to give the odds of; give it for every product"
        );

    /// <summary>The odds of one product's policy, or an error if an estimate is too imprecise to give any.</summary>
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
                new ProductGain(
                    scenario,
                    [.. uncertainties],
                    FollowedPolicy.Of(scenario, policy),
                    DrawsCurvature: false
                )
                    .ItsOdds()
                    .AsValidation()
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
    ) => PlanOdds.Of(plan, uncertainties).Bind(odds => new OrObstacle(odds.Whole, odds.Obstacle).AsValidation());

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
        if ((sum, other.sum) is not ({ } own, { } added))
        {
            throw new InvalidOperationException("A plan's products are already added up; use the odds of the plan.");
        }

        GainSample independent = RowSums.Of(added.Rows, firstStream: own.Rows.Count);
        return new(GainSample.Sum(own.Sample, independent), own.Rows.AddRange(added.Rows));
    }

    /// <summary>Whether others are drawn, but not this input in either of its forms.</summary>
    internal bool IsSureOf(Input input) =>
        drawn.Length > 0 && !drawn.Any(one => one == input || one == input.OtherForm);

    /// <summary>The odds of a sample or, if it is too imprecise, the estimate that makes it so.</summary>
    /// <param name="sample">The gain.</param>
    /// <param name="rows">What it is the sum of, if more may be added to it.</param>
    /// <param name="products">The odds of a plan's products.</param>
    internal static OrObstacle Of(
        GainSample sample,
        ImmutableList<RowGain>? rows = null,
        IReadOnlyList<Odds?>? products = null
    )
    {
        const string problem =
            "has an error too large for odds to mean anything; pool the fit, add history, or give a range for it";
        return sample.IsTooImprecise
            ? new(null, new(sample.ImpreciseInput!, problem))
            : new(new(sample, rows) { Products = products ?? [] }, null);
    }

    /// <summary>Odds, or else why there are none.</summary>
    internal readonly record struct OrObstacle(Odds? Odds, InputError? Obstacle)
    {
        public Validation<InputError, Odds> AsValidation() => Odds is null ? Obstacle! : Odds;
    }
}
