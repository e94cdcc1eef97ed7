using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>
/// What supplying a product costs and ties up, at one quantity break and one rate for capital. Everything that needs a
/// cost asks here, except the checker, which must not share a mistake.
/// </summary>
internal readonly record struct SupplyCost
{
    /// <summary>Where capital makes holding so many times dearer than waiting, all buyers wait. Only that meets a cap of 0.</summary>
    private const double NeverInStock = 1e5;

    private readonly double holdingRate;
    private readonly double interestShare;
    private readonly double spoilage;

    /// <summary>b, or 0 where nobody waits.</summary>
    private readonly double waiting;

    /// <summary>The supplier's terms with any discount taken, and with it forgone.</summary>
    private readonly SupplierPayment early;
    private readonly SupplierPayment late;

    /// <summary>At the unit cost, with no charge for capital.</summary>
    /// <param name="given">Inputs that have passed every rule.</param>
    public SupplyCost(ScenarioInputs given)
    {
        Price = given.UnitCost.GetValueOrDefault();
        Holding = given.Holding;
        Ordering = given.OrderCost.GetValueOrDefault();
        Safety = SafetyStock.Of(given);
        holdingRate = given.HoldingRate.GetValueOrDefault();
        interestShare = given.InterestShare;
        spoilage = given.Spoilage;
        waiting = given.BackorderCost.GetValueOrDefault();
        early = SupplierPayment.Of(given.SupplierPaymentTerms, takesDiscount: true);
        late = SupplierPayment.Of(given.SupplierPaymentTerms, takesDiscount: false);
        TakesDiscount = IsDiscountCheaper(capitalRate: 0);
    }

    /// <summary>c: what the supplier asks for a unit, and what stock is valued at.</summary>
    public double Price { get; private init; }

    /// <summary>h.</summary>
    public double Holding { get; private init; }

    /// <summary>o.</summary>
    public double Ordering { get; init; }

    public SafetyStock Safety { get; }

    /// <summary>Null if the supplier offers none.</summary>
    public bool? TakesDiscount { get; private init; }

    /// <summary>The rate for capital, and what that made of the supplier's discount.</summary>
    public Financing Financing => new(CapitalRate, TakesDiscount);

    /// <summary>h with the charge for capital.</summary>
    public double ChargedHolding => Holding + (CapitalRate * Price);

    /// <summary>The coefficients that a solver sees, with capital charged for, on a free cycle.</summary>
    public CostCurve Curve => CurveOf(default, cycleYears: 0);

    /// <summary>
    /// Whether the supplier's credit is worth more, at μ, than the goods cost. A dearer unit is then the better one, and a
    /// sale can pay whatever it brings in, neither of which the solver allows for.
    /// </summary>
    public bool GainsByBuying => Payment.CostAt(interestShare + CapitalRate) <= 0;

    /// <summary>Whether the credit on what spoils is worth more, at μ, than holding it costs. More stock is then better.</summary>
    public bool GainsByWasting => spoilage > 0 && Curve.HoldingCost <= 0;

    /// <summary>μ.</summary>
    public double CapitalRate { get; private init; }

    private SupplierPayment Payment => TakesDiscount == true ? early : late;

    /// <summary>f = h/(h + b): the best share of a cycle to be out of stock.</summary>
    private double ShortShare =>
        waiting switch
        {
            0 => 0,
            _ when CapitalRate * Price > NeverInStock * waiting => 1,
            _ => ChargedHolding / (ChargedHolding + waiting),
        };

    /// <summary>The same product in a quantity break, with a charge for capital.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SupplyCost For(double price, Financing financing) =>
        this with
        {
            Price = price,
            Holding = holdingRate > 0 && price != Price ? holdingRate * price : Holding,
            CapitalRate = financing.CapitalRate,
            TakesDiscount = TakesDiscount is null
                ? null
                : financing.TakesDiscount ?? IsDiscountCheaper(financing.CapitalRate),
        };

    /// <summary>The coefficients with the safety stock of one cycle. They leave out the half pack of a fixed cycle.</summary>
    public CostCurve CurveOf(Rhythm rhythm, double cycleYears)
    {
        double reserve = ReserveYears(rhythm, cycleYears);
        double draw = 1 + (spoilage * reserve);
        double bought = Price * Payment.CostAt(interestShare + CapitalRate);
        double held = waiting == 0 ? ChargedHolding : ShortShare * waiting;
        return new(
            (draw * bought) + (ChargedHolding * reserve),
            draw * (held + (spoilage * bought)),
            Ordering,
            spoilage,
            draw
        );
    }

    /// <summary>A year of serving a demand, before any charge for capital.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Supply At(double demand, double cycleYears, Rhythm rhythm = default)
    {
        double reserve = (demand * ReserveYears(rhythm, cycleYears)) + rhythm.LeftoverUnits;
        double plainOrder = (demand + (spoilage * reserve)) * cycleYears;
        double inStock = 1 - ShortShare;
        double stock = (plainOrder * Decay.Stock(spoilage * cycleYears) * inStock * inStock) + reserve;
        double spoiled = spoilage * stock;
        double paid = Price * Payment.CostAt(interestShare);
        return new()
        {
            Order = plainOrder * Decay.Order(spoilage * cycleYears),
            Spoiled = spoiled,
            Purchasing = paid * demand,
            Waste = paid * spoiled,
            Holding = Holding * stock,
            Waiting = waiting * plainOrder * ShortShare * ShortShare / 2,
            Ordering = Ordering / cycleYears,
            StockValue = Price * stock,
            Payables = Price * Payment.OwedYears * (demand + spoiled),
        };
    }

    /// <summary>The demand at which a cycle's order is of some size.</summary>
    public double DemandFor(double order, double cycleYears, Rhythm rhythm)
    {
        if (spoilage == 0 || double.IsInfinity(cycleYears))
        {
            return order / cycleYears;
        }

        double draw = 1 + (spoilage * ReserveYears(rhythm, cycleYears));
        return Math.Max(
                0,
                (order / (cycleYears * Decay.Order(spoilage * cycleYears))) - (spoilage * rhythm.LeftoverUnits)
            ) / draw;
    }

    /// <summary>What a buyer needs to follow a policy, and what it ties up.</summary>
    public Replenishment Replenish(double demand, double cycleYears, Rhythm rhythm = default)
    {
        Supply supply = At(demand, cycleYears, rhythm);
        double reviewDays = rhythm.ReviewDays(cycleYears);
        double safety = demand * Safety.Years(reviewDays);
        double backorder = ShortShare * supply.Order;
        double exposed = (Safety.LeadDays + reviewDays) / Year.Days;

        // Enough to last until the order after this one could come, and then leave the safety stock. Whole orders that are
        // still on their way make up most of that, and they do not spoil until they are here.
        double awaited = spoilage == 0 ? 0 : Math.Floor(exposed / cycleYears);
        double rest = exposed - (awaited * cycleYears);
        double onHand = ((demand + (spoilage * safety)) * rest * Decay.Order(spoilage * rest)) + safety;
        double level = onHand + (awaited * supply.Order) - backorder;
        double bought = Price * (demand + supply.Spoiled);
        return new()
        {
            SafetyStock = safety,
            ReorderPoint = rhythm.IsOnACycle ? null : level,
            OrderUpTo = rhythm.IsOnACycle ? level : null,
            Spoiled = supply.Spoiled,
            SpoiledValue = Price * supply.Spoiled,
            MaxBackorder = backorder,
            TakesSupplierDiscount = TakesDiscount,
            SupplierDiscountWorth = TakesDiscount is null
                ? null
                : bought * (late.CostAt(interestShare) - early.CostAt(interestShare)),
            StockValue = supply.StockValue,
            Payables = supply.Payables,
            Purchases = bought,
            Invoiced = bought * Payment.Share,
            ExposedDemand = Safety.Growth > 0 ? demand * exposed : 0,
            ExposedDays = Safety.Growth > 0 ? Safety.LeadDays + reviewDays : 0,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ReserveYears(Rhythm rhythm, double cycleYears) =>
        Safety.Years(rhythm.ReviewDays(cycleYears)) + rhythm.LeftoverYears;

    private bool? IsDiscountCheaper(double capitalRate) =>
        early == late ? null : early.CostAt(interestShare + capitalRate) < late.CostAt(interestShare + capitalRate);
}
