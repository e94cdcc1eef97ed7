namespace PaymentFunctional;

/// <summary>
/// Theorems 1 and 3 under any limits, in closed form. The limits bound y, q and δ = q − y, and along each such edge the
/// best price is explicit. Where nothing pays, the best margin per unit takes the place of the best profit.
/// </summary>
internal readonly ref struct FixedTerm
{
    /// <summary>Weights are scaled down to this logarithm, so that the slope of a hopeless policy keeps its sign.</summary>
    private const double LargestWeight = 300;

    /// <summary>Where a price limit and the demand limit meet to within this, the price limit is the one that moves with L.</summary>
    private const double Coincidence = 1e-11;

    private readonly ref readonly LogModel model;
    private readonly Terms terms;
    private readonly Bounds listed;
    private readonly double days,
        shrinkage,
        logKept,
        reach,
        purchasing,
        holding,
        ordering;

    private FixedTerm(in LogModel model, Terms terms, double days, double kept, double shrinkage)
    {
        this.model = ref model;
        (this.terms, this.days, this.shrinkage) = (terms, days, shrinkage);
        double years = days / Year.Days,
            paid = Math.Max(0, terms.PaidShare(years));
        listed = new(
            model.ListPrice.Min * paid,
            double.IsInfinity(model.ListPrice.Max) ? model.ListPrice.Max : model.ListPrice.Max * paid
        );
        reach = model.Market + (terms.Sensitivity * years);
        logKept = Math.Log(kept);
        (purchasing, holding, ordering) = (model.UnitCost - logKept, model.Holding - logKept, model.Ordering - logKept);
    }

    public static TermPoint Best(in LogModel model, Terms terms, double days)
    {
        (double kept, double shrinkage) = terms.Kept(days / Year.Days);
        if (kept <= 0)
        {
            return new()
            {
                Days = days,
                Margin = double.NegativeInfinity,
                Slope = double.NegativeInfinity,
            };
        }

        FixedTerm term = new(model, terms, days, kept, shrinkage);
        return term.PriceForProfit() is { } price && term.Settle(price) is { Pays: true } point
            ? point
            : term.Settle(term.PriceForMargin());
    }

    /// <summary>The best x within the limits on y and q, or null if nothing pays even without them.</summary>
    private double? PriceForProfit()
    {
        double markup = 1 + Math.Exp(purchasing),
            logQ = (holding + ordering + markup - reach) / 2;
        if (!(logQ < -0.5))
        {
            return null;
        }

        double tau = LaneMath.Lambert<Lanes>(Math.Exp(logQ))[0],
            logTau = logQ + (tau / 2);
        double cycle = model.Cycle.Clamp(logTau - holding),
            quantity = model.Quantity.Clamp(ordering - logTau);
        bool cycleBroken = cycle != logTau - holding,
            quantityBroken = quantity != ordering - logTau;
        if (!cycleBroken && !quantityBroken)
        {
            return markup + tau;
        }

        // The optimum lies on a limit that the free optimum breaks. If it breaks two, the cycle's edge must prove itself.
        if (cycleBroken)
        {
            double holdingWeight = Math.Exp(holding + cycle),
                free = markup + holdingWeight;
            double order = model.Quantity.Clamp(reach - free + cycle),
                price = order == reach - free + cycle ? free : reach - order + cycle;
            double orderingWeight = Math.Exp(ordering - order);
            if (
                !quantityBroken
                || (
                    price > free - 1 + orderingWeight
                    && model.Cycle.Clamp(order - reach + markup + orderingWeight) == cycle
                )
            )
            {
                return price;
            }
        }

        double onEdge = markup + Math.Exp(ordering - quantity),
            wanted = quantity - reach + onEdge;
        return model.Cycle.Clamp(wanted) == wanted ? onEdge : reach - quantity + model.Cycle.Clamp(wanted);
    }

    /// <summary>The margin separates in y and q: each is best where its weight is 1.</summary>
    private double PriceForMargin() => reach - model.Quantity.Clamp(ordering) + model.Cycle.Clamp(-holding);

    /// <summary>Brings the price within its limits, takes the best cycle for it, and finds the slope by the envelope theorem.</summary>
    private TermPoint Settle(double wanted)
    {
        double rationed = reach - model.MaxDemand,
            price = new Bounds(Math.Max(listed.Min, rationed), listed.Max).Clamp(wanted);
        double demand = reach - price,
            economic = (ordering - holding - demand) / 2;
        Bounds ordered = new(model.Quantity.Min - demand, model.Quantity.Max - demand);
        double cycle = model.Cycle.Clamp(ordered.Clamp(economic));
        bool quantityHolds =
            economic < ordered.Min
                ? ordered.Min > model.Cycle.Min
                : economic > ordered.Max && ordered.Max < model.Cycle.Max;

        double excess = Math.Max(
            0,
            Math.Max(purchasing, Math.Max(holding + cycle, ordering - demand - cycle)) - LargestWeight
        );
        double one = excess == 0 ? 1 : Math.Exp(-excess),
            purchase = Math.Exp(purchasing - excess);
        double held = Math.Exp(holding + cycle - excess),
            placed = Math.Exp(ordering - demand - cycle - excess);
        double margin = (price * one) - purchase - held - placed,
            profit = Math.Max(margin, 0);

        // ν, the worth of more demand, is 0 unless a limit on the price or on demand stands in the way.
        double balance = quantityHolds ? held : placed,
            worth = profit + balance - one;
        if (!(price > wanted ? worth > 0 : price < wanted && worth < 0))
        {
            (balance, worth) = (one - profit, 0);
        }

        double gain = terms.Sensitivity * one;
        if (worth < 0 || (worth > 0 && listed.Min >= rationed - Coincidence))
        {
            double listPrice = worth < 0 ? model.ListPrice.Max : model.ListPrice.Min;
            gain = (terms.Sensitivity * (profit + balance)) - (worth * listPrice * terms.Discount);
        }

        return new()
        {
            Days = days,
            Price = price,
            Demand = demand,
            Cycle = cycle,
            LogKept = logKept,
            Purchasing = purchase,
            Holding = held,
            Ordering = placed,
            Margin = margin,
            Balance = balance,
            Slope = gain - (shrinkage * (purchase + held + placed + profit)),
        };
    }
}
