namespace PaymentFunctional;

/// <summary>
/// The best plan at one term under a cap, by branch and bound. One rate for capital bounds all plans, and leaves a gap
/// where the best of them jumps at that rate. So the plans are parted at the jump, each part is bounded by its own rate,
/// and the part with the highest bound goes first.
/// </summary>
internal sealed class CapSearch
{
    /// <summary>A plan is proved best once it is within this share of the bound.</summary>
    public const double Gap = 1e-3;

    /// <summary>The parts that may be cut in two, times the products, which is about the work.</summary>
    private const int Effort = 60_000;
    private const int FewestSteps = 20;
    private const int MostSteps = 3000;

    private const double FirstRate = 0.1;
    private const double RootPrecision = 1e-9;

    /// <summary>A search for a rate doubles its guess, which must therefore be above 0.</summary>
    public const double LeastGuess = 1e-3;

    /// <summary>Beyond this rate, the rounding of the capital would show in the bound.</summary>
    private const double HighestRate = 1e8;

    /// <summary>So many cuts of a tenth take that rate to next to nothing.</summary>
    private const int MostRateCuts = 400;

    private readonly Group[] whole;
    private readonly PaymentTerms terms;
    private readonly double cap;
    private readonly Func<Group[], double, Draft> draftAt;
    private readonly double highest;
    private readonly Rounding rounding;
    private readonly PriorityQueue<(Group[] Groups, Bracket Bracket), double> open = new();
    private Draft best;

    /// <summary>The highest bound of the parts that could not be cut.</summary>
    private double uncut;

    /// <param name="groups">The products.</param>
    /// <param name="terms">Their terms.</param>
    /// <param name="cap">The cap.</param>
    /// <param name="draftAt">The best draft of some groups at a rate.</param>
    /// <param name="highest">That of <see cref="HighestRateFor"/>.</param>
    public CapSearch(
        Group[] groups,
        PaymentTerms terms,
        double cap,
        Func<Group[], double, Draft> draftAt,
        double highest
    )
    {
        whole = groups;
        this.terms = terms;
        this.cap = cap;
        this.draftAt = draftAt;
        this.highest = highest;
        rounding = new(groups, terms, cap, highest);
        best = Nothing(capitalRate: 0);
    }

    /// <summary>The highest rate for capital that may be tried, at any terms.</summary>
    public static double HighestRateFor(Group[] groups) =>
        groups.SelectMany(group => group.Products).Aggregate(HighestRate, HighestFor);

    /// <param name="guess">A rate to try first, or 0 if none is known.</param>
    /// <param name="incumbent">What another term earns. The search ends once it shows that this one earns no more.</param>
    public Settled Run(double guess, double incumbent)
    {
        Bracket root = Explore(whole, guess > 0 ? guess : FirstRate, incumbent, RootPrecision, double.PositiveInfinity);
        int steps = Math.Clamp(Effort / whole.Sum(group => group.Products.Length), FewestSteps, MostSteps);
        for (; steps > 0 && open.TryPeek(out _, out double loss) && -loss > Enough(incumbent); steps--)
        {
            (Group[] groups, Bracket bracket) = open.Dequeue();
            Group[][] parts = bracket is { Over: { } over, Within: { } within }
                ? [.. Branching.Of(groups, over, within)]
                : [];
            if (parts is [])
            {
                // Drafts that differ only in their backorders have plans between them, at the rates between theirs.
                uncut = Math.Max(uncut, bracket.Bound);
                Keep(Search(groups, precision: 0).Run(Math.Max(bracket.Rate, LeastGuess), best.Profit).Within);
            }

            Array.ForEach(parts, part =>
                Explore(part, Math.Max(bracket.Rate, LeastGuess), Enough(incumbent), Gap / 20, bracket.Bound)
            );
        }

        double bound = Math.Max(Math.Max(best.Profit, uncut), open.TryPeek(out _, out double least) ? -least : 0);
        return new(terms, best, bound, root.Rate);
    }

    /// <summary>What one more unit of capital would earn, without the search for the plan itself.</summary>
    public double CapitalWorth() => Search(whole, RootPrecision).Run(FirstRate).Rate;

    /// <summary>
    /// Where goods spoil faster than they are paid for, a high enough rate makes waste worth buying. Without a longest
    /// cycle there is then no best order, and in packs none that can be proved.
    /// </summary>
    private static double HighestFor(double rate, Scenario product)
    {
        bool isBounded = product.LimitsInPlace is { CycleDays.Max: < double.PositiveInfinity, Packs: null };
        for (int cuts = 0; !isBounded && cuts < MostRateCuts && PaysToWaste(rate * 1.05); cuts++)
        {
            rate *= 0.9;
        }

        return rate;

        bool PaysToWaste(double at) => product.CostAt(0, new(at, TakesDiscount: false)).GainsByWasting;
    }

    private double Enough(double incumbent) => Math.Max(incumbent, best.Profit / (1 - Gap));

    private void Keep(Draft? plan) => best = plan?.Profit > best.Profit ? plan : best;

    private RateSearch Search(Group[] groups, double precision) =>
        new(rate => draftAt(groups, rate), cap, highest, precision);

    private Draft Nothing(double capitalRate) =>
        new(
            [.. whole.Select(group => new Schedule(group.DeliveryCost, 0, new Choice[group.Products.Length]))],
            capitalRate
        );

    private Bracket Explore(Group[] groups, double guess, double incumbent, double precision, double boundOfItsWhole)
    {
        Bracket found = Search(groups, precision).Run(guess, incumbent);
        double bound = Math.Min(boundOfItsWhole, found.Bound);
        bool mayStockNothing = found.Within is null && cap >= 0 && !groups.Any(group => group.MustBeUsed);
        Bracket bracket = found with { Bound = bound, Within = mayStockNothing ? Nothing(highest) : found.Within };
        Draft? plan =
            bracket is { Over: { } over, Within: { } within } && bound > incumbent
                ? rounding.Of(over, within, bound)
                : bracket.Within;
        Keep(plan);
        open.Enqueue((groups, bracket), -bound);
        return found;
    }
}
