namespace PaymentFunctional;

/// <summary>Makes a draft tie up less, with the same products.</summary>
internal sealed class Reviser(Group[] groups, PaymentTerms terms)
{
    /// <summary>Keeps every cycle, and takes the prices that are best at a rate for capital.</summary>
    public Draft Repriced(Draft draft, double rate) =>
        new([.. draft.Schedules.Zip(groups, (schedule, group) => Repriced(schedule, group, rate))], rate);

    /// <summary>Cuts every interval and cycle to a share of itself. A product that cannot follow is dropped.</summary>
    public Draft Quickened(Draft draft, double share) =>
        new([.. draft.Schedules.Zip(groups, (schedule, group) => Quickened(schedule, group, share))], 0);

    /// <summary>With a free cycle, another price or cycle would take the order off its packs.</summary>
    private static bool IsOnPacks(Group group, Scenario product) =>
        group.Supplier is null && product.Limits.Packs is not null;

    private Schedule Repriced(Schedule schedule, Group group, double rate)
    {
        return new(schedule.DeliveryCost, schedule.DeliveryDays, [.. schedule.Choices.Zip(group.Products, Reprice)]);

        Choice Reprice(Choice choice, Scenario product)
        {
            bool isHeld =
                !choice.IsStocked
                || IsOnPacks(group, product)
                || product.Breaks is not null
                || choice.Leftover.IsOfTheSameOrder;
            return isHeld ? choice : new Stocking(product, terms, rate).At(choice.CycleDays, choice.Tier).Best;
        }
    }

    private Schedule Quickened(Schedule schedule, Group group, double share)
    {
        int days = (int)Math.Ceiling(share * schedule.DeliveryDays);
        return new(schedule.DeliveryCost, days, [.. schedule.Choices.Zip(group.Products, Quicken)]);

        Choice Quicken(Choice choice, Scenario product)
        {
            if (!choice.IsStocked || IsOnPacks(group, product))
            {
                return choice;
            }

            if (product.Limits.Packs is not null)
            {
                return new ScheduledProduct(product, terms, 0).Every(days).Best;
            }

            double cycleDays = days == 0 ? share * choice.CycleDays : choice.CycleDays / schedule.DeliveryDays * days;
            Stocking stocking = new(product, terms, 0);
            return Enumerable
                .Range(0, product.Tiers)
                .Select(tier => stocking.At(cycleDays, tier).Best)
                .MaxBy(quicker => quicker.Profit);
        }
    }
}
