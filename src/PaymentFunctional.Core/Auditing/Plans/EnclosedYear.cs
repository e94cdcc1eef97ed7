using static PaymentFunctional.Interval;

namespace PaymentFunctional;

/// <summary>A year of one stocked product in a plan, worked out again in intervals from its decisions.</summary>
internal sealed class EnclosedYear
{
    private readonly Scenario product;
    private readonly StatedRow row;
    private readonly Interval cycleYears;
    private readonly Interval kept;
    private readonly Interval receivables;
    private readonly Interval stock;
    private readonly Interval waiting;

    /// <param name="product">The product.</param>
    /// <param name="row">Its decisions.</param>
    /// <param name="terms">Its terms.</param>
    /// <param name="way">How it is ordered.</param>
    public EnclosedYear(Scenario product, StatedRow row, PaymentTerms terms, WayToOrder way)
    {
        this.product = product;
        this.row = row;
        Policy policy = row.Policy.GetValueOrDefault();
        cycleYears = (Interval)policy.CycleDays / Year.Days;

        // Equations (3) to (6).
        TermRange range = TermRange.Only(product, terms, isWritten: true);
        EnclosedCurve curve = EnclosedCurve.Of(product, range);
        Interval termYears = (Interval)range.Near / Year.Days;
        NetPrice = curve.Paid.At(termYears) * policy.Price;
        Demand = Exp(Log(product.MarketSize) + curve.Shift.At(termYears) - (product.PriceSensitivity * NetPrice));
        Interval revenue = Demand * NetPrice;
        kept = revenue * curve.Kept(termYears);
        PaymentDays = MeanDay(terms, daysLate: 0);
        receivables = revenue * (1 - (Interval)product.AverageDiscount) * MeanDay(terms, product.DaysLate) / Year.Days;

        // The stock that is never sold from: safety stock, and what packs on a schedule leave over.
        double deliveryDays = row.DeliveryDays.GetValueOrDefault();
        (double reviewDays, Interval leftOver) = way switch
        {
            WayToOrder.OnACycle => (policy.CycleDays, (Interval)(product.Given.OrderMultiple ?? 0) * 0.5),
            WayToOrder.WhenNeeded => (deliveryDays, Demand * deliveryDays / (2 * Year.Days)),
            _ => (0, 0),
        };
        SafetyStock = Demand * EnclosedCosts.SafetyYears(product.Given, reviewDays);
        Interval reserve = SafetyStock + leftOver;

        double spoilage = product.Given.Spoilage;
        Interval phi = spoilage == 0 ? 0.5 : EnclosedCosts.Phi(spoilage * cycleYears);
        Interval drawn = (Demand + (spoilage * reserve)) * cycleYears;
        Order = drawn * (1 + (spoilage * cycleYears * phi));

        Interval shortShare = product.Given.BackorderCost is null ? 0 : row.MaxBackorder.GetValueOrDefault() / Order;
        MaxBackorder = product.Given.BackorderCost is null ? 0 : new Interval(0, Order.Hi);
        stock = (drawn * phi * (1 - shortShare) * (1 - shortShare)) + reserve;
        waiting = product.Given.BackorderCost.GetValueOrDefault() * drawn * shortShare * shortShare * 0.5;
        Spoiled = spoilage * stock;
    }

    public Interval PaymentDays { get; }

    public Interval NetPrice { get; }

    public Interval Demand { get; }

    /// <summary>The mean order.</summary>
    public Interval Order { get; }

    public Interval SafetyStock { get; }

    /// <summary>What a plan may choose for it.</summary>
    public Interval MaxBackorder { get; }

    public Interval Spoiled { get; }

    /// <summary>Its money, where every unit costs some price.</summary>
    public Earnings At(double unitCost)
    {
        (Interval paid, Interval owedYears) = EnclosedCosts.Payment(product, row.TakesSupplierDiscount);
        Interval bought = unitCost * (Demand + Spoiled);
        Interval purchasing = bought * (paid - (product.InterestShare * owedYears));
        Interval holding = EnclosedCosts.HoldingAt(product, unitCost) * stock;
        Interval costs = purchasing + holding + waiting + (product.OrderCost / cycleYears);
        Interval stockValue = unitCost * stock;
        Interval capital = receivables + stockValue - (bought * owedYears);
        return new(kept - costs, capital, (Demand * NetPrice).Hi + costs.Hi + stockValue.Hi);
    }

    /// <summary>Weighted by what each part pays.</summary>
    private Interval MeanDay(PaymentTerms terms, double daysLate)
    {
        (TermPart first, TermPart balance) = terms.Parts(product.DiscountUptake.GetValueOrDefault());
        return ((Paid(first) * Day(first)) + (Paid(balance) * Day(balance))) / (Paid(first) + Paid(balance));

        Interval Day(TermPart part) => (Interval)part.Days + (part.MayBeLate ? daysLate : 0);

        Interval Paid(TermPart part) =>
            part.Share
            * (1 - (Interval)part.Discount)
            * (1 + ((Interval)product.AdvanceDiscount * Math.Min(part.Days, 0) / Year.Days));
    }
}

internal enum WayToOrder
{
    /// <summary>With no supplier, the instant that stock runs out.</summary>
    Freely,

    /// <summary>Every so many deliveries, in amounts that alternate between whole packs.</summary>
    OnACycle,

    /// <summary>The same packs, with the last delivery before stock runs out.</summary>
    WhenNeeded,
}

/// <param name="Profit">A year.</param>
/// <param name="Capital">Receivables and stock, less payables.</param>
/// <param name="Gross">The size of the sums that both are differences of, which sets their rounding.</param>
internal readonly record struct Earnings(Interval Profit, Interval Capital, double Gross)
{
    public Earnings Plus(Earnings other) => new(Profit + other.Profit, Capital + other.Capital, Gross + other.Gross);
}
