namespace PaymentFunctional;

/// <summary>A catalogue that has passed the rules of a plan.</summary>
/// <param name="Products">Every product.</param>
/// <param name="Errors">Why each is left out, if it is.</param>
/// <param name="Terms">The terms to choose from.</param>
/// <param name="Skipped">Those of the menu that cannot be offered.</param>
/// <param name="Options">The cap.</param>
internal sealed record PlanProblem(
    IReadOnlyList<Scenario> Products,
    InputError?[] Errors,
    PaymentTerms[] Terms,
    PaymentTerms[] Skipped,
    PlanOptions Options
)
{
    public IEnumerable<int> Planned => Enumerable.Range(0, Products.Count).Where(at => Errors[at] is null);

    /// <summary>Today's terms, if all products have the same.</summary>
    public PaymentTerms? Today =>
        Planned.Select(at => Products[at].CurrentPaymentTerms.GetValueOrDefault()).Distinct().Take(2).ToArray()
            is [var only]
            ? only
            : null;

    public bool Fits(TermResult plan) => !(plan.WorkingCapital > Options.MaxWorkingCapital);

    public BusinessPlan Solve()
    {
        Group[] groups = Group.Of(Options.MaxWorkingCapital is null ? Products : [.. Products.Select(Capped)], Planned);
        TermRanking ranking = TermSearch.Best(groups, this);
        bool hasToday = groups.All(group => group.Products.All(product => product.CurrentPrice.HasValue));
        Draft? today = hasToday ? OnTodaysTerms(AtTodaysPrices(groups)) : null;
        PlanOptions detached = new() { MaxWorkingCapital = Options.MaxWorkingCapital, MaxThreads = Options.MaxThreads };
        return new(this with { Options = detached }, groups, ranking, today);
    }

    /// <summary>The best draft with no cap, with each product on its own terms of today.</summary>
    public Draft OnTodaysTerms(Group[] groups) => Draft.Best(groups, terms: null, capitalRate: 0, Options.Threads);

    /// <summary>Today's price stands, and so does its demand, whatever the limits say of them.</summary>
    public static Group[] AtTodaysPrices(Group[] groups)
    {
        return Array.ConvertAll(groups, group => group with { Products = Array.ConvertAll(group.Products, Pinned) });

        static Scenario Pinned(Scenario product)
        {
            double price = product.CurrentPrice.GetValueOrDefault();
            Limits others = product.Limits.Without(LimitSet.Prices | LimitSet.MaxDemand);
            return product with { Limits = others with { Price = new(price, price), KeepsToOneBreak = false } };
        }
    }

    /// <summary>
    /// Packs that alternate across a break are all counted at the dearer cost. With a supplier's credit, that would count
    /// payables towards the cap which the larger orders do not bring.
    /// </summary>
    private static Scenario Capped(Scenario product) =>
        product is { Tiers: > 1, SupplierPaymentTerms.Reach.Max: > 0 }
            ? product with
            {
                Limits = product.Limits with { KeepsToOneBreak = true },
            }
            : product;
}
