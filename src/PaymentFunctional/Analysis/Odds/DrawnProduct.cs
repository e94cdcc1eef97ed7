using System.Collections.Immutable;

namespace PaymentFunctional;

/// <summary>One product in every draw of its uncertain inputs.</summary>
internal sealed class DrawnProduct
{
    private static readonly ImmutableArray<double> Exponential = [.. new double[Draws.Count]];

    private readonly Scenario scenario;
    private readonly Realisations<Realisation> realisations;
    private readonly ImmutableArray<double> curvatures;

    /// <summary>Other terms than today's in each draw. Many prices are tried at one term.</summary>
    private readonly Dictionary<PaymentTerms, Blend[]> blends = [];

    /// <summary>The costs in each draw of the policy that was tried last. On a schedule, many prices share a cycle.</summary>
    private readonly CostLine[] lines = new CostLine[Draws.Count];
    private FollowedPolicy? costed;

    /// <summary>The policy that the last gain was over, and what it earns in each draw.</summary>
    private (FollowedPolicy? FollowedPolicy, double[] Profits)? baseline;

    /// <param name="scenario">The product, with a current price.</param>
    /// <param name="uncertainties">At most one for each input. Those of a customer's own inputs are passed over.</param>
    /// <param name="drawsCurvature">Whether the shape of the demand curve is drawn too.</param>
    /// <param name="stream">That of <see cref="Draws.Of"/>.</param>
    public DrawnProduct(
        Scenario scenario,
        IReadOnlyList<Uncertainty> uncertainties,
        bool drawsCurvature = false,
        int stream = 0
    )
    {
        this.scenario = scenario;
        curvatures = drawsCurvature ? Draws.Curvatures : Exponential;
        realisations = Realisation.Of(
            scenario,
            [.. uncertainties.Where(one => one.Input.Role != InputRole.None)],
            stream
        );
    }

    /// <summary>Whether its draws are those that the product has by itself.</summary>
    public bool IsAsAlone => realisations.AreOfARowAlone;

    private double Revenue => realisations.Given.Demand * scenario.CurrentPrice.GetValueOrDefault();

    public double AtFaceValue(FollowedPolicy? followed) => Profit(realisations.Given, followed);

    /// <summary>What a policy gains over today's price and terms. Like it, they keep the cycle that they have at face value.</summary>
    public GainSample OverToday(FollowedPolicy? followed) =>
        Over(followed, FollowedPolicy.AtTodaysPrice(scenario, scenario.CurrentPaymentTerms.GetValueOrDefault()));

    /// <summary>What one policy gains over another. A null one is not to stock the product.</summary>
    public GainSample Over(FollowedPolicy? followed, FollowedPolicy? other)
    {
        if (followed == other || DiffersOnlyByRounding(followed, other))
        {
            return realisations.Unchanged;
        }

        return realisations.Sample(() => Gains(followed, other), Gain, Response, AtFaceValue(other));

        double Gain(Realisation realisation) =>
            Allowance.Lead(Profit(realisation, followed), Profit(realisation, other), Revenue);

        double Response(Realisation realisation) =>
            followed is null ? 0 : realisation.Response(realisation.BlendOf(followed.Terms), followed.Price);
    }

    /// <summary>What a policy earns in each draw.</summary>
    private double[] Profits(FollowedPolicy? followed)
    {
        double[] profits = new double[Draws.Count];
        if (followed is null)
        {
            return profits;
        }

        Blend[] terms = BlendsOf(followed.Terms);
        CostLine[] costs = CostsOf(followed);
        Realisation[] drawn = realisations.Drawn;
        for (int draw = 0; draw < profits.Length; draw++)
        {
            profits[draw] = drawn[draw].Profit(followed, terms[draw], costs[draw], curvatures[draw]);
        }

        return profits;
    }

    private double[] Gains(FollowedPolicy? followed, FollowedPolicy? other)
    {
        baseline = baseline is { } last && last.FollowedPolicy == other ? last : (other, Profits(other));
        double[] before = baseline.Value.Profits;
        double[] gains = Profits(followed);
        double revenue = Revenue;
        for (int draw = 0; draw < gains.Length; draw++)
        {
            gains[draw] = Allowance.Lead(gains[draw], before[draw], revenue);
        }

        return gains;
    }

    private static double Profit(in Realisation realisation, FollowedPolicy? followed) =>
        followed is null
            ? 0
            : realisation.Profit(followed, realisation.BlendOf(followed.Terms), new(followed, realisation.Product));

    private bool HasGivenCosts(in Realisation realisation) => ReferenceEquals(realisation.Product, scenario);

    private bool DiffersOnlyByRounding(FollowedPolicy? followed, FollowedPolicy? other) =>
        followed is not null
        && other is not null
        && Allowance.Matches(followed.Price, other.Price)
        && followed.Terms.Match(other.Terms)
        && Allowance.Lead(AtFaceValue(followed), AtFaceValue(other), Revenue) == 0;

    private Blend[] BlendsOf(PaymentTerms terms)
    {
        bool areTodays = terms == scenario.CurrentPaymentTerms.GetValueOrDefault();
        return blends.TryGetValue(terms, out Blend[]? known)
            ? known
            : blends[terms] = Array.ConvertAll(realisations.Drawn, realisation =>
                areTodays ? realisation.Today : realisation.BlendOf(terms)
            );
    }

    private CostLine[] CostsOf(FollowedPolicy followed)
    {
        if (costed?.IsSuppliedAs(followed) != true)
        {
            CostLine given = new(followed, scenario);
            for (int draw = 0; draw < lines.Length; draw++)
            {
                ref readonly Realisation realisation = ref realisations.Drawn[draw];
                lines[draw] = HasGivenCosts(realisation) ? given : new(followed, realisation.Product);
            }

            costed = followed;
        }

        return lines;
    }
}
