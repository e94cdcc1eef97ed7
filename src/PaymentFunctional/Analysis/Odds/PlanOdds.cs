using LanguageExt;

namespace PaymentFunctional;

/// <summary>The odds of a plan and of its products, as far as the estimates give any.</summary>
public sealed class PlanOdds
{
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

    /// <summary>Those of the plan that it was drawn beside, over this one.</summary>
    internal Odds? OfRival { get; private init; }

    /// <summary>Draws every product of a plan.</summary>
    /// <param name="plan">A plan that has a gain.</param>
    /// <param name="uncertainties">Those of each product, in the plan's order.</param>
    public static Validation<InputError, PlanOdds> Of(
        BusinessPlan plan,
        IReadOnlyList<IReadOnlyList<Uncertainty>> uncertainties
    )
    {
        ArgumentNullException.ThrowIfNull(plan);
        return Of(plan, uncertainties, plan.Options);
    }

    /// <summary>The same, on some threads and with word of its progress.</summary>
    /// <param name="plan">A plan that has a gain.</param>
    /// <param name="uncertainties">Those of each product, in the plan's order.</param>
    /// <param name="options">Its threads, its token and <see cref="PlanOptions.Weighed"/> count.</param>
    public static Validation<InputError, PlanOdds> Of(
        BusinessPlan plan,
        IReadOnlyList<IReadOnlyList<Uncertainty>> uncertainties,
        PlanOptions options
    )
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(uncertainties);
        ArgumentNullException.ThrowIfNull(options);
        ArgumentOutOfRangeException.ThrowIfNotEqual(uncertainties.Count, plan.Products.Count);
        return plan.Gain is null ? Odds.NoGain : Draw(plan, new(plan, uncertainties, drawsCurvature: false, options));
    }

    internal static PlanOdds Draw(BusinessPlan plan, DrawnPlans drawn, BusinessPlan? rival = null)
    {
        DrawnPlans.Comparison overToday = new(plan);
        DrawnPlans.Comparison? overKept = plan.During(drawn.Options).OnTodaysTerms is { } kept ? new(plan, kept) : null;
        DrawnPlans.Comparison? ofRival = rival is null ? null : new(rival, plan);
        DrawnPlans.Comparison[] all = [.. new[] { overToday, overKept, ofRival }.OfType<DrawnPlans.Comparison>()];
        Odds.OrObstacle[] judged = new Odds.OrObstacle[plan.Products.Count];
        GainSample[] gains = drawn.Gains(all, (place, gain) => judged[place] = Odds.Of(gain));
        IReadOnlyList<Odds?> products = [.. judged.Select(one => one.Odds)];
        Odds.OrObstacle whole = Odds.Of(gains[0], drawn.RowsOf(overToday), products);
        return new()
        {
            Whole = whole.Odds,
            Obstacle = whole.Obstacle,
            OfTerms = OddsOf(overKept),
            OfRival = OddsOf(ofRival),
            Products = products,
            Obstacles = [.. judged.Select(one => one.Obstacle)],
        };

        Odds? OddsOf(DrawnPlans.Comparison? comparison) =>
            comparison is { } one ? Odds.Of(gains[Array.IndexOf(all, one)], drawn.RowsOf(one)).Odds : null;
    }
}
