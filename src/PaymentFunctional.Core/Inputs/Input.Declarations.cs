namespace PaymentFunctional;

// The inputs of a product. Each is a column, a flag and a line of help, in the order in which it is declared.
public sealed partial class Input
{
    private const string PerYear = "per year";

    private static readonly List<Input> Declared = [];

    /// <summary>c.</summary>
    public static Input UnitCost { get; } =
        OfAProduct(
            InputRole.Cost,
            new("unit_cost", InputRange.Positive, "money per unit", "10", "what one unit costs you")
        );

    /// <summary>o.</summary>
    public static Input OrderCost { get; } =
        OfAProduct(
            InputRole.Cost,
            new("order_cost", InputRange.Positive, "money per order", "30", "the fixed cost of placing one order")
        );

    /// <summary>h.</summary>
    public static Input HoldingCost { get; } =
        OfAProduct(
            InputRole.Cost,
            new(
                "holding_cost",
                InputRange.Positive,
                "money per unit per year",
                "2",
                "the cost of keeping one unit in stock"
            )
        );

    /// <summary>h / c.</summary>
    public static Input HoldingRate { get; } =
        OfAProduct(
            InputRole.Cost,
            new(
                "holding_rate",
                InputRange.Positive,
                PerYear,
                "25%",
                "the holding cost as a share of the unit cost",
                InputKind.Rate
            ),
            standsFor: HoldingCost
        );

    /// <summary>K.</summary>
    public static Input MarketSize { get; } =
        OfAProduct(
            InputRole.Demand,
            new(
                "market_size",
                InputRange.Positive,
                "units per year",
                "300",
                "demand at a price of zero, on today's terms or else on cash"
            )
        );

    /// <summary>λ.</summary>
    public static Input PriceSensitivity { get; } =
        OfAProduct(
            InputRole.Demand,
            new(
                "price_sensitivity",
                InputRange.Positive,
                "per unit of money",
                "0.05",
                "how fast demand falls with the price"
            )
        );

    /// <summary>Today's price.</summary>
    public static Input CurrentPrice { get; } =
        OfAProduct(
            InputRole.Demand,
            new("current_price", InputRange.Positive, "money per unit", "30", "the price you charge today")
        );

    /// <summary>Today's demand.</summary>
    public static Input CurrentDemand { get; } =
        OfAProduct(
            InputRole.Demand,
            new(
                "current_demand",
                InputRange.Positive,
                "units per year",
                "1200",
                "the units you sell a year at today's price and terms"
            ),
            standsFor: MarketSize
        );

    /// <summary>λ times today's price.</summary>
    public static Input Elasticity { get; } =
        OfAProduct(
            InputRole.Demand,
            new(
                "elasticity",
                InputRange.NonZero,
                "either sign",
                "-3",
                "the percent of sales lost per percent of price, at today's price"
            ),
            standsFor: PriceSensitivity
        );

    /// <summary>r.</summary>
    public static Input InterestRate { get; } =
        OfAProduct(
            InputRole.Terms,
            new("interest_rate", InputRange.NonNegative, PerYear, "8%", "what money costs or earns you", InputKind.Rate)
        );

    /// <summary>α1.</summary>
    public static Input AdvanceSensitivity { get; } =
        OfAProduct(
            InputRole.Terms,
            new(
                "advance_sensitivity",
                InputRange.NonNegative,
                PerYear,
                "0.0153",
                "how fast demand falls with the advance period",
                InputKind.Coefficient
            )
        );

    /// <summary>α1 in everyday terms.</summary>
    public static Input AdvanceLoss30d { get; } =
        OfAProduct(
            InputRole.Terms,
            new(
                "advance_loss_30d",
                InputRange.Share,
                "share",
                "2%",
                "the sales lost by asking for payment 30 days ahead",
                InputKind.Rate
            ),
            standsFor: AdvanceSensitivity
        );

