namespace PaymentFunctional;

/// <summary>Asks the solver for tangents that make <see cref="BoundChecker"/> tight. Nothing here has to be trusted.</summary>
internal static class Hints
{
    /// <summary>Far enough from the best term to give a slope of sure sign, and near enough to cost only its square.</summary>
    private const double Nudge = 1e-7;

    public static Hint For(Scenario scenario, TermRange range)
    {
        LogModel model = new(scenario);
        Terms terms = Terms.Of(scenario, range.Regime);
        TermRange feasible = model.Feasible(terms, range) ?? range with { Far = range.Near };
        TermPoint best = RangeSearch.Best(model, terms, feasible).Point;
        double nudge = Nudge * RangeSearch.NaturalDays(terms);

        // At a kink, each side needs a tangent of its own.
        List<Tangent> tangents = [TangentAt(model, best)];
        foreach (double days in (ReadOnlySpan<double>)[best.Days - nudge, best.Days + nudge])
        {
            if (days > Math.Min(feasible.Near, feasible.Far) && days < Math.Max(feasible.Near, feasible.Far))
            {
                tangents.Add(TangentAt(model, FixedTerm.Best(model, terms, days)));
            }
        }

        return new(best.Days, tangents);
    }

    /// <summary>The multiplier of an absent limit must be exactly zero, so rounding is taken out of the weights.</summary>
    private static Tangent TangentAt(in LogModel model, in TermPoint point)
    {
        double profit = Math.Max(0, point.Margin),
            balance = point.Balance;
        if (balance == 1 - profit)
        {
            balance =
                double.IsInfinity(model.Cycle.Min) || double.IsInfinity(model.Quantity.Max)
                    ? Math.Max(0, balance)
                    : balance;
            profit = 1 - balance;
        }

        double holding = double.IsInfinity(balance > point.Holding ? model.Cycle.Max : model.Cycle.Min)
            ? balance
            : point.Holding;
        double ordering = double.IsInfinity(point.Ordering > balance ? model.Quantity.Max : model.Quantity.Min)
            ? balance
            : point.Ordering;
        return new(point.Days, point.Purchasing, holding, ordering, profit, balance);
    }
}
