namespace PaymentFunctional.TestKit;

/// <summary>The source paper's equations as it prints them, in years, sharing no code with the product.</summary>
public sealed class Printed(ScenarioInputs given)
{
    private readonly double c = given.UnitCost ?? 0;
    private readonly double o = given.OrderCost ?? 0;
    private readonly double h = given.HoldingCost ?? 0;
    private readonly double k = given.MarketSize ?? 0;
    private readonly double lambda = given.PriceSensitivity ?? 0;
    private readonly double a1 = given.AdvanceSensitivity ?? 0;
    private readonly double a2 = given.CreditSensitivity ?? 0;
    private readonly double d1 = given.AdvanceDiscount ?? 0;
    private readonly double d2 = given.DefaultRisk ?? 0;

    // The full basis is the paper with twice the rate.
    private readonly double r = (given.InterestRate ?? 0) * (given.InterestBasis == InterestBasis.Full ? 2 : 1);

    /// <summary>The same product in the paper's own inputs.</summary>
    public static ScenarioInputs InModelForm(ScenarioInputs everyday)
    {
        if (everyday is not { Elasticity: { } elasticity, CurrentPrice: { } price })
        {
            return everyday;
        }

        return everyday with
        {
            Elasticity = null,
            CurrentDemand = null,
            HoldingRate = null,
            AdvanceLoss30d = null,
            CreditLift30d = null,
            BadDebt30d = null,
            PriceSensitivity = Math.Abs(elasticity) / price,
            MarketSize = everyday.CurrentDemand * Math.Exp(Math.Abs(elasticity)),
            HoldingCost = everyday.HoldingCost ?? everyday.HoldingRate * everyday.UnitCost,
            AdvanceSensitivity = -Yearly(-everyday.AdvanceLoss30d),
            CreditSensitivity = Yearly(everyday.CreditLift30d),
            DefaultRisk = -Yearly(-everyday.BadDebt30d),
        };

        static double? Yearly(double? change) => change is { } monthly ? Math.Log(1 + monthly) * 365 / 30 : null;
    }

    /// <summary>Equation (3), with the discounted price of equation (7).</summary>
    public double Demand(double l, double p) =>
        l <= 0 ? k * Math.Exp((a1 * l) - (lambda * (1 + (d1 * l)) * p)) : k * Math.Exp((a2 * l) - (lambda * p));

    /// <summary>Equation (13).</summary>
    public double Profit(double l, double p, double t) =>
        l < 0 ? Eq7(l, p, t)
        : l > 0 ? Eq11(l, p, t)
        : Eq12(p, t);

    public double Profit(Policy policy) => Profit(policy.PaymentDays / 365, policy.Price, policy.CycleDays / 365);

    /// <summary>Profit before ordering costs: the scale against which a thin profit is compared.</summary>
    public double Margin(Policy policy) => Profit(policy) + (365 * o / policy.CycleDays);

    public double Eq7(double l, double p, double t) =>
        (
            k
            * Math.Exp((a1 * l) - (lambda * (1 + (d1 * l)) * p))
            * (((1 - (r * l / 2)) * (1 + (d1 * l)) * p) - c - (h * t / 2))
        ) - (o / t);

    public double Eq11(double l, double p, double t) =>
        (k * Math.Exp((a2 * l) - (lambda * p)) * ((p * Math.Exp(-d2 * l)) - (r * l * p / 2) - c - (h * t / 2)))
        - (o / t);

    public double Eq12(double p, double t) => ((p - c - (h * t / 2)) * k * Math.Exp(-lambda * p)) - (o / t);

    public double Eq14(double l, double p, double t) =>
        (1 + (d1 * l))
        * Demand(l, p)
        * ((-lambda * (1 + (d1 * l)) * (1 - (r * l / 2)) * p) + (lambda * (c + (h * t / 2))) + 1 - (r * l / 2));

    /// <summary>Equations (15) and (25).</summary>
    public double Eq15(double l, double p, double t) => (o / (t * t)) - (h * Demand(l, p) / 2);

    public double Eq16(double l, double t) =>
        ((lambda * (c + (h * t / 2))) + 1 - (r * l / 2)) / (lambda * (1 + (d1 * l)) * (1 - (r * l / 2)));

    /// <summary>Equations (17) and (27).</summary>
    public double Eq17(double l, double p) => Math.Sqrt(2 * o / (h * Demand(l, p)));

    public double Eq19(double l, double p, double t) =>
        Demand(l, p)
        * (
            ((a1 - (lambda * d1 * p)) * (((1 - (r * l / 2)) * (1 + (d1 * l)) * p) - c - (h * t / 2)))
            - ((1 + (d1 * l)) * r * p / 2)
            + ((1 - (r * l / 2)) * d1 * p)
        );

    /// <summary>The three terms of equation (20), from (21), (22) and (23).</summary>
    public double[] Eq20(double l, double p, double t)
    {
        double net = a1 - (lambda * d1 * p);
        return
        [
            net * d1 * r * p / 2 * l * l,
            ((net * ((r / 2) - d1)) + (d1 * r)) * p * l,
            (-net * (p - c - (h * t / 2))) - (d1 * p) + (r * p / 2),
        ];
    }

    public double Eq24(double l, double p, double t) =>
        Demand(l, p) * (((1 - (lambda * p)) * (Math.Exp(-d2 * l) - (r * l / 2))) + (lambda * (c + (h * t / 2))));

    public double Eq26(double l, double t) => (1 / lambda) + ((c + (h * t / 2)) / (Math.Exp(-d2 * l) - (r * l / 2)));

    public double Eq28(double l, double p, double t) => Demand(l, p) * Eq29(l, p, t);

    public double Eq29(double l, double p, double t) =>
        (p * (a2 - d2) * Math.Exp(-d2 * l)) - (a2 * r * l * p / 2) - ((r * p / 2) + (a2 * h * t / 2) + (a2 * c));

    /// <summary>Whether the policy is offered and keeps every limit, to a relative slack.</summary>
    public bool Allows(Policy policy, double slack = 0)
    {
        double days = policy.PaymentDays;
        double demand = Demand(days / 365, policy.Price);
        return (days >= 0 || (given.AdvanceSensitivity is not null && 1 + (d1 * days / 365) > 0))
            && (days <= 0 || given.CreditSensitivity is not null)
            && (given.AllowedPaymentDays?.Contains(days) ?? true)
            && policy.Price > 0
            && policy.CycleDays > 0
            && Within(-days, null, given.MaxAdvanceDays)
            && Within(days, null, given.MaxCreditDays)
            && Within(policy.Price, given.MinPrice, given.MaxPrice)
            && Within(policy.CycleDays, given.MinCycleDays, given.MaxCycleDays)
            && Within(demand * policy.CycleDays / 365, given.MinOrderQuantity, given.MaxOrderQuantity)
            && Within(demand, null, given.MaxDemand);

        bool Within(double value, double? min, double? max) =>
            !(value < min * (1 - slack)) && !(value > max * (1 + slack));
    }
}
