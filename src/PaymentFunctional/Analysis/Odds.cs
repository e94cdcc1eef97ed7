using LanguageExt;
using MathNet.Numerics.Statistics;

namespace PaymentFunctional;

/// <summary>
/// How much a recommendation gains over today if the uncertain inputs are wrong. The draws are seeded, so it is the
/// same every time.
/// </summary>
public sealed class Odds
{
    /// <summary>A plan's products are drawn so many at a time, so that their draws need not all be held.</summary>
    private const int Batch = 512;

    /// <summary>Null for a plan's products, which are already added up.</summary>
    private readonly GainSample? sample;

    private Odds(GainSample sample, bool keepsDraws = true)
    {
        this.sample = keepsDraws ? sample : null;
        double[] gains = [.. sample.Gains];
        GainLow = ArrayStatistics.QuantileCustomInplace(gains, 0.05, QuantileDefinition.Hazen);
        GainHigh = ArrayStatistics.QuantileCustomInplace(gains, 0.95, QuantileDefinition.Hazen);
        ChanceOfGain = (double)gains.Count(gain => gain > 0) / Draws.Count;
        MattersMost = sample.Swings.MaxBy(swing => swing.Squared)?.Input;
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

    /// <summary>For a plan, the odds of each product in its order; null for one that is left out.</summary>
    public IReadOnlyList<Odds?> Products { get; private init; } = [];

    /// <summary>Why a product without today's price has no odds.</summary>
    public static InputError NoGain =>
        new(
            Input.CurrentPrice,
            "is missing, and without today's price there is no gain to give the odds of; give it for every product"
        );

    /// <summary>The odds of one product's policy.</summary>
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
            .Map(_ => new Odds(GainSample.Of(scenario, policy, uncertainties, planned: null)));
    }

    /// <summary>The odds of a whole plan, and of each of its products.</summary>
    /// <param name="plan">A plan that has a gain.</param>
    /// <param name="uncertainties">Those of each product, in the plan's order.</param>
    public static Validation<InputError, Odds> Of(
        BusinessPlan plan,
        IReadOnlyList<IReadOnlyList<Uncertainty>> uncertainties
    )
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(uncertainties);
        ArgumentOutOfRangeException.ThrowIfNotEqual(uncertainties.Count, plan.Products.Count);
        return plan.Gain is { } gain ? Whole(plan, gain, uncertainties) : NoGain;
    }

    /// <summary>The odds of the sum of two gains.</summary>
    /// <param name="other">The other.</param>
    /// <exception cref="InvalidOperationException">Either is one of a plan's <see cref="Products"/>.</exception>
    public Odds Plus(Odds other)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (sample is null || other.sample is null)
        {
            throw new InvalidOperationException("A plan's products are already added up; use the odds of the plan.");
        }

        return new(GainSample.Sum(sample, other.sample));
    }

    private static Odds Whole(BusinessPlan plan, double gain, IReadOnlyList<IReadOnlyList<Uncertainty>> uncertainties)
    {
        // Sums are taken in an order that does not depend on the catalogue's.
        int[] order =
        [
            .. Enumerable
                .Range(0, plan.Products.Count)
                .Where(at => plan.Products[at].Error is null)
                .OrderBy(at => plan.Products[at].Scenario.Id, StringComparer.Ordinal)
                .ThenBy(at => plan.Products[at].Gain),
        ];
        double savedOnDeliveries = gain - order.Sum(at => plan.Products[at].Gain ?? 0);
        GainSample total = GainSample.Sure(savedOnDeliveries);
        Odds?[] products = new Odds?[plan.Products.Count];
        foreach (int[] places in order.Chunk(Batch))
        {
            GainSample[] samples = new GainSample[places.Length];
            Parallel.For(0, places.Length, at =>
            {
                PlannedProduct product = plan.Products[places[at]];
                samples[at] = GainSample.Of(product.Scenario, product.Plan?.Policy, uncertainties[places[at]], product);
                products[places[at]] = new(samples[at], keepsDraws: false);
            });
            total = GainSample.Sum([total, .. samples]);
        }

        return new(total) { Products = products };
    }
}
