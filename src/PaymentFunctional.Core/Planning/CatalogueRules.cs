using LanguageExt;
using static System.FormattableString;

namespace PaymentFunctional;

/// <summary>What the products of one plan must agree on, and the terms that they leave to choose from.</summary>
internal static class CatalogueRules
{
    /// <summary>Ten years each way. Every whole day within the longest terms is tried.</summary>
    private const int LongestTerm = 3650;

    /// <summary>The products as a problem to plan or to audit, or why they are none.</summary>
    public static Validation<InputError, PlanProblem> Checked(IReadOnlyList<Scenario> products, PlanOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(options.MaxThreads ?? 1, 1);
        InputError? cap = options.MaxWorkingCapital is { } most ? Input.MaxWorkingCapital.Check(most) : null;
        return Validated
            .Unless([cap, .. Check(products)], () => products)
            .Bind(agreed => ProblemOf(WithSuppliersTerms(agreed), options));
    }

    private static Validation<InputError, PlanProblem> ProblemOf(Scenario[] products, PlanOptions options)
    {
        (PaymentTerms[] terms, PaymentTerms[] skipped) = Terms(products);
        if (terms is [])
        {
            return new InputError(
                Input.AllowedPaymentTerms,
                "has no term that can be offered; add one, or give the effect of its terms on sales"
            );
        }

        InputError?[] errors = Errors(products, terms, options);
        PlanProblem problem = new(products, errors, terms, skipped, options);
        return problem.Planned.Any() ? problem : errors[0]! with { Products = [0] };
    }

    private static InputError?[] Errors(Scenario[] products, PaymentTerms[] terms, PlanOptions options)
    {
        // A product whose numbers leave the range of a double would spoil every sum. The ends of the terms are where
        // they would.
        Menu ends = new(new([terms[0], terms[^1]]), IsWritten: true);
        Solution[] solutions = new Solution[products.Length];
        Scenario[] atEnds =
        [
            .. products.Select(product => product with { Limits = product.Limits with { Menu = ends } }),
        ];
        Solver.SolveMany(atEnds, solutions, options.MaxThreads ?? int.MaxValue, options.CancellationToken);
        InputError tooLarge = new(
            Input.MarketSize,
            "gives, with the other inputs, an answer beyond the range of a double; check them and their units"
        );
        return [.. products.Zip(solutions, ErrorOf)];

        InputError? ErrorOf(Scenario product, Solution solution) =>
            Unpriced(product, terms) ?? (solution.Status == Status.OutOfRange ? tooLarge : null);
    }

    private static IEnumerable<InputError?> Check(IReadOnlyList<Scenario> products)
    {
        if (products.Count == 0)
        {
            return [new(Input.UnitCost, "is not given for any product; a plan needs at least one valid product")];
        }

        // A product that must keep its terms has set its limits on them aside.
        int[] free = [.. Enumerable.Range(0, products.Count).Where(at => !products[at].KeepsCurrentTerms)];
        Input menu = products.Any(product => product.Limits.Menu is { IsWritten: true })
            ? Input.AllowedPaymentTerms
            : Input.AllowedPaymentDays;
        IEnumerable<IGrouping<string?, int>> suppliers = Enumerable
            .Range(0, products.Count)
            .Where(at => products[at].Supplier is not null)
            .GroupBy(at => products[at].Supplier);
        return
        [
            Same(menu, (one, other) => ListTheSameTerms(one.Menu, other.Menu)),
            Same(Input.MaxAdvanceDays, (one, other) => one.Limits.MaxAdvanceDays == other.Limits.MaxAdvanceDays)
                ?? HasAnEnd(Regime.Advance, Input.MaxAdvanceDays),
            Same(Input.MaxCreditDays, (one, other) => one.Limits.MaxCreditDays == other.Limits.MaxCreditDays)
                ?? HasAnEnd(Regime.Credit, Input.MaxCreditDays),
            .. suppliers.Select(supplier => HasOneCost(products, supplier)),
            .. suppliers.Select(supplier => CanShareTerms(products, supplier)),
        ];

        InputError? Same(Input input, Func<Scenario, Scenario, bool> agree)
        {
            const string problem =
                "differs between products, but a plan has one term for all; make it the same in every row";
            int other = Array.FindIndex(free, at => !agree(products[free[0]], products[at]));
            return other < 0 ? null : new(input, problem) { Products = [free[0], free[other]] };
        }

        InputError? HasAnEnd(Regime regime, Input limit)
        {
            string problem = Invariant($"is needed for a plan, and must be at most {LongestTerm}");
            // Where only some products have a menu, that is the fault.
            return free.All(at => products[at].Menu is null) && free.Any(at => IsEndless(products[at]))
                ? new(limit, $"{problem}; {limit.Cure}, or give a menu of terms")
                : null;

            bool IsEndless(Scenario product) => product.Offers(regime) && !(product.LimitOn(limit) <= LongestTerm);
        }
    }

