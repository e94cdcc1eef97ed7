namespace PaymentFunctional;

/// <summary>Turns a draft into the products and suppliers that a caller sees.</summary>
internal static class PlanParts
{
    public static PlannedProduct[] Products(
        IReadOnlyList<Scenario> products,
        InputError?[] errors,
        Group[] groups,
        Settled best,
        Draft? today
    )
    {
        PlannedProduct[] planned = new PlannedProduct[products.Count];
        foreach ((int place, InputError? error) in errors.Index().Where(product => product.Item is not null))
        {
            planned[place] = new(products[place]) { Error = error };
        }

        foreach ((int at, Group group) in groups.Index())
        {
            Schedule schedule = best.Draft.Schedules[at];
            Schedule? todays = today?.Schedules[at];
            foreach ((int member, int place) in group.Places.Index())
            {
                planned[place] = Product(
                    products[place],
                    best.Terms,
                    schedule.Choices[member],
                    todays?.Choices[member]
                ) with
                {
                    DeliveryDays = DeliveryDays(schedule),
                    CurrentDeliveryDays = DeliveryDays(todays),
                };
            }
        }

        return planned;
    }

    public static PlannedSupplier[] Suppliers(Group[] groups, Draft draft) =>
        [.. groups.Zip(draft.Schedules, Supplier).OfType<PlannedSupplier>()];

    private static PlannedProduct Product(Scenario product, PaymentTerms terms, Choice choice, Choice? today)
    {
        return new(product)
        {
            Status = choice.IsStocked ? Status.Optimal : WhyDropped(product, terms),
            Plan = choice.IsStocked ? PlanOf(product, terms, choice) : null,
            Orders = choice.IsStocked ? OrdersOf(product, choice) : null,
            Replenishment = choice.Replenish(product),
            WorkingCapital = choice.Capital,
            CurrentDemand = product.CurrentPrice is { } price
                ? Blend.Of(product, product.CurrentPaymentTerms.GetValueOrDefault()).Demand(product, price)
                : null,
            Gain = today is { } before
                ? Allowance.Lead(choice.Profit, before.Profit, before.Demand * before.Price)
                : null,
            Choice = choice,
            Today = today.GetValueOrDefault(),
        };
    }

    private static PlannedOrders OrdersOf(Scenario product, Choice choice)
    {
        Bounds orders = product.Limits.Packs?.Around(choice.Order) ?? new(choice.Order, choice.Order);
        QuantityBreak reached = product.TierAt(orders.Max * (1 + (2 * Stocking.UnderABreak)));
        return new()
        {
            BreakAvoided = Allowance.Exceeds(reached.From, orders.Max) ? reached.From : null,
            Smallest = orders.Min,
            Largest = orders.Max,
            IsWhenNeeded = choice.Rhythm.IsWhenNeeded,
            UnitCost = product.Tier(choice.Tier).UnitCost,
        };
    }

    private static Status WhyDropped(Scenario product, PaymentTerms terms) =>
        Solver.SolutionOf(product.AtTerm(terms)).Status == Status.Infeasible ? Status.Infeasible : Status.Unprofitable;

    private static Plan PlanOf(Scenario product, PaymentTerms terms, Choice choice)
    {
        Blend blend = Blend.Of(product, terms);

        double order = choice.Order;
        double tidyOrder = product.Limits.Packs is { } packs && packs.Holds(order) ? packs.Nearest(order) : order;
        return new(
            new(blend.Days, choice.Price, choice.CycleDays) { Terms = terms },
            blend.Paid * choice.Price,
            choice.Demand,
            tidyOrder,
            choice.Profit
        );
    }

    private static int? DeliveryDays(Schedule? schedule) =>
        schedule is { DeliveryDays: > 0, IsInUse: true } ? schedule.DeliveryDays : null;

    private static PlannedSupplier? Supplier(Group group, Schedule schedule)
    {
        if (group.Supplier is null)
        {
            return null;
        }

        int stocked = schedule.Choices.Count(choice => choice.IsStocked);
        return new(group.Supplier)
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
