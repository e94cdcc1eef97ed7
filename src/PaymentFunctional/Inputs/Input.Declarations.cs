namespace PaymentFunctional;

public sealed partial class Input
{
    private const string PerYear = "per year";

    /// <summary>The position in <see cref="OfScenario"/>, or -1.</summary>
    internal int Slot { get; private set; } = -1;

    /// <summary>c.</summary>
    public static Input UnitCost { get; } =
        new("unit_cost", InputRange.Positive, "money per unit", "10", "what one unit costs you");

    /// <summary>o.</summary>
    public static Input OrderCost { get; } =
        new("order_cost", InputRange.Positive, "money per order", "30", "the fixed cost of placing one order");

    /// <summary>h.</summary>
    public static Input HoldingCost { get; } =
        new(
            "holding_cost",
            InputRange.Positive,
            "money per unit per year",
            "2",
            "the cost of keeping one unit in stock"
        );

    /// <summary>h / c.</summary>
    public static Input HoldingRate { get; } =
        new(
            "holding_rate",
            InputRange.Positive,
            PerYear,
            "25%",
            "the holding cost as a share of the unit cost",
            InputKind.Rate
        );

    /// <summary>K.</summary>
    public static Input MarketSize { get; } =
        new("market_size", InputRange.Positive, "units per year", "300", "demand at a price of zero and cash terms");

    /// <summary>λ.</summary>
    public static Input PriceSensitivity { get; } =
        new(
            "price_sensitivity",
            InputRange.Positive,
            "per unit of money",
            "0.05",
            "how fast demand falls with the price"
        );

    /// <summary>Today's price.</summary>
    public static Input CurrentPrice { get; } =
        new("current_price", InputRange.Positive, "money per unit", "30", "the price you charge today");

    /// <summary>Today's demand.</summary>
    public static Input CurrentDemand { get; } =
        new(
            "current_demand",
            InputRange.Positive,
            "units per year",
            "1200",
            "what you sell at today's price and terms"
        );

    /// <summary>λ times today's price.</summary>
    public static Input Elasticity { get; } =
        new(
            "elasticity",
            InputRange.NonZero,
            "either sign",
            "-3",
            "the percent of sales lost per percent of price, at today's price"
        );

    /// <summary>r.</summary>
    public static Input InterestRate { get; } =
        new("interest_rate", InputRange.NonNegative, PerYear, "8%", "what money costs or earns you", InputKind.Rate);

    /// <summary>α1.</summary>
    public static Input AdvanceSensitivity { get; } =
        new(
            "advance_sensitivity",
            InputRange.NonNegative,
            PerYear,
            "0.0153",
            "how fast demand falls with the advance period",
            InputKind.Coefficient
        );

    /// <summary>α1 in everyday terms.</summary>
    public static Input AdvanceLoss30d { get; } =
        new(
            "advance_loss_30d",
            InputRange.Share,
            "share",
            "2%",
            "the sales lost by asking for payment 30 days ahead",
            InputKind.Rate
        );

    /// <summary>α2.</summary>
    public static Input CreditSensitivity { get; } =
        new(
            "credit_sensitivity",
            InputRange.NonNegative,
            PerYear,
            "0.2153",
            "how fast demand rises with the credit period",
            InputKind.Coefficient
        );

    /// <summary>α2 in everyday terms.</summary>
    public static Input CreditLift30d { get; } =
        new(
            "credit_lift_30d",
            InputRange.NonNegative,
            "share",
            "3%",
            "the sales gained by giving 30 days' credit",
            InputKind.Rate
        );

    /// <summary>d2.</summary>
    public static Input DefaultRisk { get; } =
        new(
            "default_risk",
            InputRange.NonNegative,
            PerYear,
            "0.125",
            "how fast bad debt grows with the credit period",
            InputKind.Coefficient
        );

    /// <summary>d2 in everyday terms.</summary>
    public static Input BadDebt30d { get; } =
        new("bad_debt_30d", InputRange.Share, "share", "0.5%", "the revenue lost at 30 days' credit", InputKind.Rate);

    /// <summary>d1.</summary>
    public static Input AdvanceDiscount { get; } =
        new(
            "advance_discount",
            InputRange.NonNegative,
            PerYear,
            "10%",
            "the discount per year of prepayment, 0 if not given",
            InputKind.Coefficient
        );

