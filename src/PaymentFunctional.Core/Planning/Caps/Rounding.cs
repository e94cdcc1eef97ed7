namespace PaymentFunctional;

/// <summary>
/// Makes a plan that keeps the cap out of the drafts on each side of it. A good plan early lets the search drop most
/// branches, and in a large catalogue it needs none.
/// </summary>
/// <param name="groups">The products.</param>
/// <param name="terms">Their terms.</param>
/// <param name="cap">The cap.</param>
/// <param name="highest">The highest rate for capital that may be tried.</param>
internal sealed class Rounding(Group[] groups, PaymentTerms terms, double cap, double highest)
{
    /// <summary>A draft this near its bound, relatively, is left as it is.</summary>
    private const double NearEnough = 1e-7;

    public Draft Of(Draft over, Draft within, double bound)
    {
        Draft mixed = Mixed(over, within);
        Draft?[] drafts =
            bound - mixed.Profit <= NearEnough * bound ? [mixed] : [mixed, Repriced(mixed), Repriced(over)];
        return drafts.MaxBy(draft => draft?.Profit)!;
    }

    /// <summary>
    /// Takes from the draft over the cap whatever still fits: whole groups, and else single products on the same
    /// schedule.
    /// </summary>
    private Draft Mixed(Draft over, Draft within)
    {
        // A little is kept back for the rounding of the sums.
        double room = cap - within.Capital - (1e-13 * Math.Abs(over.Capital));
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

    /// <summary>Keeps every product and its cycle or its packs, and moves the prices until the cap is just met.</summary>
    private Draft? Repriced(Draft draft) =>
        At(draft, highest).Capital > cap
            ? null
            : new RateSearch(rate => At(draft, rate), cap, highest, 1e-9).Fill(
                Math.Max(draft.CapitalRate, CapSearch.LeastGuess)
            );

    private Draft At(Draft draft, double rate) =>
        new(
            [
                .. draft.Schedules.Zip(groups, (schedule, group) =>
                    new Schedule(
                        schedule.DeliveryCost,
                        schedule.DeliveryDays,
                        [.. schedule.Choices.Zip(group.Products, (choice, product) => At(choice, product, rate))]
                    )
                ),
            ],
            rate
        );

    private Choice At(Choice choice, Scenario product, double rate)
    {
        if (!choice.IsStocked)
        {
            return choice;
        }

        Stocking stocking = new(product, Blend.Of(product, terms), rate, choice.Tier);
        Offer offer =
            product.LimitsInPlace.Packs is { } packs && !choice.Rhythm.IsOnACycle
                ? stocking.OfOrder(stocking.Region(), choice.Rhythm, packs.Nearest(choice.Order))
                : stocking.OnCycle(stocking.Region(), choice.Rhythm, choice.CycleDays);
        return offer.Best.IsStocked ? offer.Best : choice;
    }
}
