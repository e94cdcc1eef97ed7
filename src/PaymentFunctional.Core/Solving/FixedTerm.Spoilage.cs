namespace PaymentFunctional;

// With spoilage the best price is explicit at each cover, and Γ is concave in y, so one search finds the cover.
internal readonly ref partial struct FixedTerm
{
    private const int MaxCoverSteps = 200;

    /// <summary>The secant converges faster than linearly, so the step after one this short is rounding.</summary>
    private const double LastCoverStep = 1e-9;

    private TermPoint BestWithSpoilage() =>
        Settle(forProfit: true) is { Pays: true } point ? point : Settle(forProfit: false);

    /// <summary>As without spoilage: the best within the limits on y and q, and then the price within its own.</summary>
    private TermPoint Settle(bool forProfit)
    {
        double cycle = BestCover(forProfit);
        double wanted = PriceAt(CoverAt(cycle), forProfit);
        double price = Allowed(wanted);
        bool isHeldByOrder = false;
        if (price != wanted)
        {
            CostCurve costs = model.Region.Costs;
            double plain = Math.Exp((ordering - holding - (reach - price)) / 2);
            double economic = Math.Log(costs.CoverOf(Decay.BestCycle(plain, costs.Spoilage)));
            (cycle, isHeldByOrder) = CycleFor(reach - price, economic);
        }

        return Weigh(wanted, price, cycle, isHeldByOrder, WeightsAt(CoverAt(cycle), price));
    }

    /// <summary>The root of <see cref="Lean"/>, by secants that are kept inside a bracket.</summary>
    private double BestCover(bool forProfit)
    {
        double guess = forProfit ? (ordering - holding - reach + 1 + scaled.Unit) / 2 : -holding;
        Bounds bracket = new(double.NegativeInfinity, double.PositiveInfinity);
        double cycle = model.Cycle.Clamp(Math.Min(guess, -holding));
        double slope = -1;
        (double Last, double Before) steps = (double.PositiveInfinity, double.PositiveInfinity);
        double lean = Lean(cycle, forProfit);
        for (int count = 0; count < MaxCoverSteps && lean != 0; count++)
        {
            bracket = lean > 0 ? bracket with { Min = cycle } : bracket with { Max = cycle };

            // Far from the root the lean is flat, so a step may grow only with the number taken.
            double stride = 1 + (count * count);
            double secant =
                cycle + (slope < 0 ? Math.Clamp(-lean / slope, -stride, stride) : Math.CopySign(stride, lean));

            // Beside the kink at a limit on the order, secants can go to and fro, so Brent's rule makes their steps shrink.
            bool shrinks = Math.Abs(secant - cycle) <= steps.Before / 2 || double.IsInfinity(bracket.Max - bracket.Min);
            bool isInside = shrinks && secant >= bracket.Min && secant <= bracket.Max;
            double next = model.Cycle.Clamp(isInside ? secant : (bracket.Min + bracket.Max) / 2);
            if (!(Math.Abs(next - cycle) > LastCoverStep) && (isInside || bracket.Max - bracket.Min < 1e-14))
            {
                return next;
            }

            double nextLean = Lean(next, forProfit);
            slope = (nextLean - lean) / (next - cycle);
            steps = (Math.Abs(next - cycle), steps.Last);
            cycle = next;
            lean = nextLean;
        }

        return cycle;
    }

    /// <summary>Between −1 and 1, with the sign of the slope in y of the best profit, or else of the best margin.</summary>
    private double Lean(double cycle, bool forProfit)
    {
        Cover cover = CoverAt(cycle);
        double price = PriceAt(cover, forProfit);
        (_, double held, double placed, _) = WeightsAt(cover, price);
        double margin = forProfit ? Math.Max(0, price - cover.UnitCost - placed) : 0;

        // Where the order is free to move, 1 − margin is the weight of ordering, which has more digits.
        double order = reach - price + cycle;
        bool isFree = order > model.Quantity.Min + 1e-9 && order < model.Quantity.Max - 1e-9;
        double saved = isFree ? placed : 1 - margin;
        return double.IsFinite(held) ? (saved - held) / (Math.Abs(saved) + held) : -1;
    }

    /// <summary>The best x at a cover, as far as the limits on the order let it go.</summary>
    private double PriceAt(in Cover cover, bool forProfit)
    {
        Bounds prices = new(reach + cover.Cycle - model.Quantity.Max, reach + cover.Cycle - model.Quantity.Min);
        double price = prices.Clamp(1 + cover.UnitCost);
        bool pays = forProfit && price - cover.UnitCost > Placed(cover, price);
        return pays ? price : prices.Clamp(reach - ordering + cover.LogYears);
    }

    private Cover CoverAt(double cycle)
    {
        CostCurve costs = model.Region.Costs;
        double cover = Math.Exp(cycle) / costs.Draw;
        double years = Decay.CycleFor(cover, costs.Spoilage);
        double t = costs.Spoilage * years;

        double falling = Decay.Stock(-t);
        return new(
            cycle,
            Math.Log(years),
            scaled.Unit + (scaled.Held * years * Decay.Stock(t)),
            scaled.Held * cover * falling,
            t * falling
        );
    }

    private double Placed(in Cover cover, double price) => Math.Exp(ordering - cover.LogYears - reach + price);

    /// <summary>What is held is the slope in y of all costs at a fixed order, as it is without spoilage.</summary>
    private Weights WeightsAt(in Cover cover, double price)
    {
        double placed = Placed(cover, price);
        double held = cover.UnitCostSlope + (placed * cover.OrderingSlope);
        return new(cover.UnitCost - held, held, placed);
    }

    /// <param name="Cycle">y.</param>
    /// <param name="LogYears">ln T.</param>
    /// <param name="UnitCost">λ/m times what a unit sold costs, apart from ordering.</param>
    /// <param name="UnitCostSlope">Its slope in y.</param>
    /// <param name="OrderingSlope">That of ln f.</param>
    private readonly record struct Cover(
        double Cycle,
        double LogYears,
        double UnitCost,
        double UnitCostSlope,
        double OrderingSlope
    );
}
