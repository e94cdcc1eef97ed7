namespace PaymentFunctional;

/// <summary>Stock against a bad week, in years of demand: 365·s = z·cv·√(7·(lead days + review days)).</summary>
/// <param name="FixedYears">What is given in days.</param>
/// <param name="Growth">z·cv·√7/365: the years for each square root of a day.</param>
/// <param name="LeadDays">From an order to its delivery.</param>
internal readonly record struct SafetyStock(double FixedYears, double Growth, double LeadDays)
{
    public static SafetyStock Of(ScenarioInputs given) =>
        new(
            given.SafetyDays.GetValueOrDefault() / Year.Days,
            given.SafetyFactor * given.DemandVariability.GetValueOrDefault() * (Math.Sqrt(7) / Year.Days),
            given.LeadDays.GetValueOrDefault()
        );

    public double Years(double reviewDays) => Growth == 0 ? FixedYears : Growth * Math.Sqrt(LeadDays + reviewDays);
}
