namespace PaymentFunctional;

/// <summary>
/// One term for a whole catalogue, a schedule for each supplier, and a price and a cycle for each product.
/// </summary>
public sealed class BusinessPlan
{
    private readonly TermSearch search;
    private readonly Lazy<double?> fromPrices;

    private readonly PlanProblem problem;
    private Lazy<BusinessPlan?> onTodaysTerms;

    internal BusinessPlan(PlanProblem problem, TermSearch search, Func<double?> gainFromPrices)
    {
        this.problem = problem;
        onTodaysTerms = new(() =>
            problem.Today is { } today && !today.Match(Best!.Terms) ? Again(problem.Products, today) : null
        );
        this.search = search;
        fromPrices = new(gainFromPrices);
        Best = search.Leading(1)[0];
    }

    /// <summary>The chosen terms, with the plan's profit and working capital.</summary>
    public TermResult Best { get; }

    /// <summary>
    /// No plan that keeps the cap earns more. It is computed in ordinary arithmetic, and so is not a certificate.
    /// </summary>
    public double ProfitBound => search.Bound;

    /// <summary>μ: what one more unit of working capital would earn a year; 0 if the cap does not bind.</summary>
    public double CapitalWorth => search.Best!.CapitalWorth;

    private double Revenue => Products.Sum(product => product.Plan?.Revenue ?? 0);

    /// <summary>The cap, if there is one.</summary>
    public double? MaxWorkingCapital => problem.Options.MaxWorkingCapital;

    /// <summary>
    /// The profit of the best plan at today's prices and terms, with no cap; null unless every product has a current
    /// price.
    /// </summary>
    public double? CurrentProfit { get; internal init; }

    /// <summary>The working capital of that plan.</summary>
    public double? CurrentWorkingCapital { get; internal init; }

    /// <summary>How much more this plan earns than that one.</summary>
    public double? Gain => CurrentProfit is { } today ? Allowance.Lead(Best.Profit, today, Revenue) : null;

    /// <summary>The gain that new prices alone would bring, at today's terms and with no cap.</summary>
    public double? GainFromPrices => fromPrices.Value;

    /// <summary>The rest of the gain: that of the terms, less whatever the cap costs.</summary>
    public double? GainFromTerms =>
        (Gain, GainFromPrices) is ({ } all, { } ofPrices) ? Allowance.Lead(all, ofPrices, Revenue) : null;

    /// <summary>One for each product of the catalogue, in its order.</summary>
    public IReadOnlyList<PlannedProduct> Products { get; internal init; } = [];

    /// <summary>The suppliers, by name.</summary>
    public IReadOnlyList<PlannedSupplier> Suppliers { get; internal init; } = [];

    /// <summary>Terms of the menu that are too long, or at which no product can be priced.</summary>
    public IReadOnlyList<PaymentTerms> SkippedTerms => problem.Skipped;

    /// <summary>
    /// What the change of terms brings by itself; null if they stay, or if products differ in theirs today. It plans
    /// again at today's terms.
    /// </summary>
    public TermsMove? TermsMove => OnTodaysTerms is { } kept ? new(Best, kept.Best) : null;

    internal BusinessPlan? OnTodaysTerms => onTodaysTerms.Value;

    /// <summary>
    /// Whether counting interest in full would change the regime of the chosen terms. It plans again, and so takes as
    /// long.
    /// </summary>
    public bool TurnsOnInterestBasis()
    {
        if (!problem.Products.Any(product => product is { InterestBasis: InterestBasis.Half, InterestRate: > 0 }))
        {
            return false;
        }

        Scenario[] charged =
        [
            .. problem.Products.Select(product => product with { InterestBasis = InterestBasis.Full }),
        ];
        return Math.Sign(Again(charged, terms: null).Best.PaymentDays) != Math.Sign(Best.PaymentDays);
    }

    /// <summary>The next best terms, best first.</summary>
    /// <param name="count">How many at most.</param>
    public IReadOnlyList<TermResult> RunnersUp(int count) => search.Leading(count + 1)[1..];

    /// <summary>
    /// The best plan at every allowed term. Under a cap, this is much more work than finding the best of them.
    /// </summary>
    public IReadOnlyList<TermResult> CompareTerms() => search.All();

    /// <summary>The plan of the same products with other limits, at given terms or else at any of this plan's.</summary>
    internal BusinessPlan Again(IReadOnlyList<Scenario> products, PaymentTerms? terms) =>
        (problem with { Products = products, Terms = terms is { } only ? [only] : problem.Terms }).Solve();

    /// <summary>The same plan, with another as the one that keeps today's terms.</summary>
    internal BusinessPlan ComparedWith(BusinessPlan kept)
    {
        BusinessPlan copy = (BusinessPlan)MemberwiseClone();
        copy.onTodaysTerms = new(kept);
        return copy;
    }
}
