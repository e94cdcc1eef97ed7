namespace PaymentFunctional;

/// <summary>The cautions that one policy shows by itself.</summary>
internal static class PolicyCautions
{
    /// <summary>A count with a smaller mean is far from normal.</summary>
    private const double FewUnits = 10;

    /// <summary>So are sales, which cannot be negative, whose deviation is over this share of their mean.</summary>
    private const double Lumpy = 0.5;

    public static Caution Of(Scenario scenario, in Plan plan, Replenishment? supply) =>
        Caution.FewUnitsForSafetyStock.If(supply?.ExposedDemand is > 0 and < FewUnits)
        | Caution.LumpySales.If(supply is { ExposedDemand: >= FewUnits } && IsLumpy(scenario, supply.ExposedDays))
        | Caution.LargePriceChange.If(MovesFar(scenario, plan.Policy.Price))
        | Caution.OrderUnderOneUnit.If(plan.OrderQuantity < 1)
        | Caution.TermsKept.If(scenario.KeepsCurrentTerms);

    public static Caution If(this Caution caution, bool applies) => applies ? caution : Caution.None;

    private static bool IsLumpy(Scenario scenario, double days) =>
        scenario.Given.DemandVariability * Math.Sqrt(7 / days) > Lumpy;

    private static bool MovesFar(Scenario scenario, double price) =>
        scenario.CurrentPrice is { } today && Math.Abs(price - today) > (0.25 + Allowance.Tolerance) * today;
}
