using System.Collections.Immutable;

namespace PaymentFunctional;

/// <summary>Draws the gains of plans of one catalogue, which may differ in their limits.</summary>
internal sealed class DrawnPlans
{
    private readonly Scenario[] products;
    private readonly Uncertainty[][] uncertainties;
    private readonly bool drawsCurvature;

    /// <summary>The places of the products that are planned, in the order of their streams.</summary>
    private readonly int[] ranked;

    /// <param name="plan">Any of the plans.</param>
    /// <param name="uncertainties">Those of each product, in the plan's order.</param>
    /// <param name="drawsCurvature">Whether the shape of the demand curves is drawn too.</param>
    /// <param name="options">The threads, and who hears how many products are drawn.</param>
    public DrawnPlans(
        BusinessPlan plan,
        IReadOnlyList<IReadOnlyList<Uncertainty>> uncertainties,
        bool drawsCurvature,
        PlanOptions options
    )
    {
        products = [.. plan.Products.Select(product => product.Scenario)];
        this.uncertainties = [.. uncertainties.Select(own => own.ToArray())];
        this.drawsCurvature = drawsCurvature;
        Options = options;
        ranked = RowSums.Ranked(
            Enumerable.Range(0, products.Length).Where(at => plan.Products[at].Error is null),
            (one, other) => InputOrder.CompareButForName(products[one], products[other]),
            at => uncertainties[at]
        );
    }

    public PlanOptions Options { get; }

    /// <summary>A product with the draws that it has by itself.</summary>
    public DrawnProduct Alone(int place) => InStream(place, stream: 0);

    /// <summary>What each plan gains over another, or over today, in the same draws.</summary>
    /// <param name="comparisons">The plans.</param>
    /// <param name="visit">Gets each product's place and its first gain in its own draws, on any thread.</param>
    public GainSample[] Gains(Comparison[] comparisons, Action<int, GainSample>? visit = null)
    {
        return RowSums.Of(
            ranked.Length,
            GainsAt,
            Array.ConvertAll(comparisons, OnDeliveries),
            Options.Threads,
            Options.Weighed
        );

        GainSample[] GainsAt(int rank)
        {
            int place = ranked[rank];
            DrawnProduct drawn = InStream(place, rank);
            GainSample[] gains = Array.ConvertAll(comparisons, comparison => comparison.GainOf(place, drawn));
            visit?.Invoke(place, drawn.IsAsAlone ? gains[0] : comparisons[0].GainOf(place, Alone(place)));
            return gains;
        }
    }

    /// <summary>The parts of one such gain, for a larger sum.</summary>
    public ImmutableList<RowGain> RowsOf(Comparison comparison) =>
        [
            .. ranked.Select<int, RowGain>(place => stream => comparison.GainOf(place, InStream(place, stream))),
            _ => OnDeliveries(comparison),
        ];

    private DrawnProduct InStream(int place, int stream) =>
        new(products[place], uncertainties[place], drawsCurvature, stream);

    /// <summary>Deliveries cost the same in every draw.</summary>
    private static GainSample OnDeliveries(Comparison comparison) =>
        GainSample.Sure(
            (comparison.Other?.Deliveries ?? comparison.Plan.CurrentDeliveries) - comparison.Plan.Deliveries
        );

    /// <param name="Plan">A plan that has a gain.</param>
    /// <param name="Other">What it is set against; null for today.</param>
    public readonly record struct Comparison(BusinessPlan Plan, BusinessPlan? Other = null)
    {
        /// <summary>Whether to say how far each input moves the gain.</summary>
        public bool WithSwings { get; init; } = true;

        public GainSample GainOf(int place, DrawnProduct drawn) =>
            drawn.Over(
                FollowedPolicy.Of(Plan.Products[place]),
                Other is null ? FollowedPolicy.Today(Plan.Products[place]) : FollowedPolicy.Of(Other.Products[place]),
                WithSwings
            );
    }
}