    /// <summary>How interest is counted.</summary>
    public static Input InterestBasis { get; } =
        new(
            "interest_basis",
            InputRange.Any,
            "half or full",
            "full",
            "whether half (the default) or all of the interest over the term counts",
            InputKind.Text
        );

    /// <summary>A limit on the term.</summary>
    public static Input MaxAdvanceDays { get; } =
        new("max_advance_days", InputRange.NonNegative, "days", "30", "the earliest prepayment you may ask for");

    /// <summary>A limit on the term.</summary>
    public static Input MaxCreditDays { get; } =
        new("max_credit_days", InputRange.NonNegative, "days", "90", "the longest credit you may give");

    /// <summary>A menu of terms.</summary>
    public static Input AllowedPaymentDays { get; } =
        new(
            "allowed_payment_days",
            InputRange.Any,
            "days, negative in advance",
            "\"-30 0 30 60\"",
            "the only terms you may offer",
            InputKind.List
        );

    /// <summary>A limit on the list price.</summary>
    public static Input MinPrice { get; } =
        new("min_price", InputRange.NonNegative, "money per unit", "25", "the lowest list price");

    /// <summary>A limit on the list price.</summary>
    public static Input MaxPrice { get; } =
        new("max_price", InputRange.Positive, "money per unit", "35", "the highest list price");

    /// <summary>A limit on the order.</summary>
    public static Input MinOrderQuantity { get; } =
        new("min_order_quantity", InputRange.NonNegative, "units", "50", "the smallest order");

    /// <summary>A limit on the order.</summary>
    public static Input MaxOrderQuantity { get; } =
        new("max_order_quantity", InputRange.Positive, "units", "500", "the largest order");

    /// <summary>A limit on the cycle.</summary>
    public static Input MinCycleDays { get; } =
        new("min_cycle_days", InputRange.NonNegative, "days", "7", "the shortest time between orders");

    /// <summary>A limit on the cycle.</summary>
    public static Input MaxCycleDays { get; } =
        new("max_cycle_days", InputRange.Positive, "days", "180", "the longest time between orders");

    /// <summary>A limit on sales.</summary>
    public static Input MaxDemand { get; } =
        new("max_demand", InputRange.Positive, "units per year", "5000", "the most demand you can serve");

    /// <summary>Today's terms.</summary>
    public static Input CurrentPaymentTerms { get; } =
        new(
            "current_payment_terms",
            InputRange.Any,
            "written terms",
            "\"net 30\"",
            "the terms you give today, cash if not given",
            InputKind.Text
        );

    /// <summary>A menu of written terms.</summary>
    public static Input AllowedPaymentTerms { get; } =
        new(
            "allowed_payment_terms",
            InputRange.Any,
            "written terms, with semicolons between",
            "\"cash; net 30; 2/10 net 30\"",
            "the only terms you may offer",
            InputKind.List
        );

    /// <summary>The share that takes an early-payment discount.</summary>
    public static Input DiscountUptake { get; } =
        new(
            "discount_uptake",
            InputRange.UpToAll,
            "share",
            "40%",
            "the sales on which an early-payment discount is taken",
            InputKind.Rate
        );

    /// <summary>How late credit is paid.</summary>
    public static Input DaysLate { get; } =
        new("days_late", InputRange.NonNegative, "days", "12", "how long after the due day credit is paid, on average");

    /// <summary>A sales tax that prices include.</summary>
    public static Input IncludedTaxRate { get; } =
        new(
            "included_tax_rate",
            InputRange.NonNegative,
            "share",
            "20%",
            "the sales tax that your prices include",
            InputKind.Rate
        );

    /// <summary>A limit on the list price.</summary>
    public static Input MaxPriceChange { get; } =
        new(
            "max_price_change",
            InputRange.NonNegative,
            "share",
            "10%",
            "how far the list price may move from today's",
            InputKind.Rate
        );

    /// <summary>The size of a pack.</summary>
    public static Input OrderMultiple { get; } =
        new("order_multiple", InputRange.Positive, "units", "12", "the pack or case that orders come in");

    /// <summary>The distance between price points.</summary>
    public static Input PriceStep { get; } =
        new("price_step", InputRange.Positive, "money", "1", "the distance between list prices");

    /// <summary>The first price point.</summary>
    public static Input PriceEnding { get; } =
        new("price_ending", InputRange.NonNegative, "money", "0.99", "what list prices end in");

