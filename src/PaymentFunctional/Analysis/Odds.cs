using LanguageExt;

namespace PaymentFunctional;

/// <summary>
/// How much a recommendation gains over today if the uncertain inputs are wrong. The draws are seeded, so it is the
/// same every time.
/// </summary>
public sealed class Odds
{
    private readonly Swing[] swings;

    /// <summary>The gain in each draw; empty once there is no more need to add them up.</summary>
    private readonly double[] gains;

    private Odds(double[] gains, Swing[] swings, bool keepsDraws = true)
    {
        this.gains = keepsDraws ? gains : [];
        this.swings = swings;
        double[] sorted = [.. gains];
        Array.Sort(sorted);

        // Each percentile lies midway between two draws.
        const int tail = Draws.Count / 20;
        GainLow = (sorted[tail - 1] + sorted[tail]) / 2;
        GainHigh = (sorted[^(tail + 1)] + sorted[^tail]) / 2;
        ChanceOfGain = (double)gains.Count(gain => gain > 0) / gains.Length;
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
    public Input? MattersMost => swings.MaxBy(swing => (swing.Together * swing.Together) + swing.ApartSquared)?.Input;

    /// <summary>For a plan, the odds of each product in its order; null for one that is left out.</summary>
    public IReadOnlyList<Odds?> Products { get; private init; } = [];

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
        return ProfitModel
            .Evaluate(scenario, policy)
            .Bind(_ =>
                Validated.Unless([scenario.CurrentPrice is null ? NoGain : null], () =>
                    Alone(scenario, policy, uncertainties)
                )
            );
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

    private static InputError NoGain =>
        new(
            Input.CurrentPrice,
            "is missing, and without today's price there is no gain to give the odds of; give it for every product"
        );

    /// <summary>
    /// The odds of the sum of two gains, each from <see cref="Of(Scenario, Policy, IReadOnlyList{Uncertainty})"/> or
    /// from this.
    /// </summary>
    /// <param name="other">The other.</param>
    public Odds Plus(Odds other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return new([.. gains.Select((gain, at) => gain + other.gains[at])], Joined([.. swings, .. other.swings]));
    }

    private static Swing[] Joined(IEnumerable<Swing> swings) =>
        [
            .. swings.GroupBy(
                swing => swing.Input,
                (input, all) => new Swing(input, all.Sum(swing => swing.Together), all.Sum(swing => swing.ApartSquared))
            ),
        ];

    private static Odds Whole(BusinessPlan plan, double gain, IReadOnlyList<IReadOnlyList<Uncertainty>> uncertainties)
    {
        // Deliveries cost the same in every draw.
        int[] order =
        [
            .. Enumerable
                .Range(0, plan.Products.Count)
                .Where(at => plan.Products[at].Error is null)
                .OrderBy(at => plan.Products[at].Scenario.Id, StringComparer.Ordinal)
                .ThenBy(at => plan.Products[at].Gain),
        ];
        double[] total = [.. Enumerable.Repeat(gain - order.Sum(at => plan.Products[at].Gain ?? 0), Draws.Count)];
        Odds?[] products = new Odds?[plan.Products.Count];
        foreach (int[] some in order.Chunk(512))
        {
            double[][] drawn = new double[some.Length][];
            Parallel.For(0, some.Length, at =>
            {
                PlannedProduct product = plan.Products[some[at]];
                (drawn[at], Swing[] swings) = Sample(
                    product.Scenario,
                    product.Plan?.Policy,
                    uncertainties[some[at]],
                    product
                );
                products[some[at]] = new(drawn[at], swings, keepsDraws: false);
            });
            foreach (double[] gains in drawn)
            {
                for (int draw = 0; draw < Draws.Count; draw++)
                {
                    total[draw] += gains[draw];
                }
            }
        }

        return new(total, Joined(order.SelectMany(at => products[at]!.swings))) { Products = products };
    }

    private static Odds Alone(Scenario scenario, Policy policy, IReadOnlyList<Uncertainty> uncertainties)
    {
        (double[] gains, Swing[] swings) = Sample(scenario, policy, uncertainties, planned: null);
        return new(gains, swings);
    }

    private static (double[] Gains, Swing[] Swings) Sample(
        Scenario scenario,
        Policy? policy,
        IReadOnlyList<Uncertainty> uncertainties,
        PlannedProduct? planned
    )
    {
        DrawnGain gain = new(scenario, policy, [.. uncertainties.Select(one => one.Input)], planned);
        double[][] draws = [.. uncertainties.Select(one => Draws.Of(one, scenario))];
        double[] values = new double[draws.Length];
        double[] gains = new double[Draws.Count];

        // A policy that is today's gains nothing, whatever the rounding.
        double rounding =
            1e-12
            * scenario.UnitCost
            * Blend
                .Of(scenario, scenario.CurrentPaymentTerms.GetValueOrDefault())
                .Demand(scenario, scenario.CurrentPrice ?? 0);
        for (int draw = 0; draw < Draws.Count; draw++)
        {
            for (int at = 0; at < values.Length; at++)
            {
                values[at] = draws[at][draw];
            }

            gains[draw] = gain.At(values) is var drawn && Math.Abs(drawn) <= rounding ? 0 : drawn;
        }

        return (gains, [.. uncertainties.Select(SwingOf)]);

        Swing SwingOf(Uncertainty one)
        {
            double swing = Moving(one, Uncertainty.Edge) - Moving(one, -Uncertainty.Edge);
            return one.IsShared ? new(one.Input, swing, 0) : new(one.Input, 0, swing * swing);
        }

        double Moving(Uncertainty moved, double deviations) =>
            gain.At([.. uncertainties.Select(one => one.At(one == moved ? deviations : 0))]);
    }

    /// <summary>
    /// How far an input moves the gain. Shared errors add up, and errors of each product's own add in squares.
    /// </summary>
    private sealed record Swing(Input Input, double Together, double ApartSquared);
}
