using LanguageExt;

namespace PaymentFunctional;

/// <summary>A plan that changes only what is likely enough to pay, whatever the shape of the demand curves.</summary>
public sealed class CarefulPlan
{
    private CarefulPlan(
        BusinessPlan face,
        double minChance,
        BusinessPlan plan,
        PlanOdds odds,
        PriceMove?[] moves,
        HeldBack terms
    )
    {
        MinChance = minChance;
        AtFaceValue = face;
        Plan = plan;
        Odds = odds;
        HeldBack = [.. moves.Select(move => move is null ? PaymentFunctional.HeldBack.None : move.HeldBack | terms)];
        FacePrices = [.. moves.Select(move => move?.Best)];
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

    /// <summary>The change of terms that is best at face value, if it is not likely enough to pay.</summary>
    public TermsMove? Declined { get; private init; }

    /// <summary>The odds of that change.</summary>
    public Odds? OddsOfDeclined { get; private init; }

    /// <summary>Narrows each product's limits to the prices that the evidence carries, and plans as ever.</summary>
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
                        : Narrow(face, uncertainties, minChance, options ?? new())
                );
    }

    private static CarefulPlan Narrow(
        BusinessPlan face,
        IReadOnlyList<IReadOnlyList<Uncertainty>> uncertainties,
        double minChance,
        PlanOptions options
    )
    {
        PaymentTerms start = StartOf(face);
        (PriceMove?[] atStart, PriceMove?[] atWanted) = CarefulPrices.Weigh(
            face,
            start,
            uncertainties,
            minChance,
            options
        );
        BusinessPlan moved = face.Again(Narrowed(atWanted), terms: null);
        bool staysAtStart = moved.Best.Terms.Match(start);
        BusinessPlan kept = staysAtStart && face.Best.Terms.Match(start) ? moved : face.Again(Narrowed(atStart), start);
        if (staysAtStart)
        {
            return new(face, minChance, kept, OddsOf(kept), atStart, PaymentFunctional.HeldBack.None);
        }

        BusinessPlan compared = moved.ComparedWith(kept);
        PlanOdds odds = OddsOf(compared);
        bool pays = CarefulTerms.Pays(odds.OfTerms, minChance);
        bool mustMove = face.CurrentTerms?.Match(start) != true;
        if (pays && !mustMove)
        {
            return new(face, minChance, compared, odds, atWanted, PaymentFunctional.HeldBack.None);
        }

        PlanOdds ofKept = OddsOf(kept);
        if (mustMove && (pays || CarefulTerms.IsSafer(odds.Whole, ofKept.Whole, minChance)))
        {
            // The start is not today's, so the change is priced against today's terms instead.
            return new(face, minChance, moved, OddsOf(moved), atWanted, PaymentFunctional.HeldBack.None);
        }

        return new(face, minChance, kept, ofKept, atStart, PaymentFunctional.HeldBack.Terms)
        {
            Declined = compared.TermsMove,
            OddsOfDeclined = odds.OfTerms,
        };

        PlanOdds OddsOf(BusinessPlan plan) => PlanOdds.Draw(plan, uncertainties, bends: true);

        Scenario[] Narrowed(PriceMove?[] moves) =>
            [.. face.Products.Select((product, at) => moves[at]?.Narrow(product.Scenario) ?? product.Scenario)];
    }

    /// <summary>A plan has one term, so where products differ today, it starts from that of the most.</summary>
    private static PaymentTerms StartOf(BusinessPlan plan)
    {
        Scenario[] planned =
        [
            .. plan.Products.Where(product => product.Error is null).Select(product => product.Scenario),
        ];
        IGrouping<PaymentTerms, Scenario> commonest = planned
            .GroupBy(product => product.CurrentPaymentTerms.GetValueOrDefault())
            .OrderByDescending(group => group.Count())
            .ThenBy(group => group.Key.ToString(), StringComparer.Ordinal)
            .First();
        return CarefulTerms.Start(commonest.First(), commonest.Key);
    }
}