    /// <summary>The products, each with its supplier's terms if it gives none and another product does.</summary>
    private static Scenario[] WithSuppliersTerms(IReadOnlyList<Scenario> products)
    {
        Dictionary<string, PaymentTerms?> given = products
            .Where(product => product is { SupplierPaymentTerms: not null, Supplier: not null })
            .DistinctBy(product => product.Supplier)
            .ToDictionary(product => product.Supplier!, product => product.SupplierPaymentTerms);
        return
        [
            .. products.Select(product =>
                product.SupplierPaymentTerms is null && given.GetValueOrDefault(product.Supplier ?? "") is { } terms
                    ? product with
                    {
                        Given = product.Given with { SupplierPaymentTerms = terms },
                    }
                    : product
            ),
        ];
    }

    /// <summary>The terms at which some product can be priced, and those of the menu at which none can.</summary>
    private static (PaymentTerms[] Allowed, PaymentTerms[] Skipped) Terms(Scenario[] products)
    {
        Scenario[] free = [.. products.Where(product => !product.KeepsCurrentTerms)];
        if (free is [])
        {
            IEnumerable<PaymentTerms> today = products.Select(product =>
                product.CurrentPaymentTerms.GetValueOrDefault()
            );
            return ([.. today.Distinct().OrderBy(terms => terms.ToString(), StringComparer.Ordinal)], []);
        }

        Menu? menu = free[0].Menu;
        IEnumerable<PaymentTerms> listed = menu is null ? WholeDays(free) : InOrder(menu);
        ILookup<bool, PaymentTerms> byUse = listed.ToLookup(terms => free.Any(product => product.Allows(terms)));
        return ([.. byUse[true]], menu is null ? [] : [.. byUse[false]]);
    }

    /// <summary>
    /// Why a product cannot be priced at all of the terms, or null. Of plain terms, the two ends settle it.
    /// </summary>
    private static InputError? Unpriced(Scenario product, PaymentTerms[] terms)
    {
        foreach (PaymentTerms one in product.Menu is null ? [terms[0], terms[^1]] : terms)
        {
            if (!product.Allows(one))
            {
                return ProfitModel.CheckTerm(product, one) is { } error
                    ? new(Input.PaymentTerms, $"\"{one}\", which the plan may choose, {error.Problem}")
                    : null;
            }
        }

        return null;
    }

    private static bool ListTheSameTerms(Menu? one, Menu? other) =>
        one == other || (one is not null && other is not null && one.Terms.ToHashSet().SetEquals(other.Terms));

    private static IEnumerable<PaymentTerms> InOrder(Menu menu) =>
        menu.Terms.OrderBy(terms => terms.DueDays).ThenBy(terms => terms.ToString(), StringComparer.Ordinal);

    private static IEnumerable<PaymentTerms> WholeDays(Scenario[] products)
    {
        int earliest = products.Any(product => product.Offers(Regime.Advance))
            ? (int)products[0].Limits.MaxAdvanceDays
            : 0;
        int latest = products.Any(product => product.Offers(Regime.Credit)) ? (int)products[0].Limits.MaxCreditDays : 0;
        return Enumerable.Range(-earliest, earliest + latest + 1).Select(days => PaymentTerms.Net(days));
    }

    private static InputError? HasOneCost(IReadOnlyList<Scenario> products, IGrouping<string?, int> supplier)
    {
        Input cost = Input.SupplierOrderCost;
        int[] differing = [.. supplier.Where(at => CostAt(at) is not null).DistinctBy(CostAt).Take(2)];
        if (differing is [])
        {
            return new(cost, $"is missing for supplier \"{supplier.Key}\"; {cost.Cure}, or 0")
            {
                Products = [supplier.First()],
            };
        }

        if (differing is [var one, var other])
        {
            string both = Invariant($"both {CostAt(one)} and {CostAt(other)}");
            return new(cost, $"of supplier \"{supplier.Key}\" is {both}; give it one cost") { Products = differing };
        }

        return null;

        double? CostAt(int at) => products[at].SupplierOrderCost;
    }

    /// <summary>A row that gives no terms takes its supplier's, which must then be one, and one that it can price.</summary>
    private static InputError? CanShareTerms(IReadOnlyList<Scenario> products, IGrouping<string?, int> supplier)
    {
        int[] giving = [.. supplier.Where(at => TermsAt(at) is not null).DistinctBy(TermsAt).Take(2)];
        int[] taking = [.. supplier.Where(at => TermsAt(at) is null)];
        if (giving is [var one, var other] && taking is not [])
        {
            string problem =
                $"of supplier \"{supplier.Key}\" are both {TermsAt(one)} and {TermsAt(other)}; give it one, or give them in every row";
            return new(Input.SupplierPaymentTerms, problem) { Products = giving };
        }

        return giving is [var only]
            ? taking.Select(at => Check(at, TermsAt(only)!.Value)).FirstOrDefault(error => error is not null)
            : null;

        PaymentTerms? TermsAt(int at) => products[at].SupplierPaymentTerms;

        InputError? Check(int at, PaymentTerms terms) =>
            SupplyRules.CheckTerms(products[at].Given, terms) is { } error ? error with { Products = [at] } : null;
    }
}