    /// <summary>α2.</summary>
    public static Input CreditSensitivity { get; } =
        OfAProduct(
            InputRole.Terms,
            new(
                "credit_sensitivity",
                InputRange.NonNegative,
                PerYear,
                "0.2153",
                "how fast demand rises with the credit period",
                InputKind.Coefficient
            )
        );

    /// <summary>α2 in everyday terms.</summary>
    public static Input CreditLift30d { get; } =
        OfAProduct(
            InputRole.Terms,
            new(
                "credit_lift_30d",
                InputRange.NonNegative,
                "share",
                "3%",
                "the sales gained by giving 30 days' credit",
                InputKind.Rate
            ),
            standsFor: CreditSensitivity
        );

    /// <summary>d2.</summary>
    public static Input DefaultRisk { get; } =
        OfAProduct(
            InputRole.Terms,
            new(
                "default_risk",
                InputRange.NonNegative,
                PerYear,
                "0.125",
                "how fast bad debt grows with the credit period",
                InputKind.Coefficient
            )
        );

    /// <summary>d2 in everyday terms.</summary>
    public static Input BadDebt30d { get; } =
        OfAProduct(
            InputRole.Terms,
            new(
                "bad_debt_30d",
                InputRange.Share,
                "share",
                "0.5%",
                "the revenue lost at 30 days' credit",
                InputKind.Rate
            ),
            standsFor: DefaultRisk
        );

    /// <summary>d1.</summary>
    public static Input AdvanceDiscount { get; } =
        OfAProduct(
            InputRole.Terms,
            new(
                "advance_discount",
                InputRange.NonNegative,
                PerYear,
                "10%",
                "the discount per year of prepayment, 0 if not given",
                InputKind.Coefficient
            )
        );

    /// <summary>How interest is counted.</summary>
    public static Input InterestBasis { get; } =
        OfAProduct(
            InputRole.Terms,
            new(
                "interest_basis",
                InputRange.Any,
                "half or full",
                "full",
                "whether half (the default) or all of the interest over the term counts",
                InputKind.Text
            )
        );

    /// <summary>A limit on the term.</summary>
    public static Input MaxAdvanceDays { get; } =
        OfAProduct(
            InputRole.Limit,
            new("max_advance_days", InputRange.NonNegative, "days", "30", "the earliest prepayment you may ask for")
        );

    /// <summary>A limit on the term.</summary>
    public static Input MaxCreditDays { get; } =
        OfAProduct(
            InputRole.Limit,
            new("max_credit_days", InputRange.NonNegative, "days", "90", "the longest credit you may give")
        );

    /// <summary>A menu of terms.</summary>
    public static Input AllowedPaymentDays { get; } =
        OfAProduct(
            InputRole.Limit,
            new(
                "allowed_payment_days",
                InputRange.Any,
                "days, negative in advance",
                "\"-30 0 30 60\"",
                "the only terms you may offer",
                InputKind.List
            )
        );

    /// <summary>A limit on the list price.</summary>
    public static Input MinPrice { get; } =
        OfAProduct(
            InputRole.Limit,
            new("min_price", InputRange.NonNegative, "money per unit", "25", "the lowest list price")
        );

    /// <summary>A limit on the list price.</summary>
    public static Input MaxPrice { get; } =
        OfAProduct(
            InputRole.Limit,
            new("max_price", InputRange.Positive, "money per unit", "35", "the highest list price")
        );

    /// <summary>A limit on the order.</summary>
    public static Input MinOrderQuantity { get; } =
        OfAProduct(
            InputRole.Limit,
            new("min_order_quantity", InputRange.NonNegative, "units", "50", "the smallest order")
        );

    /// <summary>A limit on the order.</summary>
    public static Input MaxOrderQuantity { get; } =
        OfAProduct(
            InputRole.Limit,
            new("max_order_quantity", InputRange.Positive, "units", "500", "the largest order")
        );

    /// <summary>A limit on the cycle.</summary>
    public static Input MinCycleDays { get; } =
        OfAProduct(
            InputRole.Limit,
            new("min_cycle_days", InputRange.NonNegative, "days", "7", "the shortest time between orders")
        );

