using LanguageExt;

namespace PaymentFunctional;

/// <summary>The odds of a plan and of its products, as far as the estimates give any.</summary>
public sealed class PlanOdds
{
    /// <summary>Products are drawn so many at a time, so that their draws need not all be held.</summary>
    private const int Batch = 512;

    private PlanOdds() { }

    /// <summary>Those of the plan's gain; null if products without odds matter to it.</summary>
    public Odds? Whole { get; private init; }

    /// <summary>Why the whole has none.</summary>
    public InputError? Obstacle { get; private init; }

    /// <summary>Those of each product, in the plan's order; null for one that is left out or has an obstacle.</summary>
    public IReadOnlyList<Odds?> Products { get; private init; } = [];

    /// <summary>Why each product has no odds; null for one that has them, or is left out.</summary>
    public IReadOnlyList<InputError?> Obstacles { get; private init; } = [];

    /// <summary>Those of the plan's <see cref="BusinessPlan.TermsMove"/>; null without one, or if they are not known.</summary>
    public Odds? OfTerms { get; private init; }

    /// <summary>Draws every product of a plan.</summary>
    /// <param name="plan">A plan that has a gain.</param>
    /// <param name="uncertainties">Those of each product, in the plan's order.</param>
    public static Validation<InputError, PlanOdds> Of(
        BusinessPlan plan,
        IReadOnlyList<IReadOnlyList<Uncertainty>> uncertainties
    )
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(uncertainties);
        ArgumentOutOfRangeException.ThrowIfNotEqual(uncertainties.Count, plan.Products.Count);
        return plan.Gain is null ? Odds.NoGain : Draw(plan, uncertainties, bends: false);
    }

    internal static PlanOdds Draw(
        BusinessPlan plan,
        IReadOnlyList<IReadOnlyList<Uncertainty>> uncertainties,
        bool bends
    )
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
        BusinessPlan? kept = plan.OnTodaysTerms;

        // Deliveries cost the same in every draw.
        GainSample total = GainSample.Sure(plan.Gain - order.Sum(at => plan.Products[at].Gain) ?? 0);
        GainSample ofTerms = GainSample.Sure(Deliveries(kept ?? plan) - Deliveries(plan));
        Odds.Judged[] judged = new Odds.Judged[plan.Products.Count];
        foreach (int[] places in order.Chunk(Batch))
        {
            GainSample[] samples = new GainSample[places.Length];
            GainSample[] moves = new GainSample[places.Length];
            Parallel.For(0, places.Length, at =>
            {
                PlannedProduct product = plan.Products[places[at]];
                DrawnProduct drawn = new(product.Scenario, uncertainties[places[at]], bends);
                samples[at] = drawn.Over(product.Course, product.Today);
                moves[at] = drawn.Over(product.Course, (kept ?? plan).Products[places[at]].Course);
                judged[places[at]] = Odds.Of(samples[at], keepsDraws: false);
            });
            total = GainSample.Sum([total, .. samples]);
            ofTerms = kept is null ? ofTerms : GainSample.Sum([ofTerms, .. moves]);
        }

        IReadOnlyList<Odds?> products = [.. judged.Select(one => one.Odds)];
        Odds.Judged whole = Odds.Of(total, products: products);
        return new()
        {
            Whole = whole.Odds,
            Obstacle = whole.Obstacle,
            OfTerms = kept is null ? null : Odds.Of(ofTerms).Odds,
            Products = products,
            Obstacles = [.. judged.Select(one => one.Obstacle)],
        };
    }

    private static double Deliveries(BusinessPlan plan) => plan.Suppliers.Sum(supplier => supplier.DeliveryCost);
}
