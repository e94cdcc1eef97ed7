namespace PaymentFunctional;

/// <summary>
/// Theorems 1 and 3 under any limits, in closed form. The limits bound y, q and δ = q − y, and along each such edge the
/// best price is explicit. Where nothing pays, the best margin per unit takes the place of the best profit.
/// </summary>
internal readonly ref partial struct FixedTerm
{
    /// <summary>
    /// Weights are scaled down to this logarithm, so that the slope of a hopeless policy keeps its sign.
    /// </summary>
    private const double LargestWeight = 300;

    /// <summary>
    /// Where a price limit and the demand limit meet to within this, the price limit is the one that moves with L.
    /// </summary>
    private const double Coincidence = 1e-11;

    private readonly ref readonly LogModel model;
    private readonly TermCurve curve;
    private readonly double days;
    private readonly double shrinkage;
    private readonly double logKept;

    /// <summary>The limits on x that come from those on the list price.</summary>
    private readonly Bounds listed;

    /// <summary>δ at a price of zero.</summary>
    private readonly double reach;

    /// <summary>The logarithms of λc/m, λh/2m and λo/m.</summary>
    private readonly double purchasing;
    private readonly double holding;
    private readonly double ordering;

    /// <summary>λc/m and λh/m themselves, for the search that spoilage needs.</summary>
    private readonly (double Unit, double Held) scaled;

    private FixedTerm(in LogModel model, in TermCurve curve, double days, double kept, double shrinkage)
    {
        this.model = ref model;
        this.curve = curve;
        this.days = days;
        this.shrinkage = shrinkage;

        double years = days / Year.Days;
        double paid = Math.Max(0, curve.PaidShare(years));
        double highest = double.IsInfinity(model.ListPrice.Max) ? model.ListPrice.Max : model.ListPrice.Max * paid;
        listed = new(model.ListPrice.Min * paid, highest);
        reach = model.Market + curve.Shift + (curve.Sensitivity * years);
        logKept = Math.Log(kept);
        purchasing = model.UnitCost - logKept;
        holding = model.Holding - logKept;
        ordering = model.Ordering - logKept;
        scaled = model.Spoils ? (Math.Exp(purchasing), 2 * Math.Exp(holding)) : default;
    }

    /// <summary>The lowest x that keeps demand within its limit.</summary>
    private double Rationed => reach - model.MaxDemand;

    public static TermPoint Best(in LogModel model, in TermCurve curve, double days)
    {
        (double kept, double shrinkage) = curve.Kept(days / Year.Days);
        if (kept <= 0)
        {
            return new()
            {
                Days = days,
                Margin = double.NegativeInfinity,
                Slope = double.NegativeInfinity,
            };
        }

        FixedTerm term = new(model, curve, days, kept, shrinkage);
        if (model.Spoils)
        {
            return term.BestWithSpoilage();
        }

        if (term.PriceForProfit() is { } price && term.Settle(price) is { Pays: true } point)
        {
            return point;
        }

        return term.Settle(term.PriceForMargin());
    }

    /// <summary>The best x within the limits on y and q, or null if nothing pays even without them.</summary>
    private double? PriceForProfit()
    {
        double markup = 1 + Math.Exp(purchasing);
        double logKappa = (holding + ordering + markup - reach) / 2;
        if (!(logKappa < -0.5))
        {
            return null;
        }

        double tau = LaneMath.Lambert<Lanes>(Math.Exp(logKappa))[0];
        double logTau = logKappa + (tau / 2);
        double freeCycle = logTau - holding;
        double freeQuantity = ordering - logTau;
        double cycle = model.Cycle.Clamp(freeCycle);
        double quantity = model.Quantity.Clamp(freeQuantity);

        // The optimum lies on a limit that the free optimum breaks. If it breaks two, the cycle's edge must prove
        // itself.
        if (cycle != freeCycle)
        {
            double price = PriceAtCycle(markup, cycle);
            if (quantity == freeQuantity || CycleLimitStillBinds(markup, cycle, price))
            {
                return price;
            }
        }

        return quantity == freeQuantity ? markup + tau : PriceAtQuantity(markup, quantity);
    }

    /// <summary>The best x along a limit on the cycle, as far as the limits on the order let it go.</summary>
    private double PriceAtCycle(double markup, double cycle)
    {
        double price = markup + Math.Exp(holding + cycle);
        double wanted = reach - price + cycle;
        double quantity = model.Quantity.Clamp(wanted);
        return quantity == wanted ? price : reach - quantity + cycle;
    }

    /// <summary>The best x along a limit on the order, as far as the limits on the cycle let it go.</summary>
    private double PriceAtQuantity(double markup, double quantity)
    {
        double price = markup + Math.Exp(ordering - quantity);
        double wanted = quantity - reach + price;
        double cycle = model.Cycle.Clamp(wanted);
        return cycle == wanted ? price : reach - quantity + cycle;
    }

    /// <summary>
    /// Whether a point on the cycle's edge pays, and its order would not be better on a cycle inside the limits.
    /// </summary>
    private bool CycleLimitStillBinds(double markup, double cycle, double price)
    {
        double quantity = model.Quantity.Clamp(reach - price + cycle);
        double placed = Math.Exp(ordering - quantity);
        double costs = markup - 1 + Math.Exp(holding + cycle) + placed;
        double cycleForQuantity = quantity - reach + markup + placed;
        return price > costs && model.Cycle.Clamp(cycleForQuantity) == cycle;
    }

    /// <summary>The margin separates in y and q: each is best where its weight is 1.</summary>
    private double PriceForMargin() => reach - model.Quantity.Clamp(ordering) + model.Cycle.Clamp(-holding);

    /// <summary>
    /// Brings the price within its limits, takes the best cycle for it, and splits it into its weights.
    /// </summary>
    private TermPoint Settle(double wanted)
    {
        double price = Allowed(wanted);
        double demand = reach - price;
        (double cycle, bool isHeldByOrder) = CycleFor(demand, economic: (ordering - holding - demand) / 2);

        double largest = Math.Max(purchasing, Math.Max(holding + cycle, ordering - demand - cycle));
        double excess = Math.Max(0, largest - LargestWeight);
        double one = excess == 0 ? 1 : Math.Exp(-excess);
        double purchased = Math.Exp(purchasing - excess);
        double held = Math.Exp(holding + cycle - excess);
        double placed = Math.Exp(ordering - demand - cycle - excess);
        return Weigh(wanted, price, cycle, isHeldByOrder, new(purchased, held, placed, one));
    }

    private double Allowed(double wanted) => new Bounds(Math.Max(listed.Min, Rationed), listed.Max).Clamp(wanted);

    /// <summary>The multipliers of a point, and from them the slope in L.</summary>
    private TermPoint Weigh(double wanted, double price, double cycle, bool isHeldByOrder, in Weights weights)
    {
        (double purchased, double held, double placed, double one) = weights;
        double margin = (price * one) - purchased - held - placed;
        double profit = Math.Max(margin, 0);

        // ν, the worth of more demand, is 0 unless a limit on the price or on demand stands in the way.
        double balance = isHeldByOrder ? held : placed;
        double worth = profit + balance - one;
        bool isBlocked = (price > wanted && worth > 0) || (price < wanted && worth < 0);
        if (!isBlocked)
        {
            balance = one - profit;
        }

        double gain =
            isBlocked && BlockingListPrice(worth) is { } listPrice
                ? (curve.Sensitivity * (profit + balance)) - (worth * listPrice * curve.Discount)
                : curve.Sensitivity * one;

        return new()
        {
            Days = days,
            Price = price,
            Demand = reach - price,
            Cycle = cycle,
            LogKept = logKept,
            Purchasing = purchased,
            Holding = held,
            Ordering = placed,
            Margin = margin,
            Balance = balance,
            Slope = gain - (shrinkage * (purchased + held + placed + profit)),
        };
    }

    /// <summary>
    /// Equations (17) and (27) within the limits, and whether it is a limit on the order that holds the cycle.
    /// </summary>
    private (double Cycle, bool IsHeldByOrder) CycleFor(double demand, double economic)
    {
        Bounds ordered = new(model.Quantity.Min - demand, model.Quantity.Max - demand);
        bool isRaised = economic < ordered.Min && ordered.Min > model.Cycle.Min;
        bool isLowered = economic > ordered.Max && ordered.Max < model.Cycle.Max;
        return (model.Cycle.Clamp(ordered.Clamp(economic)), isRaised || isLowered);
    }

    /// <summary>The limit on λP that stands in the way; null if it is the limit on demand.</summary>
    private double? BlockingListPrice(double worth)
    {
        if (worth < 0)
        {
            return model.ListPrice.Max;
        }

        return listed.Min >= Rationed - Coincidence ? model.ListPrice.Min : null;
    }

    /// <summary>The costs of a unit as parts of x, and what 1 is on their scale.</summary>
    private readonly record struct Weights(double Purchased, double Held, double Placed, double One = 1);
}
