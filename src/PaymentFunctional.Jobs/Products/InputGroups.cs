using static PaymentFunctional.Input;

namespace PaymentFunctional.Jobs;

/// <summary>A product's inputs in the order in which a newcomer needs them.</summary>
public static class InputGroups
{
    public static IReadOnlyList<(string Title, Input[] Inputs)> All { get; } =
    [
        ("Needed", [UnitCost, OrderCost, HoldingRate, CurrentPrice, CurrentDemand, Elasticity]),
        ("Costs", [HoldingCost, IncludedTaxRate, Supplier, SupplierOrderCost]),
        ("Demand, in the model's form", [MarketSize, PriceSensitivity]),
        (
            "Terms",
            [
                CurrentPaymentTerms,
                InterestRate,
                Input.InterestBasis,
                CreditLift30d,
                BadDebt30d,
                AdvanceLoss30d,
                DaysLate,
                DiscountUptake,
                AdvanceDiscount,
                CreditSensitivity,
                DefaultRisk,
                AdvanceSensitivity,
            ]
        ),
        (
            "Limits",
            [
                AllowedPaymentTerms,
                AllowedPaymentDays,
                MaxCreditDays,
                MaxAdvanceDays,
                MaxPriceChange,
                MinPrice,
                MaxPrice,
                MinOrderQuantity,
                MaxOrderQuantity,
                MinCycleDays,
                MaxCycleDays,
                MaxDemand,
            ]
        ),
        ("Steps", [OrderMultiple, QuantityBreaks, PriceStep, PriceEnding]),
    ];
}