    /// <summary>Lower unit costs for larger orders.</summary>
    public static Input QuantityBreaks { get; } =
        new(
            "quantity_breaks",
            InputRange.Any,
            "order at cost, with semicolons between",
            "\"400 at 0.72; 800 at 0.68\"",
            "what every unit costs from each size of order on",
            InputKind.List
        );

    /// <summary>Who delivers the product, in a plan.</summary>
    public static Input Supplier { get; } =
        new("supplier", InputRange.Any, "text", "Acme", "who delivers the product", InputKind.Text);

    /// <summary>The cost of a delivery, in a plan.</summary>
    public static Input SupplierOrderCost { get; } =
        new(
            "supplier_order_cost",
            InputRange.NonNegative,
            "money per delivery",
            "150",
            "the cost of one delivery from the supplier"
        );

    /// <summary>The cap on a plan's receivables and stock.</summary>
    public static Input MaxWorkingCapital { get; } =
        new(
            "max_working_capital",
            InputRange.NonNegative,
            "money",
            "250000",
            "the most that receivables and stock may tie up"
        );

    /// <summary>The written terms of a given policy.</summary>
    public static Input PaymentTerms { get; } =
        new(
            "payment_terms",
            InputRange.Any,
            "written terms",
            "\"2/10 net 30\"",
            "when the buyer pays, in words",
            InputKind.Text
        );

    /// <summary>L, of a given policy.</summary>
    public static Input PaymentDays { get; } =
        new("payment_days", InputRange.Any, "days, negative in advance", "30", "when the buyer pays");

    /// <summary>P, of a given policy.</summary>
    public static Input Price { get; } = new("price", InputRange.Positive, "money per unit", "31.50", "the price");

    /// <summary>T, of a given policy.</summary>
    public static Input CycleDays { get; } =
        new("cycle_days", InputRange.Positive, "days", "60", "the time between orders");

    /// <summary>The length of one period of a sales history.</summary>
    public static Input PeriodDays { get; } =
        new("period_days", InputRange.Positive, "days", "7", "the time that one row of the history covers");

    /// <summary>Sales in one period of a history.</summary>
    public static Input Quantity { get; } =
        new("quantity", InputRange.NonNegative, "units per period", "120", "the units sold, before returns");

    /// <summary>The share taken off an order line's price.</summary>
    public static Input Discount { get; } =
        new("discount", InputRange.UpToAll, "share", "10%", "what is taken off the line's price", InputKind.Rate);

    /// <summary>The size of an invoice.</summary>
    public static Input Amount { get; } = new("amount", InputRange.Positive, "money", "1500", "the amount invoiced");

    /// <summary>The unpaid part of an invoice.</summary>
    public static Input WrittenOff { get; } =
        new("written_off", InputRange.NonNegative, "money", "0", "the part of the amount that was never paid");

    /// <summary>Another cause of sales in a history.</summary>
    public static Input Control { get; } = new("control", InputRange.Any, "any unit", "1", "the value of the control");

    private static Input[] Pairs { get; } =
    [
        HoldingCost,
        HoldingRate,
        MarketSize,
        CurrentDemand,
        PriceSensitivity,
        Elasticity,
        AdvanceSensitivity,
        AdvanceLoss30d,
        CreditSensitivity,
        CreditLift30d,
        DefaultRisk,
        BadDebt30d,
    ];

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

    internal static Input[] Slots { get; } =
        Numbered([
            UnitCost,
            OrderCost,
            HoldingCost,
            HoldingRate,
            MarketSize,
            PriceSensitivity,
            CurrentPrice,
            CurrentDemand,
            Elasticity,
            InterestRate,
            AdvanceSensitivity,
            AdvanceLoss30d,
            CreditSensitivity,
            CreditLift30d,
            DefaultRisk,
            BadDebt30d,
            AdvanceDiscount,
            InterestBasis,
            .. Limits,
            PriceEnding,
            QuantityBreaks,
            CurrentPaymentTerms,
            DiscountUptake,
            DaysLate,
            IncludedTaxRate,
            SupplierOrderCost,
        ]);

    /// <summary>Every input of a product that is solved alone.</summary>
    public static IReadOnlyList<Input> OfScenario { get; } = [.. Slots[..^1]];

    /// <summary>The three decisions of a policy.</summary>
    public static IReadOnlyList<Input> OfPolicy { get; } = [Price, PaymentDays, CycleDays];

    private static Input[] Numbered(Input[] inputs)
    {
        for (int slot = 0; slot < inputs.Length; slot++)
        {
            inputs[slot].Slot = slot;
        }

        return inputs;
    }
}
