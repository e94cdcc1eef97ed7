using System.Collections.Immutable;

namespace PaymentFunctional;

/// <summary>One product in every draw of its uncertain inputs.</summary>
internal sealed class DrawnProduct
{
    private static readonly ImmutableArray<double> Unbent = [.. new double[Draws.Count]];

    private readonly Scenario scenario;
    private readonly Worlds<World> worlds;
    private readonly ImmutableArray<double> bends;

    /// <summary>Other terms than today's in each draw. Many prices are tried at one term.</summary>
    private readonly Dictionary<PaymentTerms, Blend[]> blends = [];

    /// <summary>The costs in each draw of the course that was tried last. On a schedule, many prices share a cycle.</summary>
    private readonly CostLine[] lines = new CostLine[Draws.Count];
    private Course? costed;

    private double[]? todaysProfits;
    private double? todaysCost;

    /// <param name="scenario">The product, with a current price.</param>
    /// <param name="uncertainties">At most one for each input. Those of a customer's own inputs are passed over.</param>
    /// <param name="bends">Whether the shape of the demand curve is drawn too.</param>
    public DrawnProduct(Scenario scenario, IReadOnlyList<Uncertainty> uncertainties, bool bends = false)
    {
        this.scenario = scenario;
        this.bends = bends ? Draws.Bends : Unbent;
        worlds = World.Of(scenario, [.. uncertainties.Where(one => one.Input.Role != InputRole.None)]);
    }

    private double Revenue => worlds.Given.Demand * scenario.CurrentPrice.GetValueOrDefault();

    /// <summary>What today's price and terms earn in each draw, with their best cycle.</summary>
    public double[] TodaysProfits => todaysProfits ??= Array.ConvertAll(worlds.Drawn, TodaysProfit);

    private GainSample Unchanged => GainSample.Sure(0) with { Swings = worlds.SwingsOf(_ => 0) };

    /// <summary>What a course gains over today's price and terms with their best cycle.</summary>
    public GainSample OverToday(Course course) =>
        IsTodays(course) ? Unchanged : Sample(course, TodaysProfits, TodaysProfit);

    /// <summary>What one course gains over another. A null one is not to stock the product.</summary>
    public GainSample Over(Course? course, Course? other) =>
        course == other ? Unchanged : Sample(course, Profits(other), world => Profit(world, other));

    /// <summary>What a course earns in each draw.</summary>
    public double[] Profits(Course? course)
    {
        double[] profits = new double[Draws.Count];
        if (course is null)
        {
            return profits;
        }

        Blend[] terms = BlendsOf(course.Terms);
        CostLine[] costs = CostsOf(course);
        World[] drawn = worlds.Drawn;
        for (int draw = 0; draw < profits.Length; draw++)
        {
            profits[draw] = drawn[draw].Profit(course, terms[draw], costs[draw], bends[draw]);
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
        course is null ? 0 : world.Profit(course, world.BlendOf(course.Terms), new(course, world.Product));

    private bool HasGivenCosts(in World world) => ReferenceEquals(world.Product, scenario);

    /// <summary>Unless a cost or today's demand is drawn, all worlds have the same cheapest supply.</summary>
    private double TodaysProfit(World world)
    {
        bool isAsGiven = HasGivenCosts(world) && world.Demand == worlds.Given.Demand;
        return world.TodaysTakings - (isAsGiven ? todaysCost ??= Cheapest() : Cheapest());

        double Cheapest() => CheapestSupply.Of(world.Product, world.Demand).Cost;
    }

    private bool IsTodays(Course course) =>
        Allowance.Matches(course.Price, scenario.CurrentPrice.GetValueOrDefault())
        && course.Terms.Match(scenario.CurrentPaymentTerms.GetValueOrDefault())
        && Allowance.Lead(Profit(worlds.Given, course), TodaysProfit(worlds.Given), Revenue) == 0;

    private Blend[] BlendsOf(PaymentTerms terms)
    {
        bool areTodays = terms == scenario.CurrentPaymentTerms.GetValueOrDefault();
        return blends.TryGetValue(terms, out Blend[]? known)
            ? known
            : blends[terms] = Array.ConvertAll(worlds.Drawn, world => areTodays ? world.Today : world.BlendOf(terms));
    }

    private CostLine[] CostsOf(Course course)
    {
        if (costed?.IsSuppliedAs(course) != true)
        {
            CostLine given = new(course, scenario);
            for (int draw = 0; draw < lines.Length; draw++)
            {
                ref readonly World world = ref worlds.Drawn[draw];
                lines[draw] = HasGivenCosts(world) ? given : new(course, world.Product);
            }

            costed = course;
        }

        return lines;
    }

    private GainSample Sample(Course? course, double[] drawnBefore, Func<World, double> before)
    {
        double[] gains = Gains(course, drawnBefore);
        Swing[] swings = worlds.SwingsOf(Gain);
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

        double atFaceValue = Gain(worlds.Given);
        double atStake = Math.Abs(before(worlds.Given)) + Math.Abs(atFaceValue);
        return GainSample.Sure(atFaceValue) with { Blind = blind, Stake = atStake * Math.Min(1, doubt) };

        double Gain(World world) => Allowance.Lead(Profit(world, course), before(world), Revenue);
    }

    /// <summary>
    /// An estimate that says next to nothing about what a course will sell, and how far its range moves ln D. An
    /// exponential of such an error is all upside, so its odds would be absurdly good.
    /// </summary>
    private (Input? Input, double Doubt) Blindest(Course course)
    {
        foreach ((Uncertainty one, _, World high) in worlds.Edges.Where(edge => edge.Moved.IsEstimate))
        {
            double error = Math.Abs(Response(high) - Response(worlds.Given)) / Uncertainty.Edge;
            bool isPriceSlope = one.Input == Input.PriceSensitivity || one.Input == Input.Elasticity;
            bool hidesTheSign = isPriceSlope && one.IsUnderItsError && error > 1e-9;
            if (hidesTheSign || !(error <= 1))
            {
                return (one.Input, double.MinNumber(1, 2 * Uncertainty.Edge * error));
            }
        }

        return default;

        double Response(World world) => world.Response(world.BlendOf(course.Terms), course.Price);
    }
}
