namespace PaymentFunctional;

/// <summary>
/// Spends the capital that a draft leaves unused, where the best drafts jump from under the cap to over it.
/// </summary>
internal sealed class CapFiller(Group[] groups, PaymentTerms terms, double cap)
{
    /// <summary>A draft this near its bound, relatively, is left as it is.</summary>
    private const double NearEnough = 1e-7;

    public Draft Fill(Draft over, Draft within, double bound)
    {
        Draft mixed = Mixed(over, within);
        if (bound - mixed.Profit <= NearEnough * bound)
        {
            return mixed;
        }

        return new[] { mixed, Repriced(mixed), Repriced(over) }
            .Where(draft => draft.Capital <= cap)
            .MaxBy(draft => draft.Profit)!;
    }

    /// <summary>
    /// Takes from the draft over the cap whatever still fits: whole groups, and else single products on the same
    /// schedule.
    /// </summary>
    private Draft Mixed(Draft over, Draft within)
    {
        // A little is kept back for the rounding of the sums.
        double room = cap - within.Capital - (1e-13 * over.Capital);
        Schedule[] schedules = [.. within.Schedules];
        IEnumerable<int> largestFirst = Enumerable
            .Range(0, groups.Length)
            .OrderByDescending(at => over.Schedules[at].Capital - within.Schedules[at].Capital);
        foreach (int at in largestFirst)
        {
            Schedule own = schedules[at];
            Schedule other = over.Schedules[at];
            if (Fits(other.Profit - own.Profit, other.Capital - own.Capital))
            {
                schedules[at] = other;
            }
            else if (other.DeliveryDays == own.DeliveryDays)
            {
                schedules[at] = new(own.DeliveryCost, own.DeliveryDays, [.. own.Choices.Zip(other.Choices, Afforded)]);
            }
        }

        Draft mixed = new(schedules, within.CapitalRate);
        return mixed.Capital <= cap && mixed.Profit > within.Profit ? mixed : within;

        Choice Afforded(Choice own, Choice other) =>
            Fits(other.Profit - own.Profit, other.Capital - own.Capital) ? other : own;

        bool Fits(double moreProfit, double moreCapital)
        {
            bool fits = moreProfit > 0 && moreCapital <= room;
            room -= fits ? moreCapital : 0;
            return fits;
        }
    }

    /// <summary>Keeps every cycle and every product, and moves only the prices, until the cap is just met.</summary>
    private Draft Repriced(Draft draft)
    {
        const double dearest = 1e3;
        Draft lowest = Repriced(draft, 0);
        if (lowest.Capital <= cap || Repriced(draft, dearest).Capital > cap)
        {
            return lowest;
        }

        return new CapSearch(rate => Repriced(draft, Math.Min(rate, dearest)), cap)
            .Run(lowest, Math.Max(draft.CapitalRate, 1e-3))
            .Within;
    }

    private Draft Repriced(Draft draft, double rate) =>
        new([.. draft.Schedules.Zip(groups, (schedule, group) => Repriced(schedule, group, rate))], rate);

    private Schedule Repriced(Schedule schedule, Group group, double rate)
    {
        return new(schedule.DeliveryCost, schedule.DeliveryDays, [.. schedule.Choices.Zip(group.Products, Reprice)]);

        Choice Reprice(Choice choice, Scenario product)
        {
            // With a free cycle, another price would take the order off its packs.
            bool isOnPacks = group.Supplier is null && product.Limits.Packs is not null;
            bool isHeld = !choice.IsStocked || isOnPacks || product.Breaks is not null;
            return isHeld ? choice : new Stocking(product, terms, rate).At(choice.CycleDays, choice.Tier).Best;
        }
    }
}
