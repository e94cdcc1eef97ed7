namespace PaymentFunctional;

/// <summary>
/// One term for a whole catalogue, a schedule for each supplier, and a price and a cycle for each product. It never
/// changes: what it works out only when asked is a pure function of the catalogue.
/// </summary>
public sealed class BusinessPlan
{
    private readonly PlanProblem problem;
    private readonly Group[] groups;
    private readonly TermRanking ranking;
    private readonly Draft? today;
    private readonly BusinessPlan? kept;
    private readonly Lazy<IReadOnlyList<PlannedProduct>> products;
    private readonly Lazy<CashCycle> cash;
    private readonly Lazy<double?> fromPrices;
    private readonly Lazy<BusinessPlan?> onTodaysTerms;

    /// <param name="problem">The catalogue, with nothing to call back unless that is asked for.</param>
    /// <param name="groups">Its groups.</param>
    /// <param name="ranking">What the search found.</param>
    /// <param name="today">The best draft at today's prices and terms, if every product has a price.</param>
    /// <param name="kept">The plan to compare the terms with, if not the same catalogue's at today's terms.</param>
    internal BusinessPlan(
        PlanProblem problem,
        Group[] groups,
        TermRanking ranking,
        Draft? today,
        BusinessPlan? kept = null
    )
    {
        this.problem = problem;
        this.groups = groups;
        this.ranking = ranking;
        this.today = today;
        this.kept = kept;
        Best = ranking.Result;
        products = new(() => [.. PlanParts.Products(problem.Products, problem.Errors, groups, ranking.Best, today)]);
        Suppliers = [.. PlanParts.Suppliers(groups, ranking.Best.Draft)];
        cash = new(() => CashCycle.Of(groups, ranking.Best.Draft, Best.Terms));
        fromPrices = new(() => today is null ? null : ProfitOfPricesAlone() - today.Profit);
        onTodaysTerms = new(() => kept ?? (LeftTerms is { } terms ? HeldAt(terms) : null));
    }

    /// <summary>The chosen terms, with the plan's profit and working capital.</summary>
    public TermResult Best { get; }

    /// <summary>
    /// No plan that keeps the cap earns more. It is computed in ordinary arithmetic, and so is not a certificate.
    /// </summary>
    public double ProfitBound => ranking.Bound;

    /// <summary>Whether the plan is within 0.1% of its bound. If not, the search under the cap ran out of steps.</summary>
    public bool IsProvedBest => Best.Profit >= ProfitBound * (1 - CapSearch.Gap) * (1 - Ties.Rounding);

    /// <summary>Where its working capital is.</summary>
    public CashCycle Cash => cash.Value;

    /// <summary>The same for the best plan at today's prices and terms, if that is known.</summary>
    public CashCycle? CurrentCash => today is null ? null : CashCycle.Of(groups, today, terms: null);

    /// <summary>Its units, revenue and costs.</summary>
    public YearTotals Totals => ranking.Best.Draft.Totals(groups, Best.Terms);

    /// <summary>The same for the best plan at today's prices and terms, if that is known.</summary>
    public YearTotals? CurrentTotals => today?.Totals(groups, terms: null);

    /// <summary>The units that are sold a year of the products that lose money today, which that plan leaves out.</summary>
    public double UnitsLeftOut => LeftOut.Sum(product => product.CurrentDemand ?? 0);

    /// <summary>The same in money, at today's list prices.</summary>
    public double RevenueLeftOut => LeftOut.Sum(product => product.CurrentDemand * product.Scenario.CurrentPrice ?? 0);

    /// <summary>μ: what one more unit of working capital would earn a year; 0 if the cap does not bind.</summary>
    public double CapitalWorth => ranking.Best.CapitalWorth;

    private double Revenue => Products.Sum(product => product.Plan?.Revenue ?? 0);

    /// <summary>The cap, if there is one.</summary>
    public double? MaxWorkingCapital => problem.Options.MaxWorkingCapital;

    /// <summary>Whether the best plan at today's prices and terms is over the cap, so that something must change.</summary>
    public bool IsForcedByTheCap => CurrentWorkingCapital > MaxWorkingCapital;

    /// <summary>
    /// The profit of the best plan at today's prices and terms, with no cap; null unless every product has a current
    /// price.
    /// </summary>
    public double? CurrentProfit => today?.Profit;

    /// <summary>The working capital of that plan.</summary>
    public double? CurrentWorkingCapital => today?.Capital;

    /// <summary>How much more this plan earns than that one.</summary>
    public double? Gain => today is not null ? Allowance.Lead(Best.Profit, today.Profit, Revenue) : null;

    /// <summary>The gain that new prices alone would bring, at today's terms and with no cap.</summary>
    public double? GainFromPrices => fromPrices.Value;

    /// <summary>The rest of the gain: that of the terms, less whatever the cap costs.</summary>
    public double? GainFromTerms =>
        (Gain, GainFromPrices) is ({ } all, { } ofPrices) ? Allowance.Lead(all, ofPrices, Revenue) : null;

    /// <summary>One for each product of the catalogue, in its order.</summary>
    public IReadOnlyList<PlannedProduct> Products => products.Value;

    /// <summary>The suppliers, by name.</summary>
    public IReadOnlyList<PlannedSupplier> Suppliers { get; }

    /// <summary>Terms of the menu that are too long, or at which no product can be priced.</summary>
    public IReadOnlyList<PaymentTerms> SkippedTerms => [.. problem.Skipped];

