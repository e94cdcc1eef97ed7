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
            .Bind(agreed => Search(agreed, given));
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
        Group[] groups = Group.Of(products, Enumerable.Range(0, products.Count).Where(at => errors[at] is null));
        if (groups is [])
        {
            return errors[0]! with { Products = [0] };
        }

        TermSearch search = new(groups, terms, options);
        Group[]? asToday = groups.All(group => group.Products.All(product => product.CurrentPrice.HasValue))
            ? Array.ConvertAll(groups, AtTodaysPrices)
            : null;
        Draft? today = asToday is null ? null : search.DraftAt(asToday, null);
        return new BusinessPlan(search, () => today is null ? null : search.DraftAt(groups, null).Profit - today.Profit)
        {
            MaxWorkingCapital = options.MaxWorkingCapital,
            CurrentProfit = today?.Profit,
            CurrentWorkingCapital = today?.Capital,
            Products = Products(products, errors, groups, search.Best!, today),
            Suppliers =
            [
                .. groups
                    .Index()
                    .Where(group => group.Item.Supplier is not null)
                    .Select(group => Supplier(group.Item, search.Best!.Draft.Schedules[group.Index])),
            ],
            SkippedTerms = skipped,
            InFull = () =>
                products.Any(product => product is { InterestBasis: InterestBasis.Half, InterestRate: > 0 })
                    ? Search(
                            [.. products.Select(product => product with { InterestBasis = InterestBasis.Full })],
                            options
                        )
                        .SuccessAsEnumerable()
                        .FirstOrDefault()
                    : null,
        };
    }

    private static InputError?[] Errors(IReadOnlyList<Scenario> products, PaymentTerms[] terms, PlanOptions options)
    {
        // A product whose numbers leave the range of a double would spoil every sum. The ends of the terms are where
        // they would.
        Menu ends = new(new([terms[0], terms[^1]]), IsWritten: true);
        Solution[] solutions = new Solution[products.Count];
        Solver.SolveMany(
            [.. products.Select(product => product with { Limits = product.Limits with { Menu = ends } })],
            solutions,
            options.MaxThreads ?? int.MaxValue
        );
        InputError tooLarge = new(
            Input.MarketSize,
            "gives, with the other inputs, an answer beyond the range of a double; check them and their units"
        );
        return
        [
            .. products.Select(
                (product, at) =>
                    CatalogueRules.Unpriced(product, terms)
                    ?? (solutions[at].Status == Status.OutOfRange ? tooLarge : null)
            ),
        ];
    }

    /// <summary>Today's price stands, and so does its demand, whatever the limits say of them.</summary>
    private static Group AtTodaysPrices(Group group)
    {
        return group with { Products = Array.ConvertAll(group.Products, Pinned) };

        static Scenario Pinned(Scenario product) =>
            product with
            {
                Limits = product.Limits.Without(LimitSet.Prices | LimitSet.MaxDemand) with
                {
                    Price = new(product.CurrentPrice!.Value, product.CurrentPrice.Value),
                },
            };
    }

    private static PlannedProduct[] Products(
        IReadOnlyList<Scenario> products,
        InputError?[] errors,
        Group[] groups,
        Settled best,
        Draft? today
    )
    {
        PlannedProduct[] planned = new PlannedProduct[products.Count];
        for (int at = 0; at < planned.Length; at++)
        {
            planned[at] = errors[at] is { } error ? new(products[at]) { Error = error } : null!;
        }

        foreach ((int at, Group group) in groups.Index())
        {
            Schedule schedule = best.Draft.Schedules[at];
            int? deliveryDays = DeliveryDays(schedule);
            for (int place = 0; place < group.Places.Length; place++)
            {
                Choice? before = today?.Schedules[at].Choices[place];
                planned[group.Places[place]] = Product(
                    group.Products[place],
                    best.Terms,
                    schedule.Choices[place],
                    before
                ) with
                {
                    DeliveryDays = deliveryDays,
                };
            }
        }

        return planned;
    }

    private static PlannedProduct Product(Scenario product, PaymentTerms terms, Choice choice, Choice? today)
    {
        bool isInfeasible = !choice.IsStocked && Solver.SolutionOf(product.AtTerm(terms)).Status == Status.Infeasible;
        Status dropped = isInfeasible ? Status.Infeasible : Status.Unprofitable;
        return new(product)
        {
            Status = choice.IsStocked ? Status.Optimal : dropped,
            Plan = choice.IsStocked ? PlanOf(product, terms, choice) : null,
            WorkingCapital = choice.Capital,
            Gain = choice.Profit - today?.Profit,
            Today = today is { IsStocked: true } before
                ? PlanOf(product, product.CurrentPaymentTerms.GetValueOrDefault(), before).Policy
                : null,
        };
    }

    private static Plan PlanOf(Scenario product, PaymentTerms terms, Choice choice)
    {
        Blend blend = Blend.Of(product, terms);
        Policy policy = new(blend.Days, choice.Price, choice.CycleDays) { Terms = terms };
        double order = choice.Demand * policy.CycleYears;
        return new(
            policy,
            blend.Paid * choice.Price,
            choice.Demand,
            product.Limits.Packs is { } packs && packs.Holds(order) ? packs.Nearest(order) : order,
            choice.Profit
        );
    }

    private static int? DeliveryDays(Schedule schedule) =>
        schedule is { DeliveryDays: > 0, IsInUse: true } ? schedule.DeliveryDays : null;

    private static PlannedSupplier Supplier(Group group, Schedule schedule)
    {
        int stocked = schedule.Choices.Count(choice => choice.IsStocked);
        return new(group.Supplier!)
        {
            DeliveryDays = DeliveryDays(schedule),
            Products = stocked,
            Dropped = group.Products.Length - stocked,
            DeliveryCost = schedule.Deliveries,
            Profit = schedule.Profit,
            WorkingCapital = schedule.Capital,
        };
    }
}
