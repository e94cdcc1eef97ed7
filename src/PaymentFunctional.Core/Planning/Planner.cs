using LanguageExt;

namespace PaymentFunctional;

/// <summary>
/// Plans a whole catalogue. Without a cap, the plan is the exact best; with one, it keeps the cap and comes with a
/// bound.
/// </summary>
public static class Planner
{
    /// <summary>The plan that earns most. It does not depend on the order of the products.</summary>
    /// <param name="products">
    /// Their menus and longest terms must be the same, and each supplier must have one delivery cost.
    /// </param>
    /// <param name="options">The cap on working capital, if any.</param>
    public static Validation<InputError, BusinessPlan> Plan(
        IReadOnlyList<Scenario> products,
        PlanOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(products);
        PlanOptions given = options ?? new();
        ArgumentOutOfRangeException.ThrowIfLessThan(given.MaxThreads ?? 1, 1);
        InputError? cap = given.MaxWorkingCapital is { } most ? Input.MaxWorkingCapital.Check(most) : null;
        return Validated
            .Unless([cap, .. CatalogueRules.Check(products)], () => products)
            .Bind(agreed => Search(CatalogueRules.WithSuppliersTerms(agreed), given));
    }

    private static Validation<InputError, BusinessPlan> Search(IReadOnlyList<Scenario> products, PlanOptions options)
    {
        (PaymentTerms[] terms, PaymentTerms[] skipped) = CatalogueRules.Terms(products);
        if (terms is [])
        {
            return new InputError(
                Input.AllowedPaymentTerms,
                "has no term that can be offered; add one, or give the effect of its terms on sales"
            );
        }

        InputError?[] errors = Errors(products, terms, options);
        PlanProblem problem = new([.. products], errors, terms, skipped, options);
        if (!problem.Planned.Any())
        {
            return errors[0]! with { Products = [0] };
        }

        BusinessPlan plan = problem.Solve();
        return plan.KeepsItsCap ? plan : OutOfReach(plan.IsProvedBest);
    }

    internal static InputError OutOfReach(bool isProved)
    {
        string cause = isProved ? "no plan that pays" : "no plan was found that pays and";
        return new(
            Input.MaxWorkingCapital,
            $"is below 0, and {cause} is financed that far by its suppliers or by payment in advance; raise it"
        );
    }

    private static InputError?[] Errors(IReadOnlyList<Scenario> products, PaymentTerms[] terms, PlanOptions options)
    {
        // A product whose numbers leave the range of a double would spoil every sum. The ends of the terms are where
        // they would.
        Menu ends = new(new([terms[0], terms[^1]]), IsWritten: true);
        Solution[] solutions = new Solution[products.Count];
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
            CatalogueRules.Unpriced(product, terms) ?? (solution.Status == Status.OutOfRange ? tooLarge : null);
    }
}