    /// <summary>A limit on the cycle.</summary>
    public static Input MaxCycleDays { get; } =
        OfAProduct(
            InputRole.Limit,
            new("max_cycle_days", InputRange.Positive, "days", "180", "the longest time between orders")
        );

    /// <summary>A limit on sales.</summary>
    public static Input MaxDemand { get; } =
        OfAProduct(
            InputRole.Limit,
            new("max_demand", InputRange.Positive, "units per year", "5000", "the most demand you can serve")
        );

    /// <summary>A menu of written terms.</summary>
    public static Input AllowedPaymentTerms { get; } =
        OfAProduct(
            InputRole.Limit,
            new(
                "allowed_payment_terms",
                InputRange.Any,
                "written terms, with semicolons between",
                "\"cash; net 30; 2/10 net 30\"",
                "the only terms you may offer",
                InputKind.List
            )
        );

    /// <summary>A limit on the list price.</summary>
    public static Input MaxPriceChange { get; } =
        OfAProduct(
            InputRole.Limit,
            new(
                "max_price_change",
                InputRange.NonNegative,
                "share",
                "10%",
                "how far the list price may move from today's",
                InputKind.Rate
            )
        );

    /// <summary>The size of a pack.</summary>
    public static Input OrderMultiple { get; } =
        OfAProduct(
            InputRole.Step,
            new("order_multiple", InputRange.Positive, "units", "12", "the pack or case that orders come in")
        );

    /// <summary>The distance between price points.</summary>
    public static Input PriceStep { get; } =
        OfAProduct(
            InputRole.Step,
            new("price_step", InputRange.Positive, "money", "1", "the distance between list prices")
        );

    /// <summary>The first price point.</summary>
    public static Input PriceEnding { get; } =
        OfAProduct(
            InputRole.Step,
            new("price_ending", InputRange.NonNegative, "money", "0.99", "what list prices end in")
        );

    /// <summary>Lower unit costs for larger orders.</summary>
    public static Input QuantityBreaks { get; } =
        OfAProduct(
            InputRole.Step,
            new(
                "quantity_breaks",
                InputRange.Any,
                "order at cost, with semicolons between",
                "\"400 at 0.72; 800 at 0.68\"",
                "what every unit costs from each size of order on",
                InputKind.List
            )
        );

    /// <summary>Today's terms.</summary>
    public static Input CurrentPaymentTerms { get; } =
        OfAProduct(
            InputRole.Terms,
            new(
                "current_payment_terms",
                InputRange.Any,
                "written terms",
                "\"net 30\"",
                "the terms you give today, cash if not given",
                InputKind.Text
            )
        );

    /// <summary>The share that takes an early-payment discount.</summary>
    public static Input DiscountUptake { get; } =
        OfAProduct(
            InputRole.Terms,
            new(
                "discount_uptake",
                InputRange.UpToAll,
                "share",
                "40%",
                "the sales on which an early-payment discount is taken",
                InputKind.Rate
            )
        );

    /// <summary>How late credit is paid.</summary>
    public static Input DaysLate { get; } =
        OfAProduct(
            InputRole.Terms,
            new(
                "days_late",
                InputRange.NonNegative,
                "days",
                "12",
                "how long after the due day credit is paid, on average"
            )
        );

    /// <summary>A sales tax that prices include.</summary>
    public static Input IncludedTaxRate { get; } =
        OfAProduct(
            InputRole.Terms,
            new(
                "included_tax_rate",
                InputRange.NonNegative,
                "share",
                "20%",
                "the sales tax that your prices include",
                InputKind.Rate
            )
        );

    /// <summary>δ: what buyers do not pay of the list price.</summary>
    public static Input AverageDiscount { get; } =
        OfAProduct(
            InputRole.Terms,
            new(
                "average_discount",
                InputRange.BelowAll,
                "share",
                "15%",
                "the share of the list price that buyers do not pay, over all of them",
                InputKind.Rate
            )
        );

