namespace PaymentFunctional;

/// <summary>What to try on some neighbouring terms. Nothing in it is trusted.</summary>
/// <param name="Terms">How many it is for.</param>
/// <param name="CapitalRate">μ.</param>
/// <param name="Weights">Each product's part in its supplier's deliveries, by its place. Only their ratios count.</param>
internal sealed record PlanHint(int Terms, double CapitalRate, double[] Weights);

/// <summary>
/// A rigorous upper bound on the profit of every plan within the cap, by Lagrangian relaxation. It calls no planner, and wrong
/// hints can only make it too high. docs/auditing/verification.md has the proof.
/// </summary>
/// <param name="catalogue">The products.</param>
/// <param name="advisorOf">Suggests the tangents of one relaxed product.</param>
/// <param name="threads">The threads to work on.</param>
internal sealed class PlanBoundChecker(
    AuditedCatalogue catalogue,
    Func<Relaxation, IAdvisor> advisorOf,
    ParallelOptions threads
)
{
    /// <summary>The product that stood in the way, if there is no bound.</summary>
    public PlanFault? Obstacle { get; private set; }

    /// <summary>Infinite if nothing could be proved. The checker walks over the terms itself, so it misses none.</summary>
    public double Bound(IReadOnlyList<PlanHint> hints)
    {
        double bound = double.NegativeInfinity;
        for (int first = 0, next = 0; first < catalogue.Terms.Length && bound < RegionChecker.NoBound; next++)
        {
            PlanHint hint = next < hints.Count ? hints[next] : new(1, 0, []);
            int count = Math.Clamp(hint.Terms, 1, catalogue.Terms.Length - first);
            count = catalogue.IsOneRange(first, count) ? count : 1;
            bound = Math.Max(bound, Bound(catalogue.RangeOf(first, count), hint));
            first += count;
        }

        return bound;
    }

    /// <summary>w·S for each member, rounded so that they sum to no more than S, even for cycles that use the allowance.</summary>
    private static double[] Shares(AuditedSupplier supplier, double[] weights)
    {
        double[] own = Array.ConvertAll(supplier.Members, at =>
            weights.ElementAtOrDefault(at) is > 0 and < double.PositiveInfinity and var weight ? weight : 0
        );
        Interval total = own.Aggregate((Interval)0, (sum, weight) => sum + weight);
        Interval cost = supplier.DeliveryCost.GetValueOrDefault() * (1 - (Interval)RegionChecker.Stretch);
        return Array.ConvertAll(own, weight => double.MaxNumber(0, (cost * weight / total).Lo));
    }

    /// <summary>A rate that is refused gives way to none, which bounds the plans without a cap.</summary>
    private double Bound(Func<Scenario, TermRange> range, PlanHint hint)
    {
        double rate =
            catalogue.Cap is not null && hint.CapitalRate is > 0 and < double.PositiveInfinity ? hint.CapitalRate : 0;
        double bound = Bound(range, rate, hint.Weights);
        return bound < RegionChecker.NoBound || rate == 0 ? bound : Bound(range, 0, hint.Weights);
    }

    private double Bound(Func<Scenario, TermRange> range, double rate, double[] weights)
    {
        Relaxation[] relaxed =
        [
            .. from supplier in catalogue.Suppliers
            let shares = Shares(supplier, weights)
            from member in Enumerable.Range(0, shares.Length)
            select catalogue.Relaxed(supplier.Members[member], rate, shares[member]),
        ];
        (double Most, bool LacksConvexity)[] bounds = new (double, bool)[relaxed.Length];
        Parallel.For(0, relaxed.Length, threads, at =>
        {
            BoundChecker checker = new(relaxed[at]);
            bounds[at] = (checker.Bound(range(relaxed[at].Product), advisorOf(relaxed[at])), checker.LacksConvexity);
        });

        int failed = Array.FindIndex(bounds, bound => !(bound.Most < RegionChecker.NoBound));
        Obstacle =
            failed < 0
                ? null
                : new(
                    bounds[failed].LacksConvexity ? PlanFaultKind.HeldTooLong : PlanFaultKind.Unproved,
                    "certified_bound"
                )
                {
                    Product = catalogue.Suppliers.SelectMany(supplier => supplier.Members).ElementAt(failed),
                };

        // A product that is not stocked earns 0.
        Interval charge = (Interval)rate * catalogue.Cap.GetValueOrDefault();
        return failed < 0
            ? bounds.Aggregate(charge, (sum, bound) => sum + Math.Max(0, bound.Most)).Hi
            : RegionChecker.NoBound;
    }
}
