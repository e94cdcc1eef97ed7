namespace PaymentFunctional;

/// <summary>Parts a piece between two neighbouring price points, or two neighbouring packs.</summary>
/// <param name="IsOfPrice">Which of the two.</param>
/// <param name="Below">The last step of the lower part.</param>
internal readonly record struct Cut(bool IsOfPrice, double Below);

/// <summary>
/// A run of price points and a run of packs, at the unit cost of one tier, with all that lies between them. A tier has
/// no largest order: one that earns a later break is only undervalued here, and is counted in full in that break's own
/// piece. That holds only while a dearer unit is a worse one, so a plan's <see cref="Stocking"/> gives each tier an end.
/// </summary>
/// <param name="Tier">0 for the unit cost, and then each quantity break.</param>
/// <param name="Prices">The first and last price point, by number.</param>
/// <param name="Packs">The fewest and most packs.</param>
internal readonly record struct Piece(int Tier, Bounds Prices, Bounds Packs)
{
    /// <summary>Every step of a tier.</summary>
    public static Piece Whole(Scenario scenario, int tier) =>
        new(
            tier,
            new(scenario.Limits.PriceSteps?.First ?? 0, double.PositiveInfinity),
            new(1, double.PositiveInfinity)
        );

    /// <summary>Only the steps that a plan is on.</summary>
    public static Piece Around(Scenario scenario, in Plan plan)
    {
        return new(
            scenario.TierOf(plan.OrderQuantity),
            Only(scenario.Limits.PriceSteps, plan.Policy.Price),
            Only(scenario.Limits.Packs, plan.OrderQuantity)
        );

        static Bounds Only(Steps? steps, double value)
        {
            double index = Math.Round(steps?.IndexOf(value) ?? 0);
            return new(index, index);
        }
    }

    /// <summary>
    /// Two pieces that hold every step of this one between them; null if the cut is not between two of its steps.
    /// </summary>
    public (Piece Lower, Piece Upper)? Split(Cut cut)
    {
        Bounds run = cut.IsOfPrice ? Prices : Packs;
        bool isCounted = double.IsInteger(cut.Below) && cut.Below <= Steps.MostCounted;
        bool isInside = cut.Below >= run.Min && cut.Below < run.Max;
        if (!isCounted || !isInside)
        {
            return null;
        }

        Bounds lower = run with { Max = cut.Below };
        Bounds upper = run with { Min = cut.Below + 1 };
        return cut.IsOfPrice
            ? (this with { Prices = lower }, this with { Prices = upper })
            : (this with { Packs = lower }, this with { Packs = upper });
    }
}
