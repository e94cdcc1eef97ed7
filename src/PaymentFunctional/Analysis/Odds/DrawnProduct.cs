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

    /// <summary>The course that the last gain was over, and what it earns in each draw.</summary>
    private (Course? Course, double[] Profits)? baseline;

    /// <param name="scenario">The product, with a current price.</param>
    /// <param name="uncertainties">At most one for each input. Those of a customer's own inputs are passed over.</param>
    /// <param name="bends">Whether the shape of the demand curve is drawn too.</param>
    /// <param name="stream">That of <see cref="Draws.Of"/>.</param>
    public DrawnProduct(Scenario scenario, IReadOnlyList<Uncertainty> uncertainties, bool bends = false, int stream = 0)
    {
        this.scenario = scenario;
        this.bends = bends ? Draws.Bends : Unbent;
        worlds = World.Of(scenario, [.. uncertainties.Where(one => one.Input.Role != InputRole.None)], stream);
    }

    /// <summary>Whether its draws are those that the product has by itself.</summary>
    public bool IsAsAlone => worlds.AreOfARowAlone;

    private double Revenue => worlds.Given.Demand * scenario.CurrentPrice.GetValueOrDefault();

    public double AtFaceValue(Course? course) => Profit(worlds.Given, course);

    /// <summary>What a course gains over today's price and terms. Like it, they keep the cycle that they have at face value.</summary>
    public GainSample OverToday(Course? course) =>
        Over(course, Course.AtTodaysPrice(scenario, scenario.CurrentPaymentTerms.GetValueOrDefault()));

    /// <summary>What one course gains over another. A null one is not to stock the product.</summary>
    public GainSample Over(Course? course, Course? other)
    {
        if (course == other || DiffersOnlyByRounding(course, other))
        {
            return worlds.Unchanged;
        }

        return worlds.Sample(() => Gains(course, other), Gain, Response, AtFaceValue(other));

        double Gain(World world) => Allowance.Lead(Profit(world, course), Profit(world, other), Revenue);

        double Response(World world) => course is null ? 0 : world.Response(world.BlendOf(course.Terms), course.Price);
    }

    /// <summary>What a course earns in each draw.</summary>
    private double[] Profits(Course? course)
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

    private double[] Gains(Course? course, Course? other)
    {
        baseline = baseline is { } last && last.Course == other ? last : (other, Profits(other));
        double[] before = baseline.Value.Profits;
        double[] gains = Profits(course);
        double revenue = Revenue;
        for (int draw = 0; draw < gains.Length; draw++)
        {
            gains[draw] = Allowance.Lead(gains[draw], before[draw], revenue);
        }

        return gains;
    }

    private static double Profit(in World world, Course? course) =>
        course is null ? 0 : world.Profit(course, world.BlendOf(course.Terms), new(course, world.Product));

    private bool HasGivenCosts(in World world) => ReferenceEquals(world.Product, scenario);

    private bool DiffersOnlyByRounding(Course? course, Course? other) =>
        course is not null
        && other is not null
        && Allowance.Matches(course.Price, other.Price)
        && course.Terms.Match(other.Terms)
        && Allowance.Lead(AtFaceValue(course), AtFaceValue(other), Revenue) == 0;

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
}
