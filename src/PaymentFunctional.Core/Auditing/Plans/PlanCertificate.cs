using LanguageExt;

namespace PaymentFunctional;

/// <summary>
/// A plan worked out again in outward-rounded interval arithmetic, and a proof of how much any plan can earn. Neither uses the planner.
/// </summary>
public sealed record PlanCertificate
{
    private PlanCertificate(PlanChecker checker, double bound, PlanFault? obstacle)
    {
        Faults = new ValueList<PlanFault>(checker.Faults);
        Profit = checker.Total.Profit.Middle;
        WorkingCapital = checker.Total.Capital.Middle;
        Rows = new ValueList<AuditedRow?>(
            checker.Rows.Select(row => row is null ? null : new AuditedRow(row.Earnings))
        );
        ProfitBound = double.IsFinite(bound) ? bound : null;
        ObstacleToBound = obstacle;
        Gap = IsVerified && ProfitBound is not null ? Math.Max(0, (bound - checker.Total.Profit).Hi) : null;
    }

    /// <summary>Whether the plan keeps every limit, its schedules and the cap, and every stated figure is right.</summary>
    public bool IsVerified => Faults.Count == 0;

    /// <summary>Why not, in the order of the rows.</summary>
    public IReadOnlyList<PlanFault> Faults { get; }

    /// <summary>What the plan's decisions earn a year, after deliveries.</summary>
    public double Profit { get; }

    /// <summary>What they tie up.</summary>
    public double WorkingCapital { get; }

    /// <summary>The same for each product; null for one that is not stocked, or cannot be worked out.</summary>
    public IReadOnlyList<AuditedRow?> Rows { get; }

    /// <summary>No plan within the cap earns more a year, at any allowed terms. Null if that could not be proved.</summary>
    public double? ProfitBound { get; }

    /// <summary>The products that the bound leaves out, as a plan does, since they cannot be priced at all of its terms.</summary>
    public int LeftOut { get; private init; }

    /// <summary>Why there is no bound, if there is none.</summary>
    public PlanFault? ObstacleToBound { get; }

    /// <summary>The most that a better plan could add; null without a bound, or unless the plan is verified.</summary>
    public double? Gap { get; }

    /// <summary>That as a share of the plan's profit, if it has any.</summary>
    public double? RelativeGap => Profit > 0 ? Gap / Profit : null;

    /// <summary>Certifies one of the planner's plans, under its own cap.</summary>
    /// <param name="plan">The plan. A careful one is bounded within the prices that its care allows.</param>
    public static PlanCertificate Of(BusinessPlan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        Scenario[] products = [.. plan.Products.Select(product => product.Scenario)];
        return Of(products, StatedPlan.Of(plan), plan.Options).SuccessAsEnumerable().Single();
    }

    /// <summary>Certifies a plan from any source, or finds its faults. The errors are those of products that no plan could be made of.</summary>
    /// <param name="products">As for <see cref="Planner.Plan"/>.</param>
    /// <param name="plan">It has a row for each.</param>
    /// <param name="options">The cap on working capital, if any.</param>
    public static Validation<InputError, PlanCertificate> Of(
        IReadOnlyList<Scenario> products,
        StatedPlan plan,
        PlanOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(products);
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentOutOfRangeException.ThrowIfNotEqual(plan.Rows.Count, products.Count);
        PlanOptions given = options ?? new();
        return CatalogueRules
            .Checked(products, given)
            .Bind<PlanCertificate>(valid =>
                Of(
                    AuditedCatalogue.Of(valid.Products, valid.Errors, valid.Terms, given.MaxWorkingCapital),
                    plan,
                    given.Threads
                )
            );
    }

    private static PlanCertificate Of(AuditedCatalogue catalogue, StatedPlan plan, ParallelOptions threads)
    {
        PlanChecker checker = new(catalogue, plan, threads);
        PlanBoundChecker prover = new(catalogue, product => new RelaxedHints(product), threads);
        double bound = prover.Bound(PlanHints.For(catalogue, checker.Terms ?? 0, threads));
        return new(checker, bound, prover.Obstacle) { LeftOut = catalogue.Products.Count(product => product is null) };
    }
}

/// <summary>What one product's decisions in a plan come to.</summary>
public sealed record AuditedRow
{
    internal AuditedRow(Earnings earnings)
    {
        Profit = earnings.Profit.Middle;
        WorkingCapital = earnings.Capital.Middle;
    }

    /// <summary>A year, before deliveries.</summary>
    public double Profit { get; }

    /// <summary>Its receivables and stock, less its payables.</summary>
    public double WorkingCapital { get; }
}
