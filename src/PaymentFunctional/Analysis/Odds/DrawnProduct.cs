namespace PaymentFunctional;

/// <summary>One product in every draw of its uncertain inputs.</summary>
internal sealed class DrawnProduct
{
    private readonly Scenario scenario;
    private readonly IReadOnlyList<Uncertainty> uncertainties;
    private readonly World given;
    private readonly World[] worlds = new World[Draws.Count];

    /// <summary>For each uncertainty, the product with that input alone at its 5th and its 95th percentile.</summary>
    private readonly (World Low, World High)[] edges;

    /// <summary>Other terms than today's in each draw. Many prices are tried at one term.</summary>
    private readonly Dictionary<PaymentTerms, Blend[]> blends = [];

    private double[]? todaysProfits;

    /// <param name="scenario">The product, with a current price.</param>
    /// <param name="uncertainties">At most one for each input. Those of a customer's own inputs are passed over.</param>
    /// <param name="bends">Whether the shape of the demand curve is drawn too.</param>
    public DrawnProduct(Scenario scenario, IReadOnlyList<Uncertainty> uncertainties, bool bends = false)
    {
        this.scenario = scenario;
        this.uncertainties = uncertainties = [.. uncertainties.Where(one => one.Input.Role != InputRole.None)];
        DrawnInputs inputs = new(scenario, [.. uncertainties.Select(one => one.Input)]);
        double[][] draws = [.. uncertainties.Select(one => Draws.Of(one, scenario))];
        double[] values = new double[draws.Length];
        for (int draw = 0; draw < Draws.Count; draw++)
        {
            for (int at = 0; at < values.Length; at++)
            {
                values[at] = draws[at][draw];
            }

            worlds[draw] = inputs.At(values) with { Bend = bends ? Draws.Bends[draw] : 0 };
        }

        given = Moving(null, 0);
        edges = [.. uncertainties.Select(one => (Moving(one, -Uncertainty.Edge), Moving(one, Uncertainty.Edge)))];

        World Moving(Uncertainty? moved, double deviations) =>
            inputs.At([.. uncertainties.Select(one => one.At(one == moved ? deviations : 0))]);
    }

    private double Revenue => given.Demand * scenario.CurrentPrice.GetValueOrDefault();

    /// <summary>What today's price and terms earn in each draw, with their best cycle.</summary>
    public double[] TodaysProfits => todaysProfits ??= Array.ConvertAll(worlds, world => world.TodaysProfit);

    private GainSample Unchanged => GainSample.Sure(0) with { Swings = [.. uncertainties.Select(one => one.Swing(0))] };

    /// <summary>What a course gains over today's price and terms with their best cycle.</summary>
    public GainSample OverToday(Course course) =>
        IsTodays(course) ? Unchanged : Sample(course, TodaysProfits, world => world.TodaysProfit);

    /// <summary>What one course gains over another. A null one is not to stock the product.</summary>
    public GainSample Over(Course? course, Course? other) =>
        course == other ? Unchanged : Sample(course, Profits(other), world => Profit(world, other));

    /// <summary>What a course earns in each draw.</summary>
    public double[] Profits(Course? course)
    {
        double[] profits = new double[Draws.Count];
        if (course is not null)
        {
            Blend[] terms = BlendsOf(course.Terms);
            for (int draw = 0; draw < profits.Length; draw++)
            {
                profits[draw] = worlds[draw].Profit(terms[draw], course);
            }
        }

        return profits;
    }

    /// <summary>What a course earns in each draw beyond some profits.</summary>
    public double[] Gains(Course? course, double[] before)
    {
        double[] gains = Profits(course);
        double revenue = Revenue;
        for (int draw = 0; draw < gains.Length; draw++)
        {
            gains[draw] = Allowance.Lead(gains[draw], before[draw], revenue);
        }

        return gains;
    }

    public bool IsBlindTo(Course course) => Blindest(course).Input is not null;

    private static double Profit(in World world, Course? course) =>
        course is null ? 0 : world.Profit(Blend.Of(world.Product, course.Terms), course);

    private bool IsTodays(Course course) =>
        Allowance.Matches(course.Price, scenario.CurrentPrice.GetValueOrDefault())
        && course.Terms.Match(scenario.CurrentPaymentTerms.GetValueOrDefault())
        && Allowance.Lead(Profit(given, course), given.TodaysProfit, Revenue) == 0;

    private Blend[] BlendsOf(PaymentTerms terms)
    {
        bool areTodays = terms == scenario.CurrentPaymentTerms.GetValueOrDefault();
        return blends.TryGetValue(terms, out Blend[]? known)
            ? known
            : blends[terms] = Array.ConvertAll(worlds, world =>
                areTodays ? world.Today : Blend.Of(world.Product, terms)
            );
    }

    private GainSample Sample(Course? course, double[] drawnBefore, Func<World, double> before)
    {
        double[] gains = Gains(course, drawnBefore);
        Swing[] swings = [.. uncertainties.Select((one, at) => one.Swing(Gain(edges[at].High) - Gain(edges[at].Low)))];
        (Input? blind, double doubt) = course is null ? default : Blindest(course);
        if (!Array.TrueForAll(gains, double.IsFinite))
        {
            blind ??= swings.MaxBy(swing => double.MinNumber(swing.Squared, double.PositiveInfinity))?.Input;
            doubt = 1;
        }

        if (blind is null)
        {
            return new(gains, swings);
        }

        double atStake = Math.Abs(before(given)) + Math.Abs(Gain(given));
        return GainSample.Sure(Gain(given)) with { Blind = blind, Stake = atStake * Math.Min(1, doubt) };

        double Gain(World world) => Allowance.Lead(Profit(world, course), before(world), Revenue);
    }

    /// <summary>
    /// An estimate that says next to nothing about what a course will sell, and how far its range moves ln D. An
    /// exponential of such an error is all upside, so its odds would be absurdly good.
    /// </summary>
    private (Input? Input, double Doubt) Blindest(Course course)
    {
        foreach ((int at, Uncertainty one) in uncertainties.Index())
        {
            double error = Math.Abs(Response(edges[at].High) - Response(given)) / Uncertainty.Edge;
            bool isPriceSlope = one.Input == Input.PriceSensitivity || one.Input == Input.Elasticity;
            bool hidesTheSign = isPriceSlope && one.IsUnderItsError && error > 1e-9;
            if (one.IsEstimate && (hidesTheSign || !(error <= 1)))
            {
                return (one.Input, double.MinNumber(1, 2 * Uncertainty.Edge * error));
            }
        }

        return default;

        double Response(World world) => world.Response(Blend.Of(world.Product, course.Terms), course.Price);
    }
}
