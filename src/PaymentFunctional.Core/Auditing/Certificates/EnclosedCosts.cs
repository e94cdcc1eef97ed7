using static PaymentFunctional.Interval;

namespace PaymentFunctional;

/// <summary>A tier's costs, worked out again from the inputs, in intervals. They have the form of a <see cref="CostCurve"/>.</summary>
/// <param name="Unit">c.</param>
/// <param name="Holding">h.</param>
/// <param name="Ordering">o.</param>
/// <param name="Spoilage">θ.</param>
/// <param name="Draw">1 + θs.</param>
internal readonly record struct EnclosedCosts(
    Interval Unit,
    Interval Holding,
    Interval Ordering,
    double Spoilage,
    Interval Draw
)
{
    public static EnclosedCosts Of(Scenario scenario, int tier)
    {
        ScenarioInputs given = scenario.Given;
        double price = scenario.Tier(tier).UnitCost;
        Interval holding =
            given.HoldingRate is { } rate && price != scenario.UnitCost ? (Interval)rate * price : scenario.HoldingCost;
        Interval bought = given.SupplierPaymentTerms is { } terms
            ? price * Cheaper(Paid(terms, 0), Paid(terms, 1))
            : price;
        Interval safety = SafetyYears(given);
        Interval draw = 1 + (given.Spoilage * safety);
        Interval held = given.BackorderCost is { } waiting ? holding * waiting / (holding + waiting) : holding;
        return new(
            (draw * bought) + (holding * safety),
            draw * (held + (given.Spoilage * bought)),
            scenario.OrderCost,
            given.Spoilage,
            draw
        );

        Interval Paid(PaymentTerms terms, double uptake)
        {
            (TermPart first, TermPart balance) = terms.Parts(uptake);
            return OfPart(first) + OfPart(balance);
        }

        Interval OfPart(TermPart part) =>
            part.Share
            * (1 - (Interval)part.Discount)
            * (1 - (scenario.InterestShare * ((Interval)part.Days / Year.Days)));
    }

    /// <summary>φ(t) = (exp(t) − 1 − t)/t², by its series with the remainder where the difference would cancel.</summary>
    public static Interval Phi(Interval t)
    {
        if (t.Lo < -0.5 || t.Hi > 0.5)
        {
            return (Exp(t) - 1 - t) / (t * t);
        }

        Interval sum = new(0.9, 1.1);
        for (int power = 17; power > 2; power--)
        {
            sum = 1 + (sum * t / power);
        }

        return sum * 0.5;
    }

    /// <summary>What each unit sold costs, apart from ordering.</summary>
    public Interval OfAUnit(Interval cycleYears) =>
        Unit + (Holding * cycleYears * (Spoilage == 0 ? 0.5 : Phi(Spoilage * cycleYears)));

    /// <summary>Q/(D·T).</summary>
    public Interval Growth(Interval cycleYears) => Draw * (1 + (Spoilage * cycleYears * Phi(Spoilage * cycleYears)));

    /// <summary>The y of some cycles.</summary>
    public Interval LogCover(Bounds cycleDays)
    {
        Interval years = new Interval(cycleDays.Min, cycleDays.Max) / Year.Days;
        return Spoilage == 0
            ? Log(years)
            : Log(
                new(
                    cycleDays.Min == 0 ? 0 : (years.Lo * Growth(years.Lo)).Lo,
                    Spoilage * years.Hi < 700 ? (years.Hi * Growth(years.Hi)).Hi : double.PositiveInfinity
                )
            );
    }

    private static Interval Cheaper(Interval one, Interval other) =>
        new(Math.Min(one.Lo, other.Lo), Math.Min(one.Hi, other.Hi));

    private static Interval SafetyYears(ScenarioInputs given)
    {
        if (given is not { ServiceLevel: not null, LeadDays: > 0 and double lead })
        {
            return (Interval)given.SafetyDays.GetValueOrDefault() / Year.Days;
        }

        return (Interval)given.SafetyFactor
            * given.DemandVariability.GetValueOrDefault()
            * Exp(Log(7 * (Interval)lead) * 0.5)
            / Year.Days;
    }
}
