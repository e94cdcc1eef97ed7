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
    /// <summary>Whether a unit costs something to buy. A supplier's credit, charged for at a high rate, can undo that.</summary>
    public bool CostsToBuy { get; private init; }

    /// <summary>The least that a tier can cost, with its stock less its payables charged at a rate.</summary>
    public static EnclosedCosts Of(Scenario scenario, int tier, double capitalRate = 0)
    {
        ScenarioInputs given = scenario.Given;
        double price = scenario.Tier(tier).UnitCost;
        Interval holding = HoldingAt(scenario, price) + ((Interval)capitalRate * price);
        Interval bought = price * Cheaper(Paid(takesDiscount: false), Paid(takesDiscount: true));
        Interval safety = SafetyYears(given, reviewDays: 0);
        Interval draw = 1 + (given.Spoilage * safety);
        Interval held = given.BackorderCost is { } waiting ? holding * waiting / (holding + waiting) : holding;
        return new(
            (draw * bought) + (holding * safety),
            draw * (held + (given.Spoilage * bought)),
            scenario.OrderCost,
            given.Spoilage,
            draw
        )
        {
            CostsToBuy = bought.Lo > 0,
        };

        Interval Paid(bool takesDiscount)
        {
            (Interval share, Interval owedYears) = Payment(scenario, takesDiscount);
            return share - (((Interval)scenario.InterestShare + capitalRate) * owedYears);
        }
    }

    /// <summary>h, for units that cost some price.</summary>
    public static Interval HoldingAt(Scenario scenario, double price) =>
        scenario.Given.HoldingRate is { } rate && price != scenario.UnitCost
            ? (Interval)rate * price
            : scenario.HoldingCost;

    /// <summary>Σ w·g and Σ w·g·L of the supplier's terms.</summary>
    public static (Interval Share, Interval OwedYears) Payment(Scenario scenario, bool takesDiscount)
    {
        if (scenario.SupplierPaymentTerms is not { } terms)
        {
            return (1, 0);
        }

        (TermPart first, TermPart balance) = terms.Parts(takesDiscount ? 1 : 0);
        Interval early = first.Share * (1 - (Interval)first.Discount);
        Interval rest = balance.Share;
        return (early + rest, ((early * first.Days) + (rest * balance.Days)) / Year.Days);
    }

    /// <summary>s, with so many days between two chances to order.</summary>
    public static Interval SafetyYears(ScenarioInputs given, double reviewDays)
    {
        Interval exposed = (Interval)given.LeadDays.GetValueOrDefault() + reviewDays;
        if (given.ServiceLevel is null || exposed.Hi == 0)
        {
            return (Interval)given.SafetyDays.GetValueOrDefault() / Year.Days;
        }

        return (Interval)given.SafetyFactor
            * given.DemandVariability.GetValueOrDefault()
            * Exp(Log(7 * exposed) * 0.5)
            / Year.Days;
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
}
