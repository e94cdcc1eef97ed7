namespace PaymentFunctional;

/// <summary>
/// Spends the capital that a draft leaves unused, where the best drafts jump from under the cap to over it.
/// </summary>
/// <param name="groups">The products.</param>
/// <param name="terms">Their terms.</param>
/// <param name="cap">The cap.</param>
/// <param name="draftAt">The best draft at a rate.</param>
internal sealed class CapFiller(Group[] groups, PaymentTerms terms, double cap, Func<double, Draft> draftAt)
{
    /// <summary>A draft this near its bound, relatively, is left as it is.</summary>
    private const double NearEnough = 1e-7;

    /// <summary>A rate at which a price is as high as it is worth going.</summary>
    private const double Dearest = 1e3;

    private readonly Reviser reviser = new(groups, terms);

    /// <summary>A draft this far from its bound is worth packing, which costs more in a large catalogue.</summary>
    private double Far => Math.Max(1e-3, 1e-6 * groups.Sum(group => group.Products.Length));

    public Draft Fill(Draft over, Draft within, double bound)
    {
        Draft mixed = Mixed(over, within);
        if (bound - mixed.Profit <= NearEnough * bound)
        {
            return mixed;
        }

        Draft repriced = BestOf(mixed, Repriced(mixed), Repriced(over));
        if (bound - repriced.Profit <= Far * bound)
        {
            return repriced;
        }

        Draft packed = Packed(over, within);
        return BestOf(repriced, packed, Repriced(packed));
    }

    private Draft BestOf(params Draft[] drafts) =>
        drafts.Where(draft => draft.Capital <= cap).MaxBy(draft => draft.Profit)!;

    /// <summary>
    /// The jump may be a whole supplier, of which a part would fit. Lower rates bring in the products that both drafts
    /// drop, and shorter cycles and higher prices make each of them smaller.
    /// </summary>
    private Draft Packed(Draft over, Draft within)
    {
        double rate = within.CapitalRate;
        double[] lower = [0, rate / 8, rate / 4, rate / 2];
        double[] higher = [rate, 2 * rate, 4 * rate, Dearest];
        double[] shares = [0.85, 0.7, 0.55, 0.4, 0.3, 0.2, 0.1];
        Draft[] best = [.. lower.Select(draftAt), over, within];
        IEnumerable<Draft> quicker =
            from draft in new[] { best[0], over }
            from share in shares
            select reviser.Quickened(draft, share);
        Draft[] drafts = [.. best, .. quicker];
        IEnumerable<Draft> dearer = from draft in drafts from charged in higher select reviser.Repriced(draft, charged);
        return new(new Knapsack(groups, cap).Best([.. drafts, .. dearer]), rate);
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
        Draft lowest = reviser.Repriced(draft, 0);
        if (lowest.Capital <= cap || reviser.Repriced(draft, Dearest).Capital > cap)
        {
            return lowest;
        }

        return new CapSearch(rate => reviser.Repriced(draft, Math.Min(rate, Dearest)), cap)
            .Run(lowest, Math.Max(draft.CapitalRate, 1e-3))
            .Within;
    }
}
