using LanguageExt;

namespace PaymentFunctional;

/// <summary>A plan that changes only what is likely enough to pay, whatever the shape of the demand curves.</summary>
public sealed class CarefulPlan
{
    private CarefulPlan(BusinessPlan face, double minChance, CandidatePlan chosen, PlanOdds odds, TermsMove? declined)
    {
        HeldBack terms = declined is null ? PaymentFunctional.HeldBack.None : PaymentFunctional.HeldBack.Terms;
        MinChance = minChance;
        AtFaceValue = face;
        Plan = chosen.Plan;
        Odds = odds;
        Declined = declined;
        HeldBack = [.. chosen.Moves.Select(move => (move?.HeldBack | terms).GetValueOrDefault())];
        FacePrices = [.. chosen.Moves.Select(move => move?.Best)];
    }

    /// <summary>The best plan within the narrowed limits, which its products' scenarios have.</summary>
    public BusinessPlan Plan { get; }

    /// <summary>Its odds.</summary>
    public PlanOdds Odds { get; }

    /// <summary>The best plan if every input is just as given.</summary>
    public BusinessPlan AtFaceValue { get; }

    /// <summary>What is held back of each product, in the plan's order.</summary>
    public IReadOnlyList<HeldBack> HeldBack { get; }

    /// <summary>The price of each that is best at face value, at the plan's terms; null if it would then be dropped.</summary>
    public IReadOnlyList<double?> FacePrices { get; }

    /// <summary>The least chance of a gain that a change had to have.</summary>
    public double MinChance { get; }

    /// <summary>The terms that would earn most at face value with careful prices, against this plan, if it takes others.</summary>
    public TermsMove? Declined { get; }

    /// <summary>The odds of that change.</summary>
    public Odds? OddsOfDeclined => Odds.OfRival;

    /// <summary>Plans each term within the prices that the evidence carries, and takes the careful one of those plans.</summary>
    /// <param name="products">As for <see cref="Planner.Plan"/>, and each with a current price.</param>
    /// <param name="uncertainties">Those of each product.</param>
    /// <param name="minChance">The least chance of a gain that a change must have, from 0 to 1.</param>
    /// <param name="options">The cap on working capital, if any.</param>
    public static Validation<InputError, CarefulPlan> Of(
        IReadOnlyList<Scenario> products,
        IReadOnlyList<IReadOnlyList<Uncertainty>> uncertainties,
        double minChance,
        PlanOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(products);
        ArgumentNullException.ThrowIfNull(uncertainties);
        ArgumentOutOfRangeException.ThrowIfNotEqual(uncertainties.Count, products.Count);
        return Input.MinChance.Check(minChance) is { } error
            ? error
            : Planner
                .Plan(products, options)
                .Bind<CarefulPlan>(face =>
                    face.Gain is null
                        ? PaymentFunctional.Odds.NoGain
                        : Choose(face, uncertainties, minChance, options ?? new())
                );
    }

    private static Validation<InputError, CarefulPlan> Choose(
        BusinessPlan face,
        IReadOnlyList<IReadOnlyList<Uncertainty>> uncertainties,
        double minChance,
        PlanOptions options
    )
    {
        DrawnPlans drawn = new(face, uncertainties, drawsCurvature: true, options);
        CandidatePlans candidates = new(face, drawn, minChance, options);
        if (candidates.All is [])
        {
            return Planner.OutOfReach(isProved: false);
        }

        GainSample[] gains = drawn.Gains([
            .. candidates.All.Select(one => new DrawnPlans.Comparison(one.Plan) { WithSwings = false }),
        ]);
        CandidatePlan chosen = CarefulRule.ChooseTerms(gains, minChance, candidates.IsForced) is { } at
            ? candidates.All[at]
            : candidates.Today();
        BusinessPlan plan = chosen.Plan;
        BusinessPlan kept = candidates.AtStart.Plan;
        if (plan.Best.Terms != kept.Best.Terms)
        {
            plan = plan.ChosenFrom(
                face,
                face.CurrentTerms?.Match(kept.Best.Terms) == true && kept.KeepsItsCap ? kept : null
            );
        }

        BusinessPlan richest = candidates.All.Select(one => one.Plan).Prepend(plan).MaxBy(one => one.Best.Profit)!;
        TermsMove? declined = richest.Best.Terms == plan.Best.Terms ? null : new(richest.Best, plan.Best);
        PlanOdds odds = PlanOdds.Draw(plan, drawn, rival: declined is null ? null : richest);
        return new CarefulPlan(face, minChance, chosen with { Plan = plan }, odds, declined);
    }
}
