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
        return CatalogueRules.Checked(products, options ?? new()).Bind(Search);
    }

    private static Validation<InputError, BusinessPlan> Search(PlanProblem problem)
    {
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
}