    /// <summary>The terms on which the seller pays.</summary>
    public static Input SupplierPaymentTerms { get; } =
        OfAProduct(
            InputRole.Cost,
            new(
                "supplier_payment_terms",
                InputRange.Any,
                "written terms",
                "\"2/10 net 30\"",
                "the terms on which you pay, cash if not given",
                InputKind.Text
            )
        );

    /// <summary>From an order to its delivery.</summary>
    public static Input LeadDays { get; } =
        OfAProduct(
            InputRole.Cost,
            new("lead_days", InputRange.NonNegative, "days", "14", "the time from an order to its delivery")
        );

    /// <summary>The chance of no stock-out in a cycle.</summary>
    public static Input ServiceLevel { get; } =
        OfAProduct(
            InputRole.Cost,
            new(
                "service_level",
                InputRange.Share,
                "share",
                "95%",
                "the chance of no stock-out in a cycle",
                InputKind.Rate
            )
        );

    /// <summary>The weekly deviation of sales over their mean.</summary>
    public static Input DemandVariability { get; } =
        OfAProduct(
            InputRole.Cost,
            new(
                "demand_variability",
                InputRange.NonNegative,
                "share",
                "0.3",
                "the deviation of a week's sales over their mean",
                InputKind.Coefficient
            )
        );

    /// <summary>Safety stock, in place of a service level.</summary>
    public static Input SafetyDays { get; } =
        OfAProduct(
            InputRole.Cost,
            new("safety_days", InputRange.NonNegative, "days", "10", "the safety stock, in days of demand"),
            standsFor: ServiceLevel
        );

    /// <summary>θ.</summary>
    public static Input SpoilageRate { get; } =
        OfAProduct(
            InputRole.Cost,
            new("spoilage_rate", InputRange.NonNegative, PerYear, "0.7", "how fast stock spoils", InputKind.Coefficient)
        );

    /// <summary>θ in everyday terms.</summary>
    public static Input DailySpoilage { get; } =
        OfAProduct(
            InputRole.Cost,
            new("daily_spoilage", InputRange.Share, "share", "0.2%", "the stock that is lost each day", InputKind.Rate),
            standsFor: SpoilageRate
        );

    /// <summary>b.</summary>
    public static Input BackorderCost { get; } =
        OfAProduct(
            InputRole.Cost,
            new(
                "backorder_cost",
                InputRange.Positive,
                "money per unit per year",
                "5",
                "the cost of keeping a buyer waiting for one unit"
            )
        );

    /// <summary>Who delivers the product, in a plan.</summary>
    public static Input Supplier { get; } =
        OfAProduct(
            InputRole.Delivery,
            new("supplier", InputRange.Any, "text", "Acme", "who delivers the product", InputKind.Text)
        );

    /// <summary>The cost of a delivery, in a plan.</summary>
    public static Input SupplierOrderCost { get; } =
        OfAProduct(
            InputRole.Delivery,
            new(
                "supplier_order_cost",
                InputRange.NonNegative,
                "money per delivery",
                "150",
                "the cost of one delivery from the supplier"
            )
        );

    // In the order of the bits of LimitSet.
    internal static IReadOnlyList<Input> Limits { get; } =
    [
        MaxAdvanceDays,
        MaxCreditDays,
        AllowedPaymentDays,
        MinPrice,
        MaxPrice,
        MinOrderQuantity,
        MaxOrderQuantity,
        MinCycleDays,
        MaxCycleDays,
        MaxDemand,
        AllowedPaymentTerms,
        MaxPriceChange,
        OrderMultiple,
        PriceStep,
    ];

    internal static Input[] Slots { get; } = [.. Declared];

    /// <summary>Every input of a product that is solved alone.</summary>
    public static IReadOnlyList<Input> OfScenario { get; } =
    [.. Declared.Where(input => input.Role != InputRole.Delivery)];

    private static Input OfAProduct(InputRole role, Input input, Input? standsFor = null)
    {
        input.Role = role;
        input.Slot = Declared.Count;
        input.OtherForm = standsFor;
        standsFor?.OtherForm = input;
        Declared.Add(input);
        return input;
    }
}