    /// <summary>
    /// What the change of terms brings by itself; null if they stay, if products differ in theirs today, or if no plan
    /// on today's keeps the cap. It may plan again at today's terms.
    /// </summary>
    public TermsMove? TermsMove =>
        (kept?.Best ?? UncappedAt(LeftTerms) ?? OnTodaysTerms?.Best) is { } staying ? new(Best, staying) : null;

    /// <summary>False where nothing that pays fits a cap below 0, since stocking nothing does not fit it either.</summary>
    internal bool KeepsItsCap => problem.Fits(Best);

    internal PlanOptions Options => problem.Options;

    /// <summary>Null if products differ in theirs.</summary>
    internal PaymentTerms? CurrentTerms => problem.Today;

    internal double Deliveries => ranking.Best.Draft.Deliveries;

    internal double CurrentDeliveries => today?.Deliveries ?? 0;

    internal BusinessPlan? OnTodaysTerms => onTodaysTerms.Value;

    private IEnumerable<PlannedProduct> LeftOut =>
        today is null ? [] : Products.Where(product => !product.IsInCurrentPlan);

    /// <summary>Today's terms, if all products have the same and the plan leaves them.</summary>
    private PaymentTerms? LeftTerms => problem.Today is { } terms && !terms.Match(Best.Terms) ? terms : null;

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

        Scenario[] charged = [.. problem.Products.Select(product => product.OnBasis(InterestBasis.Full))];
        return Math.Sign(Again(charged, terms: null).Best.PaymentDays) != Math.Sign(Best.PaymentDays);
    }

    /// <summary>The next best terms, best first.</summary>
    /// <param name="count">How many at most.</param>
    public IReadOnlyList<TermResult> RunnersUp(int count) =>
        [
            .. TermSearch
                .Settle(groups, problem, ranking, count + 1)
                .Where(term => term != Best)
                .OrderByDescending(term => term.Profit)
                .Take(count),
        ];

    /// <summary>
    /// The best plan at every allowed term. Under a cap, this is much more work than finding the best of them.
    /// </summary>
    public IReadOnlyList<TermResult> CompareTerms() =>
        [.. TermSearch.Settle(groups, problem, ranking, problem.Terms.Length + 1)];

    /// <summary>The same plan, but one that says how far it is whenever a member of it plans again.</summary>
    /// <param name="progress">Hears how many drafts each such search has tried, on the calling thread.</param>
    public BusinessPlan WithProgress(Action<int>? progress) => With(Options with { Progress = progress });

    /// <summary>The same plan, but one that can be stopped whenever a member of it plans again, or its odds are drawn.</summary>
    /// <param name="cancellationToken">Stops that work with an <see cref="OperationCanceledException"/>.</param>
    public BusinessPlan WithCancellation(CancellationToken cancellationToken) =>
        With(Options with { CancellationToken = cancellationToken });

    /// <summary>The same plan, on the threads and under the token of some further work.</summary>
    internal BusinessPlan During(PlanOptions work) =>
        With(Options with { MaxThreads = work.MaxThreads, CancellationToken = work.CancellationToken });

    /// <summary>The plan of the same products with other limits, at given terms or else at any of this plan's.</summary>
    internal BusinessPlan Again(IReadOnlyList<Scenario> limited, PaymentTerms? terms) =>
        (problem with { Products = limited, Terms = terms is { } only ? [only] : problem.Terms }).Solve();

    /// <summary>The same plan of one term, to be compared with all the terms of a wider one.</summary>
    /// <param name="wider">The plan with every allowed term.</param>
    /// <param name="onTodaysTerms">The plan that keeps today's terms, if it is not this catalogue's best at them.</param>
    internal BusinessPlan ChosenFrom(BusinessPlan wider, BusinessPlan? onTodaysTerms)
    {
        PaymentTerms[] all = wider.problem.Terms;
        return new(problem with { Terms = all }, groups, ranking.Among(all), today, onTodaysTerms);
    }

    /// <summary>Those of some terms that it could have chosen.</summary>
    internal IEnumerable<PaymentTerms> TermsAmong(PaymentTerms[] some) => problem.Terms.Where(some.Contains);

    /// <summary>No plan at one of its allowed terms earns more.</summary>
    internal double BoundAt(PaymentTerms terms) => ranking.Standings[Array.IndexOf(problem.Terms, terms)].Bound;

    /// <summary>μ of the best plan at some terms, and of the best at those terms and today's prices.</summary>
    internal (double AtBestPrices, double AtTodaysPrices) CapitalWorthAt(PaymentTerms terms)
    {
        return MaxWorkingCapital is null ? (0, 0) : (WorthTo(groups), WorthTo(PlanProblem.AtTodaysPrices(groups)));

        double WorthTo(Group[] some) => TermSearch.CapitalWorth(some, problem, terms);
    }

    private BusinessPlan With(PlanOptions options) =>
        options == Options ? this : new(problem with { Options = options }, groups, ranking, today, kept);

    /// <summary>Without a cap, the search has settled every allowed term, so none of them needs planning again.</summary>
    private TermResult? UncappedAt(PaymentTerms? terms) => MaxWorkingCapital is null ? ranking.ResultAt(terms) : null;

    private double ProfitOfPricesAlone() => UncappedAt(problem.Today)?.Profit ?? problem.OnTodaysTerms(groups).Profit;

    private BusinessPlan? HeldAt(PaymentTerms terms)
    {
        PlanProblem held = problem with { Terms = [terms] };
        BusinessPlan plan = new(held, groups, TermSearch.Best(groups, held), today);
        return plan.KeepsItsCap ? plan : null;
    }
}
