namespace PaymentFunctional;

/// <summary>A tier's costs, worked out again from the inputs, in intervals.</summary>
/// <param name="Unit">c.</param>
/// <param name="Holding">h.</param>
/// <param name="Ordering">o.</param>
internal readonly record struct EnclosedCosts(Interval Unit, Interval Holding, Interval Ordering)
{
    public static EnclosedCosts Of(Scenario scenario, int tier)
    {
        ScenarioInputs given = scenario.Given;
        double price = scenario.Tier(tier).UnitCost;
        Interval holding =
            given.HoldingRate is { } rate && price != scenario.UnitCost ? (Interval)rate * price : scenario.HoldingCost;
        return new(price, holding, scenario.OrderCost);
    }

    /// <summary>What each unit sold costs, apart from ordering.</summary>
    public Interval OfAUnit(Interval cycleYears) => Unit + (Holding * cycleYears * 0.5);
}
