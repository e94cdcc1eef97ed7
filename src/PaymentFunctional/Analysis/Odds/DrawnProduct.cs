using System.Runtime.Intrinsics;

namespace PaymentFunctional;

/// <summary>One product in every draw of its uncertain inputs.</summary>
internal sealed class DrawnProduct
{
    private readonly Scenario scenario;
    private readonly Realisations<Realisation> realisations;
    private readonly bool drawsCurvature;
    private DrawnDemand? demand;
    private DrawnCosts? supply;

    /// <summary>Many prices are tried at one term.</summary>
    private readonly Dictionary<PaymentTerms, DrawnTerms> drawnTerms = [];

    /// <summary>The policy that the last gain was over.</summary>
    private Baseline? baseline;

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
        this.drawsCurvature = drawsCurvature;
        realisations = Realisation.Of(
            scenario,
            [.. uncertainties.Where(one => one.Input.Role != InputRole.None)],
            stream
        );
    }

    /// <summary>Whether its draws are those that the product has by itself.</summary>
    public bool IsAsAlone => realisations.AreOfARowAlone;

    private double Revenue => realisations.Given.Demand * scenario.CurrentPrice.GetValueOrDefault();

    private PaymentTerms TodaysTerms => scenario.CurrentPaymentTerms.GetValueOrDefault();

    public double AtFaceValue(FollowedPolicy? followed) => realisations.Given.Profit(followed);

    /// <summary>What a policy gains over today's price and terms. Like it, they keep the cycle that they have at face value.</summary>
    public GainSample OverToday(FollowedPolicy? followed, bool withSwings = true) =>
        Over(followed, FollowedPolicy.AtTodaysPrice(scenario, TodaysTerms), withSwings);

    /// <summary>What one policy gains over another. A null one is not to stock the product.</summary>
    /// <param name="followed">The one.</param>
    /// <param name="other">The other.</param>
    /// <param name="withSwings">Whether to say how far each input moves it. The careful rule does not ask.</param>
    public GainSample Over(FollowedPolicy? followed, FollowedPolicy? other, bool withSwings = true)
    {
        if (followed == other || DiffersOnlyByRounding(followed, other))
        {
            return realisations.Unchanged;
        }

        if (baseline is null || baseline.FollowedPolicy != other)
        {
            baseline = new(other, AtFaceValue(other), new(() => Profits(other)));
        }

        (_, double before, Lazy<double[]> drawnBefore) = baseline;
        double atFaceValue = Allowance.Lead(AtFaceValue(followed), before, Revenue);
        return realisations.Sample(
            () => Gains(followed, drawnBefore.Value),
            Gain,
            Response,
            (atFaceValue, before),
            withSwings
        );

        double Gain(Realisation realisation) =>
            Allowance.Lead(realisation.Profit(followed), realisation.Profit(other), Revenue);

        double Response(Realisation realisation) =>
            followed is null ? 0 : realisation.Response(realisation.BlendOf(followed.Terms), followed.Price);
    }

    /// <summary><see cref="Realisation.Profit"/> in each draw.</summary>
    private double[] Profits(FollowedPolicy? followed)
    {
        if (followed is null)
        {
            return new double[Draws.Count];
        }

        demand ??= new(realisations, TermsOf(TodaysTerms), drawsCurvature);
        supply ??= new(realisations);
        DrawnTerms terms = TermsOf(followed.Terms);
        double[] demands = demand.At(terms, followed.Price);
        double[] column = supply.Of(followed, demands);
        Span<Vector128<double>> profits = column.Pairs();
        Span<Vector128<double>> sold = demands.Pairs();
        Span<Vector128<double>> kept = terms.Kept.Pairs();
        Span<Vector128<double>> paid = terms.Paid.Pairs();
        Vector128<double> price = Vector128.Create(followed.Price);
        Vector128<double> capitalCharge = Vector128.Create(followed.CapitalCharge);
        for (int pair = 0; pair < profits.Length; pair++)
        {
            Vector128<double> cost = profits[pair];
            profits[pair] = (sold[pair] * kept[pair] * paid[pair] * price) - capitalCharge - cost;
        }

        return column;
    }

    /// <summary><see cref="Allowance.Lead"/> in each draw.</summary>
    private double[] Gains(FollowedPolicy? followed, double[] profitsBefore)
    {
        double[] column = Profits(followed);
        Span<Vector128<double>> gains = column.Pairs();
        Span<Vector128<double>> before = profitsBefore.Pairs();
        Vector128<double> rounding = Vector128.Create(Allowance.RoundingOfRevenue * Revenue);
        for (int pair = 0; pair < gains.Length; pair++)
        {
            Vector128<double> lead = gains[pair] - before[pair];
            gains[pair] = Vector128.AndNot(lead, Vector128.LessThanOrEqual(Vector128.Abs(lead), rounding));
        }

        return column;
    }

    private bool DiffersOnlyByRounding(FollowedPolicy? followed, FollowedPolicy? other) =>
        followed is not null
        && other is not null
        && Allowance.Matches(followed.Price, other.Price)
        && followed.Terms.Match(other.Terms)
        && Allowance.Lead(AtFaceValue(followed), AtFaceValue(other), Revenue) == 0;

    private DrawnTerms TermsOf(PaymentTerms terms) =>
        drawnTerms.TryGetValue(terms, out DrawnTerms? known)
            ? known
            : drawnTerms[terms] = DrawnTerms.Of(terms, realisations);

    private sealed record Baseline(FollowedPolicy? FollowedPolicy, double AtFaceValue, Lazy<double[]> Profits);
}
