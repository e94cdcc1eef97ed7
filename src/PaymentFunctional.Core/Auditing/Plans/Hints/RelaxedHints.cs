namespace PaymentFunctional;

/// <summary>Asks the solver about one relaxed product of a plan. Nothing here has to be trusted.</summary>
internal sealed class RelaxedHints(Relaxation problem) : IAdvisor
{
    private readonly Scenario product = problem.Product;

    /// <summary>What it earns at its best off the steps, and that cycle; zeros if nothing pays.</summary>
    public (double Value, double CycleYears) Best(in TermRange range)
    {
        (double Value, double CycleYears) best = default;
        TermCurve curve = CurveOf(range);
        for (int tier = 0; tier < product.Tiers; tier++)
        {
            LogModel model = ModelOf(Piece.Whole(product, tier));
            if (Paying(model, curve, range) is { } point)
            {
                double value = point.Margin * Math.Exp(point.Demand + point.LogKept - model.LogSensitivity);
                best = value > best.Value ? (value, model.Region.Costs.CycleOf(Math.Exp(point.Cycle))) : best;
            }
        }

        return best;
    }

    /// <summary>One cut at the best price and one at the best order take up nearly all that steps cost.</summary>
    public Cut? CutFor(TermRange range, Piece piece)
    {
        Piece whole = Piece.Whole(product, piece.Tier);
        Steps? points = piece.Prices == whole.Prices ? product.Limits.PriceSteps : null;
        Steps? packs = piece.Packs == whole.Packs && !problem.IsScheduled ? product.Limits.Packs : null;
        TermCurve curve = CurveOf(range);
        if ((points ?? packs) is null || Paying(ModelOf(piece), curve, range) is not { } point)
        {
            return null;
        }

        double listPrice = point.Price / product.PriceSensitivity / curve.PaidShare(point.Days / Year.Days);
        return points is not null
            ? new(IsOfPrice: true, Math.Max(points.First, Math.Floor(points.IndexOf(listPrice))))
            : new(IsOfPrice: false, Math.Max(1, Math.Floor(packs!.IndexOf(Math.Exp(point.Demand + point.Cycle)))));
    }

    public Hint For(TermRange range, Piece piece) => new Hints(product).For(ModelOf(piece), CurveOf(range), range);

    private static TermPoint? Paying(in LogModel model, in TermCurve curve, in TermRange range) =>
        model.Feasible(curve, range) is { } feasible
        && RangeSearch.Best(model, curve, feasible).Point is { Pays: true } point
            ? point
            : null;

    private LogModel ModelOf(in Piece piece)
    {
        CostCurve costs = product.CostAt(piece.Tier, new(problem.CapitalRate)).Curve;
        return new(
            product,
            problem.LimitsOf(piece) with
            {
                Costs = costs with { OrderCost = costs.OrderCost + problem.DeliveryShare },
            }
        );
    }

    private TermCurve CurveOf(in TermRange range)
    {
        TermCurve curve = TermCurve.Of(product, range);
        return range.Written is { IsPlain: false } terms
            ? curve with
            {
                Scale = Blend.Of(product, terms).KeptAfter(problem.CapitalRate),
            }
            : curve with
            {
                InterestShare = curve.InterestShare + (problem.CapitalRate * (1 + product.IncludedTaxRate)),
            };
    }
}
