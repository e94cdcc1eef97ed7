namespace PaymentFunctional;

/// <summary>Parts the plans that some groups allow in two, at what jumps between the drafts on each side of the cap.</summary>
internal static class Branching
{
    /// <summary>Two sets of groups that allow every plan between them, and each only one of the drafts; or none.</summary>
    public static IEnumerable<Group[]> Of(Group[] groups, Draft over, Draft within)
    {
        int at = Enumerable
            .Range(0, groups.Length)
            .MaxBy(group => over.Schedules[group].Capital - within.Schedules[group].Capital);
        return Of(groups[at], over.Schedules[at], within.Schedules[at])
            .Select(part => (Group[])[.. groups[..at], part, .. groups[(at + 1)..]]);
    }

    private static Group[] Of(Group group, Schedule over, Schedule within)
    {
        int member = Enumerable
            .Range(0, group.Products.Length)
            .MaxBy(at => over.Choices[at].Capital - within.Choices[at].Capital);
        (Choice one, Choice other) = (over.Choices[member], within.Choices[member]);
        if (one.IsStocked && other.IsStocked && over.DeliveryDays != within.DeliveryDays)
        {
            double days = (over.DeliveryDays + within.DeliveryDays) / 2;
            return
            [
                group with
                {
                    Intervals = group.Intervals with { Max = days },
                },
                group with
                {
                    Intervals = group.Intervals with { Min = days + 1 },
                },
            ];
        }

        return group.Stocks.ContainsKey(member)
            ? [.. Of(group.Products[member], one, other).Select(product => group.With(member, product))]
            : StockedOrNot(group, member, Math.Max(one.Price, other.Price));
    }

    /// <summary>
    /// Not to stock a product is like an endless price. So where the price has no ceiling, one side stocks it up to some
    /// price, and the other keeps the rest.
    /// </summary>
    private static Group[] StockedOrNot(Group group, int member, double price)
    {
        Scenario product = group.Products[member];
        Group stocked = group with { Stocks = group.Stocks.Add(member, true) };
        if (double.IsFinite(Region.Of(product).Price.Max))
        {
            return [stocked, group with { Stocks = group.Stocks.Add(member, false) }];
        }

        Scenario[] sides = ByPrice(product, price + (2 / product.PriceSensitivity));
        return [stocked.With(member, sides[0]), group.With(member, sides[1])];
    }

    private static Scenario[] Of(Scenario product, Choice one, Choice other)
    {
        Limits limits = product.Limits;
        if (one.Financing.TakesDiscount != other.Financing.TakesDiscount)
        {
            return [product with { Financing = new(0, true) }, product with { Financing = new(0, false) }];
        }

        double ofCycle = Math.Abs(Math.Log(one.CycleDays / other.CycleDays));
        double ofDemand = Math.Abs(Math.Log(one.Demand / other.Demand));
        bool stepsItsOrder = one.Rhythm == default && (limits.Packs is not null || one.Tier != other.Tier);
        if (stepsItsOrder && !Allowance.Matches(one.Order, other.Order))
        {
            double order = ((one.Order + other.Order) / 2) + (0.25 * limits.Packs?.Size ?? 0);
            return
            [
                .. Cut(limits.Order, order).Select(orders => product with { Limits = limits with { Order = orders } }),
            ];
        }

        if (!(Math.Max(ofCycle, ofDemand) > 1e-9))
        {
            return [];
        }

        // The cut is off the middle, which is often a whole day that both sides would then keep.
        double days = (0.499 * one.CycleDays) + (0.501 * other.CycleDays);
        return ofCycle > ofDemand
            ?
            [
                .. Cut(limits.CycleDays, days)
                    .Select(cycles => product with { Limits = limits with { CycleDays = cycles } }),
            ]
            : ByPrice(product, (0.499 * one.Price) + (0.501 * other.Price));
    }

    private static Scenario[] ByPrice(Scenario product, double price) =>
        [
            .. Cut(product.Limits.Price, price)
                .Select(prices => product with { Limits = product.Limits with { Price = prices } }),
        ];

    private static Bounds[] Cut(Bounds limits, double at) => [limits with { Max = at }, limits with { Min = at }];
}
